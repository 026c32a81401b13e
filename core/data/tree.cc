#include "core/data/tree.h"

#include <algorithm>

#include "absl/strings/str_cat.h"
#include "core/base/error.h"

namespace limpid::data {

void TreeBuilder::Scalar(Kind kind, double number) {
  Append(kind).number = number;
  ++tree_.scalars;
}

void TreeBuilder::Scalar(Kind kind, std::string_view label) {
  Append(kind).label = Label(label);
  ++tree_.scalars;
}

void TreeBuilder::Open(Kind kind, std::string_view name) {
  if (open_.size() == Tree::kMaxDepth) {
    throw Error{absl::StrCat("the value is nested more than ", Tree::kMaxDepth, " levels deep")};
  }
  Node& node = Append(kind);
  if (kind == Kind::kConstructor) node.label = Label(name);
  open_.push_back({node.end - 1, 0});
}

void TreeBuilder::Close() {
  tree_.nodes[open_.back().node].end = static_cast<uint32_t>(size());
  open_.pop_back();
}

void TreeBuilder::Expect(size_t nodes) {
  constexpr size_t kSpare = 4096;  // For the few that follow a chart's data.
  const size_t room = tree_.nodes.capacity();
  if (size() + nodes > room) tree_.nodes.reserve(std::max(size() + nodes + kSpare, 2 * room));
}

uint32_t TreeBuilder::Label(std::string_view text) {
  if (const auto found = labels_.find(text); found != labels_.end()) return found->second;
  const auto label = static_cast<uint32_t>(tree_.labels.size());
  labels_.emplace(tree_.labels.emplace_back(text), label);
  return label;
}

Node& TreeBuilder::Append(Kind kind) {
  Node node{.kind = kind, .end = static_cast<uint32_t>(size() + 1), .scalar = tree_.scalars};
  if (!open_.empty()) {
    Level& level = open_.back();
    node.parent = level.node;
    node.key = tree_.nodes[level.node].kind == Kind::kRecord ? key_ : level.children;
    ++level.children;
  }
  return tree_.nodes.emplace_back(node);
}

}  // namespace limpid::data
