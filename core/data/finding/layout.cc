#include "core/data/finding/layout.h"

#include <algorithm>
#include <utility>

#include "core/data/finding/header.h"
#include "core/data/finding/names.h"
#include "core/data/finding/row_names.h"
#include "core/data/words.h"

namespace limpid::data {
namespace {

constexpr size_t kSampleRows = 120;
constexpr uint32_t kSampleBytes = 1 << 20;

struct Sample {
  std::vector<Row> rows;
  std::vector<Position> ends;
  // Of the last comment above the rows that has anything to say.
  std::optional<Position> comment;
};

Sample TakeSample(std::string_view text, Position start, char delimiter, const Options& options) {
  Sample sample;
  Scanner scanner(text, delimiter, start);
  Record record;
  const size_t most = kSampleRows + options.header.value_or(0);
  bool gap = false;
  while (!scanner.done() && sample.rows.size() < most) {
    const Position at = scanner.position();
    if (IsComment(text.substr(at.offset))) {
      const std::string_view line = scanner.NextLine();
      const bool says = std::any_of(line.begin(), line.end(), IsLetter);
      if (says && sample.rows.empty()) sample.comment = at;
      continue;
    }
    scanner.NextOrFail(record);
    Row row(text, record, options);
    if (row.IsBlank()) {
      gap |= row.filled == 0;
      continue;
    }
    row.after_gap = std::exchange(gap, false);
    sample.rows.push_back(std::move(row));
    sample.ends.push_back(scanner.position());
    if (sample.rows.size() > 8 && at.offset - sample.rows[0].start.offset > kSampleBytes) break;
  }
  return sample;
}

// Scientific files often name their columns in the last line of the comments.
std::optional<Row> HeaderInComment(std::string_view text, const Sample& sample, char delimiter,
                                   const Options& options, size_t width) {
  if (!sample.comment || options.header == 0U) return std::nullopt;
  Position start = *sample.comment;
  start.offset = text.find_first_not_of("#/% ", start.offset);
  Record record;
  Scanner(text, delimiter, start).Next(record);
  if (record.fields.size() != width || width == 1) return std::nullopt;
  record.start = *sample.comment;
  const Row row(text, record, options);
  return row.IsProse() ? std::nullopt : std::optional(row);
}

void NoteTitles(std::string_view text, Position start, Position table, Notes& notes) {
  const std::string_view titles = Trim(text.substr(start.offset, table.offset - start.offset));
  if (titles.empty()) return;
  std::string_view first = titles.substr(0, titles.find_first_of("\r\n"));
  first = first.substr(0, first.find_last_not_of(",;\t|\x1F") + 1);
  if (first.starts_with('"')) first = first.substr(1, first.find('"', 1) - 1);
  notes.Add(
      "Passed over %s, above the table: %q. If the table starts elsewhere, set the option skip.",
      {notes.Lines(start.line, table.line - 1), first});
}

}  // namespace

std::pair<size_t, std::string_view> Layout::FirstHeaderCell() const {
  for (size_t i = 0; !header.empty() && i < header[0].size(); ++i) {
    if (!header[0][i].empty()) return {i, header[0][i]};
  }
  return {};
}

Layout FindLayout(const Table& table, Position start, const Options& options, Notes& notes) {
  const std::string_view text = table.text;
  const char delimiter = table.origin.delimiter;
  Sample sample = TakeSample(text, start, delimiter, options);
  std::vector<Row>& rows = sample.rows;
  if (rows.empty()) Fail(0, "the file is empty apart from comments, separators and skipped lines");
  Layout layout;
  layout.shape = FindShape(rows);
  if (const auto index =
          options.header == 0U ? std::nullopt : FindShortHeader(text, delimiter, rows)) {
    rows[*index].AddEmptyCorner();
    layout.shape = FindShape(rows);
    notes.Add(
        "The header on line %s is one name short, so the first column is read as the rows' names.",
        {rows[*index].start.line});
  }
  layout.shape.aligned = table.origin.sheet.empty() &&
                         (delimiter == kSpaces || delimiter == kGaps || delimiter == kSplitCells);
  layout.shape.laid_out = delimiter == kSplitCells;
  HeaderRows header = FindHeader(rows, layout.shape, /*titles=*/!options.skip);
  const bool found = header.end > header.top;
  if (options.header) {
    const size_t count = *options.header;
    if (!options.skip && count > 0) {
      header.top = std::max(header.top, header.main + 1 - std::min(header.main + 1, count));
    }
    header.end = header.top + count;
    if (header.end > rows.size()) Fail(0, "the option header asks for more rows than the file has");
    header.main = count == 0 ? header.top : header.end - 1;
    header.joined = true;
  }
  layout.header_rows = header.end - header.top;
  layout.has_other_cells = rows.size() > 2;
  for (size_t i = 0; i < rows.size(); ++i) {
    layout.has_other_cells |=
        i != header.main && (rows[i].filled > 1 || rows[i].cells[0].kind > CellKind::kText);
  }
  layout.table = rows[header.top].start;
  layout.body = header.end > header.top ? sample.ends[header.end - 1] : layout.table;

  const std::optional<Row> commented =
      found || header.top > 0
          ? std::nullopt
          : HeaderInComment(text, sample, delimiter, options, rows[header.top].width());
  if (commented) layout.table = commented->start;
  NoteTitles(text, start, layout.table, notes);
  if (commented) {
    layout.body = rows[0].start;
    layout.names = NameColumns({*commented}, {0, 0, 1}, layout.shape, notes);
    notes.Add("The column names are taken from the comment on line %s.", {commented->start.line});
  } else if (header.end > header.top) {
    layout.names = NameColumns(rows, header, layout.shape, notes);
    for (size_t i = header.top; i < header.end; ++i) {
      std::vector<std::string_view>& cells = layout.header.emplace_back();
      for (const Row::Cell& cell : rows[i].cells) cells.push_back(cell.text);
    }
    layout.header[0].swap(layout.header[header.main - header.top]);
  } else {
    layout.names.resize(rows[header.top].width());
    if (!options.header) {
      notes.Add(
          "Line %s is read as data, not as a header. If it is one, set the option header to true.",
          {layout.table.line});
    }
  }
  return layout;
}

}  // namespace limpid::data
