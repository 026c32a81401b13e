#include <algorithm>

#include "core/data/typing/column_reader.h"
#include "core/data/typing/number_cell.h"
#include "core/data/words.h"

namespace limpid::data {
namespace {

// Bits of Tally::readings and Clues::decimals.
constexpr uint32_t kPoint = 1;
constexpr uint32_t kComma = 2;
constexpr uint32_t kEither = kPoint | kComma;

// So many cells with exactly three digits after the mark are themselves a clue.
constexpr uint32_t kManyCells = 10;

struct Survey : Tally {
  NumberCell marked;  // The currency and the unit, which every cell that has one must share.
  uint32_t clash = kNoRow;
  uint32_t first_code = kNoRow;
  uint32_t first_long = kNoRow;
  uint32_t first_bracket = kNoRow;
  uint32_t first_flag = kNoRow;
  uint32_t flags = 0;
  uint32_t sheet_numbers = 0;  // The values that a sheet holds as numbers.

  double Add(uint32_t row, const NumberCell& cell) {
    const auto first = [row](uint32_t& kept, bool found) {
      if (found) kept = std::min(kept, row);
    };
    const auto differs = [](std::string_view& kept, std::string_view found) {
      if (kept.empty()) kept = found;
      return !found.empty() && found != kept;
    };
    first(clash, differs(marked.currency, cell.currency) || differs(marked.unit, cell.unit));
    first(first_code, (cell.traits & NumberCell::kLeadingZero) != 0);
    first(first_long, (cell.traits & NumberCell::kTooLong) != 0);
    first(first_bracket, (cell.traits & NumberCell::kBrackets) != 0);
    first(first_flag, !cell.flag.empty());
    flags += cell.flag.empty() ? 0 : 1;
    return Tally::Add(row, cell.values, cell.traits);
  }
};

// Reads plain cells from this row on, as fast as it can, up to the first that needs more thought.
uint32_t ReadPlainRun(ColumnReader& reader, uint32_t row, Survey& survey) {
  const TextRef* const refs = reader.column.texts.data();
  double* const numbers = reader.column.numbers.data();
  const bool comma = survey.readings == kComma;
  // Once one cell such as 1.234 has raised the doubt, more of them settle nothing.
  const bool either = survey.readings == kEither;
  const bool doubted = survey.doubtful != Tally::kNoRow && survey.Any(NumberCell::kPoint);
  const uint32_t allowed =
      kPlainWhole | kPlainFraction | (!either || doubted ? kPlainOrThousands : 0U);
  uint32_t forms = 0;
  bool negative = false;
  for (const uint32_t rows = reader.table.rows; row < rows; ++row) {
    if (refs[row].length == TextRef::kMissing) {
      numbers[row] = kNoValue;
      continue;
    }
    const PlainForm form =
        ParsePlainNumber(reader.table.Text(refs[row]), numbers[row], comma ? ',' : '.');
    if ((form & allowed) == 0) break;
    forms |= form;
    if (either && form == kPlainOrThousands && reader.table.Text(refs[row]).back() == '0') {
      survey.any_traits |= NumberCell::kEndsInZero;
    }
    negative |= numbers[row] < 0;
    ++survey.values;
  }
  if (forms != 0) survey.all_traits &= forms == kPlainWhole ? NumberCell::kWhole : 0U;
  if (negative) survey.any_traits |= NumberCell::kMinus;
  if ((forms & kPlainWhole) != 0) survey.any_traits |= NumberCell::kWhole;
  if (forms > kPlainWhole) {
    survey.any_traits |= comma ? NumberCell::kComma : NumberCell::kPoint;
    if ((forms & kPlainFraction) != 0) survey.readings = comma ? kComma : kPoint;
  }
  return row;
}

// The same for a sheet, whose own numbers say nothing of how those that it holds as text are
// spelled.
uint32_t ReadSheetRun(ColumnReader& reader, uint32_t row, Survey& survey) {
  for (; row < reader.table.rows; ++row) {
    const std::optional<double> number = reader.SheetNumber(row);
    if (!number) break;
    reader.column.numbers[row] = *number;
    if (*number < 0) survey.any_traits |= NumberCell::kMinus;
    if (*number == std::floor(*number)) survey.any_traits |= NumberCell::kWhole;
    survey.all_traits = 0;
    ++survey.values;
    ++survey.sheet_numbers;
  }
  return row;
}

// Where a sheet holds 45% as 0.45, the text "45%" means the same.
void ScalePercentages(ColumnReader& reader, const Survey& survey) {
  for (uint32_t row = 0; survey.Any(NumberCell::kPercent) && row < reader.table.rows; ++row) {
    const std::optional<NumberCell> cell = ParseNumber(reader.Cell(row));
    if (cell && (cell->traits & NumberCell::kPercent) != 0) reader.column.numbers[row] /= 100;
  }
  reader.Note("percentages are read as the sheet holds them: 45% is 0.45.");
}

// Which mark is the decimal one, in a column whose cells all look like 1,234 or 1.234.
uint32_t GuessDecimal(const ColumnReader& reader, const Survey& survey) {
  const bool points = survey.Any(NumberCell::kPoint);
  if (reader.clues.decimals == kPoint || reader.clues.decimals == kComma) {
    return reader.clues.decimals;
  }
  if (points && survey.Any(NumberCell::kComma)) return kEither;
  if (IsListed(survey.marked.currency, "$|£|¥|₹|us$|")) return kPoint;

  // Decimals are padded with zeros in every cell or in none, so 950 and 12.500 suggest thousands.
  const bool wholes = survey.Any(NumberCell::kWhole);
  const bool like_thousands = wholes && survey.Any(NumberCell::kEndsInZero);
  const bool many = survey.values >= kManyCells;
  const char delimiter = reader.source == Source::kDelimited ? reader.table.origin.delimiter : '\0';
  if (delimiter == ';') return (points ? like_thousands : many && !wholes) ? kComma : kEither;
  if (points) return like_thousands || !survey.marked.currency.empty() ? kEither : kPoint;
  return like_thousands || (delimiter == ',' && many) || reader.FromSheet() ? kPoint : kEither;
}

// Many services quote every number in their JSON, so quotes alone do not make a code.
bool IsQuotedCode(const ColumnReader& reader, const Survey& survey) {
  const bool strings =
      reader.source == Source::kJsonStrings || (reader.FromSheet() && survey.sheet_numbers == 0);
  return strings && survey.any_traits == NumberCell::kWhole &&
         HasListedWord(reader.column.name, "id|code|zip|zipcode|postcode|fips|phone|isbn|sku|");
}

// Digits that name something, or whose meaning is in doubt, are better left as they are.
std::optional<Outcome> FindObjection(ColumnReader& reader, const Survey& survey) {
  if (survey.clash != Tally::kNoRow) {
    return reader.KeepText(survey.clash, "has another currency or unit than the cells above it.");
  }
  if (reader.asked) return std::nullopt;
  if (survey.values == 0 || survey.All(NumberCell::kInfinite)) return reader.Reject(0);
  if (survey.TooManyLetters()) return reader.Reject(survey.first_letter);
  if (survey.Any(NumberCell::kLooseFlag) && survey.flags == survey.values) return reader.Reject(0);

  uint32_t row = 0;
  const char* reason = nullptr;
  if (survey.first_code != Tally::kNoRow) {
    row = survey.first_code;
    reason = "has a leading zero, as codes do";
  } else if (survey.first_long != Tally::kNoRow && survey.All(NumberCell::kWhole)) {
    row = survey.first_long;
    reason = "has more digits than a number can hold";
  } else if (survey.first_bracket != Tally::kNoRow && survey.Any(NumberCell::kMinus)) {
    row = survey.first_bracket;
    reason = "may not be negative, since other cells have a minus";
  } else if (survey.All(NumberCell::kPhone) || IsQuotedCode(reader, survey)) {
    while (reader.Cell(row).empty()) ++row;
    reason = survey.All(NumberCell::kPhone) ? "looks like a telephone number"
                                            : "is a string, under a name for a code";
  } else {
    return std::nullopt;
  }
  return reader.KeepText(row, R"(%s. To read numbers, set types: { %q: "number" }.)",
                         {reason, reader.column.name});
}

void NoteSpelling(const ColumnReader& reader, const Survey& survey) {
  const bool comma = reader.column.spelling.decimal_comma;
  if (comma && survey.Any(NumberCell::kComma)) {
    reader.Note("the comma is read as the decimal mark.");
  }
  if (survey.Any(comma ? NumberCell::kPoint : NumberCell::kComma)) {
    reader.Note("%s are read as separating thousands.", {comma ? "points" : "commas"});
  }
  if (survey.Any(NumberCell::kSpaced)) {
    reader.Note("spaces or apostrophes are read as separating thousands.");
  }
  if (survey.Any(NumberCell::kPercent) && reader.source != Source::kSheetPercentages)
    reader.Note("the percent sign is left off: 45% is 45.");
  for (const std::string_view sign : {survey.marked.currency, survey.marked.unit}) {
    if (!sign.empty()) reader.Note("%q beside the numbers is left off.", {sign});
  }
  if (survey.Any(NumberCell::kBrackets)) reader.Note("a number in brackets is read as negative.");
  if (survey.Any(NumberCell::kOddMinus)) {
    reader.Note("a typographic or trailing minus is read as a minus sign.");
  }
  if (survey.flags > 0) {
    reader.Note("the status flag after the number is left off in %n cell, such as %s.",
                {survey.flags, reader.Cite(survey.first_flag)});
  }
  if (survey.first_long != Tally::kNoRow) {
    reader.Note("%s has more digits than a number can hold, and is rounded.",
                {reader.Cite(survey.first_long)});
  }
  if (reader.source == Source::kJsonStrings) {
    reader.Note("the strings are read as numbers.");
  }
  if (reader.FromSheet() && survey.sheet_numbers < survey.values) {
    reader.Note("numbers that the sheet holds as text are read as numbers.");
  }
}

}  // namespace

Outcome ReadNumbers(ColumnReader& reader) {
  const uint32_t rows = reader.table.rows;
  std::vector<double>& numbers = reader.column.numbers;
  Survey survey;
  survey.readings = reader.source == Source::kJsonValues ? kPoint
                    : !reader.options.decimal_comma      ? kEither
                    : *reader.options.decimal_comma      ? kComma
                                                         : kPoint;
  // Most columns of text show it at once, before they cost the memory for numbers.
  if (rows > 0 && !reader.Cell(0).empty() && !ParseNumber(reader.Cell(0)) &&
      !survey.AddMissing(0, reader.Cell(0), reader.around.marks)) {
    return reader.Reject(0);
  }
  numbers.resize(rows);
  const auto read_run = reader.FromSheet() ? ReadSheetRun : ReadPlainRun;
  for (uint32_t row = 0; (row = read_run(reader, row, survey)) < rows; ++row) {
    numbers[row] = kNoValue;
    const std::string_view text = reader.Cell(row);
    if (survey.AddMissing(row, text, reader.around.marks)) continue;
    const std::optional<NumberCell> cell = ParseNumber(text);
    if (!cell || (!cell->unit.empty() && !reader.asked)) return reader.Reject(row);
    numbers[row] = survey.Add(row, *cell);
    if (survey.readings == 0) {
      return reader.KeepText(row, "does not use points and commas as %s.",
                             {reader.options.decimal_comma ? "the option decimal says"
                                                           : "the column's other numbers do"});
    }
  }
  if (const std::optional<Outcome> objection = FindObjection(reader, survey)) return *objection;

  uint32_t decimal = survey.readings;
  if (decimal == kEither && survey.doubtful != Tally::kNoRow) {
    if (!reader.clues.complete) return Outcome::kNeedsClues;
    decimal = GuessDecimal(reader, survey);
    if (decimal == kEither) {
      return reader.KeepText(survey.doubtful,
                             "is ambiguous, as its mark could start decimals or separate "
                             R"(thousands. Set the option decimal to "." or ",".)");
    }
    if (survey.Any(NumberCell::kComma) || decimal == kComma || reader.clues.decimals != kPoint) {
      reader.Note(
          "no cell shows which mark is the decimal one, so it is taken to be the %s. "
          "If it is not, set the option decimal.",
          {decimal == kPoint ? "point" : "comma"});
    }
  } else if (decimal != kEither && reader.source != Source::kJsonValues) {
    reader.clues.decimals |= decimal;
  }
  reader.column.spelling.decimal_comma = decimal == kComma;
  for (uint32_t row = survey.doubtful; decimal == kComma && row < rows; ++row) {
    if (reader.SheetNumber(row)) continue;
    if (const auto cell = ParseNumber(reader.Cell(row))) numbers[row] = cell->values[1];
  }
  if (reader.source == Source::kSheetPercentages) ScalePercentages(reader, survey);
  NoteSpelling(reader, survey);
  return reader.Accept(ColumnType::kNumber, survey);
}

}  // namespace limpid::data
