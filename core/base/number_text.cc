// The shipped standard library has no std::to_chars for doubles, and printf cannot give the
// shortest digits, so they are generated here.
#include "core/base/number_text.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <optional>

#include "absl/strings/str_cat.h"
#include "core/base/big_number.h"

namespace limpid {
namespace {

// The number 0.digits * 10^point.
struct Decimal {
  std::string digits;
  int point = 0;
};

// Most numbers in data have few digits. Two decimals of up to 15 digits never share a double, so
// the first one that reads back is the shortest.
std::optional<Decimal> FewDigits(double number) {
  double scale = 1;
  for (int places = 0; places <= 22 && number * scale < 1e15; ++places, scale *= 10) {
    const double whole = std::round(number * scale);
    if (whole / scale != number) continue;
    std::string digits = absl::StrCat(static_cast<int64_t>(whole));
    const int point = static_cast<int>(digits.size()) - places;
    return Decimal{std::move(digits), point};
  }
  return std::nullopt;
}

// Steele and White's method, in exact arithmetic: the number is rest / unit, and digits are taken
// off it until they land in the interval, from `below` under it to `above` over it, that rounds to
// this double.
Decimal ShortestDigits(double number) {
  constexpr int kLeastExponent = -1074;
  int exponent = 0;
  std::frexp(number, &exponent);
  Decimal out{.digits = {}, .point = static_cast<int>(std::floor((exponent - 1) * 0.30103)) - 1};
  exponent = std::max(exponent - 53, kLeastExponent);
  const auto mantissa = static_cast<uint64_t>(std::ldexp(number, -exponent));
  const bool narrow_below = mantissa == uint64_t{1} << 52 && exponent > kLeastExponent;
  const int ends_included = mantissa % 2 == 0 ? 1 : 0;  // Ties round to the even mantissa.

  const int shift = std::max(exponent, 0);
  const BigNumber zero(0);
  BigNumber rest(mantissa * 4, shift);
  BigNumber above(2, shift);
  BigNumber below(narrow_below ? 1 : 2, shift);
  BigNumber unit(4, std::max(-exponent, 0));
  const auto next_place = [&] {
    for (BigNumber* part : {&rest, &above, &below}) part->Multiply(10);
  };
  const auto can_round_up = [&] { return rest.Compare(above, unit) + ends_included > 0; };

  unit.Scale(0, out.point);
  for (int i = 0; i > out.point; --i) next_place();
  for (; can_round_up(); ++out.point) unit.Multiply(10);

  while (true) {
    next_place();
    int digit = 0;
    for (; rest.Compare(zero, unit) >= 0; ++digit) rest.Subtract(unit);
    const bool down = below.Compare(zero, rest) + ends_included > 0;
    const bool up = can_round_up();
    if (up && (!down || rest.Compare(rest, unit) + digit % 2 > 0)) ++digit;
    out.digits += static_cast<char>('0' + digit);
    if (down || up) return out;
  }
}

std::string Lay(std::string digits, int point) {
  const int count = static_cast<int>(digits.size());
  if (point > 21 || point <= -6) {
    if (count > 1) digits.insert(1, ".");
    return absl::StrCat(digits, point > 0 ? "e+" : "e", point - 1);
  }
  if (point <= 0) return absl::StrCat("0.", std::string(-point, '0'), digits);
  return point < count ? digits.insert(point, ".") : digits.append(point - count, '0');
}

}  // namespace

std::string NumberToText(double number) {
  if (std::isnan(number)) return "NaN";
  const double size = std::abs(number);
  std::string out = number < 0 ? "-" : "";
  if (std::isinf(number)) return out + "Infinity";
  std::optional<Decimal> few = FewDigits(size);
  Decimal decimal = few ? std::move(*few) : ShortestDigits(size);
  return out + Lay(std::move(decimal.digits), decimal.point);
}

}  // namespace limpid
