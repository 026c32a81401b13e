#include "core/data/typing/column_reader.h"

#include <algorithm>
#include <array>

#include "core/data/finding/row.h"
#include "core/data/splitting/scanner.h"
#include "core/data/typing/missing.h"
#include "core/data/typing/number_cell.h"
#include "core/data/words.h"

namespace limpid::data {
namespace {

constexpr size_t kMostMarks = 32;
// A wide table with one fault would otherwise have a note for every column.
constexpr uint32_t kMostExplained = 8;
constexpr uint32_t kMostLettersAhead = 1000;

void AddOnce(std::vector<std::string_view>& marks, std::string_view mark) {
  if (marks.size() < kMostMarks && std::find(marks.begin(), marks.end(), mark) == marks.end()) {
    marks.push_back(mark);
  }
}

[[noreturn]] void RefuseCell(const ColumnReader& reader, uint32_t row, const std::string& why) {
  const uint32_t line = reader.table.Line(row);
  if (reader.FromSheet()) Fail(0, "%s: %s", {reader.table.Address(reader.column, row), why});
  if (line == 0) Fail(0, "row %s: %s", {row + 1, why});
  Fail(line, "%s", {why});
}

}  // namespace

double Tally::Add(uint32_t row, absl::Span<const double> cell_readings, uint32_t traits) {
  double first = kNoValue;
  for (size_t i = 0; i < cell_readings.size(); ++i) {
    if (std::isnan(cell_readings[i])) readings &= ~(1U << i);
    if ((readings >> i & 1) == 0) continue;
    if (std::isnan(first)) first = cell_readings[i];
    if (first != cell_readings[i]) doubtful = std::min(doubtful, row);
  }
  ++values;
  any_traits |= traits;
  all_traits &= traits;
  return first;
}

bool Tally::AddMissing(uint32_t row, std::string_view cell,
                       const std::vector<DeclaredMark>& declared) {
  if (cell.empty()) return true;
  const bool repeat = !marks.empty() && marks.back() == cell && cell.size() > 1;
  const bool named = !IsDigit(cell.back()) &&
                     std::any_of(declared.begin(), declared.end(),
                                 [&](const DeclaredMark& mark) { return mark.text == cell; });
  const MissingSign mark = repeat || named ? MissingSign::kUsual : MissingSignOf(cell);
  if (mark == MissingSign::kNone) return false;
  if (mark == MissingSign::kLetter && letters++ == 0) first_letter = row;
  AddOnce(marks, cell);
  // A column of "F" and "M" shows what it is long before its end.
  return letters <= values + kMostLettersAhead;
}

std::string_view ColumnReader::Cell(uint32_t row) const {
  const TextRef ref = column.texts[row];
  if (ref.length == TextRef::kMissing || ref.length == 0) return {};
  const std::string_view cell = table.Text(ref);
  return MayBePadding(cell.front()) || MayBePadding(cell.back()) ? Trim(cell) : cell;
}

std::string ColumnReader::Cite(uint32_t row) const {
  if (FromSheet()) return Say("%q in %s", {Cell(row), table.Address(column, row)});
  const uint32_t line = table.Line(row);
  return Say(line == 0 ? "%q in row %s" : "%q on line %s", {Cell(row), line == 0 ? row + 1 : line});
}

std::optional<double> ColumnReader::SheetNumber(uint32_t row) const {
  const TextRef ref = column.texts[row];
  if (!FromSheet() || ref.length == TextRef::kMissing) return std::nullopt;
  const char before = ref.offset == 0 ? '\n' : table.text[ref.offset - 1];
  if (before != '\n' && before != kSplitCells) return std::nullopt;
  if (double value = 0; ParsePlainNumber(table.Text(ref), value) != kNotPlain) return value;
  const std::optional<NumberCell> cell = ParseNumber(table.Text(ref));
  return cell ? std::optional(cell->values[0]) : std::nullopt;
}

// Words at the top of a column of values, and nowhere else in it, are likelier a row of the header
// than marks. If no other column has words there, they may be either.
std::string ColumnReader::AdviceOn(uint32_t row) const {
  constexpr uint32_t kDeepestHeader = 12;
  const char* const missing = "If it marks a missing value, add it to the option missing.";
  if (!around.header_rows || row >= kDeepestHeader) return missing;
  const auto kind_at = [&](const Column& other, uint32_t at) {
    const TextRef ref = at < other.texts.size() ? other.texts[at] : TextRef{};
    return ref.length == TextRef::kMissing ? CellKind::kEmpty : KindOf(Trim(table.Text(ref)));
  };
  const uint32_t rows = std::min(table.rows, 10 * kDeepestHeader);
  const auto is_odd = [&](const Column& other, uint32_t at) {
    const CellKind kind = kind_at(other, at);
    const CellKind usual = kind_at(other, rows - 1);
    return kind >= CellKind::kText && kind != usual && usual != CellKind::kText;
  };
  uint32_t last = row;
  for (uint32_t at = row; at < rows; ++at) last = is_odd(column, at) ? at : last;
  const auto columns = std::count_if(table.columns.begin(), table.columns.end(),
                                     [&](const Column& other) { return is_odd(other, row); });
  if (last >= kDeepestHeader || last + 1 == table.rows || (columns < 2 && last > 0)) return missing;
  const std::string header =
      Say("If the header goes down to %s, set header: %s.",
          {notes.Lines(table.Line(last), table.Line(last)), *around.header_rows + last + 1});
  return columns < 2 ? Say("%s %s", {header, missing}) : header;
}

void ColumnReader::Note(const char* format, Parts parts) const {
  notes.AddFor(column.name, format, parts);
}

Outcome ColumnReader::Accept(ColumnType type, const Tally& tally) {
  column.type = type;
  if (!tally.marks.empty()) {
    Note("%s %s read as missing.",
         {QuoteAll(tally.marks, 8), tally.marks.size() == 1 ? "is" : "are"});
  }
  for (const std::string_view mark : tally.marks) {
    if (mark.size() > 1 || !IsLetter(mark[0])) AddOnce(clues.marks, mark);
  }
  return Outcome::kRead;
}

Outcome ColumnReader::Reject(uint32_t row) {
  static constexpr std::array<const char*, 4> kNames = {"a number", "text", "a date", "a boolean"};
  if (asked) {
    RefuseCell(*this, row,
               Say("%q in column %q cannot be read as %s\n%s",
                   {Cell(row), column.name, kNames[static_cast<size_t>(*asked)], AdviceOn(row)}));
  }
  misfit = std::max(misfit, row);
  return Outcome::kOtherType;
}

Outcome ColumnReader::KeepText(uint32_t row, const char* reason, Parts parts) {
  const std::string why = Say(reason, parts);
  if (asked) RefuseCell(*this, row, Say("in column %q, %q %s", {column.name, Cell(row), why}));
  if (++clues.kept_as_text <= kMostExplained) {
    notes.Add("Column %q stays text: %s %s", {column.name, Cite(row), why});
  } else {
    Note("the cells stay text too. To see why, set the column's type in the option types.");
  }
  return Outcome::kKeptText;
}

}  // namespace limpid::data
