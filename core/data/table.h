// A dataset held as typed columns.
#ifndef LIMPID_CORE_DATA_TABLE_H_
#define LIMPID_CORE_DATA_TABLE_H_

#include <cmath>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace limpid::data {

enum class ColumnType : uint8_t { kNumber, kText, kDate, kBoolean };

// A run of bytes in Table::text.
struct TextRef {
  static constexpr uint32_t kMissing = UINT32_MAX;
  uint32_t offset = 0;
  uint32_t length = kMissing;
};

struct Column {
  std::string name;
  ColumnType type = ColumnType::kText;
  // One entry per row unless the type is text: the number, milliseconds since 1970 UTC, or 0 or 1.
  // NaN is a missing cell.
  std::vector<double> numbers;
  // One entry per row if the type is text.
  std::vector<TextRef> texts;
};

struct Table {
  // UTF-8 that text cells point into. For a delimited file it starts with the decoded file itself.
  std::string text;
  std::vector<Column> columns;
  uint32_t rows = 0;
  // One sentence for each decision that the reader made.
  std::vector<std::string> notes;

  [[nodiscard]] std::string_view Text(TextRef ref) const {
    return {text.data() + ref.offset, ref.length};
  }

  // The cells of a row as the file spelled them, one per column. A table that came from no file
  // spells its values plainly.
  [[nodiscard]] std::vector<std::string> Spelled(uint32_t row) const;
  // The line of the file on which a row starts, from 1, or 0 if there is no such line.
  [[nodiscard]] uint32_t Line(uint32_t row) const;
};

}  // namespace limpid::data

#endif  // LIMPID_CORE_DATA_TABLE_H_
