#include "core/data/typing/date_cell.h"

#include <cmath>

#include "core/base/calendar.h"
#include "core/data/typing/date_pieces.h"
#include "core/data/typing/number_cell.h"
#include "core/data/words.h"

namespace limpid::data {
namespace {

using Number = DatePieces::Number;

constexpr size_t kLongestDate = 64;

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

constexpr Number kFirst = {1, 1};

double WithNamedMonth(const DatePieces& pieces, uint32_t& traits) {
  const auto [a, b, c] = pieces.numbers;
  const Number month = {pieces.month, 1};
  const Number year = a.digits == 4 || pieces.count == 1 ? a : b;
  if (year.digits == 2) traits |= DateCell::kShortYear;
  if (pieces.count == 2) return Day(year, month, a.digits == 4 ? b : a);
  if (pieces.count != 1 || (year.digits == 2 && !pieces.month_first)) return kNoValue;
  traits |= DateCell::kMonth;
  if (year.digits == 2 && year.value >= 1 && year.value <= 31) {
    traits |= DateCell::kMonthOrDay;
  }
  return Day(year, month, kFirst);
}

// 2020-03, 2020M3 and 03/2020.
double YearAndMonth(const DatePieces& pieces, uint32_t& traits) {
  const bool year_first = pieces.numbers[0].digits == 4;
  const Number year = pieces.numbers[year_first ? 0 : 1];
  const Number month = pieces.numbers[year_first ? 1 : 0];
  const char mark = pieces.marks[0];
  const bool worded = mark == 'M' || !IsAscii(mark);
  if (year.value < 1500 || year.value > 2200) return kNoValue;
  if (!worded && (!Has("-/", mark) || month.digits != 2)) return kNoValue;
  traits |= DateCell::kMonth;
  if (!worded && year_first && month.value == (year.value + 1) % 100) {
    traits |= DateCell::kMonthOrSpan;
  }
  return Day(year, month, kFirst);
}

std::array<double, 3> Readings(const DatePieces& pieces, uint32_t& traits) {
  const auto [a, b, c] = pieces.numbers;
  const char mark = pieces.marks[0];
  const bool even = pieces.count == 3 && mark == pieces.marks[1] && Has("-/.", mark);
  double day = kNoValue;
  if (pieces.quarter != 0) {
    traits |= DateCell::kQuarter;
    if (pieces.count == 1 && pieces.month == 0 && a.digits == 4 && pieces.quarter <= 4) {
      day = Day(a.value, pieces.quarter * 3 - 2, 1);
    }
  } else if (pieces.month != 0) {
    day = WithNamedMonth(pieces, traits);
  } else if (pieces.count == 2) {
    day = YearAndMonth(pieces, traits);
  } else if (a.digits == 4) {
    if (even || !IsAscii(mark)) day = Day(a, b, c);
    if (mark == '-') traits &= ~DateCell::kNotIso;
  } else if (even && (mark != '.' || c.digits == 4 || a.digits + b.digits == 4)) {  // Not 1.2.10.
    traits |= DateCell::kNumeric | (mark == '.' ? DateCell::kDotted : 0U) |
              (c.digits == 4 ? 0U : DateCell::kShortYear) |
              (mark == '-' ? 0U : DateCell::kUnlikelyYmd);
    return {Day(c, b, a), Day(c, a, b), Day(a, b, c)};
  }
  return {day, day, day};
}

// The day that a text starts with, if it starts as 2020-03-04 does; otherwise NaN.
double IsoDay(std::string_view text) {
  constexpr std::string_view kForm = "0000-00-00";
  if (text.size() < kForm.size()) return kNoValue;
  int digits = 0;
  for (size_t i = 0; i < kForm.size(); ++i) {
    if (kForm[i] == '-' ? text[i] != '-' : !IsDigit(text[i])) return kNoValue;
    if (kForm[i] != '-') digits = digits * 10 + (text[i] - '0');
  }
  return Day(digits / 10'000, digits / 100 % 100, digits % 100);
}

}  // namespace

std::optional<DateCell> ParseDate(std::string_view cell) {
  if (const double day = cell.size() == 10 ? IsoDay(cell) : kNoValue; !std::isnan(day)) {
    return DateCell{.values = {day, day, day}};
  }
  if (cell.size() > kLongestDate || !HasDigit(cell) || Has("-/.,", cell[0])) return std::nullopt;
  const std::optional<DatePieces> split = SplitDate(cell);
  if (!split) return std::nullopt;
  const DatePieces& pieces = *split;
  DateCell date = {.traits = DateCell::kNotIso | (pieces.shifted ? DateCell::kOffset : 0U)};
  date.values = Readings(pieces, date.traits);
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
