#include "core/data/tree.h"

#include "absl/strings/str_cat.h"
#include "core/base/error.h"

namespace limpid::data {

void TreeBuilder::Scalar(Kind kind, double number) {
  if (rows_ > 0) {
    AppendCell(kind, number);
  } else {
    Append(kind).number = number;
  }
  ++tree_.scalars;
}

void TreeBuilder::Scalar(Kind kind, std::string_view label) {
  if (rows_ > 0) return Scalar(kind, Label(label));
  Append(kind).label = Label(label);
  ++tree_.scalars;
}

void TreeBuilder::Open(Kind kind, std::string_view name) {
  if (rows_ > 0) return;
  if (open_.size() == Tree::kMaxDepth) {
    throw Error{absl::StrCat("the value is nested more than ", Tree::kMaxDepth, " levels deep")};
  }
  Node& node = Append(kind);
  if (kind == Kind::kConstructor) node.label = Label(name);
  open_.push_back({node.end - 1, 0});
}

void TreeBuilder::Close() {
  if (rows_ > 0) {
    cell_ = tree_.nodes[open_.back().node].label + ++row_;
    if (row_ == rows_) rows_ = 0;
    return;
  }
  tree_.nodes[open_.back().node].end = static_cast<uint32_t>(size());
  open_.pop_back();
}

void TreeBuilder::StartCells(uint32_t rows) {
  const uint32_t list = open_.back().node;
  cell_ = tree_.cell_kinds.size();
  tree_.nodes[list].number = rows_ = rows;
  tree_.nodes[list].label = static_cast<uint32_t>(cell_);
  tree_.cell_kinds.resize(cell_ + (size() - list - 2) * rows);
  tree_.cell_numbers.resize(tree_.cell_kinds.size());
  for (size_t field = list + 2; field < size(); ++field) {
    const Node& node = tree_.nodes[field];
    const bool labelled = node.kind == Kind::kText || node.kind == Kind::kAtom;
    AppendCell(node.kind, labelled ? node.label : node.number);
  }
  row_ = 0;
  Close();
}

void TreeBuilder::AppendCell(Kind kind, double number) {
  tree_.cell_kinds[cell_] = static_cast<uint8_t>(kind);
  tree_.cell_numbers[cell_] = number;
  cell_ += rows_;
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
