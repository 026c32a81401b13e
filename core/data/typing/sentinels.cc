// Instruments and old formats write an impossible number where they have none. But -99.99 is also
// a price, so a row of nines counts as missing only on good evidence, and otherwise gets a note.
#include <algorithm>

#include "core/base/number_text.h"
#include "core/data/typing/column_reader.h"
#include "core/data/typing/number_cell.h"
#include "core/data/words.h"

namespace limpid::data {
namespace {

size_t Blank(std::vector<double>& numbers, double sentinel) {
  const size_t count = std::count(numbers.begin(), numbers.end(), sentinel);
  std::replace(numbers.begin(), numbers.end(), sentinel, kNoValue);
  return count;
}

// Whether a line above the table has both this number and the word "missing".
bool IsDeclared(std::string_view preamble, std::string_view number) {
  for (size_t at = 0; (at = preamble.find(number, at)) != std::string_view::npos;) {
    const size_t start = preamble.find_last_of("\r\n", at) + 1;
    at = std::min(preamble.find_first_of("\r\n", at), preamble.size());
    if (HasListedWord(preamble.substr(start, at - start), "missing|nodata|fill|fillvalue|")) {
      return true;
    }
  }
  return false;
}

// `sign` is -1 for the column's least value and 1 for its greatest.
void JudgeExtreme(ColumnReader& reader, double extreme, double sign) {
  const double size = extreme * sign;
  const std::string text = NumberToText(extreme);
  if (size < 9 || std::count(text.begin(), text.end(), '9') < 2 ||
      text.find_first_not_of("-9.") != std::string::npos) {
    return;
  }
  size_t count = 0;
  double reach = -size;  // How far the other values go in the same direction.
  for (const double number : reader.column.numbers) {
    if (number == extreme) {
      ++count;
    } else if (number * sign > reach) {
      reach = number * sign;
    }
  }
  if (IsDeclared(reader.preamble, text) ||
      (extreme <= -999 && count > 1 && reach < size / 10 && reach > -size)) {
    Blank(reader.column.numbers, extreme);
    reader.Note("%s is read as missing. To keep it, set the column's type in the option types.",
                {text});
  } else if (reach < size / 2 && (sign < 0 || (count > 1 && size >= 999 && reach < size / 5))) {
    reader.Note("%s is read as a number. If it marks a missing value, set missing: %q.",
                {text, text});
  }
}

}  // namespace

void FindSentinels(ColumnReader& reader) {
  std::vector<double>& numbers = reader.column.numbers;
  // The option is matched by value too, so that -999 covers -999.00.
  for (const std::string& mark : reader.options.missing) {
    double value = 0;
    if (ParsePlainNumber(mark, value) != kNotPlain && Blank(numbers, value) > 0) {
      reader.Note("%s is read as missing, however it is spelled.", {mark});
    }
  }
  if (reader.asked) return;
  double least = 0;
  double greatest = 0;
  for (const double number : numbers) {
    if (number < least) least = number;
    if (number > greatest) greatest = number;
  }
  JudgeExtreme(reader, least, -1);
  JudgeExtreme(reader, greatest, 1);
}

}  // namespace limpid::data
