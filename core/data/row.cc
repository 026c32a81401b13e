#include "core/data/row.h"

#include <algorithm>
#include <array>

#include "core/data/date_cell.h"
#include "core/data/marks.h"
#include "core/data/number_cell.h"
#include "core/data/words.h"

namespace limpid::data {
namespace {

constexpr std::string_view kLabels =
    "source|sources|note|notes|footnote|footnotes|unit|units|title|release|released|updated|"
    "created|exported|generated|downloaded|copyright|frequency|series|obs|quelle|stand|einheit|"
    "unité|champ|fuente|fonte|bron|";

// The value that the most rows have; the earliest, on a tie.
size_t UsualWidth(const std::vector<const Row*>& rows) {
  size_t usual = 0;
  size_t most = 0;
  for (size_t i = 0; i < rows.size() && most < rows.size() - i; ++i) {
    size_t count = 0;
    for (size_t j = i; j < rows.size(); ++j) count += rows[j]->width() == rows[i]->width() ? 1 : 0;
    if (count <= most) continue;
    most = count;
    usual = rows[i]->width();
  }
  return usual;
}

}  // namespace

CellKind KindOf(std::string_view cell) {
  if (cell.empty()) return CellKind::kEmpty;
  if (!HasDigit(cell)) return MarkOf(cell) >= Mark::kUsual ? CellKind::kMark : CellKind::kText;
  if (double value = 0; ParsePlainNumber(cell, value) != kNotPlain) return CellKind::kNumber;
  if (ParseDate(cell)) return CellKind::kDate;
  const std::optional<NumberCell> number = ParseNumber(cell);
  return number && number->unit.empty() ? CellKind::kNumber : CellKind::kText;
}

bool IsComment(std::string_view text) {
  if (TakeListed(text, "#|//|%|").empty()) return false;
  if (text.starts_with(" of ") || text.starts_with(" change")) return false;  // "# of cases".
  return text.empty() || Has(" #\r\n", text[0]);
}

Row::Row(std::string_view text, const Record& record, const Options& options)
    : start(record.start) {
  cells.reserve(record.fields.size());
  for (const Field field : record.fields) {
    const std::string_view cell = Trim(text.substr(field.offset, field.length));
    const bool missing = !cell.empty() && options.IsMissing(cell);
    cells.push_back({cell, missing ? CellKind::kMark : KindOf(cell)});
    if (cell.empty()) continue;
    ++filled;
    extent = cells.size();
  }
}

bool Row::IsBlank() const {
  const auto is_rule = [](const Cell& cell) {
    return cell.text.empty() || (cell.text.size() >= 3 &&
                                 cell.text.find_first_not_of("-=_:+ ") == std::string_view::npos);
  };
  return std::all_of(cells.begin(), cells.end(), is_rule);
}

bool Row::IsLabelled() const {
  return cells[0].kind == CellKind::kText &&
         (first().ends_with(':') || first()[0] == '#' ||
          (first().size() < 24 && HasListedWord(first(), kLabels)));
}

bool Row::IsProse() const {
  if (cells[0].kind != CellKind::kText) return false;
  std::string_view text = first();
  const bool words = std::count(text.begin(), text.end(), ' ') >= 7;
  return words || IsLabelled() || text.find(": ") != std::string_view::npos ||
         text.find("://") != std::string_view::npos ||
         !TakeListed(text, "*|(|[|`|©|†|¹|²|1)|1 |1. |").empty() ||
         IsListed(TakeWord(text), "source|sources|note|notes|quelle|copyright|");
}

Shape::Fit Shape::FitOf(const Row& row) const {
  Fit fit;
  for (size_t i = 0; i < row.extent; ++i) {
    const CellKind kind = row.cells[i].kind;
    if (!IsTyped(i) || kind < CellKind::kText) continue;
    // Years and months often share the first column.
    const bool stray_date = i > 0 && kind == CellKind::kDate && kinds[i] == CellKind::kNumber;
    ++(kind == CellKind::kText || stray_date ? fit.labels : fit.values);
  }
  return fit;
}

bool Shape::IsData(const Row& row) const {
  if (!HasWidthOf(row) || (row.IsLone() && extent > 1)) return false;
  const Fit fit = FitOf(row);
  return typed == 0 || fit.values > fit.labels;
}

Shape FindShape(const std::vector<Row>& rows) {
  std::vector<const Row*> core;
  for (const Row& row : rows) {
    if (!row.IsLone()) core.push_back(&row);
  }
  if (core.empty()) {
    for (const Row& row : rows) core.push_back(&row);
  }
  Shape shape;
  shape.kinds.assign(UsualWidth(core), CellKind::kText);
  const size_t width = shape.kinds.size();
  std::erase_if(core, [width](const Row* row) { return row->width() != width; });

  // Headers and metadata come first, so they are left out of the vote; so are footnotes.
  const auto has_value = [](const Row* row) {
    return std::any_of(row->cells.begin(), row->cells.end(),
                       [](const Row::Cell& cell) { return cell.kind >= CellKind::kNumber; });
  };
  const auto last_with_value = std::find_if(core.rbegin(), core.rend(), has_value);
  if (std::count_if(core.begin(), core.end(), has_value) * 4 >= std::ssize(core) &&
      last_with_value != core.rend()) {
    core.erase(last_with_value.base(), core.end());
  }
  core.erase(core.begin(), core.begin() + std::ssize(core) / 2);

  std::vector<size_t> rows_by_filled(width + 1);
  for (const Row* row : core) {
    shape.extent = std::max(shape.extent, row->extent);
    ++rows_by_filled[row->filled];
  }
  for (size_t seen = 0; (seen += rows_by_filled[shape.filled]) * 2 < core.size();) ++shape.filled;

  for (size_t i = 0; i < width; ++i) {
    std::array<size_t, 5> votes = {};
    for (const Row* row : core) ++votes[static_cast<size_t>(row->cells[i].kind)];
    const auto [empties, marks, texts, numbers, dates] = votes;
    if (numbers + dates == 0 || numbers + dates < texts) continue;
    shape.kinds[i] = dates > numbers ? CellKind::kDate : CellKind::kNumber;
    ++shape.typed;
  }
  return shape;
}

}  // namespace limpid::data
