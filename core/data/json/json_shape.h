// Finds the table in JSON.
#ifndef LIMPID_CORE_DATA_JSON_JSON_SHAPE_H_
#define LIMPID_CORE_DATA_JSON_JSON_SHAPE_H_

#include <cstdint>
#include <optional>

#include "core/data/json/json.h"

namespace limpid::data {

struct JsonPlace {
  enum class Form : uint8_t {
    kRecords,       // [{"a": 1}, {"a": 2}]
    kColumns,       // {"a": [1, 2]}, or as pandas writes them, {"a": {"0": 1, "1": 2}}
    kRows,          // [["a"], [1], [2]]
    kKeyedRecords,  // {"x": {"a": 1}, "y": {"a": 2}}
    kValues,        // [1, 2]
    kOneRecord,     // {"a": 1}
  };

  uint32_t node = 0;
  Form form = Form::kRecords;
  uint32_t ragged_rival = 0;  // A larger part that was passed over for being ragged, or 0.
};

// Whether the whole is a table as it stands, so that nothing is lost by reading it as one.
bool IsFlatTable(const Json& json);

// The largest part that is a table. Failing that, the largest of the rest that has a table's form:
// one that is ragged, for an error to name, or else a list of values or a single record.
std::optional<JsonPlace> FindJsonTable(const Json& json);

uint32_t CountChildren(const Json& json, uint32_t node);

}  // namespace limpid::data

#endif  // LIMPID_CORE_DATA_JSON_JSON_SHAPE_H_
