// One table of a packed file: an object in its header, and a run of its bytes.
#ifndef LIMPID_CORE_DATA_PACKED_PART_H_
#define LIMPID_CORE_DATA_PACKED_PART_H_

#include <string>
#include <string_view>
#include <vector>

#include "core/data/json/json.h"

namespace limpid::data {

[[noreturn]] void RefuseDamaged();

// An object of the header. A field that is absent reads as 0, false or empty.
struct Description {
  const Json& json;
  uint32_t node;

  [[nodiscard]] bool Has(std::string_view key) const { return json.Find(node, key) != 0; }
  [[nodiscard]] std::string_view Text(std::string_view key) const;
  [[nodiscard]] bool Flag(std::string_view key) const { return Text(key) == "true"; }
  [[nodiscard]] uint32_t Count(std::string_view key) const;
  [[nodiscard]] std::vector<Description> Objects(std::string_view key) const;
  [[nodiscard]] std::vector<std::string> Texts(std::string_view key) const;
};

// Takes so many bytes off the front.
std::string_view TakeBytes(std::string_view& bytes, uint64_t count);

}  // namespace limpid::data

#endif  // LIMPID_CORE_DATA_PACKED_PART_H_
