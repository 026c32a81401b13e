// JSON as a nested value.
#ifndef LIMPID_CORE_DATA_JSON_JSON_TREE_H_
#define LIMPID_CORE_DATA_JSON_JSON_TREE_H_

#include "core/data/json/json.h"
#include "core/data/notes.h"
#include "core/data/options.h"
#include "core/data/tree.h"

namespace limpid::data {

Tree JsonToTree(const Json& json, const Options& options, Notes& notes);

}  // namespace limpid::data

#endif  // LIMPID_CORE_DATA_JSON_JSON_TREE_H_
