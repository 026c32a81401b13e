#include "core/runtime/format.h"

#include <algorithm>
#include <cmath>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/strip.h"
#include "core/base/calendar.h"
#include "core/base/number_text.h"

namespace limpid::runtime {
namespace {

// Takes up to three digits off the front.
std::optional<int> TakeCount(std::string_view& text) {
  std::optional<int> count;
  for (int i = 0; i < 3 && !text.empty() && absl::ascii_isdigit(text[0]); ++i) {
    count = count.value_or(0) * 10 + (text[0] - '0');
    text.remove_prefix(1);
  }
  return count;
}

// The magnitude 0.digits times ten to the power `point`. The digits have no zero at either end.
struct Decimal {
  explicit Decimal(double number) {
    const std::string text = NumberToText(std::abs(number));
    const size_t e = std::min(text.find('e'), text.size());
    digits = text.substr(0, e);
    point = static_cast<int>(std::min(digits.find('.'), e));
    digits.erase(point, 1);
    if (e < text.size()) {
      std::string_view exponent = std::string_view(text).substr(e + 2);
      point += TakeCount(exponent).value_or(0) * (text[e + 1] == '-' ? -1 : 1);
    }
    const size_t zeros = std::min(digits.find_first_not_of('0'), digits.size());
    digits.erase(0, zeros);
    point -= static_cast<int>(zeros);
    Trim();
  }

  void Trim() {
    digits.erase(digits.find_last_not_of('0') + 1);
    if (digits.empty()) point = 1;
  }

  void KeepDigits(int count) {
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

  [[nodiscard]] int Places() const { return std::max(static_cast<int>(digits.size()) - point, 0); }

  [[nodiscard]] std::string Fixed(int places, bool grouped) const {
    const auto digit = [&](int i) {
      return i >= 0 && i < static_cast<int>(digits.size()) ? digits[i] : '0';
    };
    std::string out = point <= 0 || digits.empty() ? "0" : "";
    for (int i = 0; i < point && !digits.empty(); ++i) {
      if (grouped && i > 0 && (point - i) % 3 == 0) out += ',';
      out += digit(i);
    }
    if (places > 0) out += '.';
    for (int i = 0; i < places; ++i) out += digit(point + i);
    return out;
  }

  std::string digits;
  int point = 0;
};

struct NumberSpec {
  bool plus = false;
  std::string_view currency;
  int width = 0;
  bool grouped = false;
  std::optional<int> precision;
  bool trim = false;
  char type = 'f';
};

std::optional<NumberSpec> ReadSpec(std::string_view text) {
  NumberSpec spec;
  spec.plus = absl::ConsumePrefix(&text, "+");
  for (const std::string_view sign : {"$", "£", "€", "¥", "₹"}) {
    if (spec.currency.empty() && absl::ConsumePrefix(&text, sign)) spec.currency = sign;
  }
  if (absl::ConsumePrefix(&text, "0")) spec.width = TakeCount(text).value_or(0);
  spec.grouped = absl::ConsumePrefix(&text, ",");
  if (absl::ConsumePrefix(&text, ".") && !(spec.precision = TakeCount(text))) return std::nullopt;
  spec.trim = absl::ConsumePrefix(&text, "~");
  if (text.size() > 1 || text.find_first_not_of("fd%esr") == 0) return std::nullopt;
  if (!text.empty()) spec.type = text[0];
  if (spec.type == 'd') spec.precision = 0;
  return spec;
}

std::string Magnitude(const NumberSpec& spec, Decimal& decimal) {
  std::string suffix;
  std::optional<int> places = spec.precision;
  if (spec.type == '%') {
    if (!decimal.digits.empty()) decimal.point += 2;
    suffix = "%";
  }
  if (spec.type == 'e') {
    if (places) decimal.KeepDigits(*places + 1);
    suffix = absl::StrCat(decimal.point > 0 ? "e+" : "e", decimal.point - 1);
    decimal.point = 1;
  } else if (spec.type == 's' || spec.type == 'r') {
    if (places) decimal.KeepDigits(std::max(*places, 1));
    if (spec.type == 's') {
      constexpr std::string_view kPrefixes[] = {"p", "n", "µ", "m", "", "k", "M", "G", "T", "P"};
      const int thousands = std::clamp((decimal.point + 599) / 3 - 200, -4, 5);
      suffix = kPrefixes[thousands + 4];
      decimal.point -= 3 * thousands;
    }
    if (places) places = std::max(*places - decimal.point, 0);
  } else if (places) {
    decimal.KeepDigits(decimal.point + *places);
  }
  return decimal.Fixed(places && !spec.trim ? *places : decimal.Places(), spec.grouped) + suffix;
}

std::optional<std::string> DateField(char letter, bool padded, double milliseconds) {
  const CivilTime time = CivilFromMilliseconds(milliseconds);
  const auto number = [&](int value) {
    return absl::StrCat(padded && value < 10 ? "0" : "", value);
  };
  switch (letter) {
    case 'Y':
      return absl::StrCat(time.year);
    case 'y':
      return number(std::abs(time.year) % 100);
    case 'q':
      return absl::StrCat((time.month + 2) / 3);
    case 'm':
      return number(time.month);
    case 'd':
      return number(time.day);
    case 'H':
      return number(time.hour);
    case 'M':
      return number(time.minute);
    case 'S':
      return number(time.second);
    case 'B':
    case 'b':
      return std::string(MonthName(time.month).substr(0, letter == 'b' ? 3 : 99));
    case 'A':
    case 'a':
      return std::string(WeekdayName(Weekday(milliseconds)).substr(0, letter == 'a' ? 3 : 99));
    case '%':
      return "%";
    default:
      return std::nullopt;
  }
}

}  // namespace

double RoundTo(int places, double number) {
  if (!std::isfinite(number)) return number;
  // Plain arithmetic gives the same answer unless the number is close to a half.
  if (places >= 0 && places <= 15) {
    double scale = 1;
    for (int i = 0; i < places; ++i) scale *= 10;
    const double scaled = number * scale;
    const double rounded = std::round(scaled);
    if (std::abs(scaled) < 1e14 && std::abs(scaled - rounded) < 0.45) return rounded / scale + 0.0;
  }
  Decimal decimal(number);
  decimal.KeepDigits(decimal.point + places);
  const std::string text = absl::StrCat("0.", decimal.digits, "0e", decimal.point);
  return std::copysign(TextToNumber(text), number) + 0.0;
}

std::optional<std::string> FormatNumber(std::string_view spec_text, double number) {
  const std::optional<NumberSpec> spec = ReadSpec(spec_text);
  if (!spec) return std::nullopt;
  if (!std::isfinite(number)) return NumberToText(number);
  Decimal decimal(number);
  const std::string magnitude = Magnitude(*spec, decimal);
  const bool negative = number < 0 && !decimal.digits.empty();
  const std::string lead = absl::StrCat(negative ? "-" : spec->plus ? "+" : "", spec->currency);
  const int zeros = spec->width - static_cast<int>(lead.size() + magnitude.size());
  return absl::StrCat(lead, std::string(std::max(zeros, 0), '0'), magnitude);
}

std::optional<std::string> FormatDate(std::string_view spec, double milliseconds) {
  std::string out;
  for (size_t percent = 0; (percent = spec.find('%')) != std::string_view::npos;) {
    out += spec.substr(0, percent);
    spec.remove_prefix(percent + 1);
    const bool padded = !absl::ConsumePrefix(&spec, "-");
    const auto field = spec.empty() ? std::nullopt : DateField(spec[0], padded, milliseconds);
    if (!field) return std::nullopt;
    out += *field;
    spec.remove_prefix(1);
  }
  return absl::StrCat(out, spec);
}

}  // namespace limpid::runtime
