#include "core/figure/path_space.h"

#include <algorithm>

namespace limpid::figure {
namespace {

data::Range ResolveInTable(const data::Table& table, data::PathReader& path) {
  const auto width = static_cast<uint32_t>(table.columns.size());
  if (path.done()) return {0, table.rows * width};
  const uint32_t row = path.TakeIndex(table.rows) * width;
  if (path.done()) return {row, row + width};
  std::vector<std::string_view> names;
  for (const data::Column& column : table.columns) names.push_back(column.name);
  const uint32_t cell = row + static_cast<uint32_t>(path.TakeName(names));
  if (!path.done()) path.Fail("has no parts");
  return {cell, cell + 1};
}

}  // namespace

void PathSpace::Add(const data::Dataset& dataset, bool structure) {
  Root& root = roots_.emplace_back(Root{&dataset, size_, std::nullopt});
  size_ += dataset.contents.table ? dataset.size()
                                  : root.positions.emplace(dataset.contents.tree, structure).size();
}

void PathSpace::SetResult(const data::Tree& tree, bool structure) {
  size_ =
      roots_.emplace_back(Root{nullptr, 0, std::nullopt}).positions.emplace(tree, structure).size();
}

data::Range PathSpace::Resolve(std::string_view path) const {
  data::PathReader reader(path);
  if (reader.done()) return {0, size_};
  size_t index = 0;
  if (roots_.empty() || roots_[0].dataset != nullptr) {
    std::vector<std::string_view> names;
    for (const Root& root : roots_) names.push_back(root.dataset->name);
    index = reader.TakeName(names);
  }
  const Root& root = roots_[index];
  const data::Range range = root.positions ? root.positions->Resolve(reader)
                                           : ResolveInTable(*root.dataset->contents.table, reader);
  return {root.first + range.begin, root.first + range.end};
}

graph::Selection PathSpace::Select(absl::Span<const std::string> paths) const {
  graph::Bits selected(size_);
  for (const std::string& path : paths) {
    const data::Range range = Resolve(path);
    for (uint32_t position = range.begin; position < range.end; ++position)
      selected.Insert(position);
  }
  return selected.Members(0, size_);
}

std::string PathSpace::PathOf(uint32_t position) const {
  const Root& root = *std::find_if(roots_.rbegin(), roots_.rend(),
                                   [&](const Root& other) { return other.first <= position; });
  if (!root.positions) return data::PathOfInput({root.dataset, 1}, position);
  std::string path;
  if (root.dataset != nullptr) data::AppendStep(path, root.dataset->name);
  root.positions->AppendPathOf(path, position - root.first);
  return path;
}

}  // namespace limpid::figure
