// Numbers as people write them.
#ifndef LIMPID_CORE_DATA_TYPING_NUMBER_CELL_H_
#define LIMPID_CORE_DATA_TYPING_NUMBER_CELL_H_

#include <array>
#include <cstdint>
#include <limits>
#include <optional>
#include <string_view>

#include "core/base/number_text.h"

namespace limpid::data {

inline constexpr double kNoValue = std::numeric_limits<double>::quiet_NaN();

struct NumberCell {
  enum Trait : uint32_t {
    kWhole = 1 << 0,       // Digits with no mark among them.
    kPoint = 1 << 1,       // Has a point, whatever it means.
    kComma = 1 << 2,       // Likewise.
    kSpaced = 1 << 3,      // Spaces or apostrophes between thousands.
    kEndsInZero = 1 << 4,  // After a point or a comma.
    kMinus = 1 << 5,
    kOddMinus = 1 << 6,  // A typographic minus, or one after the digits.
    kBrackets = 1 << 7,
    kPercent = 1 << 8,
    kLeadingZero = 1 << 9,
    kTooLong = 1 << 10,  // A whole number that a double would change.
    kPhone = 1 << 11,
    kInfinite = 1 << 12,
    kLooseFlag = 1 << 13,  // Its flag could as well be part of a code, as in "12E".
  };

  // With a decimal point and with a decimal comma; NaN where the cell cannot be read that way.
  std::array<double, 2> values = {kNoValue, kNoValue};
  uint32_t traits = 0;
  std::string_view currency;
  std::string_view flag;  // A status, such as the "p" of "12.5 p".
  std::string_view unit;  // Any other word after the number.
};

// Takes a trimmed cell.
std::optional<NumberCell> ParseNumber(std::string_view cell);

// What most cells are: a minus perhaps, digits, and perhaps a decimal mark and more digits.
enum PlainForm : uint32_t {
  kNotPlain = 0,
  kPlainWhole = 1,
  kPlainFraction = 2,
  kPlainOrThousands = 4,  // Such as 1.234.
};

inline PlainForm ParsePlainNumber(std::string_view cell, double& value, char mark = '.') {
  static constexpr std::array<double, 16> kPowers = {1e0, 1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                                     1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};
  const char* const end = cell.data() + cell.size();
  const bool negative = !cell.empty() && cell[0] == '-';
  const char* const first = cell.data() + (negative ? 1 : 0);
  const char* point = end;
  uint64_t digits = 0;
  for (const char* at = first; at != end; ++at) {
    const unsigned digit = static_cast<unsigned char>(*at) - unsigned{'0'};
    if (digit <= 9) {
      digits = digits * 10 + digit;
    } else if (*at == mark && point == end) {
      point = at;
    } else {
      return kNotPlain;
    }
  }
  const ptrdiff_t whole = point - first;
  const ptrdiff_t places = point == end ? 0 : end - point - 1;
  if (whole + places == 0 || whole > 15 || (whole > 1 && *first == '0')) return kNotPlain;
  if (mark != '.' && point != end && (places == 0 || whole + places > 15)) return kNotPlain;
  if (whole + places > 15) {
    value = TextToNumber(cell);
  } else {
    // Both operands are exact, so the quotient is correctly rounded.
    const double size = static_cast<double>(static_cast<int64_t>(digits)) / kPowers[places];
    value = negative ? -size : size;
  }
  if (point == end) return kPlainWhole;
  return places == 3 && whole >= 1 && whole <= 3 && *first != '0' ? kPlainOrThousands
                                                                  : kPlainFraction;
}

}  // namespace limpid::data

#endif  // LIMPID_CORE_DATA_TYPING_NUMBER_CELL_H_
