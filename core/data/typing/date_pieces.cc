#include "core/data/typing/date_pieces.h"

#include <algorithm>
#include <string>

#include "absl/strings/ascii.h"
#include "core/base/calendar.h"
#include "core/data/words.h"

namespace limpid::data {
namespace {

using Number = DatePieces::Number;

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

bool TakeZone(std::string_view& text, double& clock, bool& shifted) {
  Take(text, ' ');
  TakeListed(text, "Z|UTC|GMT|");
  const std::string_view sign = TakeListed(text, "+|-|");
  if (sign.empty()) return true;
  const Number hours = TakeNumber(text, 2);
  Take(text, ':');
  const int minutes = TakeNumber(text, 2).value;
  clock -= (hours.value * 60 + minutes) * (sign == "+" ? 60'000.0 : -60'000.0);
  shifted = hours.value + minutes != 0;
  return hours.digits > 0 && hours.value <= 14 && minutes <= 59;
}

// After the hour and its colon.
bool TakeTime(int hour, std::string_view& text, DatePieces& pieces) {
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
  pieces.time = hour * 3'600'000.0 + milliseconds;
  return *pieces.time <= kMillisecondsPerDay && TakeZone(text, *pieces.time, pieces.shifted);
}

bool TakePiece(std::string_view& text, DatePieces& pieces) {
  if (IsDigit(text[0])) {
    const Number number = TakeNumber(text);
    if (!pieces.time && Take(text, ':')) return TakeTime(number.value, text, pieces);
    if (pieces.count == 3) return false;
    pieces.marks[pieces.count] = text.empty() ? '\0' : text[0];
    pieces.numbers[pieces.count++] = number;
    return true;
  }
  const std::string_view word = TakeWord(text);
  if (word.empty()) {
    const char mark = text[0];
    text.remove_prefix(1);
    return Has("-/. ,", mark);
  }
  if (word == "Q" && pieces.quarter == 0) {
    pieces.quarter = TakeNumber(text).value;
    return pieces.quarter > 0;
  }
  if ((word == "M" && pieces.count == 1) || IsListed(word, kFillers)) return true;
  if (pieces.month != 0) return false;
  pieces.month_first = pieces.count == 0;
  pieces.month = MonthNamed(word);
  return pieces.month != 0;
}

}  // namespace

std::optional<DatePieces> SplitDate(std::string_view cell) {
  DatePieces pieces;
  while (!cell.empty()) {
    if (!TakePiece(cell, pieces)) return std::nullopt;
  }
  return pieces;
}

}  // namespace limpid::data
