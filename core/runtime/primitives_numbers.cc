// Arithmetic on values: Missing, dates, errors, and what a result depends on.
#include <cmath>

#include "absl/strings/str_cat.h"
#include "core/base/calendar.h"
#include "core/runtime/arithmetic.h"
#include "core/runtime/primitives.h"

namespace limpid::runtime {
namespace {

using compile::Primitive;

// Dates subtract to days, and move by days.
Value DateArithmetic(const Call& call) {
  const bool subtracts = call.primitive == Primitive::kSubtract;
  if (subtracts && call.args[0].Is(Tag::kDate) && call.args[1].Is(Tag::kDate)) {
    return Value::Number((call.args[0].number() - call.args[1].number()) / kMillisecondsPerDay);
  }
  const size_t days = call.args[0].Is(Tag::kDate) || subtracts ? 1 : 0;
  const double shift = std::round(call.Number(days) * kMillisecondsPerDay);
  const double moved = call.args[1 - days].number() + (subtracts ? -shift : shift);
  if (!(std::abs(moved) <= kMaxDateMilliseconds)) {
    call.context.Fail("this date is outside the calendar", {call.args[days]});
  }
  return Value::Date(moved);
}

}  // namespace

Value CallNumberPrimitive(const Call& call) {
  const Primitive primitive = call.primitive;
  const auto& args = call.args;
  if (call.AnyMissing()) {
    for (size_t i = 0; i < args.size(); ++i) {
      if (!args[i].Is(Tag::kMissing) && !args[i].Is(Tag::kDate)) (void)call.Number(i);
    }
    return call.Derive(Value::Missing());
  }
  if (args.size() == 1) return call.Derive(Value::Number(Unary(primitive, call.Number(0))));
  if (primitive <= Primitive::kSubtract && (args[0].Is(Tag::kDate) || args[1].Is(Tag::kDate))) {
    return call.Derive(DateArithmetic(call));
  }

  const double a = call.Number(0);
  const double b = call.Number(1);
  if (primitive == Primitive::kRoundTo) (void)call.WholeNumber(0);
  if (b == 0 && Divides(primitive) && primitive != Primitive::kDivide) {
    call.context.Fail(absl::StrCat("`", compile::NameOf(primitive), "` cannot divide by zero"),
                      {args[1]});
  }
  const Value result = Value::Number(Binary(primitive, a, b));
  // A zero decides a product or a quotient by itself. The other operand still has influence, since
  // it could become Missing or infinite, and an explanation shows it.
  if (call.context.recorder.policy() == Policy::kDependence) {
    const bool multiplies = primitive == Primitive::kMultiply;
    if (a == 0 && (multiplies || (Divides(primitive) && b != 0)))
      return result.With(args[0].vertex());
    if (b == 0 && multiplies) return result.With(args[1].vertex());
  }
  return call.Derive(result);
}

}  // namespace limpid::runtime
