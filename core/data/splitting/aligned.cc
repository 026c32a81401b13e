#include "core/data/splitting/aligned.h"

#include <algorithm>

#include "core/data/finding/row.h"
#include "core/data/notes.h"
#include "core/data/splitting/placing.h"
#include "core/data/words.h"

namespace limpid::data {
namespace {

constexpr size_t kLinesToLearnFrom = 400;
constexpr uint32_t kBytesToLearnFrom = 1 << 18;
constexpr size_t kMostHeadingLines = 4;

class AlignedWriter {
 public:
  AlignedWriter(const Spans& spans, std::string& out) : spans_(spans), out_(out) {}

  void Add(std::string_view text) {
    const Line line(text);
    const std::optional<Cells> cells =
        IsComment(text) || line.IsBlank() ? std::nullopt : PlaceData(line, spans_);
    // A file may open with a few numbers about itself, such as its first and last years.
    const bool opening = !after_data_ && waiting_.empty() && line.words.size() * 2 < spans_.size();
    if (!cells || opening) return waiting_.push_back(text);
    // Years may be the header, and then the line above them needs more proof that it is.
    WriteWaiting(FindHeadings(std::all_of(cells->begin() + 1, cells->end(), IsYear)));
    Write(*cells);
    after_data_ = true;
  }

  void Finish() { WriteWaiting({}); }

 private:
  // The headings are the lines just above a row of data, up to a gap, a rule or a title. They may
  // be comments, if no other line is a heading. The last line's cells come first.
  [[nodiscard]] std::vector<Cells> FindHeadings(bool strict) const {
    std::vector<Cells> headings;
    size_t found = 0;
    bool commented = false;
    bool several = false;
    for (size_t i = waiting_.size(); i-- > 0 && found < kMostHeadingLines;) {
      const Line line = Line(waiting_[i]).Uncommented();
      if (found == 0) commented = IsComment(waiting_[i]);
      if (line.IsBlank() && found == 0) {
        headings.emplace_back();
        continue;
      }
      if (line.IsBlank() || commented != IsComment(waiting_[i]) || IsOddRow(line)) break;
      if (commented && (Has(line.text, ':') || (after_data_ && found == 0 && line.phrases == 1)))
        break;
      std::optional<Cells> cells = PlaceHeading(line, spans_, strict || found > 0 || after_data_);
      if (!cells) break;
      const auto filled = [](std::string_view cell) { return !cell.empty(); };
      several |= std::count_if(cells->begin(), cells->end(), filled) > 1;
      headings.push_back(std::move(*cells));
      ++found;
    }
    // A comment of one phrase is only a comment.
    if (commented && !several) headings.clear();
    return headings;
  }

  // Mostly numbers, but not under the columns. It must not pass for a title.
  static bool IsOddRow(const Line& line) {
    const auto numbers = std::count_if(line.words.begin(), line.words.end(), [](const Word& word) {
      return word.value && HasDigit(word.text);
    });
    return numbers > 1 && line.values * 3 >= line.words.size() * 2;
  }

  void WriteWaiting(const std::vector<Cells>& headings) {
    bool adjoins_data = after_data_;
    for (size_t i = 0; i < waiting_.size(); ++i) {
      const size_t from_end = waiting_.size() - 1 - i;
      const Line line(waiting_[i]);
      adjoins_data &= !line.IsBlank();
      if (from_end < headings.size() && !headings[from_end].empty()) {
        Write(headings[from_end]);
      } else if (IsComment(line.text)) {
        out_.append(line.text) += '\n';
      } else {
        Write(CellsOfOther(line, adjoins_data));
      }
    }
    waiting_.clear();
  }

  // An odd row is split at its spaces, for the table finder to take or refuse. Next to rows that
  // start with a name, a line under their columns is one of them, though it has no values.
  [[nodiscard]] Cells CellsOfOther(const Line& line, bool adjoins_data) const {
    Cells cells;
    if (line.IsBlank()) return {Trim(line.text)};
    if (IsOddRow(line)) {
      for (const Word& word : line.words) cells.push_back(word.text);
      return cells;
    }
    const bool row = adjoins_data && !spans_[0].numeric && spans_[0].Overlaps(line.words[0]);
    const std::optional<Cells> placed =
        row && line.phrases > 1 ? PlaceHeading(line, spans_, /*strict=*/true) : std::nullopt;
    return placed.value_or(Cells{Trim(line.text)});
  }

  void Write(const Cells& cells) {
    for (const std::string_view cell : cells) {
      const bool quoted = cell.size() > 1 && cell[0] == '"' && cell.find('"', 1) == cell.size() - 1;
      if (quoted || (!cell.starts_with('"') && !Has(cell, kSplitCells))) {
        out_ += cell;
      } else {
        out_ += '"';
        for (const char c : cell) out_.append(c == '"' ? 2 : 1, c);
        out_ += '"';
      }
      out_ += kSplitCells;
    }
    out_.back() = '\n';
  }

  const Spans& spans_;
  std::string& out_;
  std::vector<std::string_view> waiting_;  // The lines since the last row of data.
  bool after_data_ = false;
};

}  // namespace

Alignment FindAlignment(std::string_view text, Position start) {
  std::vector<Line> lines;
  Scanner scanner(text.substr(0, size_t{start.offset} + kBytesToLearnFrom), kOneColumn, start);
  for (size_t count = 0; count < kLinesToLearnFrom && !scanner.done();) {
    count += IsComment(lines.emplace_back(scanner.NextLine()).text) ? 0 : 1;
  }
  return FindAlignment(lines);
}

SplitText SplitAligned(std::string_view text, Position start, Spans spans) {
  for (Scanner scanner(text, kOneColumn, start); !scanner.done();) {
    const std::string_view line = scanner.NextLine();
    if (!IsComment(line)) AddStrayColumns(Line(line), spans);
    // Short lines under a wide table would each be padded to its width.
    if (uint64_t{scanner.position().line} * spans.size() > 8 * uint64_t{text.size()} + 4096) {
      Fail(0, "the lines have too little in common to make a table");
    }
  }
  SplitText split = {std::string(text.substr(0, start.offset)), spans.back().to == UINT32_MAX};
  split.text.reserve(text.size());
  AlignedWriter writer(spans, split.text);
  for (Scanner scanner(text, kOneColumn, start); !scanner.done();) {
    writer.Add(scanner.NextLine());
  }
  writer.Finish();
  return split;
}

}  // namespace limpid::data
