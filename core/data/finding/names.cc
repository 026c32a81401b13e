#include "core/data/finding/names.h"

#include <algorithm>

#include "absl/container/flat_hash_map.h"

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

}  // namespace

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
    const bool names_corner = step <= above + 1 && !row.IsLabelled();
    std::vector<std::string_view> said;
    for (size_t i = 0; i < row.extent; ++i) {
      if (i < names.size() && names[i].empty() && names_corner) names[i] = NameIn(row, i);
      if (!row.cells[i].text.empty()) said.push_back(row.cells[i].text);
    }
    notes.Add("Line %s is part of the header, not data: %s.", {row.start.line, QuoteAll(said, 6)});
  }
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
