// Finds where a delimited file's table starts, and what its columns are called.
#ifndef LIMPID_CORE_DATA_FINDING_LAYOUT_H_
#define LIMPID_CORE_DATA_FINDING_LAYOUT_H_

#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/data/finding/shape.h"
#include "core/data/notes.h"
#include "core/data/options.h"
#include "core/data/splitting/scanner.h"

namespace limpid::data {

struct Layout {
  // The first cell that the main row of the header fills, and its column.
  [[nodiscard]] std::pair<size_t, std::string_view> FirstHeaderCell() const;

  Shape shape;
  // One for each cell of a row. Some may be empty or repeated.
  std::vector<std::string> names;
  // The cells of the header's rows, to know them if they come again. The main row is first.
  std::vector<std::vector<std::string_view>> header;
  uint32_t header_rows = 0;  // As the option header would count them.
  // Besides the header's main row, the file has more than a title.
  bool has_other_cells = false;
  Position table;  // Of the header, if there is one.
  Position body;
};

// Looks in Table::text. `start` is past the lines that the option skip covers.
Layout FindLayout(const Table& table, Position start, const Options& options, Notes& notes);

}  // namespace limpid::data

#endif  // LIMPID_CORE_DATA_FINDING_LAYOUT_H_
