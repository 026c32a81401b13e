#include <array>
#include <utility>

#include "core/base/calendar.h"
#include "core/data/typing/column_reader.h"
#include "core/data/typing/date_cell.h"
#include "core/data/typing/number_cell.h"

namespace limpid::data {
namespace {

// Bits of Tally::readings and Clues::orders.
constexpr uint32_t kDmy = 1;
constexpr uint32_t kMdy = 2;
constexpr uint32_t kYmd = 4;

bool IsOne(uint32_t bits) { return (bits & (bits - 1)) == 0; }

// For a column that the author declared to be dates.
std::optional<DateCell> ParseNumberAsDate(std::string_view text) {
  double value = 0;
  if (ParsePlainNumber(text, value) == kNotPlain) return std::nullopt;
  value = DateFromNumber(value);
  return DateCell{.values = {value, value, value}, .traits = DateCell::kNotIso};
}

// Whether this reading gives the first of a month throughout, over more than a year. The other
// reading would then be a few days of each January, which nobody records.
bool IsMonthlySeries(const ColumnReader& reader, size_t order) {
  uint32_t count = 0;
  int first_year = 0;
  bool years = false;
  for (uint32_t row = 0; row < reader.table.rows; ++row) {
    const std::optional<DateCell> cell = ParseDate(reader.Cell(row));
    if (!cell) continue;
    const CivilTime time = CivilFromMilliseconds(cell->values[order]);
    if (time.day != 1) return false;
    if (count++ == 0) first_year = time.year;
    years |= time.year != first_year;
  }
  return years && count >= 8;
}

uint32_t GuessOrder(const ColumnReader& reader, const Tally& tally) {
  const uint32_t shared = tally.readings & reader.clues.orders;
  if (shared != 0 && IsOne(reader.clues.orders)) return shared;
  // Dates with points are never written month first.
  if (tally.All(DateCell::kDotted) && (tally.readings & kDmy) != 0) return kDmy;
  if (tally.readings == (kDmy | kMdy) && IsMonthlySeries(reader, 0)) return kDmy;
  if (tally.readings == (kDmy | kMdy) && IsMonthlySeries(reader, 1)) return kMdy;
  return tally.readings;
}

// In Jan-20, Feb-20, Mar-20 the month moves while the number stays, so the number is the year.
bool MonthsAdvance(const std::vector<double>& dates) {
  int steps = 0;
  for (size_t i = 1; i < dates.size() && steps < 2; ++i) {
    const double days = std::abs(dates[i] - dates[i - 1]) / kMillisecondsPerDay;
    if (days > 0 && days < 100) ++steps;
  }
  return steps == 2;
}

// Cells that parse as dates but are as likely to be something else.
std::optional<Outcome> FindObjection(ColumnReader& reader, const Tally& tally, uint32_t first) {
  if (reader.asked) return std::nullopt;
  if (tally.values == 0) return reader.Reject(0);
  if (tally.TooManyLetters()) return reader.Reject(tally.first_letter);
  const char* doubt = nullptr;
  if (tally.Any(DateCell::kQuarter)) {
    doubt = tally.All(DateCell::kQuarter) ? "is a quarter, not a day" : "has quarters below it";
  }
  if (tally.All(DateCell::kMonthOrSpan)) doubt = "could be a month or a span of two years";
  if (tally.All(DateCell::kMonthOrDay) && !MonthsAdvance(reader.column.numbers)) {
    doubt = "could name a year or a day";
  }
  if (doubt == nullptr) return std::nullopt;
  return reader.KeepText(first,
                         R"(%s. To read each as the start of a month, set types: { %q: "date" }.)",
                         {doubt, reader.column.name});
}

void NoteSpelling(const ColumnReader& reader, const Tally& tally, uint32_t first) {
  if (tally.Any(DateCell::kNotIso)) {
    while (first + 1 < reader.table.rows &&
           (std::isnan(reader.column.numbers[first]) || ParseIsoDate(reader.Cell(first))))
      ++first;
    reader.Note("the cells are read as dates: %q is %s.",
                {reader.Cell(first), IsoDate(reader.column.numbers[first])});
  }
  if (tally.Any(DateCell::kShortYear)) reader.Note("two-digit years are read as 1950 to 2049.");
  if (tally.Any(DateCell::kOffset)) reader.Note("times with a zone are converted to UTC.");
}

}  // namespace

Outcome ReadDates(ColumnReader& reader) {
  const uint32_t rows = reader.table.rows;
  const std::optional<DateOrder> given = reader.options.dates;
  std::vector<double>& dates = reader.column.numbers;
  Tally tally;
  tally.readings = given ? 1U << static_cast<int>(*given) : kDmy | kMdy | kYmd;
  uint32_t first = Tally::kNoRow;
  std::string_view last;
  std::optional<DateCell> cell;
  for (uint32_t row = 0; row < rows; ++row) {
    const std::string_view text = reader.Cell(row);
    // Rows are often in order of date, many to a day.
    if (text != std::exchange(last, text)) {
      cell = ParseDate(text);
      if (!cell && reader.asked) cell = ParseNumberAsDate(text);
    }
    if (!cell && tally.AddMissing(row, text, reader.around.marks)) continue;
    if (!cell || (std::isnan(cell->values[0]) && (cell->traits & DateCell::kNumeric) == 0)) {
      return reader.Reject(row);
    }
    if (first == Tally::kNoRow) {
      first = row;
      dates.assign(rows, kNoValue);
    }
    if (!given && (cell->traits & DateCell::kUnlikelyYmd) != 0) tally.readings &= ~kYmd;
    dates[row] = tally.Add(row, cell->values, cell->traits);
    if (tally.readings == 0) {
      return reader.KeepText(row, "does not put day, month and year in the order %s",
                             {given ? "that the option dates gives."
                                    : "of the other cells. If they agree, set the option dates."});
    }
  }
  if (const std::optional<Outcome> objection = FindObjection(reader, tally, first)) {
    return *objection;
  }
  if (tally.values == 0) dates.assign(rows, kNoValue);

  uint32_t order = tally.readings;
  const bool guessed = !IsOne(order) && tally.doubtful != Tally::kNoRow;
  if (guessed) {
    if (!reader.clues.complete) return Outcome::kNeedsClues;
    order = GuessOrder(reader, tally);
    if (!IsOne(order)) {
      return reader.KeepText(tally.doubtful,
                             "is ambiguous, as no cell shows which number is the day. "
                             R"(Set the option dates to "dmy", "mdy" or "ymd".)");
    }
  }
  if (IsOne(order) && tally.Any(DateCell::kNumeric)) {
    static constexpr std::array<const char*, 3> kFirst = {"day", "month", "year"};
    const uint32_t index = order / 2;
    if (!guessed) reader.clues.orders |= order;
    reader.column.spelling.order = static_cast<DateOrder>(index);
    reader.Note(guessed ? "the %s is taken to come first. If it does not, set the option dates."
                        : "the %s comes first.",
                {kFirst[index]});
    for (uint32_t row = tally.doubtful; order != kDmy && row < rows; ++row) {
      if (const auto cell = ParseDate(reader.Cell(row))) dates[row] = cell->values[index];
    }
  }
  NoteSpelling(reader, tally, first);
  return reader.Accept(ColumnType::kDate, tally);
}

}  // namespace limpid::data
