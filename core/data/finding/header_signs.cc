#include "core/data/finding/header_signs.h"

#include <algorithm>

#include "absl/container/flat_hash_map.h"
#include "core/data/typing/number_cell.h"
#include "core/data/words.h"

namespace limpid::data {
namespace {

constexpr std::string_view kUnits =
    "mm|cm|m|km|mi|ft|in|g|mg|kg|t|lb|l|ml|s|ms|sec|min|h|days|years|k|c|w|kw|mw|gw|kwh|mwh|gwh|"
    "twh|"
    "v|pa|hpa|ppm|ppb|mph|deg|degc|degrees|usd|eur|gbp|dollars|euro|euros|million|millions|"
    "thousand|"
    "thousands|billion|billions|bn|mn|percent|per|pct|number|count|index|tonnes|tons|persons|"
    "people|"
    "hours|hrs|minutes|seconds|months|metres|meters|inches|feet|knots|anzahl|prozent|nombre|unit|"
    "units|";

constexpr std::string_view kScales =
    "000|1000|1 000|1\u00A0000|1,000|1.000|1'000|10000|100000|100 000|1000000|1 000 000|1,000,000|";

bool IsUnit(std::string_view cell) {
  return cell.find_first_of("%$([/=") != std::string_view::npos ||
         !TakeListed(cell, "£|€|°|µ|'0|").empty() || HasListedWord(cell, kUnits) ||
         IsListed(cell, kScales);
}

// The same letters and digits in any case, but not the very same text, which may well be data.
bool Echoes(std::string_view cell, std::string_view name) {
  const auto letters = [](std::string_view text) {
    std::string kept;
    for (const char c : text) {
      if (IsLetter(c) || IsDigit(c) || !IsAscii(c)) kept += static_cast<char>(c | 0x20);
    }
    return kept;
  };
  return cell != name && name.size() > 1 && !letters(name).empty() &&
         letters(cell) == letters(name);
}

bool IsQuestion(std::string_view cell) { return cell.ends_with('?'); }
bool IsJsonObject(std::string_view cell) { return cell.starts_with("{\""); }

double NumberIn(const Row& row, size_t column) {
  const std::optional<NumberCell> number =
      column < row.width() && row.cells[column].kind == CellKind::kNumber
          ? ParseNumber(row.cells[column].text)
          : std::nullopt;
  return number ? number->values[0] : kNoValue;
}

}  // namespace

Series SeriesIn(const Row& row) {
  Series series;
  double last = 0;
  size_t uneven = 0;
  for (size_t i = 1; i < row.extent; ++i) {
    if (row.cells[i].kind != CellKind::kNumber) continue;
    const double number = NumberIn(row, i);
    series.years &= IsYear(row.cells[i].text);
    if (series.count == 1) series.step = number - last;
    if (series.count++ > 0 && (series.step == 0 || number - last != series.step)) ++uneven;
    last = number;
  }
  series.even = uneven * 8 <= series.count && (uneven == 0 || series.step != 0);
  return series;
}

size_t CountNames(const Row& row) {
  absl::flat_hash_map<std::string, uint32_t> names;
  for (const Row::Cell& cell : row.cells) {
    if (!cell.text.empty() || names.empty()) names[cell.text] = 0;
  }
  return names.size();
}

bool HasUnits(const Row& row, const Shape& shape) {
  size_t units = 0;
  for (size_t i = 0; i < row.extent; ++i) {
    const bool text = row.cells[i].kind == CellKind::kText;
    if (shape.IsTyped(i) && text && IsUnit(row.cells[i].text)) ++units;
  }
  return units * 2 > shape.FitOf(row).labels;
}

bool IsAnnotation(const Row& row, const Shape& shape) {
  const Shape::Fit fit = shape.FitOf(row);
  if (row.extent > shape.kinds.size() || shape.kinds.size() == 1) return false;
  if (row.IsLabelled() && shape.IsTyped(0)) return true;
  const auto is_dash = [](const Row::Cell& cell) { return cell.text.empty() || cell.text == "-"; };
  if (row.filled > 1 && row.first().empty() &&
      std::all_of(row.cells.begin() + 1, row.cells.end(), is_dash)) {
    return true;  // Units, where no column has one.
  }
  if (fit.labels == 0 || row.IsLone()) return false;
  // Where every row of data has a date or a number first, one with none and mostly words is no
  // data.
  if (fit.values > 0) return shape.keyed && row.first().empty() && fit.labels > fit.values;
  if (row.first().empty() || HasUnits(row, shape)) return true;
  // Other words are names if every column of values has one, and they mostly differ, as "ill, ill"
  // do not. It takes three such columns, or two and two rows that show values belong there. Where
  // the row also has text in columns of text, short words could still be data, and it takes more.
  if (fit.labels < shape.typed || CountNames(row) * 2 <= row.filled + 1) return false;
  if (fit.labels >= 3) return true;
  const bool long_names = row.cells[row.extent - 1].text.size() > 20;
  if (fit.labels == 2 && (long_names || fit.labels == row.filled))
    return shape.dated || shape.rows_with_values >= 2;
  return fit.labels == row.filled && (shape.dated || shape.rows_with_values >= 4);
}

bool NamesUnnamedColumns(const Row& row, const Row& main, const Shape& shape) {
  const Shape::Fit fit = shape.FitOf(row);
  return fit.values == 0 && fit.labels == shape.typed && shape.FitOf(main).labels + 1 < fit.labels;
}

// A thousand is a unit, and not a figure, beside other units, or in a row that lacks the first cell
// that the data has or starts with a word such as "Unit".
bool HasScaleAsUnit(const Row& row, const Row& next, const Shape& shape) {
  bool beside_units = false;
  for (size_t i = 0; i < row.extent; ++i) {
    const auto [text, kind] = row.cells[i];
    beside_units |= kind == CellKind::kText && shape.IsTyped(i) && IsUnit(text);
    if (kind > CellKind::kText && !IsListed(text, kScales)) return false;
  }
  return beside_units || (row.first().empty() ? !next.first().empty()
                                              : IsListed(row.first(), "unit|units|einheit|unité|"));
}

bool IsSurveyFiller(std::string_view cell) {
  return IsListed(cell, "response|open-ended response|");
}

// A cell counts only if nothing below it says the same. The row is a header if such cells
// - echo the names above them, as "Start Date" does "StartDate", or are written as questions or as
//   JSON, in half of the columns; or
// - in a row that lacks the first cell that all the data has, name a column that has no name,
// repeat
//   one word, are mostly units, or are a survey's fillers.
bool ContinuesHeader(const std::vector<Row>& rows, size_t main, size_t index) {
  const Row& names = rows[main];
  const Row& row = rows[index];
  if (row.after_gap || row.width() < names.extent || row.extent > names.width() ||
      names.width() < 2)
    return false;
  const auto below = [&](size_t column, const auto& test) {
    return std::any_of(
        rows.begin() + static_cast<ptrdiff_t>(index) + 1, rows.end(),
        [&](const Row& later) { return column < later.width() && test(later.cells[column].text); });
  };
  size_t echoes = 0;
  size_t units = 0;
  bool subheading = false;
  for (size_t i = 0; i < row.extent; ++i) {
    const std::string_view text = row.cells[i].text;
    const std::string_view name = names.cells[i].text;
    if (text.empty()) continue;
    if (IsSurveyFiller(text) && row.first().empty()) return true;
    if (below(i, [&](std::string_view other) { return other == text; })) continue;
    const auto alone = [&](bool (*test)(std::string_view)) {
      return test(text) && !below(i, test);
    };
    echoes += Echoes(text, name) || alone(IsQuestion) || alone(IsJsonObject) ? 1 : 0;
    units += alone(IsUnit) ? 1 : 0;
    subheading |= name.empty() || (i > 0 && text == row.cells[i - 1].text);
  }
  if (echoes >= 2 && echoes * 2 >= row.filled) return true;
  return row.first().empty() && !below(0, [](std::string_view first) { return first.empty(); }) &&
         (subheading || units * 2 > row.filled);
}

}  // namespace limpid::data
