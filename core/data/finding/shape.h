// Learns from a file's first rows what its rows of data look like.
#ifndef LIMPID_CORE_DATA_FINDING_SHAPE_H_
#define LIMPID_CORE_DATA_FINDING_SHAPE_H_

#include <vector>

#include "core/data/finding/row.h"

namespace limpid::data {

struct Shape {
  // How a row's cells sit in the columns of numbers and dates.
  struct Fit {
    size_t values = 0;
    size_t labels = 0;  // Text, or a date among numbers.
  };

  [[nodiscard]] Fit FitOf(const Row& row) const;
  [[nodiscard]] bool IsTyped(size_t column) const {
    return column < kinds.size() && kinds[column] != CellKind::kText;
  }
  // Has as many cells as a row of data, give or take empty ones at the end.
  [[nodiscard]] bool HasWidthOf(const Row& row) const {
    return row.extent <= kinds.size() && row.width() >= extent;
  }
  // Could not be a title, a header or a footnote.
  [[nodiscard]] bool IsData(const Row& row) const;

  std::vector<CellKind> kinds;  // kText, kNumber or kDate, for each cell of the usual row.
  size_t extent = 0;
  size_t filled = 0;  // In the median row.
  size_t typed = 0;
  size_t rows_with_values = 0;
  bool keyed = false;     // The first column holds values so steadily that words there are no data.
  bool dated = false;     // The first column holds dates or years.
  bool aligned = false;   // Spaces separate the cells, so every sentence has several.
  bool laid_out = false;  // It is aligned text or a sheet.
};

// There must be a row, and none may be blank.
Shape FindShape(const std::vector<Row>& rows);

}  // namespace limpid::data

#endif  // LIMPID_CORE_DATA_FINDING_SHAPE_H_
