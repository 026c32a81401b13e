// JSON as a table.
#ifndef LIMPID_CORE_DATA_JSON_JSON_TABLE_H_
#define LIMPID_CORE_DATA_JSON_JSON_TABLE_H_

#include "core/data/json/json.h"
#include "core/data/notes.h"
#include "core/data/options.h"
#include "core/data/table.h"

namespace limpid::data {

// Finds the records, however deep, and flattens them. Throws if there are none.
Table JsonToTable(Json json, const Options& options, Notes& notes);

}  // namespace limpid::data

#endif  // LIMPID_CORE_DATA_JSON_JSON_TABLE_H_
