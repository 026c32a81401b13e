#include "core/data/finding/body.h"

#include <algorithm>
#include <array>
#include <tuple>

#include "core/data/finding/row_roles.h"
#include "core/data/finding/row_writer.h"
#include "core/data/splitting/dialect.h"
#include "core/data/words.h"

namespace limpid::data {
namespace {

class BodyReader {
 public:
  BodyReader(const Layout& layout, const Options& options, Table& table, Notes& notes)
      : layout_(layout),
        options_(options),
        table_(table),
        notes_(notes),
        text_(table.text),
        width_(layout.names.size()),
        judge_(text_, table.origin.delimiter, layout, options),
        writer_(table, layout, options) {
    for (size_t i = width_; i-- > 0;) {
      if (layout.shape.IsTyped(i) || (layout.shape.typed == 0 && (i > 0 || width_ == 1))) {
        probes_.push_back(i);
      }
    }
    std::tie(header_column_, header_cell_) = layout.FirstHeaderCell();
  }

  Body Run() {
    Scanner scanner(text_, table_.origin.delimiter, layout_.body);
    Record record;
    while (!scanner.done()) {
      if (gap_.count == 0)
        scanner = {text_, table_.origin.delimiter, writer_.AppendPlainRows(scanner.position())};
      // Its quotes need not pair up, so a comment is not scanned.
      const Position at = scanner.position();
      if (text_[at.offset] == '#' && IsPlainComment(at)) {
        scanner.NextLine();
        Sight(Role::kComment, at.line);
        continue;
      }
      scanner.NextOrFail(record);
      if (gap_.count == 0 && IsPlainlyData(record)) {
        writer_.Append(record);
      } else if (!Consider(record)) {
        break;
      }
    }
    writer_.Close();
    SetTotalsAside();
    NoteSightings();
    return {writer_.Finish(notes_), writer_.ReadFractions()};
  }

 private:
  [[nodiscard]] bool IsPlainComment(Position at) const {
    if (!IsComment(text_.substr(at.offset))) return false;
    const std::string_view line = Scanner(text_, kOneColumn, at).NextLine();
    Record record;
    Scanner(line, table_.origin.delimiter, {}).Next(record);
    return record.fields.size() != width_;
  }

  // The quick test that nearly every row passes: the right width, and a digit where one belongs.
  [[nodiscard]] bool IsPlainlyData(const Record& record) const {
    if (record.fields.size() != width_) return false;

    const auto cell = [&](size_t column) {
      return std::string_view(text_.data() + record.fields[column].offset,
                              record.fields[column].length);
    };
    if (cell(header_column_) == header_cell_ || cell(0).ends_with(':')) return false;
    // The header's other rows may come again too, and they mostly have no first cell.
    if (layout_.header.size() > 1 && cell(0).empty()) return false;
    return std::any_of(probes_.begin(), probes_.end(), [&](size_t column) {
      const std::string_view value = cell(column);
      if (value.empty()) return false;
      if (layout_.shape.typed == 0) return value.back() > ' ' && value.back() != '-';
      if (IsDigit(value.front())) return true;
      if (IsLetter(value.front()) && layout_.shape.kinds[column] != CellKind::kDate) return false;
      return IsDigit(value.back()) || (value.size() > 2 && IsDigit(value[1]));
    });
  }

  // False if the table has ended.
  bool Consider(const Record& record) {
    Row row(text_, record, options_);
    row.after_gap = gap_.count > 0;
    const uint32_t line = row.start.line;
    const bool quoted_blank = width_ == 1 && record.fields[0].form != Field::Form::kBare;
    const Role role = row.filled == 0 && quoted_blank ? Role::kData : judge_.Judge(row);
    if (role == Role::kBlank) {
      gap_.Add(line);
    } else if (role == Role::kFooter || role == Role::kNextTable) {
      NoteEnd(row, role);
      return false;
    } else if (role == Role::kRagged) {
      RefuseRagged(row);
    } else if (role == Role::kData) {
      if (row.width() > std::max(width_, layout_.shape.kinds.size())) long_rows_.Add(line);
      if (gap_.count > 0) Sight(Role::kBlank, gap_.first_line, gap_.count);
      gap_ = {};
      writer_.Append(record);
    } else {
      Sight(role, line);
    }
    return true;
  }

  void Sight(Role role, uint32_t line, uint32_t count = 1) {
    Sighting& sighting = passed_[static_cast<size_t>(role)];
    sighting.Add(line);
    sighting.count += count - 1;
  }

  [[noreturn]] void RefuseRagged(const Row& row) const {
    const bool more = row.width() > width_;
    const char* at = more ? row.cells[width_].text.data()
                          : row.cells.back().text.data() + row.cells.back().text.size();
    FailAt(text_, at - text_.data(), "ragged row: it has %n cell, but the %s on line %s has %s\n%s",
           {row.width(), layout_.header.empty() ? "table" : "header", layout_.table.line, width_,
            RaggedAdvice(row)});
  }

  // If the row is as wide as most, the fault may be the header's.
  [[nodiscard]] std::string RaggedAdvice(const Row& row) const {
    std::string cells =
        Say(row.width() > width_
                ? "Cells are separated by %s, so a cell that holds one needs quotes around it."
                : "Cells are separated by %s, and an empty cell needs its separator too.",
            {DelimiterName(table_.origin.delimiter)});
    if (table_.rows > 0 || row.width() != layout_.shape.kinds.size()) return cells;
    const bool data = layout_.shape.typed > 0 && layout_.shape.IsData(row);
    return Say(
        "Most rows have %s. If the table starts on this line, set skip: %s and header: %s.%s%s",
        {row.width(), row.start.line - 1, data ? "false" : "true", data ? " " : "",
         data ? cells : ""});
  }

  [[nodiscard]] uint32_t LastLine(Position from) const {
    const std::string_view rest = Trim(text_.substr(from.offset));
    if (table_.origin.delimiter != kSplitCells) return from.line + CountLineEnds(rest);
    Scanner scanner(rest, kSplitCells, {0, from.line});
    Record record;
    while (scanner.Next(record)) {
    }
    return record.start.line;
  }

  void NoteEnd(const Row& row, Role role) {
    const uint32_t line = row.start.line;
    const std::string lines = notes_.Lines(line, LastLine(row.start));
    const std::string_view first = row.cells[row.first().empty() ? row.extent - 1 : 0].text;
    notes_.Add(role == Role::kFooter
                   ? "Passed over %s, below the table: %q."
                   : "Passed over %s, where another table starts: %q. To read it, set skip: %s.",
               {lines, first, line - 1});
  }

  // Among years or dates a total or a mean has no place. Among names it is a row like any other.
  void SetTotalsAside() {
    while (table_.rows > 1 && layout_.shape.typed > 0 && !table_.columns[0].texts.empty()) {
      const TextRef last = table_.columns[0].texts.back();
      if (last.length == TextRef::kMissing || last.offset >= text_.size()) return;
      const bool aside = layout_.shape.IsTyped(0) && !options_.all_text;
      const bool total = IsTotalLabel(table_.Text(last));
      if (!total && !(aside && layout_.shape.dated && IsSummaryLabel(table_.Text(last)))) return;
      notes_.Add(!aside  ? "Line %s, %q, looks like a total. It is kept, so leave it out of sums."
                 : total ? "Passed over line %s, which is a total: %q."
                         : "Passed over line %s, which sums up the others: %q.",
                 {table_.Line(table_.rows - 1), table_.Text(last)});
      if (!aside) return;
      writer_.DropLast();
    }
  }

  void NoteSightings() {
    const auto passed = [this](Role role) { return passed_[static_cast<size_t>(role)]; };
    passed(Role::kBlank).Note(notes_, "Passed over %n line with no cells, %s line %s.");
    passed(Role::kComment).Note(notes_, "Passed over %n comment, %s line %s.");
    passed(Role::kHeading).Note(notes_, "Passed over %n heading among the rows, %s line %s.");
    passed(Role::kRepeatedHeader).Note(notes_, "Passed over %n repeat of the header, %s line %s.");
    long_rows_.Note(notes_, "Extra separators at the end of %n row are ignored, %s line %s.");
  }

  const Layout& layout_;
  const Options& options_;
  Table& table_;
  Notes& notes_;
  std::string_view text_;
  size_t width_;
  RowJudge judge_;
  RowWriter writer_;
  std::vector<size_t> probes_;  // The columns of numbers and dates, if there are any.
  size_t header_column_ = 0;
  std::string_view header_cell_;  // The first that the header fills.

  Sighting gap_;  // The blank rows since the last row of data.
  std::array<Sighting, static_cast<size_t>(Role::kFooter)> passed_;
  Sighting long_rows_;
};

}  // namespace

Body ReadBody(const Layout& layout, const Options& options, Table& table, Notes& notes) {
  return BodyReader(layout, options, table, notes).Run();
}

}  // namespace limpid::data
