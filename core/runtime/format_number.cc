// Numbers, by the specifiers of d3-format.
#include <algorithm>
#include <cmath>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/strip.h"
#include "core/base/number_text.h"
#include "core/base/utf8.h"
#include "core/runtime/decimal.h"
#include "core/runtime/format.h"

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

// Takes one of the characters off the front, or gives 0.
char TakeOneOf(std::string_view& text, std::string_view characters) {
  if (text.find_first_of(characters) != 0) return 0;
  const char taken = text[0];
  text.remove_prefix(1);
  return taken;
}

struct NumberSpec {
  std::string_view fill = " ";
  char align = 0;
  char sign = 0;
  std::string_view currency;
  int width = 0;
  bool grouped = false;
  std::optional<int> precision;
  bool trim = false;
  char type = 0;
};

std::optional<NumberSpec> ReadSpec(std::string_view text) {
  constexpr std::string_view kAlignments = "<>^=";
  NumberSpec spec;
  const size_t second = utf8::Advance(text, 0);
  if (text.find_first_of(kAlignments, second) == second) {
    spec.fill = text.substr(0, second);
    text.remove_prefix(second);
  }
  spec.align = TakeOneOf(text, kAlignments);
  spec.sign = TakeOneOf(text, "+-( ");
  for (const std::string_view sign : {"$", "£", "€", "¥", "₹"}) {
    if (spec.currency.empty() && absl::ConsumePrefix(&text, sign)) spec.currency = sign;
  }
  if (absl::ConsumePrefix(&text, "0")) spec.fill = "0", spec.align = '=';
  spec.width = TakeCount(text).value_or(0);
  spec.grouped = absl::ConsumePrefix(&text, ",");
  if (absl::ConsumePrefix(&text, ".") && !(spec.precision = TakeCount(text))) return std::nullopt;
  spec.trim = absl::ConsumePrefix(&text, "~");
  spec.type = TakeOneOf(text, "fd%esrgp");
  if (spec.type == 'd') spec.precision = 0;
  return text.empty() ? std::optional(spec) : std::nullopt;
}

// Divides by the unit that suits the number, and gives that unit's text around a `#`.
std::string_view Abbreviate(Decimal& decimal, const Symbols* symbols) {
  if (symbols == nullptr) {
    constexpr std::string_view kPrefixes[] = {"#p", "#n", "#µ", "#m", "#",
                                              "#k", "#M", "#G", "#T", "#P"};
    const int thousands = std::clamp((decimal.point + 599) / 3 - 200, -4, 5);
    decimal.point -= 3 * thousands;
    return kPrefixes[thousands + 4];
  }
  // An entry is the unit's number of zeros, then its text.
  constexpr std::string_view kEnglish[] = {"0;#", "3;#k", "6;#M", "9;#bn", "12;#tn"};
  const int power = std::clamp(decimal.point - 1, 0, 14);
  std::string_view unit = symbols->Get(absl::StrCat("unit", power), kEnglish[power / 3]);
  decimal.point -= TakeCount(unit).value_or(0);
  absl::ConsumePrefix(&unit, ";");
  return unit;
}

// A number in the parts that padding goes between.
struct Parts {
  std::string lead;
  std::string whole;
  std::string rest;

  void Surround(std::string_view pattern) {
    const size_t at = std::min(pattern.find('#'), pattern.size());
    lead.insert(0, pattern.substr(0, at));
    rest += pattern.substr(std::min(at + 1, pattern.size()));
  }
};

Parts Magnitude(const NumberSpec& spec, Decimal& decimal, const Symbols* local,
                const Symbols& symbols) {
  const char type = spec.type;
  std::string unit = "#";
  if (type == '%' || type == 'p') {
    if (!decimal.digits.empty()) decimal.point += 2;
    unit = symbols.Get("percent", "#%");
  }
  std::optional<int> places = spec.precision;
  if (std::string_view("esrgp").find(type) != std::string_view::npos) {
    const int digits = std::max(places.value_or(21) + (type == 'e' ? 1 : 0), 1);
    decimal.KeepDigits(digits);
    if (type == 's') unit = Abbreviate(decimal, local);
    if (type == 'e' || (type == 'g' && (decimal.point < -5 || decimal.point > digits))) {
      unit = absl::StrCat(decimal.point > 0 ? "#e+" : "#e", decimal.point - 1);
      decimal.point = 1;
    }
    if (places) places = std::max(digits - decimal.point, 0);
  } else if (places) {
    decimal.KeepDigits(decimal.point + *places);
  }
  const int shown = places && !spec.trim ? *places : decimal.Places();
  Parts parts{"", decimal.point > 0 ? decimal.Between(0, decimal.point) : "0", ""};
  if (shown > 0) {
    parts.rest = absl::StrCat(symbols.Get("decimal", "."),
                              decimal.Between(decimal.point, decimal.point + shown));
  }
  parts.Surround(unit);
  return parts;
}

std::string Grouped(std::string digits, const Symbols& symbols) {
  // The fewest digits that are grouped, then the sizes of the last group and of the others.
  const std::string_view sizes = symbols.Get("groups", "433");
  const auto size = [&](size_t i) { return i < sizes.size() ? std::max(sizes[i] - '0', 1) : 3; };
  const int count = static_cast<int>(digits.size());
  for (int at = count - size(1); at > 0 && count >= size(0); at -= size(2)) {
    digits.insert(at, symbols.Get("thousands", ","));
  }
  return digits;
}

std::string Padded(const NumberSpec& spec, Parts parts, const Symbols& symbols) {
  const auto length = [](std::string_view text) { return static_cast<int>(utf8::Length(text)); };
  const auto whole = [&] { return spec.grouped ? Grouped(parts.whole, symbols) : parts.whole; };
  const int room = spec.width - length(parts.rest);
  if (spec.fill == "0" && spec.align == '=') {
    // Zeros are digits, and are grouped with them. As in d3-format, a sign then counts towards the
    // width only if the separators leave room for it.
    while (length(parts.lead + parts.whole) < room && length(whole()) < room) {
      parts.whole.insert(0, "0");
    }
  }
  parts.whole = whole();
  const int spare = std::max(room - length(parts.lead + parts.whole), 0);
  const int before = spec.align == '<' ? 0 : spec.align == '^' ? spare / 2 : spare;
  for (int i = 0; i < spare; ++i) {
    if (i >= before) {
      parts.rest += spec.fill;
    } else {
      (spec.align == '=' ? parts.whole : parts.lead).insert(0, spec.fill);
    }
  }
  return absl::StrCat(parts.lead, parts.whole, parts.rest);
}

}  // namespace

std::optional<std::string> FormatNumber(std::string_view spec_text, double number,
                                        const Symbols* symbols) {
  const std::optional<NumberSpec> spec = ReadSpec(spec_text);
  if (!spec) return std::nullopt;
  if (!std::isfinite(number)) return NumberToText(number);
  const Symbols signs = symbols != nullptr ? *symbols : Symbols();
  Decimal decimal(number);
  Parts parts = Magnitude(*spec, decimal, symbols, signs);
  if (!spec->currency.empty()) {
    std::string pattern(signs.Get("currency", "$#"));
    parts.Surround(pattern.replace(std::min(pattern.find('$'), pattern.size()), 1, spec->currency));
  }
  if (number < 0 && !decimal.digits.empty()) {
    parts.Surround(spec->sign == '(' ? "(#)" : signs.Get("minus", "-#"));
  } else if (spec->sign == '+' || spec->sign == ' ') {
    parts.lead.insert(0, 1, spec->sign);
  }
  parts = {"", signs.Numerals(Padded(*spec, parts, signs)), ""};
  parts.Surround(signs.Get("number", "#"));
  return absl::StrCat(parts.lead, parts.whole, parts.rest);
}

}  // namespace limpid::runtime
