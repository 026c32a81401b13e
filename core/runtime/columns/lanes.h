// What a register of the column machine holds: a value for each row of a batch, which is its lane.
#ifndef LIMPID_CORE_RUNTIME_COLUMNS_LANES_H_
#define LIMPID_CORE_RUNTIME_COLUMNS_LANES_H_

#include "core/runtime/columns/columns.h"

namespace limpid::runtime {

struct Lanes {
  // The one value of all the lanes, without its vertex. If they vary, it is their form, as in a
  // Series; which here may also be that of a closure, a constructor or a cons cell.
  Value value = Value::Missing();
  bool varies = false;
  Needs needs = 0;
  // Scalars that vary have one of these two at least.
  const double* numbers = nullptr;
  const TableView::Column* column = nullptr;
  const Lanes* parts = nullptr;

  [[nodiscard]] bool Is(Tag tag) const { return value.Is(tag); }
  [[nodiscard]] bool IsScalar() const { return parts == nullptr && value.IsScalar(); }
};

inline constexpr uint32_t kMostLanes = 512;

// Some of the lanes, in rising order.
using Active = absl::Span<const uint16_t>;

// Thrown when a loop does something that cannot be done a column at a time, or that is an error.
// Nothing has changed by then, and the ordinary machine runs the loop from its start.
struct NotInColumns {};

inline void GiveUpUnless(bool possible) {
  if (!possible) throw NotInColumns();
}

// The double that stands for a scalar in a column.
inline double NumberOf(Context& context, Value scalar) {
  if (scalar.Is(Tag::kMissing)) return NAN;
  if (scalar.Is(Tag::kText)) return context.dictionary.CodeOf(scalar.text());
  if (scalar.IsBoolean()) return scalar.Is(Tag::kTrue) ? 1 : 0;
  GiveUpUnless(scalar.tag() <= Tag::kDate && !std::isnan(scalar.number()));
  return scalar.number();
}

}  // namespace limpid::runtime

#endif  // LIMPID_CORE_RUNTIME_COLUMNS_LANES_H_
