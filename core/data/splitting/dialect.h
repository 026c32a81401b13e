// Finds what separates a file's cells.
#ifndef LIMPID_CORE_DATA_SPLITTING_DIALECT_H_
#define LIMPID_CORE_DATA_SPLITTING_DIALECT_H_

#include <string>
#include <string_view>

#include "core/data/splitting/scanner.h"

namespace limpid::data {

// The delimiter that makes the most table of the lines from `start`, or kOneColumn, or
// kSplitCells for text that SplitAligned should split first. `named_csv`
// says that the file's name promises a delimiter, so single spaces need more proof.
char FindDelimiter(std::string_view text, Position start, bool named_csv);

// "commas", "tabs", and so on.
std::string DelimiterName(char delimiter);

}  // namespace limpid::data

#endif  // LIMPID_CORE_DATA_SPLITTING_DIALECT_H_
