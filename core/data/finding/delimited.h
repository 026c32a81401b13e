// CSV, TSV and their kin, and sheets.
#ifndef LIMPID_CORE_DATA_FINDING_DELIMITED_H_
#define LIMPID_CORE_DATA_FINDING_DELIMITED_H_

#include <string>
#include <vector>

#include "core/data/notes.h"
#include "core/data/options.h"
#include "core/data/table.h"

namespace limpid::data {

// `named_csv` says whether the file's name promises a delimiter.
Table ReadDelimited(std::string text, bool named_csv, const Options& options, Notes& notes);

struct SheetColumns {
  std::vector<std::string> letters;      // One for each cell of a row.
  std::vector<std::string> percentages;  // The letters of those whose numbers are shown so.
};

// Finds the table in Table::text, which holds a sheet's cells: see kSplitCells.
void ReadSheet(Table& table, const SheetColumns& columns, const Options& options, Notes& notes);

}  // namespace limpid::data

#endif  // LIMPID_CORE_DATA_FINDING_DELIMITED_H_
