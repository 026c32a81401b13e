// What stands on either side of a number's digits: each kind of sign at most once.
#ifndef LIMPID_CORE_DATA_TYPING_NUMBER_SIGNS_H_
#define LIMPID_CORE_DATA_TYPING_NUMBER_SIGNS_H_

#include <string_view>

#include "core/data/typing/number_cell.h"

namespace limpid::data {

struct NumberSigns {
  // Takes what it knows off the start of the text.
  void TakeBefore(std::string_view& text, NumberCell& cell);
  // False if the text holds something that no number is followed by.
  bool TakeAfter(std::string_view text, NumberCell& cell);

  bool plus = false;
  bool minus = false;
  int brackets = 0;  // How many of the pair have been seen.
};

}  // namespace limpid::data

#endif  // LIMPID_CORE_DATA_TYPING_NUMBER_SIGNS_H_
