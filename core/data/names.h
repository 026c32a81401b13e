// Makes column names that a program can use.
#ifndef LIMPID_CORE_DATA_NAMES_H_
#define LIMPID_CORE_DATA_NAMES_H_

#include "core/data/notes.h"
#include "core/data/table.h"

namespace limpid::data {

// A column without a name becomes "column3", and the second "value" becomes "value_2".
void MakeNamesDistinct(Table& table, Notes& notes);

}  // namespace limpid::data

#endif  // LIMPID_CORE_DATA_NAMES_H_
