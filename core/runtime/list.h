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

struct TableView;

struct Cell {
  Value head;
  Value tail;
};

template <>
inline constexpr Layout kLayoutOf<Cell> = Layout::kValues;

// One or more cells, then the rest of the list.
struct Block {
  Value tail;
  uint32_t size = 0;
  const Value* items = nullptr;  // Null if the items are the rows of `table`.
  const TableView* table = nullptr;
  const Vertex* cells = nullptr;  // Null if no cell depends on an input.
  // The join of all the cells, and of those from each offset on, made when a length first needs it.
  std::optional<Vertex> all_cells = std::nullopt;
  const Vertex* suffixes = nullptr;

  [[nodiscard]] Value Item(uint32_t offset) const {
    assert(offset < size);
    return items != nullptr ? items[offset] : Value::Of(Tag::kRow, table, offset);
  }
  [[nodiscard]] Vertex CellAt(uint32_t offset) const {
    assert(offset < size);
    return cells != nullptr ? cells[offset] : graph::kConstant;
  }
  [[nodiscard]] Value From(uint32_t offset) const {
    return offset < size ? Value::Of(Tag::kArray, this, offset, CellAt(offset)) : tail;
  }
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
