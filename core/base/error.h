// The one exception that the core throws for a fault in a user's program or data.
#ifndef LIMPID_CORE_BASE_ERROR_H_
#define LIMPID_CORE_BASE_ERROR_H_

#include <cstdint>
#include <string>

namespace limpid {

struct Error {
  // One sentence that names the cause. It does not repeat the place.
  std::string summary;
  std::string file = {};
  // Both count from 1, the column in characters. 0 means that the fault has no such place.
  uint32_t line = 0;
  uint32_t column = 0;
  // The source line with carets under the fault, when there is one.
  std::string excerpt = {};
  // Further lines: a suggestion, or where a value came from.
  std::string help = {};

  // "file:line:column: summary", then the excerpt and the help.
  [[nodiscard]] std::string Render() const;
};

}  // namespace limpid

#endif  // LIMPID_CORE_BASE_ERROR_H_
