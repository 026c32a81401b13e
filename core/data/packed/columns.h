// A packed table that is in columns already.
#ifndef LIMPID_CORE_DATA_PACKED_COLUMNS_H_
#define LIMPID_CORE_DATA_PACKED_COLUMNS_H_

#include <string_view>
#include <vector>

#include "core/data/packed/part.h"
#include "core/data/table.h"
#include "core/data/typing/infer.h"

namespace limpid::data {

// Fills the table's rows and columns, and says for each column what its format knew of its cells.
std::vector<Source> UnpackColumns(const Description& part, std::string_view bytes, Table& table);

}  // namespace limpid::data

#endif  // LIMPID_CORE_DATA_PACKED_COLUMNS_H_
