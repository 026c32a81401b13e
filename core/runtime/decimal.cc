#include "core/runtime/decimal.h"

#include <algorithm>
#include <cmath>

#include "absl/strings/str_cat.h"
#include "core/base/number_text.h"
#include "core/runtime/format.h"

namespace limpid::runtime {

Decimal::Decimal(double number) {
  const std::string text = NumberToText(std::abs(number));
  const size_t e = std::min(text.find('e'), text.size());
  digits = text.substr(0, e);
  point = static_cast<int>(std::min(digits.find('.'), e));
  digits.erase(point, 1);
  if (e < text.size()) {
    point += static_cast<int>(TextToNumber(text.substr(e + 2))) * (text[e + 1] == '-' ? -1 : 1);
  }
  const size_t zeros = std::min(digits.find_first_not_of('0'), digits.size());
  digits.erase(0, zeros);
  point -= static_cast<int>(zeros);
  Trim();
}

void Decimal::Trim() {
  digits.erase(digits.find_last_not_of('0') + 1);
  if (digits.empty()) point = 1;
}

void Decimal::KeepDigits(int count) {
  if (count >= static_cast<int>(digits.size())) return;
  const bool up = count >= 0 && digits[count] >= '5';
  digits.resize(std::max(count, 0));
  if (up) {
    digits.erase(digits.find_last_not_of('9') + 1);
    if (digits.empty()) ++point, digits = "0";
    ++digits.back();
  }
  Trim();
}

int Decimal::Places() const { return std::max(static_cast<int>(digits.size()) - point, 0); }

std::string Decimal::Between(int from, int to) const {
  std::string out;
  for (int i = from; i < to; ++i) {
    out += i >= 0 && i < static_cast<int>(digits.size()) ? digits[i] : '0';
  }
  return out;
}

double RoundTo(int places, double number) {
  if (!std::isfinite(number)) return number;
  // Plain arithmetic gives the same answer unless the number is close to a half.
  if (places >= 0 && places <= 15) {
    static constexpr double kScales[] = {1,   1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                         1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};
    const double scale = kScales[places];
    const double scaled = number * scale;
    const double rounded = std::rint(scaled);
    if (std::abs(scaled) < 1e14 && std::abs(scaled - rounded) < 0.45) return rounded / scale + 0.0;
  }
  Decimal decimal(number);
  decimal.KeepDigits(decimal.point + places);
  const std::string text = absl::StrCat("0.", decimal.digits, "0e", decimal.point);
  return std::copysign(TextToNumber(text), number) + 0.0;
}

}  // namespace limpid::runtime
