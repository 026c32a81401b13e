#include "core/runtime/primitives.h"

#include <algorithm>
#include <cmath>

#include "core/runtime/columns/column_primitives.h"

namespace limpid::runtime {

double Call::Number(size_t arg) const {
  if (args[arg].Is(Tag::kNumber)) return args[arg].number();
  const bool adds_text =
      primitive == compile::Primitive::kAdd && args[0].Is(Tag::kText) && args[1].Is(Tag::kText);
  Needs("a number", args[arg], adds_text ? "Texts are joined with `++`." : "");
}

double Call::WholeNumber(size_t arg) const {
  const double number = Number(arg);
  if (number != std::trunc(number) || std::isinf(number)) Needs("a whole number", args[arg]);
  return number;
}

std::string_view Call::Text(size_t arg) const {
  const Value value = args[arg];
  if (!value.Is(Tag::kText)) {
    Needs("text", value,
          value.Is(Tag::kNumber) ? "Turn it into text with `numToStr` or `format`."
          : value.IsScalar()     ? "Turn it into text with `toText` or `format`."
                                 : "");
  }
  context.clock.Work(value.spare() / 4);
  return value.text();
}

Value Call::List(size_t arg) const {
  if (!args[arg].IsList()) Needs("a list", args[arg]);
  return args[arg];
}

bool Call::AnyMissing() const {
  return std::any_of(args.begin(), args.end(), [](Value arg) { return arg.Is(Tag::kMissing); });
}

Value CallPrimitive(const Call& call) {
  if (call.args[0].IsList() || call.primitive == compile::Primitive::kWindow ||
      call.primitive == compile::Primitive::kInColumns) {
    if (const std::optional<Value> result = CallInColumns(call)) return *result;
  }
#define LIMPID_CASE(enumerator, name, arity) case compile::Primitive::enumerator:
  switch (call.primitive) {
    LIMPID_NUMBER_PRIMITIVES(LIMPID_CASE) return CallNumberPrimitive(call);
    LIMPID_ORDER_PRIMITIVES(LIMPID_CASE) return CallOrderPrimitive(call);
    LIMPID_LIST_PRIMITIVES(LIMPID_CASE) return CallListPrimitive(call);
    LIMPID_TABLE_PRIMITIVES(LIMPID_CASE) return CallTablePrimitive(call);
    LIMPID_RECORD_PRIMITIVES(LIMPID_CASE) return CallRecordPrimitive(call);
    LIMPID_MATRIX_PRIMITIVES(LIMPID_CASE) return CallMatrixPrimitive(call);
    LIMPID_TEXT_PRIMITIVES(LIMPID_CASE) return CallTextPrimitive(call);
    LIMPID_SUPPORT_PRIMITIVES(LIMPID_CASE) return CallSupportPrimitive(call);
    case compile::Primitive::kControl:
      return CallControlPrimitive(call);
    case compile::Primitive::kNote:
      return CallNotePrimitive(call);
      LIMPID_DATE_PRIMITIVES(LIMPID_CASE) break;
  }
#undef LIMPID_CASE
  return CallDatePrimitive(call);
}

}  // namespace limpid::runtime
