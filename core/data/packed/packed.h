// The form in which the host hands over what it has decoded: workbooks, Parquet, features, and the
// finished tables of a trimmed page. web/formats/packed.ts writes it, and describes it.
#ifndef LIMPID_CORE_DATA_PACKED_PACKED_H_
#define LIMPID_CORE_DATA_PACKED_PACKED_H_

#include <string_view>

#include "core/data/options.h"
#include "core/data/table.h"

namespace limpid::data {

bool IsPacked(std::string_view bytes);

// A file may come from anywhere, so nothing in it is trusted.
Table ReadPacked(std::string_view bytes, const Options& options);

}  // namespace limpid::data

#endif  // LIMPID_CORE_DATA_PACKED_PACKED_H_
