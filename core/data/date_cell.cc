#include "core/data/date_cell.h"

#include <algorithm>
#include <cmath>
#include <string>

#include "absl/strings/ascii.h"
#include "core/base/calendar.h"
#include "core/data/number_cell.h"
#include "core/data/words.h"

namespace limpid::data {
namespace {

// English, German, French, Spanish, Italian, Portuguese and Dutch. Three letters or more of any
// name will do.
constexpr std::string_view kMonths =
    " january januar jänner janvier enero gennaio janeiro januari;"
    " february februar février fevrier febrero febbraio fevereiro februari;"
    " march märz mrz mars marzo março maart mrt; april avril abril aprile;"
    " may mai mayo maggio maio mei; june juni juin junio giugno junho;"
    " july juli juillet julio luglio julho; august août aout agosto augustus;"
    " september septembre septiembre settembre setembro;"
    " october oktober octobre octubre ottobre outubro;"
    " november novembre noviembre novembro;"
    " december dezember décembre decembre diciembre dicembre dezembro;";
constexpr std::string_view kFillers =
    "t|st|nd|rd|th|er|of|de|at|年|月|日|\u00A0|mon|tue|tues|wed|thu|thur|thurs|fri|sat|sun|monday|"
    "tuesday|wednesday|thursday|friday|saturday|sunday|";
constexpr size_t kLongestDate = 64;

struct Number {
  int value = 0;
  int digits = 0;
};

Number TakeNumber(std::string_view& text, int most_digits = 9) {
  Number number;
  for (; !text.empty() && IsDigit(text[0]) && number.digits < most_digits; text.remove_prefix(1)) {
    number = {number.value * 10 + (text[0] - '0'), number.digits + 1};
  }
  return number;
}

bool Take(std::string_view& text, char c) {
  if (text.empty() || text[0] != c) return false;
  text.remove_prefix(1);
  return true;
}

int MonthNamed(std::string_view word) {
  const size_t at = kMonths.find(" " + absl::AsciiStrToLower(word));
  if (word.size() < 3 || at == std::string_view::npos) return 0;
  return static_cast<int>(std::count(kMonths.begin(), kMonths.begin() + at, ';')) + 1;
}

double Day(int year, int month, int day) {
  if (month < 1 || month > 12 || day < 1 || (day > 28 && day > DaysInMonth(year, month))) {
    return kNoValue;
  }
  return static_cast<double>(DaysFromCivil(year, month, day)) * kMillisecondsPerDay;
}

double Day(Number year, Number month, Number day) {
  if (month.digits > 2 || day.digits > 2 || (year.digits != 2 && year.digits != 4)) return kNoValue;
  const int century = year.digits == 4 ? 0 : year.value < 50 ? 2000 : 1900;
  return Day(century + year.value, month.value, day.value);
}

// A cell taken apart, before anything is known of which number is which.
struct Pieces {
  std::array<Number, 3> numbers;
  std::array<char, 3> marks = {};  // What follows each number.
  int count = 0;
  int month = 0;  // If it is named.
  int quarter = 0;
  bool month_first = false;
  std::optional<double> time;
  uint32_t traits = 0;

  // After the hour and its colon.
  bool TakeTime(int hour, std::string_view& text) {
    const Number minute = TakeNumber(text);
    const Number second = Take(text, ':') ? TakeNumber(text) : Number{0, 2};
    if (minute.digits != 2 || second.digits != 2 || minute.value > 59 || second.value > 60) {
      return false;
    }
    double milliseconds = (minute.value * 60 + second.value) * 1000;
    if (Take(text, '.')) {
      for (int worth = 100; !text.empty() && IsDigit(text[0]); worth /= 10) {
        milliseconds += TakeNumber(text, 1).value * worth;
      }
    }
    TakeListed(text, " |\u202F|");
    const std::string_view half = TakeListed(text, "AM|PM|am|pm|a.m.|p.m.|");
    if (!half.empty() && hour > 12) return false;
    if (!half.empty()) hour = hour % 12 + (Has("Pp", half[0]) ? 12 : 0);
    time = hour * 3'600'000.0 + milliseconds;
    return *time <= kMillisecondsPerDay && TakeZone(text, *time);
  }

  bool TakeZone(std::string_view& text, double& clock) {
    Take(text, ' ');
    TakeListed(text, "Z|UTC|GMT|");
    const std::string_view sign = TakeListed(text, "+|-|");
    if (sign.empty()) return true;
    const Number hours = TakeNumber(text, 2);
    Take(text, ':');
    const int minutes = TakeNumber(text, 2).value;
    clock -= (hours.value * 60 + minutes) * (sign == "+" ? 60'000.0 : -60'000.0);
    if (hours.value + minutes != 0) traits |= DateCell::kOffset;
    return hours.digits > 0 && hours.value <= 14 && minutes <= 59;
  }

  bool TakePiece(std::string_view& text) {
    if (IsDigit(text[0])) {
      const Number number = TakeNumber(text);
      if (!time && Take(text, ':')) return TakeTime(number.value, text);
      if (count == 3) return false;
      marks[count] = text.empty() ? '\0' : text[0];
      numbers[count++] = number;
      return true;
    }
    const std::string_view word = TakeWord(text);
    if (word.empty()) {
      const char mark = text[0];
      text.remove_prefix(1);
      return Has("-/. ,", mark);
    }
    if (word == "Q" && quarter == 0) return (quarter = TakeNumber(text).value) > 0;
    if (word == "M" && count == 1) return (marks[0] = 'M') != 0;
    if (IsListed(word, kFillers)) return true;
    month_first = count == 0;
    return month == 0 && (month = MonthNamed(word)) != 0;
  }
};

constexpr Number kFirst = {1, 1};

double WithNamedMonth(Pieces& pieces) {
  const auto [a, b, c] = pieces.numbers;
  const Number month = {pieces.month, 1};
  const Number year = a.digits == 4 || pieces.count == 1 ? a : b;
  if (year.digits == 2) pieces.traits |= DateCell::kShortYear;
  if (pieces.count == 2) return Day(year, month, a.digits == 4 ? b : a);
  if (pieces.count != 1 || (year.digits == 2 && !pieces.month_first)) return kNoValue;
  pieces.traits |= DateCell::kMonth;
  if (year.digits == 2 && year.value >= 1 && year.value <= 31) {
    pieces.traits |= DateCell::kMonthOrDay;
  }
  return Day(year, month, kFirst);
}

// 2020-03, 2020M3 and 03/2020.
double YearAndMonth(Pieces& pieces) {
  const bool year_first = pieces.numbers[0].digits == 4;
  const Number year = pieces.numbers[year_first ? 0 : 1];
  const Number month = pieces.numbers[year_first ? 1 : 0];
  const char mark = pieces.marks[0];
  const bool worded = mark == 'M' || !IsAscii(mark);
  if (year.value < 1500 || year.value > 2200) return kNoValue;
  if (!worded && (!Has("-/", mark) || month.digits != 2)) return kNoValue;
  pieces.traits |= DateCell::kMonth;
  if (!worded && year_first && month.value == (year.value + 1) % 100) {
    pieces.traits |= DateCell::kMonthOrSpan;
  }
  return Day(year, month, kFirst);
}

std::array<double, 3> Readings(Pieces& pieces) {
  const auto [a, b, c] = pieces.numbers;
  const char mark = pieces.marks[0];
  const bool even = pieces.count == 3 && mark == pieces.marks[1] && Has("-/.", mark);
  double day = kNoValue;
  if (pieces.quarter != 0) {
    pieces.traits |= DateCell::kQuarter;
    if (pieces.count == 1 && pieces.month == 0 && a.digits == 4 && pieces.quarter <= 4) {
      day = Day(a.value, pieces.quarter * 3 - 2, 1);
    }
  } else if (pieces.month != 0) {
    day = WithNamedMonth(pieces);
  } else if (pieces.count == 2) {
    day = YearAndMonth(pieces);
  } else if (a.digits == 4) {
    if (even || !IsAscii(mark)) day = Day(a, b, c);
    if (mark == '-') pieces.traits &= ~DateCell::kNotIso;
  } else if (even && (mark != '.' || c.digits == 4 || a.digits + b.digits == 4)) {  // Not 1.2.10.
    pieces.traits |= DateCell::kNumeric | (mark == '.' ? DateCell::kDotted : 0U) |
                     (c.digits == 4 ? 0U : DateCell::kShortYear) |
                     (mark == '-' ? 0U : DateCell::kUnlikelyYmd);
    return {Day(c, b, a), Day(c, a, b), Day(a, b, c)};
  }
  return {day, day, day};
}

// The day that a text starts with, if it starts as 2020-03-04 does; otherwise NaN.
double IsoDay(std::string_view text) {
  const Number year = TakeNumber(text, 4);
  const Number month = Take(text, '-') ? TakeNumber(text, 2) : Number{};
  const Number day = Take(text, '-') ? TakeNumber(text, 2) : Number{};
  return year.digits + month.digits + day.digits == 8 ? Day(year, month, day) : kNoValue;
}

}  // namespace

std::optional<DateCell> ParseDate(std::string_view cell) {
  if (const double day = cell.size() == 10 ? IsoDay(cell) : kNoValue; !std::isnan(day)) {
    return DateCell{.values = {day, day, day}};
  }
  if (cell.size() > kLongestDate || !HasDigit(cell) || Has("-/.,", cell[0])) return std::nullopt;
  Pieces pieces;
  pieces.traits = DateCell::kNotIso;
  while (!cell.empty()) {
    if (!pieces.TakePiece(cell)) return std::nullopt;
  }
  DateCell date = {.values = Readings(pieces)};
  date.traits = pieces.traits;
  if (pieces.time && (date.traits & (DateCell::kMonth | DateCell::kQuarter)) != 0) {
    return std::nullopt;
  }
  bool valid = false;
  for (double& value : date.values) {
    value += pieces.time.value_or(0);
    valid |= !std::isnan(value);
  }
  return valid ? std::optional(date) : std::nullopt;
}

std::optional<double> ParseIsoDate(std::string_view text) {
  if (std::isnan(IsoDay(text)) || (text.size() > 10 && (text[10] != 'T' || Has(text, ' ')))) {
    return std::nullopt;
  }
  const std::optional<DateCell> date = ParseDate(text);
  return date ? std::optional(date->values[0]) : std::nullopt;
}

double DateFromNumber(double number) {
  constexpr double kSpreadsheetDaysBefore1970 = 25'569;
  if (!(number >= 1000 && number < 3e7)) return kNoValue;
  const auto whole = static_cast<int>(number);
  if (whole >= 10'000 && whole < 100'000) {
    return std::round((number - kSpreadsheetDaysBefore1970) * 86'400) * 1000;
  }
  if (whole != number) return kNoValue;
  if (whole < 3000) return Day(whole, 1, 1);
  if (whole >= 100'000 && whole < 300'000) return Day(whole / 100, whole % 100, 1);
  return whole >= 10'000'000 ? Day(whole / 10'000, whole / 100 % 100, whole % 100) : kNoValue;
}

}  // namespace limpid::data
