// Adds the records of a delimited file to a table, as cells of text that point into the file.
#ifndef LIMPID_CORE_DATA_FINDING_ROW_WRITER_H_
#define LIMPID_CORE_DATA_FINDING_ROW_WRITER_H_

#include <string>
#include <string_view>

#include "core/data/notes.h"
#include "core/data/splitting/scanner.h"
#include "core/data/table.h"

namespace limpid::data {

class RowWriter {
 public:
  // Makes the columns, with room for the rows that Table::text seems to have from `body` on.
  RowWriter(Table& table, size_t width, uint32_t body, bool trim);

  void Append(const Record& record);
  void DropLast();
  // Returns the text that must follow Table::text, for the cells that could not point into it.
  std::string Finish(Notes& notes);

 private:
  TextRef Keep(Field field, uint32_t line);
  TextRef Rewrite(Field field, uint32_t line);

  Table& table_;
  std::string_view text_;
  bool trim_;
  std::string added_;
  Sighting stray_quotes_;
  Sighting trimmed_;
};

}  // namespace limpid::data

#endif  // LIMPID_CORE_DATA_FINDING_ROW_WRITER_H_
