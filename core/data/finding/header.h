// Tells a table's header from the titles above it and the data below it.
#ifndef LIMPID_CORE_DATA_FINDING_HEADER_H_
#define LIMPID_CORE_DATA_FINDING_HEADER_H_

#include <cstddef>
#include <optional>
#include <vector>

#include "core/data/finding/shape.h"

namespace limpid::data {

// Indexes into a file's first rows. Those from `top` up to `end` are the header, and the data
// starts at `end`. There is no header if the two are equal.
struct HeaderRows {
  size_t top = 0;
  size_t main = 0;  // The row with the names; above it are groups, and below it units.
  size_t end = 0;
  bool joined = false;     // Every row is part of the names, whether or not they would repeat.
  bool index_row = false;  // The last row names the leading columns, and no others.
};

// With `titles` false, the table is known to start at the first row. Years that head columns are
// marked as text on the way.
HeaderRows FindHeader(std::vector<Row>& rows, const Shape& shape, bool titles);

}  // namespace limpid::data

#endif  // LIMPID_CORE_DATA_FINDING_HEADER_H_
