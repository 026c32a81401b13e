// What the primitives compute, and what their results depend on.
//
// Where the library gives a primitive the name of a textbook function, the primitive records
// exactly what that function's recursive definition would. tests/reference checks this.
#ifndef LIMPID_CORE_RUNTIME_PRIMITIVES_H_
#define LIMPID_CORE_RUNTIME_PRIMITIVES_H_

#include <string_view>

#include "absl/types/span.h"
#include "core/compile/primitives.h"
#include "core/runtime/context.h"

namespace limpid::runtime {

// One application of a primitive. The accessors check an argument's type.
struct Call {
  Context& context;
  compile::Primitive primitive;
  absl::Span<const Value> args;

  [[noreturn]] void Needs(std::string_view what, Value found, std::string_view help = {}) const {
    context.Needs(primitive, what, found, help);
  }
  [[nodiscard]] double Number(size_t arg) const;
  [[nodiscard]] double WholeNumber(size_t arg) const;
  [[nodiscard]] std::string_view Text(size_t arg) const;
  [[nodiscard]] Value List(size_t arg) const;
  [[nodiscard]] bool AnyMissing() const;

  // The result, depending on every argument.
  [[nodiscard]] Value Derive(Value result) const {
    return context.recorder.Derive(primitive, result, args);
  }
};

Value CallPrimitive(const Call& call);

// One for each group in core/compile/primitives.h.
Value CallNumberPrimitive(const Call& call);
Value CallOrderPrimitive(const Call& call);
Value CallListPrimitive(const Call& call);
Value CallTablePrimitive(const Call& call);
Value CallRecordPrimitive(const Call& call);
Value CallMatrixPrimitive(const Call& call);
Value CallTextPrimitive(const Call& call);
Value CallSupportPrimitive(const Call& call);
Value CallDatePrimitive(const Call& call);
Value CallControlPrimitive(const Call& call);
Value CallNotePrimitive(const Call& call);

// The fields of `{ ...a, ...b }`.
const Shape* MergedShape(Context& context, const Shape& a, const Shape& b);
// What `_kind` calls the value.
std::string_view KindOf(const Context& context, Value value);

// A matrix of the size in the pair, with its cells yet to be written.
Value NewMatrix(Context& context, Value size, Vertex ambient);

}  // namespace limpid::runtime

#endif  // LIMPID_CORE_RUNTIME_PRIMITIVES_H_
