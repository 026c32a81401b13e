// How the machine holds a value.
//
// A value is 16 bytes and is copied freely: a payload, a tag, 28 spare bits, and the vertex that
// stands for the paper's address. Because the vertex travels with the reference and not with the
// object, handing a value on costs nothing, and two references to one object can differ in what
// they depend on, which is what recording influence needs.
//
// The spare bits let most values do without an object of their own. A text is a pointer and a
// length, straight into the data file. A row of a table is the table and a row number. The tail of
// an array-backed list is the same block and the next offset. A closure is its group's captured
// values and a function number.
//
// Objects live in the run's heap (core/runtime/heap.h).
#ifndef LIMPID_CORE_RUNTIME_VALUE_H_
#define LIMPID_CORE_RUNTIME_VALUE_H_

#include <cassert>
#include <cstdint>
#include <cstring>
#include <string_view>

#include "core/compile/bytecode.h"
#include "core/graph/tape.h"

namespace limpid::runtime {

using graph::Vertex;

enum class Tag : uint8_t {
  //           payload          spare bits
  kNumber,   // double
  kDate,     // milliseconds
  kText,     // characters       length
  kFalse,    //
  kTrue,     //
  kMissing,  //
  kData,     // arguments        constructor
  kTuple,    // parts            how many
  kNil,      //
  kCons,     // Cell
  kArray,    // Block            offset
  kRecord,   // Record
  kRow,      // TableView        row
  kMatrix,   // Matrix
  kClosure,  // captured values  function
  kPartial,  // closure, args    how many args
};

// The most items in a list, cells in a matrix, rows in a table or bytes in a text.
inline constexpr uint32_t kMaxSize = (1U << 28) - 1;

class Value {
 public:
  // Left uninitialised, so that registers and blocks cost nothing until they are written.
  Value() = default;

  static constexpr uint32_t BitsOf(Tag tag, uint32_t spare = 0) {
    assert(spare <= kMaxSize);
    return spare << 4 | static_cast<uint32_t>(tag);
  }

  static Value Of(Tag tag, const void* object = nullptr, uint32_t spare = 0, Vertex vertex = 0) {
    return {reinterpret_cast<uintptr_t>(object), BitsOf(tag, spare), vertex};
  }
  static Value Number(double number, Vertex vertex = 0, Tag tag = Tag::kNumber) {
    uint64_t payload = 0;
    std::memcpy(&payload, &number, sizeof number);
    return {payload, BitsOf(tag), vertex};
  }
  static Value Date(double milliseconds) { return Number(milliseconds, 0, Tag::kDate); }
  static Value Text(std::string_view text, Vertex vertex = 0) {
    return Of(Tag::kText, text.data(), static_cast<uint32_t>(text.size()), vertex);
  }
  static Value Boolean(bool truth, Vertex vertex = 0) {
    return Of(truth ? Tag::kTrue : Tag::kFalse, nullptr, 0, vertex);
  }
  static Value Missing(Vertex vertex = 0) { return Of(Tag::kMissing, nullptr, 0, vertex); }
  static Value Nil(Vertex vertex = 0) { return Of(Tag::kNil, nullptr, 0, vertex); }

  // The tag and the spare bits together; 0 for a number.
  [[nodiscard]] uint32_t bits() const { return static_cast<uint32_t>(meta_ >> 32); }
  [[nodiscard]] Tag tag() const { return static_cast<Tag>(bits() & 15); }
  [[nodiscard]] uint32_t spare() const { return bits() >> 4; }
  [[nodiscard]] Vertex vertex() const { return static_cast<Vertex>(meta_); }
  [[nodiscard]] Value With(Vertex vertex) const { return {payload_, bits(), vertex}; }
  // For a register that only holds V.
  void SetAmbient(Vertex vertex) { meta_ = vertex; }

  [[nodiscard]] bool Is(Tag other) const { return tag() == other; }
  [[nodiscard]] bool IsBoolean() const { return Is(Tag::kFalse) || Is(Tag::kTrue); }
  [[nodiscard]] bool IsList() const { return tag() >= Tag::kNil && tag() <= Tag::kArray; }
  [[nodiscard]] bool IsRecord() const { return Is(Tag::kRecord) || Is(Tag::kRow); }
  [[nodiscard]] bool IsFunction() const { return tag() >= Tag::kClosure; }
  // Data without parts.
  [[nodiscard]] bool IsScalar() const {
    return tag() < Tag::kData || (Is(Tag::kData) && payload_ == 0);
  }

  // The same reference, with the same vertex.
  [[nodiscard]] bool Identical(Value other) const {
    return payload_ == other.payload_ && meta_ == other.meta_;
  }
  // What it points at, or null.
  [[nodiscard]] const void* address() const { return tag() <= Tag::kDate ? nullptr : As<void>(); }

  [[nodiscard]] double number() const {
    assert(tag() <= Tag::kDate);
    double number = 0;
    std::memcpy(&number, &payload_, sizeof number);
    return number;
  }
  [[nodiscard]] std::string_view text() const {
    assert(Is(Tag::kText));
    return {As<char>(), spare()};
  }
  [[nodiscard]] const Value* parts() const {
    assert(Is(Tag::kData) || Is(Tag::kTuple) || IsFunction());
    return As<Value>();
  }
  template <typename T>
  [[nodiscard]] T* As() const {
    assert(tag() > Tag::kDate);
    // NOLINTNEXTLINE(performance-no-int-to-ptr)
    return reinterpret_cast<T*>(static_cast<uintptr_t>(payload_));
  }

 private:
  Value(uint64_t payload, uint32_t bits, Vertex vertex)
      : payload_(payload), meta_(uint64_t{bits} << 32 | vertex) {}

  // Two whole words: a processor stalls when it loads in one piece what was stored in two.
  uint64_t payload_;
  uint64_t meta_;
};

static_assert(sizeof(Value) == compile::kRegisterSize);

// Whether two scalars are the same value, whatever they depend on.
inline bool SameScalar(Value a, Value b) {
  if (a.bits() != b.bits()) return false;
  if (a.Is(Tag::kText)) return a.text() == b.text();
  return a.tag() > Tag::kDate || a.number() == b.number();
}

struct Matrix {
  // Numbers, with the addresses that the paper keeps for them.
  Value rows;
  Value columns;
  Value* cells;

  [[nodiscard]] uint32_t height() const { return static_cast<uint32_t>(rows.number()); }
  [[nodiscard]] uint32_t width() const { return static_cast<uint32_t>(columns.number()); }
  [[nodiscard]] uint32_t size() const { return height() * width(); }

  // The cell at indices from 1, or null if they are not whole numbers within the matrix.
  [[nodiscard]] Value* Find(double i, double j) const {
    if (!(i >= 1 && i <= rows.number() && j >= 1 && j <= columns.number())) return nullptr;
    const auto row = static_cast<int32_t>(i);
    const auto column = static_cast<int32_t>(j);
    if (row != i || column != j) return nullptr;
    return cells + static_cast<size_t>(row - 1) * static_cast<int32_t>(columns.number()) + column -
           1;
  }
};

}  // namespace limpid::runtime

#endif  // LIMPID_CORE_RUNTIME_VALUE_H_
