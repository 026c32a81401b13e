// Gives each column a type, from all of its cells.
#ifndef LIMPID_CORE_DATA_TYPING_INFER_H_
#define LIMPID_CORE_DATA_TYPING_INFER_H_

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "core/data/notes.h"
#include "core/data/options.h"
#include "core/data/table.h"
#include "core/data/typing/declared_marks.h"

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

// What stood around a table in its file.
struct Surroundings {
  std::vector<DeclaredMark> marks = {};
  // How many rows the header has, if the option header could change that.
  std::optional<uint32_t> header_rows = std::nullopt;
  // Some column that arrives as numbers shows that the decimal mark is a point.
  bool decimal_point = false;
};

// A column arrives as text, unless it is kTyped or a delimited file's plain numbers. `sources` is
// empty for a delimited file. The notes end up in the table.
void InferTypes(Table& table, const std::vector<Source>& sources, const Surroundings& around,
                const Options& options, Notes& notes);

}  // namespace limpid::data

#endif  // LIMPID_CORE_DATA_TYPING_INFER_H_
