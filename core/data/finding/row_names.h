// How R and pandas write the column that names a table's rows.
#ifndef LIMPID_CORE_DATA_FINDING_ROW_NAMES_H_
#define LIMPID_CORE_DATA_FINDING_ROW_NAMES_H_

#include <optional>
#include <string_view>
#include <vector>

#include "core/data/finding/header.h"
#include "core/data/finding/row.h"
#include "core/data/finding/shape.h"

namespace limpid::data {

// R leaves that column out of the header. This gives the index of a header that is one cell short.
std::optional<size_t> FindShortHeader(std::string_view text, char delimiter,
                                      const std::vector<Row>& rows);

// pandas puts its name on a row of its own, under a header of several rows. This says whether the
// row at `header.end` is such a one, and not data with no values.
bool IsIndexRow(const std::vector<Row>& rows, HeaderRows header, const Shape& shape);

}  // namespace limpid::data

#endif  // LIMPID_CORE_DATA_FINDING_ROW_NAMES_H_
