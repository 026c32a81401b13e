// Equality, order and hashing of whole values. Nothing here recurses on a value's depth.
#ifndef LIMPID_CORE_RUNTIME_COMPARE_H_
#define LIMPID_CORE_RUNTIME_COMPARE_H_

#include <cstddef>

#include "core/compile/primitives.h"
#include "core/runtime/context.h"

namespace limpid::runtime {

enum class Purpose : uint8_t {
  kEquality,  // Scalars of different types are an error, since it is nearly always a slip.
  kKeys,      // Equality under which they merely differ.
  kOrder,     // Missing and NaN are unordered.
  kSorting,   // Missing and NaN come last.
};

constexpr compile::Outcome CompareNumbers(double a, double b) {
  return a < b    ? compile::kBelow
         : a == b ? compile::kSame
         : a > b  ? compile::kAbove
                  : compile::kUnordered;
}

// Compares part by part, from the left, until two parts differ. If `inspected` is given, the
// vertices of the parts compared are joined to it.
compile::Outcome Compare(Context& context, Value a, Value b, Purpose purpose,
                         Vertex* inspected = nullptr);

// The same for values that are equal as keys. The vertices of all parts are joined to `inspected`.
size_t Hash(Context& context, Value value, Vertex& inspected);

}  // namespace limpid::runtime

#endif  // LIMPID_CORE_RUNTIME_COMPARE_H_
