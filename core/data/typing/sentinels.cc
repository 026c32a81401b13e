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

// A mark that is "for" something applies to the column of that name. If there is none, it applies
// where it is out of range: -1 is a mark among counts, but a value among temperatures.
bool AppliesHere(const ColumnReader& reader, const DeclaredMark& mark, double value) {
  if (mark.scope.empty() || IsRowOfNines(mark.text)) return true;
  const auto is_named = [&](const Column& column) {
    return mark.scope.starts_with(column.name + " ");
  };
  if (std::any_of(reader.table.columns.begin(), reader.table.columns.end(), is_named))
    return is_named(reader.column);
  const auto beside = [&](double number) {
    return number != value && (value < 0 ? number < 0 : number > value);
  };
  return std::none_of(reader.column.numbers.begin(), reader.column.numbers.end(), beside);
}

void BlankDeclared(ColumnReader& reader) {
  for (const DeclaredMark& mark : reader.around.marks) {
    const std::optional<NumberCell> cell = ParseNumber(mark.text);
    if (cell && cell->unit.empty() && AppliesHere(reader, mark, cell->values[0]) &&
        Blank(reader.column.numbers, cell->values[0]) > 0) {
      reader.Note(
          "%s is read as missing, as the file declares. To keep it, set the column's type in the "
          "option types.",
          {mark.text});
    }
  }
}

// `sign` is -1 for the column's least value and 1 for its greatest.
void JudgeExtreme(ColumnReader& reader, double extreme, double sign) {
  const double size = extreme * sign;
  const std::string text = NumberToText(extreme);
  if (size < 9 || !IsRowOfNines(text)) return;
  size_t count = 0;
  double reach = -size;  // How far the other values go in the same direction.
  for (const double number : reader.column.numbers) {
    if (number == extreme) {
      ++count;
    } else if (number * sign > reach) {
      reach = number * sign;
    }
  }
  if (extreme <= -999 && count > 1 && reach < size / 10 && reach > -size) {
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
  BlankDeclared(reader);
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
