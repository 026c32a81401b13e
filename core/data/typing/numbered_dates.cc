// Numbers under a name like "date" may be 20200304, or a spreadsheet's count of days. The first
// can be nothing else, and are read. The second could be amounts, and get a note.
#include <algorithm>

#include "core/data/typing/column_reader.h"
#include "core/data/typing/date_cell.h"
#include "core/data/words.h"

namespace limpid::data {
namespace {

constexpr std::string_view kDayWords = "date|day|when|datum|fecha|yyyymmdd|";
constexpr std::string_view kTimeWords =
    "dates|datetime|timestamp|time|dt|week|month|period|dob|born|birthday|start|end|created|"
    "updated|"
    "tag|monat|jour|mois|data|日付|年月日|日期|дата|";

// "OrderDate" has two words.
bool NameHasWord(std::string_view name, std::string_view list) {
  std::string spaced;
  for (const char c : name) {
    if (c >= 'A' && c <= 'Z' && !spaced.empty() && spaced.back() >= 'a') spaced += ' ';
    spaced += c;
  }
  return HasListedWord(spaced, list);
}

}  // namespace

void FindNumberedDates(ColumnReader& reader) {
  const std::string& name = reader.column.name;
  if (reader.asked ||
      !(NameHasWord(name, kDayWords) || NameHasWord(name, kTimeWords) || name.ends_with("date") ||
        name.ends_with("DATE") || name.ends_with("datum")))
    return;
  std::vector<double>& numbers = reader.column.numbers;
  const auto all_between = [&numbers](double least, double most) {
    return std::all_of(numbers.begin(), numbers.end(), [=](double number) {
      return std::isnan(number) ||
             (number >= least && number <= most && !std::isnan(DateFromNumber(number)));
    });
  };
  const bool eight_digits = all_between(15000101, 22001231);
  if (eight_digits && HasListedWord(name, kDayWords)) {
    std::transform(numbers.begin(), numbers.end(), numbers.begin(), DateFromNumber);
    reader.column.type = ColumnType::kDate;
    reader.Note("eight digits are read as a year, a month and a day.");
  } else if (eight_digits || all_between(10'000, 75'000)) {
    reader.Note(R"(the numbers may be %s. If so, set types: { %q: "date" }.)",
                {eight_digits ? "dates" : "a spreadsheet's dates", name});
  }
}

}  // namespace limpid::data
