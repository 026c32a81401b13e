// Makes column names that a program can use.
#ifndef LIMPID_CORE_DATA_FINDING_NAMES_H_
#define LIMPID_CORE_DATA_FINDING_NAMES_H_

#include <string>
#include <vector>

#include "core/data/finding/header.h"
#include "core/data/notes.h"
#include "core/data/table.h"

namespace limpid::data {

// Names are kept short: unless `header.joined`, the header's other rows join the main one only as
// far as it takes to tell the columns apart.
std::vector<std::string> NameColumns(const std::vector<Row>& rows, HeaderRows header,
                                     const Shape& shape, Notes& notes);

// A column without a name becomes "column3", and the second "value" becomes "value_2".
void MakeNamesDistinct(Table& table, Notes& notes);

}  // namespace limpid::data

#endif  // LIMPID_CORE_DATA_FINDING_NAMES_H_
