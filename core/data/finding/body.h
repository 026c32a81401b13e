// Reads the rows under a delimited file's header, as far as the table goes.
#ifndef LIMPID_CORE_DATA_FINDING_BODY_H_
#define LIMPID_CORE_DATA_FINDING_BODY_H_

#include <string>

#include "core/data/finding/layout.h"
#include "core/data/notes.h"
#include "core/data/options.h"
#include "core/data/table.h"

namespace limpid::data {

struct Body {
  std::string added;  // Must follow Table::text, for the cells that could not point into it.
  bool fractions;     // A column that was read as numbers has a decimal point.
};

// Fills a column for each of the layout's names, from Table::text: with texts, or with numbers if
// they are all plain.
Body ReadBody(const Layout& layout, const Options& options, Table& table, Notes& notes);

}  // namespace limpid::data

#endif  // LIMPID_CORE_DATA_FINDING_BODY_H_
