// The primitives over lists that are in columns.
#ifndef LIMPID_CORE_RUNTIME_COLUMNS_COLUMN_PRIMITIVES_H_
#define LIMPID_CORE_RUNTIME_COLUMNS_COLUMN_PRIMITIVES_H_

#include <optional>

#include "core/runtime/primitives.h"

namespace limpid::runtime {

// What the primitive's general definition would give, or nothing if that must be used. It raises no
// error about its arguments: the general definition does.
std::optional<Value> CallInColumns(const Call& call);

// Those in grouping.cc.
std::optional<Value> GroupColumns(const Call& call);
std::optional<Value> NubColumns(const Call& call);
std::optional<Value> SortColumns(const Call& call);

}  // namespace limpid::runtime

#endif  // LIMPID_CORE_RUNTIME_COLUMNS_COLUMN_PRIMITIVES_H_
