// Reads the rows under a delimited file's header, as far as the table goes.
#ifndef LIMPID_CORE_DATA_FINDING_BODY_H_
#define LIMPID_CORE_DATA_FINDING_BODY_H_

#include <string>

#include "core/data/finding/layout.h"
#include "core/data/notes.h"
#include "core/data/options.h"
#include "core/data/table.h"

namespace limpid::data {

// Fills a text column for each of the layout's names, from Table::text. Returns the text that must
// be appended to that, for the cells that could not point into it.
std::string ReadBody(const Layout& layout, const Options& options, Table& table, Notes& notes);

}  // namespace limpid::data

#endif  // LIMPID_CORE_DATA_FINDING_BODY_H_
