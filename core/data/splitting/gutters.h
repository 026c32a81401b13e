// Finds the columns of aligned text, from the gutters that run down between its rows of data.
#ifndef LIMPID_CORE_DATA_SPLITTING_GUTTERS_H_
#define LIMPID_CORE_DATA_SPLITTING_GUTTERS_H_

#include <vector>

#include "core/data/splitting/line.h"

namespace limpid::data {

struct Span : Extent {
  bool numeric = false;  // Its cells are one value each.
  bool usual = true;     // False for a column that only some rows have, such as one of remarks.
};

using Spans = std::vector<Span>;

struct Alignment {
  Spans spans;      // Empty unless the text is aligned.
  size_t rows = 0;  // How many of the lines show it.
};

// Takes a file's first lines.
Alignment FindAlignment(const std::vector<Line>& lines);

}  // namespace limpid::data

#endif  // LIMPID_CORE_DATA_SPLITTING_GUTTERS_H_
