// Lists. To a program they are cons cells; underneath, runs of cells are arrays.
//
// Each cell has an address, as in the paper. A list value's vertex is that of its first cell, and
// a block keeps those of the others. When influence is recorded, a block's cells are cumulative:
// each covers those before it, so that a position's influence is found without a walk.
#ifndef LIMPID_CORE_RUNTIME_LIST_H_
#define LIMPID_CORE_RUNTIME_LIST_H_

#include <memory>
#include <optional>
#include <vector>

#include "core/runtime/recorder.h"
#include "core/runtime/value.h"

namespace limpid::runtime {

class Joiner;
struct ColumnList;
struct TableView;

struct Cell {
  Value head;
  Value tail;
};

template <>
inline constexpr Layout kLayoutOf<Cell> = Layout::kValues;

// One or more cells, then the rest of the list. Its items are in `items`, or else are the rows of
// `table`, or else are in `columns`.
struct Block {
  Value tail;
  uint32_t size = 0;
  mutable const Value* items = nullptr;
  const TableView* table = nullptr;
  // Null if no cell depends on an input, or while they are only in `columns`.
  mutable const Vertex* cells = nullptr;
  ColumnList* columns = nullptr;
  bool cells_in_columns = false;
  // The join of all the cells, and of those from each offset on, made when a length first needs it.
  mutable std::optional<Vertex> all_cells = std::nullopt;
  const Vertex* suffixes = nullptr;
  // How many loops and windows have started in it while it had no columns.
  uint32_t passes = 0;

  [[nodiscard]] Value Item(uint32_t offset) const {
    assert(offset < size);
    if (items != nullptr) return items[offset];
    return table != nullptr ? Value::Of(Tag::kRow, table, offset) : ItemInColumns(offset);
  }
  [[nodiscard]] Vertex CellAt(uint32_t offset) const {
    assert(offset < size);
    if (cells != nullptr) return cells[offset];
    return cells_in_columns ? CellInColumns(offset) : graph::kConstant;
  }
  [[nodiscard]] Value From(uint32_t offset) const {
    return offset < size ? Value::Of(Tag::kArray, this, offset, CellAt(offset)) : tail;
  }

  // These are in core/runtime/columns/column_list.cc.
  [[nodiscard]] Value ItemInColumns(uint32_t offset) const;
  [[nodiscard]] Vertex CellInColumns(uint32_t offset) const;
  // As an array, or null if none depends on an input.
  [[nodiscard]] const Vertex* Cells() const;
  [[nodiscard]] Vertex JoinOfCells(Joiner& joiner) const;
};

// Returns false for anything but a list with a first item.
inline bool Uncons(Value list, Value& head, Value& tail) {
  if (list.Is(Tag::kArray)) {
    const Block& block = *list.As<Block>();
    head = block.Item(list.spare());
    tail = block.From(list.spare() + 1);
    return true;
  }
  if (!list.Is(Tag::kCons)) return false;
  head = list.As<Cell>()->head;
  tail = list.As<Cell>()->tail;
  return true;
}

// The same for a loop that has no use for the cells, which in columns would cost joins to read. The
// rest of the list may lack its vertex.
inline bool Advance(Value& list, Value& item) {
  if (!list.Is(Tag::kArray)) return Uncons(list, item, list);
  const Block& block = *list.As<Block>();
  const uint32_t next = list.spare() + 1;
  item = block.Item(next - 1);
  list = next < block.size ? Value::Of(Tag::kArray, &block, next) : block.tail;
  return true;
}

// Calls `visit(item, cell)` for each item, and returns the vertex of the list's end.
template <typename Visit>
Vertex ForEach(Value list, Visit visit) {
  assert(list.IsList());
  Value item;
  for (Vertex cell = list.vertex(); Uncons(list, item, list); cell = list.vertex()) {
    visit(item, cell);
  }
  return list.vertex();
}

uint32_t SizeOf(Value list);

// The list over arrays that are in the heap already. It takes `cells`, which may be null.
Value MakeList(Recorder& recorder, const Value* items, Vertex* cells, uint32_t size, Value tail);

// Builds lists whose length is not known beforehand. Lists under construction nest, so they share
// one stack, and each is copied to a block of its exact size when it is finished.
class Collector {
 public:
  explicit Collector(Recorder& recorder) : recorder_(recorder) {}

  // Where the next list starts.
  [[nodiscard]] uint32_t mark() const { return size_; }

  void Add(Value item, Vertex cell) {
    if (size_ == capacity_) Grow();
    Chunk& chunk = *chunks_[size_ / kChunkSize];
    chunk.items[size_ % kChunkSize] = item;
    chunk.cells[size_ % kChunkSize] = cell;
    ++size_;
  }

  // The items since the mark, then `tail`.
  Value Finish(uint32_t mark, Value tail);

  void Mark() const;

 private:
  static constexpr uint32_t kChunkSize = 2048;

  struct Chunk {
    Value items[kChunkSize];
    Vertex cells[kChunkSize];
  };

  void Grow();

  Recorder& recorder_;
  std::vector<std::unique_ptr<Chunk>> chunks_;
  uint32_t size_ = 0;
  uint32_t capacity_ = 0;
};

}  // namespace limpid::runtime

#endif  // LIMPID_CORE_RUNTIME_LIST_H_
