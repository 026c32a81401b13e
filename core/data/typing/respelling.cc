// Cells that are written out afresh, for the readers of numbers and dates to take.
#include "core/data/typing/column_reader.h"
#include "core/data/typing/digits.h"

namespace limpid::data {
namespace {

TextRef AddText(Table& table, const std::string& cell) {
  if (cell.empty()) return {};
  table.text += cell;
  return {static_cast<uint32_t>(table.text.size() - cell.size()),
          static_cast<uint32_t>(cell.size())};
}

}  // namespace

void SpellForAskedType(ColumnReader& reader) {
  Column& column = reader.column;
  if (column.type == ColumnType::kText || reader.asked.value_or(column.type) == column.type) return;
  for (const double number : column.numbers) {
    column.texts.push_back(AddText(reader.table, Plainly(column.type, number)));
  }
  column.type = ColumnType::kText;
  reader.source = Source::kJsonValues;
}

std::vector<TextRef> SpellWithAsciiDigits(ColumnReader& reader) {
  std::vector<TextRef> as_written;
  if (reader.asked == ColumnType::kText || (reader.source == Source::kTyped && !reader.asked))
    return as_written;
  for (uint32_t row = 0; row < reader.column.texts.size(); ++row) {
    if (!HasOtherDigits(reader.Cell(row))) continue;
    if (as_written.empty()) as_written = reader.column.texts;
    reader.column.texts[row] = AddText(reader.table, WithAsciiDigits(reader.Cell(row)));
  }
  return as_written;
}

}  // namespace limpid::data
