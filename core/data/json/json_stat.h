// JSON-stat, in which statistics offices publish a cube: its dimensions, and one flat list of
// values in which the last dimension changes fastest.
#ifndef LIMPID_CORE_DATA_JSON_JSON_STAT_H_
#define LIMPID_CORE_DATA_JSON_JSON_STAT_H_

#include <vector>

#include "core/data/json/json.h"
#include "core/data/notes.h"
#include "core/data/options.h"

namespace limpid::data {

// The datasets of version 1 or 2, at the top or inside a bundle, a collection or an API's wrapper.
std::vector<uint32_t> FindJsonStats(const Json& json);

// A row for each value. The columns are each dimension's labels, `value`, perhaps `status`, and the
// codes of the dimensions whose labels differ from them.
Table JsonStatToTable(Json json, uint32_t dataset, const Options& options, Notes& notes);

}  // namespace limpid::data

#endif  // LIMPID_CORE_DATA_JSON_JSON_STAT_H_
