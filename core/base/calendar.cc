// Years are counted from March, so that the leap day comes last, and in eras of 400 years, after
// which the calendar repeats.
//
// absl::CivilDay was measured beside this in WebAssembly (Abseil 20220623, -Os, Node 20). It took 4
// times as long to turn a date into days and 2.4 times the other way, and both run for every cell
// of a column of dates.
#include "core/base/calendar.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "absl/strings/str_cat.h"

namespace limpid {
namespace {

constexpr int64_t kDay = 86'400'000;
constexpr int64_t kDaysPerEra = 146'097;
constexpr int64_t kDaysBefore1970 = 719'468;  // Since 1 March of the year 0.

int64_t FloorDivide(int64_t a, int64_t b) { return (a >= 0 ? a : a - b + 1) / b; }

int64_t DaysBeforeYear(int64_t year_of_era) {
  return year_of_era * 365 + year_of_era / 4 - year_of_era / 100;
}

int64_t DaysBeforeMonth(int64_t months_after_march) { return (153 * months_after_march + 2) / 5; }

int64_t WholeMilliseconds(double milliseconds) {
  if (std::isnan(milliseconds)) return 0;
  return static_cast<int64_t>(
      std::clamp(milliseconds, -kMaxDateMilliseconds, kMaxDateMilliseconds));
}

void AppendPadded(std::string& out, std::string_view before, int value, size_t width) {
  const absl::AlphaNum digits(value);
  out.append(before).append(width - std::min(width, digits.size()), '0');
  out.append(digits.data(), digits.size());
}

}  // namespace

int64_t DaysFromCivil(int year, int month, int day) {
  const int64_t months = int64_t{year} * 12 + month - 3;
  const int64_t era = FloorDivide(months, 4800);
  const int64_t month_of_era = months - era * 4800;
  return era * kDaysPerEra + DaysBeforeYear(month_of_era / 12) +
         DaysBeforeMonth(month_of_era % 12) + day - 1 - kDaysBefore1970;
}

double MillisecondsFromCivil(const CivilTime& time) {
  const double seconds = (time.hour * 60.0 + time.minute) * 60 + time.second;
  return static_cast<double>(DaysFromCivil(time.year, time.month, time.day)) * kMillisecondsPerDay +
         seconds * 1000 + time.millisecond;
}

CivilTime CivilFromMilliseconds(double milliseconds) {
  const int64_t whole = WholeMilliseconds(milliseconds);
  const int64_t days = FloorDivide(whole, kDay);
  const auto clock = static_cast<int>(whole - days * kDay);
  const int64_t era = FloorDivide(days + kDaysBefore1970, kDaysPerEra);
  const int64_t day_of_era = days + kDaysBefore1970 - era * kDaysPerEra;
  const int64_t leap_days = day_of_era / 1460 - day_of_era / 36'524 + day_of_era / 146'096;
  const int64_t year_of_era = (day_of_era - leap_days) / 365;
  const int64_t day_of_year = day_of_era - DaysBeforeYear(year_of_era);
  const int64_t month = (5 * day_of_year + 2) / 153;
  return {.year = static_cast<int>(era * 400 + year_of_era + (month + 2) / 12),
          .month = static_cast<int>((month + 2) % 12 + 1),
          .day = static_cast<int>(day_of_year - DaysBeforeMonth(month) + 1),
          .hour = clock / 3'600'000,
          .minute = clock / 60'000 % 60,
          .second = clock / 1000 % 60,
          .millisecond = clock % 1000};
}

int DaysInMonth(int year, int month) {
  return static_cast<int>(DaysFromCivil(year, month + 1, 1) - DaysFromCivil(year, month, 1));
}

int Weekday(double milliseconds) {
  const int64_t since_monday = FloorDivide(WholeMilliseconds(milliseconds), kDay) + 3;
  return static_cast<int>(since_monday - FloorDivide(since_monday, 7) * 7 + 1);
}

std::string_view MonthName(int month) {
  static constexpr std::array<std::string_view, 12> kNames = {
      "January", "February", "March",     "April",   "May",      "June",
      "July",    "August",   "September", "October", "November", "December"};
  return kNames[month - 1];
}

std::string_view WeekdayName(int weekday) {
  static constexpr std::array<std::string_view, 7> kNames = {
      "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"};
  return kNames[weekday - 1];
}

std::string IsoDate(double milliseconds) {
  const CivilTime time = CivilFromMilliseconds(milliseconds);
  std::string out;
  if (time.year >= 0 && time.year <= 9999) {
    AppendPadded(out, "", time.year, 4);
  } else {
    AppendPadded(out, time.year < 0 ? "-" : "+", std::abs(time.year), 6);
  }
  AppendPadded(out, "-", time.month, 2);
  AppendPadded(out, "-", time.day, 2);
  if (WholeMilliseconds(milliseconds) % kDay == 0) return out;
  AppendPadded(out, "T", time.hour, 2);
  AppendPadded(out, ":", time.minute, 2);
  AppendPadded(out, ":", time.second, 2);
  if (time.millisecond != 0) AppendPadded(out, ".", time.millisecond, 3);
  return out + "Z";
}

}  // namespace limpid
