// The shipped standard library has no std::from_chars for doubles. Abseil's was measured beside
// this in WebAssembly (Abseil 20220623, -Os, Node 20): it compresses to 13.3 KB against 4.9, and
// took 2.5 times as long on "1234.56" and 1.2 times on 17 digits.
//
// Three methods, each for what the one before cannot prove.
#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>

#include "core/base/big_number.h"
#include "core/base/number_text.h"

namespace limpid {
namespace {

constexpr int kExactPowers = 22;  // Of ten, in a double.
constexpr int kWordDigits = 18;
// No halfway point between two doubles has more digits, so later ones can only break a tie.
constexpr int kDecidingDigits = 770;

// The number (digits, read as a whole number) * 10^power.
struct Digits {
  std::string_view text;  // From the first that is not zero; there may be a point among them.
  int count = 0;
  int power = 0;
  int64_t word = 0;  // Their value, if there are few enough.
};

Digits Scan(std::string_view text) {
  constexpr int kFar = 1'000'000'000;
  Digits digits;
  bool fraction = false;
  size_t at = 0;
  for (; at < text.size() && (text[at] | 0x20) != 'e'; ++at) {
    fraction |= text[at] == '.';
    if (text[at] == '.') continue;
    digits.power -= fraction ? 1 : 0;
    if (digits.count == 0 && text[at] == '0') continue;
    if (digits.count++ == 0) digits.text = text.substr(at);
    if (digits.count <= kWordDigits) digits.word = digits.word * 10 + (text[at] - '0');
  }
  int exponent = 0;
  bool negative = false;
  for (++at; at < text.size(); ++at) {
    negative |= text[at] == '-';
    if (text[at] >= '0') exponent = exponent < kFar / 10 ? exponent * 10 + (text[at] - '0') : kFar;
  }
  digits.power += negative ? -exponent : exponent;
  return digits;
}

// Dekker's method: what rounding took from a * b, from halves whose products are exact.
double ProductError(double a, double b) {
  const auto high = [](double x) {
    const double spread = x * 134'217'729;
    return spread - (spread - x);
  };
  const double a_high = high(a);
  const double b_high = high(b);
  const double a_low = a - a_high;
  const double b_low = b - b_high;
  const double product = a * b;
  return a_high * b_high - product + a_high * b_low + a_low * b_high + a_low * b_low;
}

// NaN if floating-point arithmetic cannot settle it.
double Quickly(const Digits& digits) {
  constexpr double kUnsettled = std::numeric_limits<double>::quiet_NaN();
  if (digits.count > kWordDigits || std::abs(digits.power) > kExactPowers) return kUnsettled;
  double scale = 1;
  for (int i = std::abs(digits.power); i > 0; --i) scale *= 10;
  const auto high = static_cast<double>(digits.word);
  const auto low = static_cast<double>(digits.word - static_cast<int64_t>(high));
  const double value = digits.power < 0 ? high / scale : high * scale;
  if (low == 0) return value;  // One rounding of exact operands.

  const double product = value * scale;
  const double correction = digits.power < 0
                                ? (high - product - ProductError(value, scale) + low) / scale
                                : ProductError(high, scale) + low * scale;
  const double doubt = value * 0x1p-80;
  const double least = value + (correction - doubt);
  return least == value + (correction + doubt) ? least : kUnsettled;
}

// Long division, one bit of the mantissa at a time.
double Exactly(const Digits& digits) {
  const int kept = std::min(digits.count, kDecidingDigits);
  BigNumber rest(0);
  bool more = false;
  for (int seen = 0, at = 0; seen < digits.count; ++at) {
    if (digits.text[at] == '.') continue;
    if (seen++ < kept) {
      rest.Multiply(10, digits.text[at] - '0');
    } else {
      more |= digits.text[at] != '0';
    }
  }
  const int power = digits.power + digits.count - kept;
  BigNumber unit(1);
  rest.Scale(0, power);
  unit.Scale(0, -power);

  // The number is rest / unit * 2^exponent, and the fraction is less than 2.
  int exponent = rest.Bits() - unit.Bits();
  rest.Scale(-exponent, 0);
  unit.Scale(exponent, 0);
  constexpr int kLeastExponent = -1074;
  if (exponent < kLeastExponent - 1) return 0;
  const BigNumber zero(0);
  uint64_t mantissa = 0;
  for (; mantissa >> 52 == 0 && exponent >= kLeastExponent; --exponent) {
    mantissa *= 2;
    if (rest.Compare(zero, unit) >= 0) {
      rest.Subtract(unit);
      ++mantissa;
    }
    rest.Multiply(2);
  }
  const int past_half = rest.Compare(zero, unit);
  if (past_half > 0 || (past_half == 0 && (more || mantissa % 2 == 1))) ++mantissa;
  return std::ldexp(static_cast<double>(mantissa), exponent + 1);
}

}  // namespace

double TextToNumber(std::string_view text) {
  const bool negative = text.starts_with('-');
  const Digits digits = Scan(text.substr(negative ? 1 : 0));
  const int size = digits.count + digits.power;
  double value = digits.count == 0 || size < -330 ? 0
                 : size > 310                     ? std::numeric_limits<double>::infinity()
                                                  : Quickly(digits);
  if (std::isnan(value)) value = Exactly(digits);
  return negative ? -value : value;
}

}  // namespace limpid
