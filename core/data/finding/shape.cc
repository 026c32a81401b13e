#include "core/data/finding/shape.h"

#include <algorithm>
#include <array>

namespace limpid::data {
namespace {

using Rows = std::vector<const Row*>;

bool HasValue(const Row* row) {
  return std::any_of(row->cells.begin(), row->cells.end(),
                     [](const Row::Cell& cell) { return cell.kind >= CellKind::kNumber; });
}

// Leaves out titles, and the numbered notes under a line such as "Footnotes:".
Rows PossibleData(const std::vector<Row>& rows) {
  Rows kept;
  size_t with_values = 0;
  bool in_notes = false;
  for (const Row& row : rows) {
    if (row.after_gap) in_notes = with_values > 0 && row.IsLone() && row.IsCredit();
    const bool note = in_notes && row.filled == 2 && row.cells[1].kind == CellKind::kText;
    if (row.IsLone() || note) continue;
    kept.push_back(&row);
    with_values += HasValue(&row) ? 1 : 0;
  }
  if (kept.empty()) {
    for (const Row& row : rows) kept.push_back(&row);
  }
  return kept;
}

// The width whose rows hold the most cells; the earliest, on a tie.
size_t UsualWidth(const Rows& rows) {
  size_t widest = 0;
  for (const Row* row : rows) widest = std::max(widest, row->width());
  std::vector<size_t> cells(widest + 1);
  for (const Row* row : rows) cells[row->width()] += row->filled;
  size_t usual = 0;
  for (const Row* row : rows) {
    if (cells[row->width()] > cells[usual]) usual = row->width();
  }
  return usual;
}

// Headers and metadata come first, so only the later half of the rows has a vote. Where they
// outnumber even that, a column that turns to values and never turns back still counts.
CellKind KindOfColumn(const Rows& rows, size_t column) {
  std::array<size_t, 5> votes = {};
  size_t run = 0;
  size_t values = 0;
  for (size_t i = 0; i < rows.size(); ++i) {
    const CellKind kind = rows[i]->cells[column].kind;
    if (i >= rows.size() / 2) ++votes[static_cast<size_t>(kind)];
    if (kind >= CellKind::kText) run = kind == CellKind::kText ? 0 : run + 1;
    values += kind > CellKind::kText ? 1 : 0;
  }
  const auto [empties, marks, texts, numbers, dates] = votes;
  const bool turned = run >= 2 && (run == values || rows.size() < 30);
  if (numbers + dates == 0 || (numbers + dates < texts && !turned)) return CellKind::kText;
  return dates > numbers ? CellKind::kDate : CellKind::kNumber;
}

}  // namespace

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

Shape FindShape(const std::vector<Row>& all_rows) {
  Rows rows = PossibleData(all_rows);
  const size_t width = UsualWidth(rows);
  std::erase_if(rows, [width](const Row* row) { return row->width() != width; });
  Shape shape;
  shape.rows_with_values = std::count_if(rows.begin(), rows.end(), HasValue);
  while (shape.rows_with_values * 4 >= rows.size() && !HasValue(rows.back())) rows.pop_back();

  for (size_t i = 0; i < width; ++i) {
    shape.kinds.push_back(KindOfColumn(rows, i));
    shape.typed += shape.IsTyped(i) ? 1 : 0;
  }
  const auto keyed_row = std::find_if(rows.rbegin(), rows.rend() - 1, [](const Row* row) {
    return !IsSummaryLabel(row->first()) && !IsTotalLabel(row->first());
  });
  shape.dated =
      shape.kinds[0] == CellKind::kDate || (shape.IsTyped(0) && IsYear((*keyed_row)->first()));

  rows.erase(rows.begin(), rows.begin() + std::ssize(rows) / 2);
  std::vector<size_t> rows_by_filled(width + 1);
  size_t worded = 0;
  for (const Row* row : rows) {
    worded += row->cells[0].kind == CellKind::kText ? 1 : 0;
    shape.extent = std::max(shape.extent, row->extent);
    ++rows_by_filled[row->filled];
  }
  shape.keyed = shape.IsTyped(0) && shape.rows_with_values > 1 && (shape.dated || worded == 0);
  for (size_t seen = 0; (seen += rows_by_filled[shape.filled]) * 2 < rows.size();) ++shape.filled;
  return shape;
}

}  // namespace limpid::data
