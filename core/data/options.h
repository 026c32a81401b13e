// The choices that an author can make for the readers. See docs/data-files.md.
#ifndef LIMPID_CORE_DATA_OPTIONS_H_
#define LIMPID_CORE_DATA_OPTIONS_H_

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/data/table.h"

namespace limpid::data {

struct Options {
  // kLiteral is for the engine: a JavaScript value, to be taken exactly as written.
  enum class Shape : uint8_t { kTable, kValue, kFeatures, kLiteral, kEither };

  struct TypedColumn {
    std::string name;
    ColumnType type;
  };

  std::optional<uint32_t> header;
  std::optional<uint32_t> skip;
  std::optional<char> delimiter;
  std::optional<bool> decimal_comma;
  std::optional<DateOrder> dates;
  std::string encoding;
  std::vector<std::string> missing;
  bool all_text = false;
  std::vector<TypedColumn> types;
  Shape shape = Shape::kEither;
  // The host acts on these two. A sheet's name is kept in quotes, since 2 and "2" may differ.
  std::string sheet;
  std::string object;

  [[nodiscard]] bool IsMissing(std::string_view cell) const;
};

// From a JSON object, or from nothing. An unknown or malformed option throws.
Options ParseOptions(std::string json);

}  // namespace limpid::data

#endif  // LIMPID_CORE_DATA_OPTIONS_H_
