#include "core/data/layout.h"

#include <algorithm>
#include <utility>

#include "core/data/header.h"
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

// A cell of the header on one line, with its doubled quotes undone.
std::string NameIn(const Row& row, size_t column) {
  std::string name;
  const std::string_view text = column < row.width() ? row.cells[column].text : "";
  for (size_t i = 0; i < text.size(); ++i) {
    if (text.substr(i).starts_with("\"\"")) ++i;
    if (text[i] != '\n' && text[i] != '\r') {
      name += text[i];
    } else if (!name.ends_with(' ')) {
      name += ' ';
    }
  }
  return name;
}

std::vector<std::string> NamesIn(const Row& row) {
  std::vector<std::string> names(row.width());
  for (size_t i = 0; i < names.size(); ++i) names[i] = NameIn(row, i);
  return names;
}

bool HasRepeats(const std::vector<std::string>& names) {
  constexpr size_t kReach = 64;
  for (size_t i = 1; i < names.size(); ++i) {
    for (size_t j = i - std::min(i, kReach); j < i; ++j) {
      if (!names[i].empty() && names[i] == names[j]) return true;
    }
  }
  return false;
}

// "Men,,Women," over "n,%,n,%".
bool SpansNextRow(const Row& row, const Row& next) {
  const size_t corner = row.first().empty() ? 1 : 0;
  return next.width() == row.width() && next.filled > row.filled + corner &&
         HasRepeats(NamesIn(next));
}

// A merged cell is saved in its first column alone, so a group reaches to the next one.
void Join(const Row& row, bool above, std::vector<std::string>& names) {
  std::string group;
  for (size_t i = 0; i < names.size(); ++i) {
    const std::string own = NameIn(row, i);
    if (!own.empty() || !above || i == 1 || names[i].empty()) group = own;
    if (names[i].empty() || group.empty() || group == names[i]) {
      if (names[i].empty()) names[i] = own;
    } else {
      names[i] = above ? Say("%s %s", {group, names[i]}) : Say("%s %s", {names[i], group});
    }
  }
}

// Names are kept short: the other rows join the main one only as far as telling columns apart.
std::vector<std::string> NameColumns(const std::vector<Row>& rows, HeaderRows header, bool join_all,
                                     Notes& notes) {
  if (header.main + 1 < header.end && SpansNextRow(rows[header.main], rows[header.main + 1])) {
    ++header.main;
  }
  const Row& main = rows[header.main];
  std::vector<std::string> names = NamesIn(main);
  const size_t above = header.main - header.top;
  for (size_t step = 1; step < header.end - header.top; ++step) {
    const Row& row = rows[step <= above ? header.main - step : header.top + step];
    if (join_all || (HasRepeats(names) && !row.IsLone())) {
      Join(row, step <= above, names);
      notes.Add("Line %s is part of the header, and is joined to the names on line %s.",
                {row.start.line, main.start.line});
      continue;
    }
    std::vector<std::string_view> said;
    for (size_t i = 0; i < row.extent; ++i) {
      if (i < names.size() && names[i].empty()) names[i] = NameIn(row, i);
      if (!row.cells[i].text.empty()) said.push_back(row.cells[i].text);
    }
    notes.Add("Line %s is part of the header, not data: %s.", {row.start.line, QuoteAll(said, 6)});
  }
  return names;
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

// R leaves the column of row names out of the header, and quotes both.
bool OmitsRowNames(std::string_view text, const Sample& sample, HeaderRows header) {
  const size_t width = sample.rows[header.main].width();
  for (size_t i = header.main; i < sample.rows.size(); ++i) {
    const Row& row = sample.rows[i];
    if (text[row.start.offset] != '"' || (i > header.main && row.extent != width + 1)) return false;
  }
  return header.end < sample.rows.size();
}

void NoteTitles(std::string_view text, Position start, Position table, Notes& notes) {
  const std::string_view titles = Trim(text.substr(start.offset, table.offset - start.offset));
  if (titles.empty()) return;
  std::string_view first = titles.substr(0, titles.find_first_of("\r\n"));
  first = first.substr(0, first.find_last_not_of(",;\t|") + 1);
  if (first.starts_with('"')) first = first.substr(1, first.find('"', 1) - 1);
  notes.Add(
      "Passed over %s, above the table: %q. If the table starts elsewhere, set the option skip.",
      {Lines(start.line, table.line - 1), first});
}

}  // namespace

Layout FindLayout(std::string_view text, Position start, char delimiter, const Options& options,
                  Notes& notes) {
  Sample sample = TakeSample(text, start, delimiter, options);
  std::vector<Row>& rows = sample.rows;
  if (rows.empty()) Fail(0, "the file is empty apart from comments, separators and skipped lines");
  Layout layout;
  layout.shape = FindShape(rows);
  layout.shape.aligned = delimiter == kSpaces || delimiter == kGaps;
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
    layout.names = NameColumns({*commented}, {0, 0, 1}, false, notes);
    notes.Add("The column names are taken from the comment on line %s.", {commented->start.line});
  } else if (header.end > header.top) {
    layout.names = NameColumns(rows, header, options.header.has_value(), notes);
    for (const Row::Cell& cell : rows[header.main].cells) layout.header.push_back(cell.text);
    if (OmitsRowNames(text, sample, header)) layout.names.emplace(layout.names.begin());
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
