// CSV, TSV and their kin.
#ifndef LIMPID_CORE_DATA_FINDING_DELIMITED_H_
#define LIMPID_CORE_DATA_FINDING_DELIMITED_H_

#include <string>

#include "core/data/notes.h"
#include "core/data/options.h"
#include "core/data/table.h"

namespace limpid::data {

// `named_csv` says whether the file's name promises a delimiter.
Table ReadDelimited(std::string text, bool named_csv, const Options& options, Notes& notes);

}  // namespace limpid::data

#endif  // LIMPID_CORE_DATA_FINDING_DELIMITED_H_
