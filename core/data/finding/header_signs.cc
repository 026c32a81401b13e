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
    "anzahl|prozent|nombre|unit|units|";

bool IsUnit(std::string_view cell) {
  return cell.find_first_of("%$([/=") != std::string_view::npos ||
         !TakeListed(cell, "£|€|°|µ|'0|").empty() || HasListedWord(cell, kUnits);
}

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
  for (size_t i = 1; i < row.extent; ++i) {
    if (row.cells[i].kind != CellKind::kNumber) continue;
    const double number = NumberIn(row, i);
    series.years &= IsYear(row.cells[i].text);
    if (series.count == 1) series.step = number - last;
    if (series.count++ > 0) series.even &= series.step != 0 && number - last == series.step;
    last = number;
  }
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
  if (fit.labels == 0 || fit.values > 0 || row.IsLone()) return false;
  if (row.first().empty() || HasUnits(row, shape)) return true;
  if (fit.labels < shape.typed || CountNames(row) * 2 <= row.filled + 1) return false;
  // Any other words are a header only if enough rows show that values belong there.
  const bool long_names = fit.labels == 2 && row.cells[row.extent - 1].text.size() > 20;
  if (fit.labels >= 3 || long_names) return shape.rows_with_values >= (long_names ? 2 : 4);
  return fit.labels == row.filled && (shape.dated || shape.rows_with_values >= 4);
}

}  // namespace limpid::data
