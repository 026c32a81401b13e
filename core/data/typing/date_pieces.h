// Takes a date apart, before anything is known of which number is which.
#ifndef LIMPID_CORE_DATA_TYPING_DATE_PIECES_H_
#define LIMPID_CORE_DATA_TYPING_DATE_PIECES_H_

#include <array>
#include <optional>
#include <string_view>

namespace limpid::data {

struct DatePieces {
  struct Number {
    int value = 0;
    int digits = 0;
  };

  std::array<Number, 3> numbers;
  std::array<char, 3> marks = {};  // What follows each number.
  int count = 0;
  int month = 0;  // If it is named.
  bool month_first = false;
  int quarter = 0;
  std::optional<double> time;  // Milliseconds after midnight, in UTC.
  bool shifted = false;        // From another zone.
};

// Nothing, if the cell holds anything that dates do not.
std::optional<DatePieces> SplitDate(std::string_view cell);

}  // namespace limpid::data

#endif  // LIMPID_CORE_DATA_TYPING_DATE_PIECES_H_
