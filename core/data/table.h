// A dataset held as typed columns.
#ifndef LIMPID_CORE_DATA_TABLE_H_
#define LIMPID_CORE_DATA_TABLE_H_

#include <cmath>
#include <cstdint>
#include <optional>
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

enum class DateOrder : uint8_t { kDmy, kMdy, kYmd };

// How a column writes the things that can be written in more than one way.
struct Spelling {
  bool decimal_comma = false;
  std::optional<DateOrder> order;
};

struct Column {
  std::string name;
  ColumnType type = ColumnType::kText;
  // One entry per row unless the type is text: the number, milliseconds since 1970 UTC, or 0 or 1.
  // NaN is a missing cell.
  std::vector<double> numbers;
  // One entry per row if the type is text.
  std::vector<TextRef> texts;
  Spelling spelling;
  // Each text is the GeoJSON of a geometry.
  bool geometry = false;
  // In a sheet, such as "C".
  std::string letter;
  // One entry per row, or none: 1 if the cell was left out of a trimmed table. It reads as missing.
  std::vector<uint8_t> withheld;
};

// Where in its file a table's rows are. Only a few rows are ever shown at once, so a delimited
// file keeps four bytes a row and is scanned again for their spelling.
struct Origin {
  // From this row on, each row is on the line after the last.
  struct Run {
    uint32_t row;
    uint32_t line;
  };

  std::vector<Run> runs;
  // For a delimited file.
  std::vector<uint32_t> starts;
  uint32_t file_size = 0;
  uint32_t first_field = 0;
  char delimiter = ',';
  // For a sheet: its name, and that name as a formula spells it.
  std::string sheet;
  std::string sheet_reference;
  // For other files, by column and then by row. A column with none is spelled plainly.
  std::vector<std::vector<TextRef>> cells;

  void SetLine(uint32_t row, uint32_t line) {
    if (runs.empty() || runs.back().line + (row - runs.back().row) != line) {
      runs.push_back({row, line});
    }
  }
};

struct Table {
  // UTF-8 that text cells point into. For a table from a file it starts with the decoded file
  // itself.
  std::string text;
  std::vector<Column> columns;
  uint32_t rows = 0;
  // One sentence for each decision that the reader made.
  std::vector<std::string> notes;
  Origin origin;
  // The names of the columns that were left out of a trimmed table.
  std::vector<std::string> dropped;

  [[nodiscard]] std::string_view Text(TextRef ref) const {
    return {text.data() + ref.offset, ref.length};
  }

  // The cells of a row as the file spelled them, one per column. A table that came from no file
  // spells its values plainly.
  [[nodiscard]] std::vector<std::string> Spelled(uint32_t row) const;
  // The line of the file or row of the sheet on which a row starts, from 1, or 0 if there is none.
  [[nodiscard]] uint32_t Line(uint32_t row) const;
  // "Data1!C14", or "" unless the table is from a sheet.
  [[nodiscard]] std::string Address(const Column& column, uint32_t row) const;
};

// A value as Column::numbers holds it, as text that reads back as the same value.
std::string Plainly(ColumnType type, double value);

}  // namespace limpid::data

#endif  // LIMPID_CORE_DATA_TABLE_H_
