#include "core/data/positions.h"

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"

namespace limpid::data {

Positions::Positions(const Tree& tree, bool structure) : tree_(tree), structure_(structure) {
  if (!structure) return;
  ranges_.resize(tree.nodes.size());
  Number(0);
}

uint32_t Positions::size() const {
  return structure_ ? static_cast<uint32_t>(positions_.size()) : tree_.scalars;
}

void Positions::Number(uint32_t node) {
  const Node& self = tree_.nodes[node];
  ranges_[node].begin = size();
  if (node != 0 && tree_.nodes[self.parent].kind == Kind::kList) {
    positions_.push_back({node, "/~cell"});
  }
  if (self.kind != Kind::kList && self.kind != Kind::kMatrixRow && !WrapsRecord(tree_, node)) {
    positions_.push_back({node, ""});
  }
  if (self.kind == Kind::kMatrix) {
    positions_.push_back({node, "/~rows"});
    positions_.push_back({node, "/~columns"});
  }
  for (uint32_t child = node + 1; child < self.end; child = tree_.nodes[child].end) Number(child);
  if (self.kind == Kind::kList) positions_.push_back({node, "/~end"});
  ranges_[node].end = size();
}

Range Positions::Resolve(PathReader& path) const {
  uint32_t first = 0;
  uint32_t last = 0;
  while (!path.done()) {
    if (structure_ && absl::StartsWith(path.rest(), "/~")) {
      // A node's own positions are among its first four, or its last.
      const auto [begin, end] = ranges_[first];
      for (const uint32_t at : {begin, begin + 1, begin + 2, begin + 3, end - 1}) {
        if (at >= begin && at < end && positions_[at].node == first &&
            path.rest() == positions_[at].suffix) {
          return {at, at + 1};
        }
      }
    }
    if (const Node& list = tree_.nodes[first]; list.kind == Kind::kRows) {
      const uint32_t width = list.end - first - 2;
      const uint32_t row = path.TakeIndex(static_cast<uint32_t>(list.number)) * width;
      if (path.done()) return {list.scalar + row, list.scalar + row + width};
      // Every row has the fields of the first, and they have no parts.
      while (!path.done()) last = path.TakeChildren(tree_, last == first ? first + 1 : last).first;
      return {tree_.nodes[last].scalar + row, tree_.nodes[last].scalar + row + 1};
    }
    std::tie(first, last) = path.TakeChildren(tree_, first);
  }
  if (structure_) return {ranges_[first].begin, ranges_[last].end};
  const uint32_t after = tree_.nodes[last].end;
  return {tree_.nodes[first].scalar,
          after < tree_.nodes.size() ? tree_.nodes[after].scalar : tree_.scalars};
}

void Positions::AppendPathOf(std::string& path, uint32_t position) const {
  if (structure_) {
    AppendPath(path, tree_, positions_[position].node);
    path += positions_[position].suffix;
    return;
  }
  const uint32_t node = NodeOfScalar(tree_, position);
  const uint32_t list = tree_.nodes[tree_.nodes[node].parent].parent;
  if (tree_.nodes[list].kind != Kind::kRows) return AppendPath(path, tree_, node);
  const uint32_t width = tree_.nodes[list].end - list - 2;
  const uint32_t cell = position - tree_.nodes[list].scalar;
  AppendPath(path, tree_, list);
  absl::StrAppend(&path, "/", cell / width);
  AppendStep(path, tree_.labels[tree_.nodes[list + 2 + cell % width].key]);
}

}  // namespace limpid::data
