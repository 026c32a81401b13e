// A row of a delimited file, looked at closely enough to tell data from what surrounds it.
#ifndef LIMPID_CORE_DATA_ROW_H_
#define LIMPID_CORE_DATA_ROW_H_

#include <cstdint>
#include <string_view>
#include <vector>

#include "core/data/options.h"
#include "core/data/scanner.h"

namespace limpid::data {

enum class CellKind : uint8_t { kEmpty, kMark, kText, kNumber, kDate };

// Takes a trimmed cell.
CellKind KindOf(std::string_view cell);

// Whether the text starts with a line that is a comment whatever it holds: "#" and a space, say,
// but not "#1" or the "#," of a header.
bool IsComment(std::string_view text);

struct Row {
  struct Cell {
    std::string_view text;  // Trimmed.
    CellKind kind;
  };

  Row(std::string_view text, const Record& record, const Options& options);

  [[nodiscard]] size_t width() const { return cells.size(); }
  [[nodiscard]] std::string_view first() const { return cells[0].text; }
  // Has nothing past its first cell, as a title or a footnote has.
  [[nodiscard]] bool IsLone() const { return extent == 1; }
  // Empty, or drawn with dashes or the like.
  [[nodiscard]] bool IsBlank() const;
  // Starts with a label such as "Source" or "Unit:", and so is about the table.
  [[nodiscard]] bool IsLabelled() const;
  // Starts as a title or a footnote does, and as a name in a row of data does not.
  [[nodiscard]] bool IsProse() const;

  Position start;
  std::vector<Cell> cells;
  size_t filled = 0;
  size_t extent = 0;  // Up to the last filled cell.
  bool after_gap = false;
};

// What the rows of data in a file look like.
struct Shape {
  // How a row's cells sit in the columns of numbers and dates.
  struct Fit {
    size_t values = 0;
    size_t labels = 0;  // Text, or a date among numbers.
  };

  [[nodiscard]] Fit FitOf(const Row& row) const;
  [[nodiscard]] bool IsTyped(size_t column) const {
    return column < kinds.size() && kinds[column] != CellKind::kText;
  }
  // Has as many cells as a row of data, give or take empty ones at the end.
  [[nodiscard]] bool HasWidthOf(const Row& row) const {
    return row.extent <= kinds.size() && row.width() >= extent;
  }
  // Could not be a title, a header or a footnote.
  [[nodiscard]] bool IsData(const Row& row) const;

  std::vector<CellKind> kinds;  // kText, kNumber or kDate, for each cell of the usual row.
  size_t extent = 0;
  size_t filled = 0;  // In the median row.
  size_t typed = 0;
};

// From a file's first rows, none of them blank.
Shape FindShape(const std::vector<Row>& rows);

}  // namespace limpid::data

#endif  // LIMPID_CORE_DATA_ROW_H_
