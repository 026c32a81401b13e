// The quick way through a long file. Nearly all of its rows are plain: as many cells as the header,
// no escapes or padding, and plain numbers where the first rows had them. Those numbers are read as
// the row is split, and their text is never stored. Any other row is left to the caller.
#ifndef LIMPID_CORE_DATA_FINDING_PLAIN_ROWS_H_
#define LIMPID_CORE_DATA_FINDING_PLAIN_ROWS_H_

#include <string_view>
#include <vector>

#include "core/data/splitting/scanner.h"
#include "core/data/table.h"
#include "core/data/typing/number_cell.h"

namespace limpid::data {

// Where one column's cells go.
struct Sink {
  uint32_t forms = kNotPlain;  // The PlainForms that it reads as numbers, or none if it keeps text.
  double* numbers = nullptr;
  TextRef* texts = nullptr;
};

struct PlainRows {
  std::string_view text;
  char delimiter;
  std::vector<Sink> sinks = {};
  uint32_t* starts = nullptr;
  // A row with this text in this column may be the header again.
  size_t header_column = 0;
  std::string_view header_cell = {};

  // Writes the rows from `row` on, up to `room` or the first that is not plain, and returns that
  // row's number. A plain row has a number in it. `offset` moves past those that were written.
  uint32_t Read(uint32_t& offset, uint32_t row, uint32_t room) const;
};

}  // namespace limpid::data

#endif  // LIMPID_CORE_DATA_FINDING_PLAIN_ROWS_H_
