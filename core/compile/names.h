// The names that are in scope at the top level of a unit.
#ifndef LIMPID_CORE_COMPILE_NAMES_H_
#define LIMPID_CORE_COMPILE_NAMES_H_

#include <cstdint>
#include <string_view>
#include <vector>

#include "absl/container/flat_hash_map.h"

namespace limpid::compile {

struct Meaning {
  // A function that is known when compiling, or else the index of a global.
  bool is_function = false;
  uint32_t index = 0;
};

// Definitions that are compiled only when something names them.
class Supplier {
 public:
  // Compiles the name's definition, if there is one.
  virtual void Supply(std::string_view name) = 0;
  // Adds the names that an author can use.
  virtual void List(std::vector<std::string_view>& names) const = 0;

 protected:
  ~Supplier() = default;
};

// The texts of the names must outlive it.
struct Names {
  const Names* outer = nullptr;
  absl::flat_hash_map<std::string_view, Meaning> own = {};
  // Adds to `own`. Its names that start with an underscore are for the library alone.
  Supplier* supplier = nullptr;

  [[nodiscard]] const Meaning* Find(std::string_view name, bool from_library) const {
    for (const Names* names = this; names != nullptr; names = names->outer) {
      if (names->supplier != nullptr) {
        if (name[0] == '_' && !from_library) continue;
        if (!names->own.contains(name)) names->supplier->Supply(name);
      }
      if (const auto found = names->own.find(name); found != names->own.end()) {
        return &found->second;
      }
    }
    return nullptr;
  }
};

}  // namespace limpid::compile

#endif  // LIMPID_CORE_COMPILE_NAMES_H_
