#include "core/data/names.h"

#include "absl/container/flat_hash_map.h"

namespace limpid::data {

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
