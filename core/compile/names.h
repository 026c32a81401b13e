// The names that are in scope at the top level of a unit.
#ifndef LIMPID_CORE_COMPILE_NAMES_H_
#define LIMPID_CORE_COMPILE_NAMES_H_

#include <cstdint>
#include <string_view>

#include "absl/container/flat_hash_map.h"

namespace limpid::compile {

struct Meaning {
  // A function that is known when compiling, or else the index of a global.
  bool is_function = false;
  uint32_t index = 0;
};

// The texts of the names must outlive it.
struct Names {
  const Names* outer = nullptr;
  absl::flat_hash_map<std::string_view, Meaning> own = {};

  [[nodiscard]] const Meaning* Find(std::string_view name) const {
    for (const Names* names = this; names != nullptr; names = names->outer) {
      if (const auto found = names->own.find(name); found != names->own.end()) {
        return &found->second;
      }
    }
    return nullptr;
  }
};

}  // namespace limpid::compile

#endif  // LIMPID_CORE_COMPILE_NAMES_H_
