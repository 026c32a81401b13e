// What the readers of number, date and text columns share. Only infer.cc calls them.
#ifndef LIMPID_CORE_DATA_TYPING_COLUMN_READER_H_
#define LIMPID_CORE_DATA_TYPING_COLUMN_READER_H_

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "absl/types/span.h"
#include "core/data/typing/infer.h"

namespace limpid::data {

// What the columns that spoke for themselves say about the file, for those that cannot.
struct Clues {
  bool complete = false;
  uint32_t decimals = 0;                // A bit for a decimal point, and one for a decimal comma.
  uint32_t orders = 0;                  // A bit for each DateOrder.
  std::vector<std::string_view> marks;  // For a missing value.
  bool combining_marks = false;         // Some character may be from U+0300 to U+033F.
  uint32_t kept_as_text = 0;            // The columns with a note that says why.
};

enum class Outcome : uint8_t {
  kRead,
  kOtherType,
  kKeptText,    // A note says why.
  kNeedsClues,  // To be read again when they are complete.
};

// What one pass over a column found. A cell may have several readings (day first, month first),
// and each cell narrows those that the whole column allows.
struct Tally {
  static constexpr uint32_t kNoRow = UINT32_MAX;

  uint32_t readings = 0;  // A bit for each that still fits.
  uint32_t values = 0;
  uint32_t any_traits = 0;
  uint32_t all_traits = UINT32_MAX;
  uint32_t doubtful = kNoRow;  // The first row whose readings differ.
  uint32_t letters = 0;        // Marks for missing that are only a letter.
  uint32_t first_letter = kNoRow;
  std::vector<std::string_view> marks;

  // The cell's first reading that still fits, or NaN if it leaves none.
  double Add(uint32_t row, absl::Span<const double> cell_readings, uint32_t traits);
  // True if the cell is blank or a mark for missing, as those that the file declares are.
  bool AddMissing(uint32_t row, std::string_view cell,
                  const std::vector<DeclaredMark>& declared = {});

  [[nodiscard]] bool Any(uint32_t traits) const { return (any_traits & traits) != 0; }
  [[nodiscard]] bool All(uint32_t trait) const { return (all_traits & trait) != 0; }
  [[nodiscard]] bool TooManyLetters() const { return letters > values; }
};

struct ColumnReader {
  Table& table;
  Column& column;
  Source source;
  std::optional<ColumnType> asked;
  const Options& options;
  const Surroundings& around;
  Notes& notes;
  Clues& clues;
  // The furthest row at which the column turned out not to have some type.
  uint32_t misfit = 0;

  // Trimmed; empty if it is missing.
  [[nodiscard]] std::string_view Cell(uint32_t row) const;
  // `"n/k" on line 7`, or `"n/k" in Data1!C7`.
  [[nodiscard]] std::string Cite(uint32_t row) const;
  [[nodiscard]] bool FromSheet() const {
    return source == Source::kSheet || source == Source::kSheetPercentages;
  }
  // The cell's value if a sheet holds it as a number, so that its spelling is in no doubt.
  [[nodiscard]] std::optional<double> SheetNumber(uint32_t row) const;

  // The option to set for a cell that is not of the column's type.
  [[nodiscard]] std::string AdviceOn(uint32_t row) const;

  void Note(const char* format, Parts parts = {}) const;
  // Each of these ends a reading. The last two throw if the author asked for the type.
  Outcome Accept(ColumnType type, const Tally& tally);
  Outcome Reject(uint32_t row);
  Outcome KeepText(uint32_t row, const char* reason, Parts parts = {});
};

Outcome ReadNumbers(ColumnReader& reader);
Outcome ReadDates(ColumnReader& reader);

// For a column of numbers: those that stand for a missing value, such as -999.
void FindSentinels(ColumnReader& reader);

// For a column of numbers under a name for a date: those that may be dates.
void FindNumberedDates(ColumnReader& reader);

// These two come before any reading, since they add to Table::text. The first spells out a typed
// column that the author wants as another type. The second rewrites cells with other digits, and if
// there are any, gives the column's cells as they were.
void SpellForAskedType(ColumnReader& reader);
std::vector<TextRef> SpellWithAsciiDigits(ColumnReader& reader);

// For a column that stays text. Cells that it rewrites go in `added`, which follows Table::text.
void TidyText(ColumnReader& reader, std::string& added);

}  // namespace limpid::data

#endif  // LIMPID_CORE_DATA_TYPING_COLUMN_READER_H_
