// A nested value laid out flat, in document order. Nested datasets and a program's result both
// take this form, so that paths, ids and the hand-over to JavaScript are written once.
#ifndef LIMPID_CORE_DATA_TREE_H_
#define LIMPID_CORE_DATA_TREE_H_

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "absl/container/flat_hash_map.h"

namespace limpid::data {

// web/engine/packed.ts mirrors these numbers and the layout of Node.
enum class Kind : uint32_t {
  kNumber,
  kText,
  kBoolean,
  kDate,
  kMissing,
  kFunction,
  kAtom,  // A constructor without arguments; the last of the scalars.
  kList,
  kTuple,
  kRecord,
  kMatrix,  // Its children are its rows.
  kMatrixRow,
  kConstructor,
  // A long list of like records of scalars, in a result. Its one child is the first record, its
  // `number` is its length, and its `label` is where its columns start in the tree's cells.
  kRows,
};

constexpr bool IsScalar(Kind kind) { return kind <= Kind::kAtom; }

struct Node {
  double number = 0;  // A number, a date in milliseconds, or a boolean as 0 or 1.
  Kind kind = Kind::kMissing;
  uint32_t label = 0;   // Index into Tree::labels: the text, or the constructor's name.
  uint32_t key = 0;     // Under a record, the label of the field's name; otherwise the position.
  uint32_t parent = 0;  // The root is its own parent.
  uint32_t end = 0;     // The index after the last descendant.
  uint32_t scalar = 0;  // How many scalars come before this node.
};

struct Tree {
  // How deeply a value may nest, so that code which walks a tree can recurse.
  static constexpr uint32_t kMaxDepth = 1000;

  std::vector<Node> nodes;
  std::vector<std::string> labels;
  uint32_t scalars = 0;
  // The cells of all kRows, column after column. A text's number is the index of its label.
  std::vector<double> cell_numbers;
  std::vector<uint8_t> cell_kinds;
};

// Appends nodes in document order. Throws Error past Tree::kMaxDepth.
class TreeBuilder {
 public:
  // Names the next node. Every child of a record needs it.
  void Key(std::string_view name) {
    if (rows_ == 0) key_ = Label(name);
  }
  void Scalar(Kind kind, double number = 0);
  void Scalar(Kind kind, std::string_view label);
  void Open(Kind kind, std::string_view name = {});
  void Close();
  // After the first record of a kRows. Until the last of its records is closed, scalars go to the
  // cells, and nothing makes a node.
  void StartCells(uint32_t rows);

  [[nodiscard]] size_t size() const { return tree_.nodes.size(); }
  Tree Finish() { return std::move(tree_); }

 private:
  struct Level {
    uint32_t node;
    uint32_t children;
  };

  uint32_t Label(std::string_view text);
  Node& Append(Kind kind);
  void AppendCell(Kind kind, double number);

  Tree tree_;
  std::vector<Level> open_;
  absl::flat_hash_map<std::string, uint32_t> labels_;
  uint32_t key_ = 0;
  // Of the kRows whose cells are being written: its length, the current row, and the next cell.
  uint32_t rows_ = 0;
  uint32_t row_ = 0;
  size_t cell_ = 0;
};

}  // namespace limpid::data

#endif  // LIMPID_CORE_DATA_TREE_H_
