// Dates, by the specifiers of d3-time-format.
#include <algorithm>
#include <cstdlib>

#include "absl/strings/str_cat.h"
#include "core/base/calendar.h"
#include "core/runtime/format.h"

namespace limpid::runtime {
namespace {

struct Moment {
  explicit Moment(double milliseconds)
      : time(CivilFromMilliseconds(milliseconds)),
        weekday(Weekday(milliseconds)),
        day_of_year(static_cast<int>(DaysFromCivil(time.year, time.month, time.day) -
                                     DaysFromCivil(time.year, 1, 0))) {}

  CivilTime time;
  int weekday;
  int day_of_year;
};

// `pad` is the character after the `%` that chooses the padding, or 0.
std::optional<std::string> DateField(char letter, char pad, double milliseconds,
                                     const Symbols& symbols) {
  const auto [time, weekday, day_of_year] = Moment(milliseconds);
  const auto number = [&](int value, size_t width = 2) {
    const std::string digits = absl::StrCat(value);
    const size_t spare = pad == '-' ? 0 : width - std::min(width, digits.size());
    const bool spaces = pad == '_' || (pad == 0 && letter == 'e');
    return symbols.Numerals(std::string(spare, spaces ? ' ' : '0') + digits);
  };
  const auto name = [&](int index, std::string_view english) {
    return std::string(symbols.Get(absl::StrCat(std::string_view(&letter, 1), index),
                                   english.substr(0, letter >= 'a' ? 3 : english.size())));
  };
  // An ISO week belongs to the year of its Thursday.
  const auto thursday = [&, weekday = weekday] {
    return Moment(milliseconds + (4 - weekday) * kMillisecondsPerDay);
  };
  switch (letter) {
    case 'Y':
      return number(time.year, 0);
    case 'y':
      return number(std::abs(time.year) % 100);
    case 'G':
      return number(thursday().time.year, 0);
    case 'q':
      return number((time.month + 2) / 3, 0);
    case 'm':
      return number(time.month);
    case 'V':
      return number((thursday().day_of_year + 6) / 7);
    case 'U':
      return number((day_of_year + 6 - weekday % 7) / 7);
    case 'W':
      return number((day_of_year + 7 - weekday) / 7);
    case 'd':
    case 'e':
      return number(time.day);
    case 'u':
    case 'w':
      return number(letter == 'u' ? weekday : weekday % 7, 0);
    case 'H':
      return number(time.hour);
    case 'I':
      return number((time.hour + 11) % 12 + 1);
    case 'p':
      return name(time.hour / 12, time.hour < 12 ? "AM" : "PM");
    case 'M':
      return number(time.minute);
    case 'S':
      return number(time.second);
    case 'L':
      return number(time.millisecond, 3);
    case 'B':
    case 'b':
      return name(time.month, MonthName(time.month));
    case 'A':
    case 'a':
      return name(weekday, WeekdayName(weekday));
    case '%':
      return "%";
    default:
      return std::nullopt;
  }
}

// A style has a pattern for each month, since a month's name may change with its place in a date.
std::string_view PatternOf(std::string_view spec, double milliseconds, const Symbols& symbols) {
  constexpr std::string_view kStyles[][2] = {{"long", "%-d %B %Y"},
                                             {"medium", "%-d %b %Y"},
                                             {"short", "%Y-%m-%d"},
                                             {"month", "%B %Y"},
                                             {"day", "%-d %B"}};
  for (const auto& [style, english] : kStyles) {
    if (spec != style) continue;
    return symbols.Get(absl::StrCat(style, CivilFromMilliseconds(milliseconds).month), english);
  }
  return spec;
}

}  // namespace

std::optional<std::string> FormatDate(std::string_view spec, double milliseconds,
                                      const Symbols* symbols) {
  if (symbols != nullptr) spec = PatternOf(spec, milliseconds, *symbols);
  std::string out;
  for (size_t percent = 0; (percent = spec.find('%')) != std::string_view::npos;) {
    out += spec.substr(0, percent);
    spec.remove_prefix(percent + 1);
    const char pad = spec.find_first_of("-_0") == 0 ? spec[0] : '\0';
    if (pad != 0) spec.remove_prefix(1);
    if (spec.empty()) return std::nullopt;
    const auto field =
        DateField(spec[0], pad, milliseconds, symbols != nullptr ? *symbols : Symbols());
    if (!field) return std::nullopt;
    out += *field;
    spec.remove_prefix(1);
  }
  return absl::StrCat(out, spec);
}

}  // namespace limpid::runtime
