#include "core/runtime/arithmetic.h"

#include <algorithm>
#include <cmath>

#include "core/runtime/format.h"

namespace limpid::runtime {

using compile::Primitive;

namespace {

double WholeDivision(Primitive primitive, double a, double b) {
  if (b == 0) return NAN;
  const bool small = std::abs(a) < 1e9 && std::abs(b) < 1e9;
  const bool whole = small && a == std::trunc(a) && b == std::trunc(b);
  double remainder = whole ? static_cast<int32_t>(a) % static_cast<int32_t>(b) : std::fmod(a, b);
  const bool euclidean = primitive == Primitive::kDiv || primitive == Primitive::kMod;
  if (euclidean && remainder < 0) remainder += std::abs(b);
  if (primitive == Primitive::kMod || primitive == Primitive::kRem) return remainder + 0.0;
  return (whole ? (a - remainder) / b : std::round((a - remainder) / b)) + 0.0;
}

// As in JavaScript, which unlike C gives 1 to an infinite or undefined power no value.
double Power(double base, double exponent) {
  if (exponent == 2) return base * base;
  return std::abs(base) == 1 && !std::isfinite(exponent) ? NAN : std::pow(base, exponent);
}

}  // namespace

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

double Binary(Primitive primitive, double a, double b) {
  switch (primitive) {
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
      if (a != std::trunc(a) || std::isinf(a)) return NAN;
      return RoundTo(static_cast<int>(std::clamp(a, -400.0, 400.0)), b);
    default:
      return WholeDivision(primitive, a, b);
  }
}

}  // namespace limpid::runtime
