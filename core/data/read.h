// The way in to the readers: a file's bytes to a table or a tree. Faults throw Error.
#ifndef LIMPID_CORE_DATA_READ_H_
#define LIMPID_CORE_DATA_READ_H_

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/data/table.h"
#include "core/data/tree.h"

namespace limpid::data {

inline constexpr size_t kMaxFileBytes = size_t{600} * 1000 * 1000;

struct File {
  std::string name;
  std::string bytes;
  // A JSON object of reader options, or empty. See docs/data-files.md.
  std::string options;
  // True if the bytes were text already and are therefore UTF-8, whatever the options say.
  bool decoded = false;
};

// What a program sees: a table, or, for JSON that is not a flat table, a tree with its notes.
struct Contents {
  std::optional<Table> table;
  Tree tree;
  std::vector<std::string> tree_notes;
};

Contents ReadContents(File file);

// Reads any file as a table; in nested JSON it finds the records and flattens them.
Table ReadTable(File file);

// Reads what a reader typed into a cell of the given type, which is not text: a value as
// Column::numbers holds it (NaN for blank or a mark for missing), or nothing if it does not fit.
// The column's spelling settles "1,234" and "03/04/2020".
std::optional<double> ReadCell(std::string_view typed, ColumnType type, Spelling spelling = {});

}  // namespace limpid::data

#endif  // LIMPID_CORE_DATA_READ_H_
