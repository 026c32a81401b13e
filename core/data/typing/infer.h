// Gives each column a type, from all of its cells.
#ifndef LIMPID_CORE_DATA_TYPING_INFER_H_
#define LIMPID_CORE_DATA_TYPING_INFER_H_

#include <cstdint>
#include <string_view>
#include <vector>

#include "core/data/notes.h"
#include "core/data/options.h"
#include "core/data/table.h"

namespace limpid::data {

// What the format already says of a column's cells.
enum class Source : uint8_t {
  kDelimited,
  kJsonStrings,
  kJsonValues,        // Some cells are JSON's own numbers or booleans.
  kSheet,             // Each cell is a number or not, whatever it looks like.
  kSheetPercentages,  // The same, and the sheet shows 0.45 as 45%.
  kTyped,             // The column has its type already.
};

// Every column arrives as text, unless it is kTyped. `sources` is empty for a delimited file, and
// `preamble` is what stood above its table. The notes end up in the table.
void InferTypes(Table& table, const std::vector<Source>& sources, std::string_view preamble,
                const Options& options, Notes& notes);

}  // namespace limpid::data

#endif  // LIMPID_CORE_DATA_TYPING_INFER_H_
