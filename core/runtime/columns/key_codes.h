// Numbers the distinct keys of a list that is in columns.
#ifndef LIMPID_CORE_RUNTIME_COLUMNS_KEY_CODES_H_
#define LIMPID_CORE_RUNTIME_COLUMNS_KEY_CODES_H_

#include <vector>

#include "core/runtime/columns/columns.h"

namespace limpid::runtime {

struct KeyCodes {
  // By position. They count from 0 in order of first appearance.
  uint32_t* codes = nullptr;
  // By code: where it first appears.
  std::vector<uint32_t> firsts;
};

// Scalars, and tuples of what can be coded.
bool CanBeCoded(const Series& keys);
KeyCodes CodeKeys(Context& context, const Columns& keys);

}  // namespace limpid::runtime

#endif  // LIMPID_CORE_RUNTIME_COLUMNS_KEY_CODES_H_
