// Records, and the rows of tables, which behave as records without being copied out of their
// columns. A dictionary is a record too.
#ifndef LIMPID_CORE_RUNTIME_RECORD_H_
#define LIMPID_CORE_RUNTIME_RECORD_H_

#include <cmath>
#include <optional>
#include <string_view>

#include "absl/types/span.h"
#include "core/data/table.h"
#include "core/runtime/heap.h"
#include "core/runtime/value.h"

namespace limpid::runtime {

// The names of a record's fields, in order. Computed names carry what they depend on.
class Shape {
 public:
  // If two keys are the same, `repeated` is set to the position of the second.
  static const Shape* New(Heap& heap, absl::Span<const Value> keys,
                          std::optional<uint32_t>* repeated = nullptr);

  [[nodiscard]] uint32_t size() const { return size_; }
  [[nodiscard]] Value key(uint32_t slot) const {
    assert(slot < size_);
    return keys_[slot];
  }
  [[nodiscard]] std::optional<uint32_t> Find(std::string_view name) const;

 private:
  // The place in the index that holds the name, or where it would go.
  [[nodiscard]] uint32_t* Probe(std::string_view name) const;

  const Value* keys_ = nullptr;
  uint32_t size_ = 0;
  // For a large shape, an open hash table of slots plus one. It cannot be an Abseil container,
  // because nothing in the heap is destroyed.
  uint32_t* index_ = nullptr;
  uint32_t mask_ = 0;
};

struct Shaped {
  const Shape* shape;
};

// Its fields follow it in memory.
struct alignas(Value) Record : Shaped {
  static Record* New(Heap& heap, const Shape* shape) {
    static_assert(sizeof(Record) == kRecordHeader);
    const size_t bytes = sizeof(Record) + shape->size() * sizeof(Value);
    return new (heap.Allocate(bytes, Layout::kRecord)) Record{{shape}};
  }
  Value* fields() { return reinterpret_cast<Value*>(this + 1); }
  Value ToValue(Vertex vertex) { return Value::Of(Tag::kRecord, this, 0, vertex); }
};

struct TableView : Shaped {
  struct Column {
    const double* numbers;
    const data::TextRef* texts;
    data::ColumnType type;
    Vertex first;
    // For texts, once the Dictionary has coded them.
    mutable const double* codes = nullptr;
  };

  const Column* columns;
  const char* text;
  // From a cell's vertex to the one below it.
  uint32_t stride;
  uint32_t rows = 0;

  [[nodiscard]] Value Cell(uint32_t row, uint32_t slot) const {
    const Column& column = columns[slot];
    const Vertex vertex = column.first + row * stride;
    if (column.type == data::ColumnType::kText) {
      const data::TextRef ref = column.texts[row];
      if (ref.length == data::TextRef::kMissing) return Value::Missing(vertex);
      return Value::Text({text + ref.offset, ref.length}, vertex);
    }
    const double number = column.numbers[row];
    if (std::isnan(number)) return Value::Missing(vertex);
    if (column.type == data::ColumnType::kNumber) return Value::Number(number, vertex);
    if (column.type == data::ColumnType::kDate) return Value::Number(number, vertex, Tag::kDate);
    return Value::Boolean(number != 0, vertex);
  }
};

inline const Shape& ShapeOf(Value record) {
  assert(record.IsRecord());
  return *record.As<Shaped>()->shape;
}

inline Value FieldOf(Value record, uint32_t slot) {
  assert(slot < ShapeOf(record).size());
  if (record.Is(Tag::kRow)) return record.As<TableView>()->Cell(record.spare(), slot);
  return record.As<Record>()->fields()[slot];
}

}  // namespace limpid::runtime

#endif  // LIMPID_CORE_RUNTIME_RECORD_H_
