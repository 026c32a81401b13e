// The Gregorian calendar in UTC. A date is a count of milliseconds since the start of 1970.
#ifndef LIMPID_CORE_BASE_CALENDAR_H_
#define LIMPID_CORE_BASE_CALENDAR_H_

#include <cstdint>
#include <string>
#include <string_view>

namespace limpid {

inline constexpr double kMillisecondsPerDay = 86'400'000;
// JavaScript's dates reach this far either side of 1970. The functions below clamp to it.
inline constexpr double kMaxDateMilliseconds = 8.64e15;

struct CivilTime {
  int year = 1970;
  int month = 1;  // From 1.
  int day = 1;    // From 1.
  int hour = 0;
  int minute = 0;
  int second = 0;
  int millisecond = 0;
};

// Days since 1970-01-01. A month or day out of range carries over, so month 13 is next January.
int64_t DaysFromCivil(int year, int month, int day);
double MillisecondsFromCivil(const CivilTime& time);
CivilTime CivilFromMilliseconds(double milliseconds);

int DaysInMonth(int year, int month);
// From 1 for Monday to 7 for Sunday.
int Weekday(double milliseconds);

// English names, for a month from 1 to 12 and a weekday from 1 to 7.
std::string_view MonthName(int month);
std::string_view WeekdayName(int weekday);

// "2017-06-01" at midnight, otherwise "2017-06-01T09:30:00Z", with milliseconds if there are any.
std::string IsoDate(double milliseconds);

}  // namespace limpid

#endif  // LIMPID_CORE_BASE_CALENDAR_H_
