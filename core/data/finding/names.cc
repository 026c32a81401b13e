#include "core/data/finding/names.h"

#include <algorithm>

#include "absl/container/flat_hash_map.h"
#include "core/data/finding/header_signs.h"
#include "core/data/words.h"

namespace limpid::data {
namespace {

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

bool IsRepeated(const std::vector<std::string>& names, size_t index) {
  constexpr size_t kReach = 64;
  const size_t end = std::min(index + kReach + 1, names.size());
  for (size_t other = index - std::min(index, kReach); other < end; ++other) {
    if (other != index && !names[index].empty() && names[other] == names[index]) return true;
  }
  return false;
}

size_t CountRepeats(const std::vector<std::string>& names) {
  size_t count = 0;
  for (size_t i = 0; i < names.size(); ++i) count += IsRepeated(names, i) ? 1 : 0;
  return count;
}

// "Men,,Women," over "n,%,n,%".
bool SpansNextRow(const Row& row, const Row& next) {
  const size_t corner = row.first().empty() ? 1 : 0;
  const bool survey = std::any_of(next.cells.begin(), next.cells.end(),
                                  [](const Row::Cell& cell) { return IsSurveyFiller(cell.text); });
  return !survey && next.width() == row.width() && next.filled > row.filled + corner &&
         CountRepeats(NamesIn(next)) > 0;
}

// A merged cell is saved in its first column alone, so a group reaches to the next one.
void Join(const Row& row, bool above, std::vector<std::string>& names) {
  std::string group;
  for (size_t i = 0; i < names.size(); ++i) {
    const std::string own = NameIn(row, i);
    if (IsSurveyFiller(names[i]) && above) names[i].clear();
    if (!own.empty() || !above || i == 1 || names[i].empty()) group = own;
    if (names[i].empty() || group.empty() || group == names[i]) {
      if (names[i].empty()) names[i] = own;
    } else {
      names[i] = above ? Say("%s %s", {group, names[i]}) : Say("%s %s", {names[i], group});
    }
  }
}

// "Fruit?,," over "Apple,Pear,Plum": a name with no others to its right heads those columns too.
bool JoinSubheadings(const Row& row, std::vector<std::string>& names) {
  bool joined = false;
  std::string group;
  for (size_t i = 0; i < names.size(); ++i) {
    const std::string own = NameIn(row, i);
    const bool heads_next =
        i + 1 < names.size() && names[i + 1].empty() && !NameIn(row, i + 1).empty();
    if (own.empty() || !names[i].empty()) group = heads_next && !own.empty() ? names[i] : "";
    if (group.empty()) continue;
    names[i] = Say("%s %s", {group, own});
    joined = true;
  }
  return joined;
}

// Under rows about each series, the last row is the one that names the column of dates.
void NameTheDates(const Row& last, std::string& name) {
  constexpr std::string_view kTimes = "date|time|period|période|periodo|período|zeit|datum|fecha|";
  if (!last.IsLabelled() && HasListedWord(last.first(), kTimes) && !HasListedWord(name, kTimes)) {
    name = NameIn(last, 0);
  }
}

}  // namespace

std::vector<std::string> NameColumns(const std::vector<Row>& rows, HeaderRows header,
                                     const Shape& shape, Notes& notes) {
  const Row& last = rows[header.end - 1];
  if (header.index_row) --header.end;
  for (size_t i = header.main + 1; i < header.end; ++i) {
    if (SpansNextRow(rows[header.main], rows[i])) header.main = i;
  }
  const Row& main = rows[header.main];
  std::vector<std::string> names = NamesIn(main);
  const size_t above = header.main - header.top;
  for (size_t step = 1; step < header.end - header.top; ++step) {
    const Row& row = rows[step <= above ? header.main - step : header.top + step];
    const bool words_below = step == above + 1 && !HasUnits(row, shape);
    // Narrow columns of aligned text wrap their names, and a lone word over them is a caption.
    const bool wraps = words_below && shape.aligned && row.first().empty();
    const size_t repeats =
        row.IsLone() || (shape.aligned && row.filled == 1) ? 0 : CountRepeats(names);
    const bool whole = header.joined || wraps || repeats > 0;
    const std::vector<std::string> before = names;
    if (whole) Join(row, step <= above, names);
    // Laid out for the eye, a wide table has long captions, which a few repeats do not justify
    // everywhere.
    const bool sparing = shape.laid_out && !header.joined && !wraps && repeats * 4 < names.size();
    for (size_t i = 0; sparing && i < names.size(); ++i) {
      if (!before[i].empty() && !IsRepeated(before, i)) names[i] = before[i];
    }
    if (whole || (words_below && JoinSubheadings(row, names))) {
      notes.Add("Line %s is part of the header, and is joined to the names on line %s.",
                {row.start.line, main.start.line});
      continue;
    }
    const bool names_corner = step <= above + 1 && !row.IsLabelled();
    std::vector<std::string_view> said;
    for (size_t i = 0; i < row.extent; ++i) {
      if (i < names.size() && names[i].empty() && names_corner) names[i] = NameIn(row, i);
      if (!row.cells[i].text.empty()) said.push_back(row.cells[i].text);
    }
    notes.Add("Line %s is part of the header, not data: %s.", {row.start.line, QuoteAll(said, 6)});
  }
  if (header.index_row) {
    for (size_t i = 0; i < std::min(last.extent, names.size()); ++i) names[i] = NameIn(last, i);
    notes.Add("Line %s is part of the header, and names the table's index.", {last.start.line});
  }
  if (shape.dated && !header.joined) NameTheDates(last, names[0]);
  return names;
}

void MakeNamesDistinct(Table& table, Notes& notes) {
  // For each name in the file, how many columns have been given it or a numbered form of it.
  absl::flat_hash_map<std::string, uint32_t> uses;
  for (const Column& column : table.columns) uses[column.name] = 0;
  std::vector<std::string_view> unnamed;
  std::vector<std::string_view> repeated;
  for (size_t i = 0; i < table.columns.size(); ++i) {
    std::string& name = table.columns[i].name;
    const bool empty = name.empty();
    if (!empty && ++uses[name] == 1) continue;
    const std::string stem = empty ? Say("column%s", {i + 1}) : name;
    uint32_t number = empty ? 2 : uses[stem];
    for (name = stem; uses.contains(name); ++number) name = Say("%s_%s", {stem, number});
    uses[name] = 1;
    (empty ? unnamed : repeated).push_back(name);
  }
  if (!unnamed.empty()) notes.Add("Columns without a name are called %s.", {QuoteAll(unnamed, 6)});
  if (!repeated.empty()) notes.Add("Repeated names are numbered: %s.", {QuoteAll(repeated, 6)});
}

}  // namespace limpid::data
