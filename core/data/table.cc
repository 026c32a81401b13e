#include "core/data/table.h"

#include <algorithm>

#include "absl/strings/str_cat.h"
#include "core/base/calendar.h"
#include "core/base/number_text.h"
#include "core/data/splitting/scanner.h"

namespace limpid::data {

std::string Plainly(ColumnType type, double value) {
  if (std::isnan(value)) return "";
  if (type == ColumnType::kBoolean) return value != 0 ? "true" : "false";
  return type == ColumnType::kDate ? IsoDate(value) : NumberToText(value);
}

std::vector<std::string> Table::Spelled(uint32_t row) const {
  std::vector<std::string> cells(columns.size());
  if (!origin.starts.empty()) {
    Scanner scanner({text.data(), origin.file_size}, origin.delimiter, {origin.starts[row], 1});
    Record record;
    scanner.Next(record);
    for (size_t i = 0; i < cells.size() && i + origin.first_field < record.fields.size(); ++i) {
      AppendField(text, record.fields[i + origin.first_field], cells[i]);
    }
    return cells;
  }
  for (size_t i = 0; i < cells.size(); ++i) {
    const Column& column = columns[i];
    const bool plain = origin.cells.empty() || origin.cells[i].empty();
    if (plain && column.type != ColumnType::kText) {
      cells[i] = Plainly(column.type, column.numbers[row]);
      continue;
    }
    const TextRef ref = plain ? column.texts[row] : origin.cells[i][row];
    if (ref.length != TextRef::kMissing) cells[i] = Text(ref);
  }
  return cells;
}

uint32_t Table::Line(uint32_t row) const {
  const auto after = std::partition_point(origin.runs.begin(), origin.runs.end(),
                                          [row](Origin::Run run) { return run.row <= row; });
  return after == origin.runs.begin() ? 0 : after[-1].line + (row - after[-1].row);
}

std::string Table::Address(const Column& column, uint32_t row) const {
  if (origin.sheet.empty()) return "";
  return absl::StrCat(origin.sheet_reference, "!", column.letter, Line(row));
}

}  // namespace limpid::data
