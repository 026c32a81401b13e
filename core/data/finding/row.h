// A row of a delimited file, looked at closely enough to tell data from what surrounds it.
#ifndef LIMPID_CORE_DATA_FINDING_ROW_H_
#define LIMPID_CORE_DATA_FINDING_ROW_H_

#include <cstdint>
#include <string_view>
#include <vector>

#include "core/data/options.h"
#include "core/data/splitting/scanner.h"

namespace limpid::data {

enum class CellKind : uint8_t { kEmpty, kMark, kText, kNumber, kDate };

// Takes a trimmed cell.
CellKind KindOf(std::string_view cell);

// "2020", perhaps with more after it, as in "2020 (p)".
bool IsYear(std::string_view cell);

// Whether the text starts with a line that is a comment whatever it holds: "#" and a space, say,
// but not "#1" or the "#," of a header.
bool IsComment(std::string_view text);

// Whether a row's first cell calls it the sum of the others.
bool IsTotalLabel(std::string_view cell);
// Or their mean, trend or extreme.
bool IsSummaryLabel(std::string_view cell);

struct Row {
  struct Cell {
    std::string_view text;  // Trimmed.
    CellKind kind;
  };

  Row(std::string_view text, const Record& record, const Options& options);

  // Puts an empty cell before the first.
  void AddEmptyCorner();

  [[nodiscard]] size_t width() const { return cells.size(); }
  [[nodiscard]] std::string_view first() const { return cells[0].text; }
  // Has nothing past its first cell, as a title or a footnote has.
  [[nodiscard]] bool IsLone() const { return extent == 1; }
  // Has a space after its first separator, as a sentence with a comma in it does.
  [[nodiscard]] bool HasSpacedCells() const {
    // After AddEmptyCorner the second cell may be the very start of the file.
    return extent > 1 && !cells[1].text.empty() && cells[1].text.data() != first().data() &&
           cells[1].text.data()[-1] == ' ';
  }
  // Empty, or drawn with dashes or the like.
  [[nodiscard]] bool IsBlank() const;
  // Starts with a word such as "Unit" or "Updated", as metadata does and data may.
  [[nodiscard]] bool IsLabelled() const;
  // Starts with "Source", "Note", "©" or a label and its colon, as data does not.
  [[nodiscard]] bool IsCredit() const;
  // Starts as a title or a footnote does, and as a name in a row of data does not.
  [[nodiscard]] bool IsProse() const;

  Position start;
  std::vector<Cell> cells;
  size_t filled = 0;
  size_t extent = 0;  // Up to the last filled cell.
  bool after_gap = false;
};

}  // namespace limpid::data

#endif  // LIMPID_CORE_DATA_FINDING_ROW_H_
