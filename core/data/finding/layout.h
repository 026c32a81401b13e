// Finds where a delimited file's table starts, and what its columns are called.
#ifndef LIMPID_CORE_DATA_FINDING_LAYOUT_H_
#define LIMPID_CORE_DATA_FINDING_LAYOUT_H_

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/data/finding/shape.h"
#include "core/data/notes.h"
#include "core/data/options.h"
#include "core/data/splitting/scanner.h"

namespace limpid::data {

struct Layout {
  Shape shape;
  // One for each cell of a row. Some may be empty or repeated.
  std::vector<std::string> names;
  // The cells of the header's main row, to know it if it comes again. Empty if there is no header.
  std::vector<std::string_view> header;
  Position table;  // Of the header, if there is one.
  Position body;
};

// `start` is past the lines that the option skip covers.
Layout FindLayout(std::string_view text, Position start, char delimiter, const Options& options,
                  Notes& notes);

}  // namespace limpid::data

#endif  // LIMPID_CORE_DATA_FINDING_LAYOUT_H_
