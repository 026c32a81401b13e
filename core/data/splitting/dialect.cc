// Counting separators is not enough: "1,5;2,5" has more commas than semicolons. What tells them
// apart is that the true delimiter splits the header too, so its unbroken run of rows is longer.
#include "core/data/splitting/dialect.h"

#include <algorithm>
#include <utility>

#include "core/data/finding/row.h"
#include "core/data/notes.h"
#include "core/data/splitting/aligned.h"
#include "core/data/words.h"

namespace limpid::data {
namespace {

constexpr uint32_t kLines = 120;
constexpr uint32_t kBytes = 1 << 18;

struct Trial {
  char delimiter = kOneColumn;
  uint32_t lines = 0;
  uint32_t split_run = 0;  // The most lines in a row that it splits at all.
  uint32_t even_run = 0;   // The most that it splits into the same number of cells.
  bool splits_first = false;

  // A wrong delimiter can find more rows, by splitting quoted cells at their line breaks, but it
  // seldom makes a flawless table of the whole file.
  [[nodiscard]] uint32_t score() const {
    return split_run + even_run + (lines > 0 && even_run == lines ? 2 * kLines : 0);
  }
};

// Calls `visit` with each of the first records that is neither blank nor a comment, and its text.
template <typename Visit>
void ForFirstLines(std::string_view text, Position start, char delimiter, Visit visit) {
  Scanner scanner(text, delimiter, start);
  Record record;
  uint32_t first = 0;
  for (uint32_t lines = 0; lines < kLines && !scanner.done();) {
    const uint32_t at = scanner.position().offset;
    if (IsComment(text.substr(at))) {
      scanner.NextLine();
      continue;
    }
    scanner.Next(record);
    const std::string_view line = Trim(text.substr(at, scanner.position().offset - at));
    if (line.empty()) continue;
    if (lines++ == 0) first = at;
    visit(record, line);
    if (at - first > kBytes) return;
  }
}

Trial Try(std::string_view text, Position start, char delimiter) {
  Trial trial{.delimiter = delimiter};
  uint32_t split = 0;
  uint32_t even = 0;
  size_t last_width = 0;
  ForFirstLines(text, start, delimiter, [&](const Record& record, std::string_view) {
    const size_t width = record.fields.size();
    split = width > 1 ? split + 1 : 0;
    even = width < 2 || record.stray_quotes ? 0 : width == last_width ? even + 1 : 1;
    last_width = width;
    trial.split_run = std::max(trial.split_run, split);
    trial.even_run = std::max(trial.even_run, even);
    if (trial.lines == 0) trial.splits_first = width > 1;
    ++trial.lines;
  });
  return trial;
}

bool IsNumberOrDate(std::string_view cell) { return KindOf(cell) >= CellKind::kNumber; }

// One column whose cells hold commas of their own: "1,5" or "Smith, John" under a one-word name.
bool CommasAreInsideCells(std::string_view text, Position start, const Trial& trial) {
  if (trial.splits_first) return false;
  bool values = true;
  bool phrases = true;
  bool first = true;
  ForFirstLines(text, start, ',', [&](const Record& record, std::string_view line) {
    if (std::exchange(first, false)) phrases = !Has(line, ' ');
    if (record.fields.size() < 2) return;
    values &= IsNumberOrDate(line);
    phrases &= text.substr(record.fields[1].offset).starts_with(' ') &&
               !IsNumberOrDate(Trim(line.substr(line.rfind(',') + 1)));
  });
  return values || phrases;
}

// Any sentence splits at its spaces, so a line counts only if values come out of it.
uint32_t CountAlignedLines(std::string_view text, Position start, char delimiter, bool strict) {
  uint32_t best = 0;
  uint32_t run = 0;
  size_t last_width = 0;
  ForFirstLines(text, start, delimiter, [&](const Record& record, std::string_view line) {
    const size_t width = record.fields.size();
    size_t values = 0;
    for (const Field field : record.fields) {
      values += IsNumberOrDate(text.substr(field.offset, field.length)) ? 1 : 0;
    }
    const bool enough = strict ? values * 2 > width : values > 0;
    // A line without values can start a run, as its header.
    run = width < 2 || IsNumberOrDate(line) ? 0 : enough && width == last_width ? run + 1 : 1;
    last_width = width;
    best = std::max(best, run);
  });
  return best;
}

}  // namespace

char FindDelimiter(std::string_view text, Position start, bool named_csv) {
  Trial best;
  // In order of how seldom each is found inside a cell, which settles a tie.
  for (const char delimiter : {'\t', ';', '|', ','}) {
    if (!Has(text.substr(start.offset, kBytes), delimiter)) continue;
    const Trial trial = Try(text, start, delimiter);
    const bool as_even =
        best.even_run >= std::max(trial.even_run, 3U) && trial.even_run < trial.lines;
    if (trial.score() > best.score() && !as_even) best = trial;
  }
  // Tabs between aligned columns come in runs of any length, which makes the rows uneven.
  const uint32_t rival =
      best.delimiter == '\t' && !named_csv && best.even_run * 4 < best.split_run * 3
          ? best.split_run - 1
          : best.split_run;
  if (rival < best.lines || best.lines == 0) {
    const uint32_t gaps = CountAlignedLines(text, start, kGaps, false);
    const uint32_t spaces = CountAlignedLines(text, start, kSpaces, named_csv);
    const uint32_t most = std::max(gaps, spaces);
    // Columns that line up say more than counts of words do, which titles and remarks upset. But
    // padded cells between delimiters line up too, so a delimiter that splits half as many wins.
    const size_t lined_up = std::min<size_t>(FindAlignment(text, start).rows, kLines);
    if (lined_up > std::max(2 * rival, 1U) || (lined_up > 0 && most > std::max(rival, 1U)))
      return kSplitCells;
    if (most >= 2 && most > rival) return spaces >= gaps ? kSpaces : kGaps;
  }
  if (!best.splits_first && best.even_run < 2) return kOneColumn;
  if (best.delimiter == ',' && CommasAreInsideCells(text, start, best)) return kOneColumn;
  return best.delimiter;
}

std::string DelimiterName(char delimiter) {
  switch (delimiter) {
    case ',':
      return "commas";
    case ';':
      return "semicolons";
    case '\t':
      return "tabs";
    case kSpaces:
    case kSplitCells:
      return "spaces";
    case kGaps:
      return "two or more spaces";
    default:
      return Say("%q", {std::string_view(&delimiter, 1)});
  }
}

}  // namespace limpid::data
