#include "core/data/typing/column_reader.h"

#include <algorithm>
#include <array>

#include "core/data/splitting/scanner.h"
#include "core/data/typing/missing.h"
#include "core/data/typing/number_cell.h"
#include "core/data/words.h"

namespace limpid::data {
namespace {

constexpr size_t kMostMarks = 32;
constexpr uint32_t kMostLettersAhead = 1000;

void AddOnce(std::vector<std::string_view>& marks, std::string_view mark) {
  if (marks.size() < kMostMarks && std::find(marks.begin(), marks.end(), mark) == marks.end()) {
    marks.push_back(mark);
  }
}

[[noreturn]] void RefuseCell(const ColumnReader& reader, uint32_t row, const std::string& why) {
  const uint32_t line = reader.table.Line(row);
  if (reader.FromSheet()) Fail(0, "%s: %s", {reader.table.Address(reader.column, row), why});
  if (line == 0) Fail(0, "row %s: %s", {row + 1, why});
  Fail(line, "%s", {why});
}

}  // namespace

double Tally::Add(uint32_t row, absl::Span<const double> cell_readings, uint32_t traits) {
  double first = kNoValue;
  for (size_t i = 0; i < cell_readings.size(); ++i) {
    if (std::isnan(cell_readings[i])) readings &= ~(1U << i);
    if ((readings >> i & 1) == 0) continue;
    if (std::isnan(first)) first = cell_readings[i];
    if (first != cell_readings[i]) doubtful = std::min(doubtful, row);
  }
  ++values;
  any_traits |= traits;
  all_traits &= traits;
  return first;
}

bool Tally::AddMissing(uint32_t row, std::string_view cell) {
  if (cell.empty()) return true;
  const bool repeat = !marks.empty() && marks.back() == cell && cell.size() > 1;
  const MissingSign mark = repeat ? MissingSign::kUsual : MissingSignOf(cell);
  if (mark == MissingSign::kNone) return false;
  if (mark == MissingSign::kLetter && letters++ == 0) first_letter = row;
  AddOnce(marks, cell);
  // A column of "F" and "M" shows what it is long before its end.
  return letters <= values + kMostLettersAhead;
}

std::string_view ColumnReader::Cell(uint32_t row) const {
  const TextRef ref = column.texts[row];
  if (ref.length == TextRef::kMissing || ref.length == 0) return {};
  const std::string_view cell = table.Text(ref);
  return MayBePadding(cell.front()) || MayBePadding(cell.back()) ? Trim(cell) : cell;
}

std::string ColumnReader::Cite(uint32_t row) const {
  if (FromSheet()) return Say("%q in %s", {Cell(row), table.Address(column, row)});
  const uint32_t line = table.Line(row);
  return Say(line == 0 ? "%q in row %s" : "%q on line %s", {Cell(row), line == 0 ? row + 1 : line});
}

std::optional<double> ColumnReader::SheetNumber(uint32_t row) const {
  const TextRef ref = column.texts[row];
  if (!FromSheet() || ref.length == TextRef::kMissing) return std::nullopt;
  const char before = ref.offset == 0 ? '\n' : table.text[ref.offset - 1];
  if (before != '\n' && before != kSheetCells) return std::nullopt;
  if (double value = 0; ParsePlainNumber(table.Text(ref), value) != kNotPlain) return value;
  const std::optional<NumberCell> cell = ParseNumber(table.Text(ref));
  return cell ? std::optional(cell->values[0]) : std::nullopt;
}

void ColumnReader::Note(const char* format, Parts parts) const {
  notes.AddFor(column.name, format, parts);
}

Outcome ColumnReader::Accept(ColumnType type, const Tally& tally) {
  column.type = type;
  if (!tally.marks.empty()) {
    Note("%s %s read as missing.",
         {QuoteAll(tally.marks, 8), tally.marks.size() == 1 ? "is" : "are"});
  }
  for (const std::string_view mark : tally.marks) {
    if (mark.size() > 1 || !IsLetter(mark[0])) AddOnce(clues.marks, mark);
  }
  return Outcome::kRead;
}

Outcome ColumnReader::Reject(uint32_t row) {
  static constexpr std::array<const char*, 4> kNames = {"a number", "text", "a date", "a boolean"};
  if (asked) {
    RefuseCell(*this, row,
               Say("%q in column %q cannot be read as %s\n"
                   "If it marks a missing value, add it to the option missing.",
                   {Cell(row), column.name, kNames[static_cast<size_t>(*asked)]}));
  }
  misfit = std::max(misfit, row);
  return Outcome::kOtherType;
}

Outcome ColumnReader::KeepText(uint32_t row, const char* reason, Parts parts) {
  const std::string why = Say(reason, parts);
  if (asked) RefuseCell(*this, row, Say("in column %q, %q %s", {column.name, Cell(row), why}));
  notes.Add("Column %q stays text: %s %s", {column.name, Cite(row), why});
  return Outcome::kKeptText;
}

}  // namespace limpid::data
