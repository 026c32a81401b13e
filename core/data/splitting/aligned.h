// Text whose columns are lined up with spaces. It is written out again, line for line, with
// kSplitCells between its cells, so that the table is found as it is in any delimited file.
#ifndef LIMPID_CORE_DATA_SPLITTING_ALIGNED_H_
#define LIMPID_CORE_DATA_SPLITTING_ALIGNED_H_

#include <string>
#include <string_view>

#include "core/data/splitting/gutters.h"
#include "core/data/splitting/scanner.h"

namespace limpid::data {

// Judged from the first lines after `start`.
Alignment FindAlignment(std::string_view text, Position start);

struct SplitText {
  std::string text;
  bool remarks = false;  // The last column holds what stands to the right of some rows.
};

// A line that is neither data nor a heading, such as a title or a footnote, is one cell. The lines
// before `start` stay as they are.
SplitText SplitAligned(std::string_view text, Position start, Spans spans);

}  // namespace limpid::data

#endif  // LIMPID_CORE_DATA_SPLITTING_ALIGNED_H_
