// Equality, order and hashing of whole values. Nothing here recurses on a value's depth.
#ifndef LIMPID_CORE_RUNTIME_COMPARE_H_
#define LIMPID_CORE_RUNTIME_COMPARE_H_

#include <cmath>
#include <cstddef>
#include <optional>

#include "core/compile/primitives.h"
#include "core/runtime/context.h"

namespace limpid::runtime {

enum class Purpose : uint8_t {
  kEquality,  // Scalars of different types are an error, since it is nearly always a slip.
  kKeys,      // Equality under which they merely differ.
  kOrder,     // Missing and NaN are unordered.
  kSorting,   // Missing and NaN come last.
};

// Whether a value has no place in any order.
inline bool IsAbsent(Value value) {
  return value.Is(Tag::kMissing) || (value.Is(Tag::kNumber) && std::isnan(value.number()));
}

constexpr compile::Outcome CompareNumbers(double a, double b) {
  return a < b    ? compile::kBelow
         : a == b ? compile::kSame
         : a > b  ? compile::kAbove
                  : compile::kUnordered;
}

// Compares part by part, from the left. If `inspected` is given, the vertices of the parts compared
// are joined to it. An order stops at the first difference. An equality goes on through all the
// parts that both values have, so that a compound key is needed as a whole, as `Hash` needs it.
compile::Outcome Compare(Context& context, Value a, Value b, Purpose purpose,
                         Vertex* inspected = nullptr);

// The same for values that are equal as keys. The vertices of all parts are joined to `inspected`.
// A value that holds a NaN equals nothing, not even itself, and has no hash.
std::optional<size_t> Hash(Context& context, Value value, Vertex& inspected);

}  // namespace limpid::runtime

#endif  // LIMPID_CORE_RUNTIME_COMPARE_H_
