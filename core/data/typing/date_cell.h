// Dates as people write them. A time with no zone is taken as UTC, so it never shifts.
#ifndef LIMPID_CORE_DATA_TYPING_DATE_CELL_H_
#define LIMPID_CORE_DATA_TYPING_DATE_CELL_H_

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

namespace limpid::data {

struct DateCell {
  enum Trait : uint32_t {
    kNotIso = 1 << 0,
    kNumeric = 1 << 1,  // Three numbers that do not start with a full year.
    kDotted = 1 << 2,
    kShortYear = 1 << 3,
    kMonth = 1 << 4,        // It has no day, and stands for the first.
    kMonthOrDay = 1 << 5,   // Jan-20.
    kMonthOrSpan = 1 << 6,  // 2011-12.
    kQuarter = 1 << 7,
    kOffset = 1 << 8,       // From a zone other than UTC.
    kUnlikelyYmd = 1 << 9,  // Year-first is valid, but not how anyone writes this.
  };

  // Milliseconds for each DateOrder; NaN where the cell cannot be read that way.
  std::array<double, 3> values = {};
  uint32_t traits = 0;
};

// Takes a trimmed cell.
std::optional<DateCell> ParseDate(std::string_view cell);

// 2020-03-04, perhaps with a T and a time, and nothing looser.
std::optional<double> ParseIsoDate(std::string_view text);

// A date that is written as a number: 2020, 202003, 20200304, or a spreadsheet's count of days.
// NaN if it is none of these.
double DateFromNumber(double number);

}  // namespace limpid::data

#endif  // LIMPID_CORE_DATA_TYPING_DATE_CELL_H_
