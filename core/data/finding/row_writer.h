// Adds the records of a delimited file to a table, as cells of text that point into the file, or as
// numbers in the columns that have shown only plain ones.
#ifndef LIMPID_CORE_DATA_FINDING_ROW_WRITER_H_
#define LIMPID_CORE_DATA_FINDING_ROW_WRITER_H_

#include <string>
#include <vector>

#include "core/data/finding/layout.h"
#include "core/data/finding/plain_rows.h"
#include "core/data/notes.h"
#include "core/data/splitting/scanner.h"
#include "core/data/table.h"

namespace limpid::data {

class RowWriter {
 public:
  // Makes the columns, with room for the rows that Table::text seems to have in the layout's body.
  RowWriter(Table& table, const Layout& layout, const Options& options);

  void Append(const Record& record);
  // Appends the plain rows that start here, if any, and returns where they end.
  Position AppendPlainRows(Position from);
  // Makes every column as long as the table. One of type kNumber has no texts.
  void Close();
  void DropLast();

  // Whether some column of numbers has a decimal point.
  [[nodiscard]] bool ReadFractions() const;
  // Returns the text that must follow Table::text, for the cells that could not point into it.
  std::string Finish(Notes& notes);

 private:
  TextRef Keep(Field field, uint32_t line);
  TextRef Rewrite(Field field, uint32_t line);
  void Resize(uint32_t rows);
  void MakeRoom();
  void FindPlainColumns();
  void TurnToText(size_t column);

  Table& table_;
  const Layout& layout_;
  std::string_view text_;
  bool trim_;
  bool may_read_numbers_;
  PlainRows plain_;
  size_t plain_columns_ = 0;
  uint32_t room_ = 0;  // The length of every column, which runs ahead of Table::rows.
  // For each column, how many rows it read as numbers before a cell that was not one.
  std::vector<uint32_t> lost_texts_;
  std::string added_;
  Sighting stray_quotes_;
  Sighting trimmed_;
};

}  // namespace limpid::data

#endif  // LIMPID_CORE_DATA_FINDING_ROW_WRITER_H_
