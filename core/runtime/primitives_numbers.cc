// Arithmetic.
#include <algorithm>
#include <cmath>

#include "absl/strings/str_cat.h"
#include "core/base/calendar.h"
#include "core/runtime/format.h"
#include "core/runtime/primitives.h"

namespace limpid::runtime {
namespace {

using compile::Primitive;

double Unary(Primitive primitive, double x) {
  switch (primitive) {
    case Primitive::kNegate:
      return 0 - x;
    case Primitive::kAbs:
      return std::abs(x);
    case Primitive::kFloor:
      return std::floor(x);
    // Adding zero turns a negative zero, which would print as "-0" in JavaScript, into zero.
    case Primitive::kCeiling:
      return std::ceil(x) + 0.0;
    case Primitive::kRound:
      return std::round(x) + 0.0;
    case Primitive::kSqrt:
      return std::sqrt(x);
    case Primitive::kExp:
      return std::exp(x);
    case Primitive::kLog:
      return std::log(x);
    case Primitive::kSin:
      return std::sin(x);
    case Primitive::kCos:
      return std::cos(x);
    case Primitive::kTan:
      return std::tan(x);
    case Primitive::kAsin:
      return std::asin(x);
    case Primitive::kAcos:
      return std::acos(x);
    case Primitive::kAtan:
      return std::atan(x);
    default:
      return std::log10(x);
  }
}

double WholeDivision(const Call& call, double a, double b) {
  if (b == 0) {
    call.context.Fail(absl::StrCat("`", compile::NameOf(call.primitive), "` cannot divide by zero"),
                      {call.args[1]});
  }
  const bool small = std::abs(a) < 1e9 && std::abs(b) < 1e9;
  const bool whole = small && a == std::trunc(a) && b == std::trunc(b);
  double remainder = whole ? static_cast<int32_t>(a) % static_cast<int32_t>(b) : std::fmod(a, b);
  const bool euclidean = call.primitive == Primitive::kDiv || call.primitive == Primitive::kMod;
  if (euclidean && remainder < 0) remainder += std::abs(b);
  if (call.primitive == Primitive::kMod || call.primitive == Primitive::kRem)
    return remainder + 0.0;
  return (whole ? (a - remainder) / b : std::round((a - remainder) / b)) + 0.0;
}

// As in JavaScript, which unlike C gives 1 to an infinite or undefined power no value.
double Power(double base, double exponent) {
  if (exponent == 2) return base * base;
  return std::abs(base) == 1 && !std::isfinite(exponent) ? NAN : std::pow(base, exponent);
}

double Binary(const Call& call, double a, double b) {
  switch (call.primitive) {
    case Primitive::kAdd:
      return a + b;
    case Primitive::kSubtract:
      return a - b;
    case Primitive::kMultiply:
      return a * b;
    case Primitive::kDivide:
      return a / b;
    case Primitive::kPower:
      return Power(a, b);
    case Primitive::kAtan2:
      return std::atan2(a, b);
    case Primitive::kRoundTo:
      return RoundTo(static_cast<int>(std::clamp(call.WholeNumber(0), -400.0, 400.0)), b);
    default:
      return WholeDivision(call, a, b);
  }
}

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
  const Value result = Value::Number(Binary(call, a, b));
  // A zero decides a product or a quotient by itself. The other operand still has influence, since
  // it could become Missing or infinite, and an explanation shows it.
  if (call.context.recorder.policy() == Policy::kDependence) {
    const bool multiplies = primitive == Primitive::kMultiply;
    const bool divides = primitive == Primitive::kDivide ||
                         (primitive >= Primitive::kDiv && primitive <= Primitive::kRem);
    if (a == 0 && (multiplies || (divides && b != 0))) return result.With(args[0].vertex());
    if (b == 0 && multiplies) return result.With(args[1].vertex());
  }
  return call.Derive(result);
}

}  // namespace limpid::runtime
