// Columns are read in two rounds. The first takes those that speak for themselves; the second
// takes the ambiguous ones and the text, in the light of the first.
#include "core/data/typing/infer.h"

#include <algorithm>

#include "core/base/suggest.h"
#include "core/data/decoding/decode.h"
#include "core/data/typing/column_reader.h"
#include "core/data/typing/date_cell.h"
#include "core/data/typing/missing.h"
#include "core/data/typing/number_cell.h"
#include "core/data/words.h"

namespace limpid::data {
namespace {

Outcome ReadBooleans(ColumnReader& reader) {
  Tally tally;
  std::vector<double>& numbers = reader.column.numbers;
  numbers.clear();
  for (uint32_t row = 0; row < reader.table.rows; ++row) {
    const std::string_view text = reader.Cell(row);
    const std::optional<bool> truth = ParseBoolean(text, reader.asked.has_value());
    if (!truth && (!tally.AddMissing(row, text) || tally.letters > 0)) return reader.Reject(row);
    numbers.push_back(truth ? static_cast<double>(*truth) : kNoValue);
    tally.values += truth ? 1 : 0;
  }
  if (tally.values == 0 && !reader.asked) return reader.Reject(0);
  return reader.Accept(ColumnType::kBoolean, tally);
}

// A column that is nearly numbers or dates was probably meant to be, so say what stopped it.
void ExplainText(ColumnReader& reader) {
  constexpr uint32_t kProbes = 40;
  constexpr size_t kLongestUnit = 8;
  const uint32_t step = reader.table.rows / kProbes + 1;
  int balance = 0;
  bool fits = false;
  for (uint32_t row = 0; row < reader.table.rows; row += step) {
    const std::string_view cell = reader.Cell(row);
    if (cell.empty() || MissingSignOf(cell) != MissingSign::kNone) continue;
    const std::optional<NumberCell> number = ParseNumber(cell);
    const bool typed = (number && number->unit.size() <= kLongestUnit) || ParseDate(cell);
    balance += typed ? 1 : -1;
    fits |= typed;
  }
  if (!fits || balance < 0) return;
  const std::optional<NumberCell> number = ParseNumber(reader.Cell(reader.misfit));
  if (number && !(number->unit.empty() && number->flag.empty())) {
    reader.KeepText(
        reader.misfit,
        R"(has letters after the number. To leave them off, set types: { %q: "number" }.)",
        {reader.column.name});
  } else {
    reader.KeepText(reader.misfit, "is not a number or a date as the other cells are. %s",
                    {reader.AdviceOn(reader.misfit)});
  }
}

// A column that has its type keeps it, except that texts such as 2020-03-04 are dates.
bool KeepsOwnType(ColumnReader& reader) {
  const Column& column = reader.column;
  if (column.type == ColumnType::kNumber) {
    FindSentinels(reader);
    FindNumberedDates(reader);
  }
  if (column.type != ColumnType::kText || column.geometry) return true;
  if (reader.source != Source::kTyped || reader.asked) return false;
  uint32_t first = 0;
  while (first < reader.table.rows && reader.Cell(first).empty()) ++first;
  return first == reader.table.rows || !ParseIsoDate(reader.Cell(first));
}

Outcome ReadColumn(ColumnReader& reader) {
  if (KeepsOwnType(reader)) return Outcome::kRead;
  const auto may_be = [&reader](ColumnType type) { return reader.asked.value_or(type) == type; };
  Outcome outcome = may_be(ColumnType::kNumber) ? ReadNumbers(reader) : Outcome::kOtherType;
  if (outcome == Outcome::kRead) {
    FindSentinels(reader);
    FindNumberedDates(reader);
  }
  if (outcome == Outcome::kOtherType && may_be(ColumnType::kDate)) outcome = ReadDates(reader);
  if (outcome == Outcome::kOtherType && may_be(ColumnType::kBoolean)) {
    outcome = ReadBooleans(reader);
  }
  if (outcome == Outcome::kOtherType && !reader.asked) ExplainText(reader);
  if (outcome == Outcome::kRead) {
    reader.column.texts = std::vector<TextRef>();
  } else {
    reader.column.numbers = std::vector<double>();
  }
  return outcome;
}

void BlankGivenMarks(ColumnReader& reader) {
  bool found = false;
  for (uint32_t row = 0; row < reader.column.texts.size(); ++row) {
    TextRef& ref = reader.column.texts[row];
    if (ref.length == TextRef::kMissing || !reader.options.IsMissing(reader.Cell(row))) continue;
    ref = {};
    found = true;
  }
  if (found) reader.Note("cells that the option missing names are read as missing.");
}

// Text, though the author did not ask for text.
bool IsOpen(const ColumnReader& reader) {
  return !reader.asked && reader.column.type == ColumnType::kText &&
         reader.source != Source::kTyped;
}

// A year with no figures yet belongs with the years beside it.
void TypeEmptyColumn(ColumnReader& reader, const Column& neighbour) {
  if (!IsOpen(reader) || neighbour.type != ColumnType::kNumber) return;
  Tally tally;
  for (uint32_t row = 0; row < reader.table.rows; ++row) {
    const std::string_view cell = reader.Cell(row);
    const bool could_be_text = IsListed(cell, "na|none|*|?|");
    if (could_be_text || !tally.AddMissing(row, cell) || tally.letters > 0) return;
  }
  reader.column.numbers.assign(reader.table.rows, kNoValue);
  reader.column.texts = std::vector<TextRef>();
  reader.Accept(ColumnType::kNumber, tally);
}

void ApplyAskedTypes(const Options& options, std::vector<ColumnReader>& readers) {
  std::vector<std::string_view> names;
  names.reserve(readers.size());
  for (const ColumnReader& reader : readers) names.push_back(reader.column.name);
  for (const Options::TypedColumn& typed : options.types) {
    const auto found = std::find(names.begin(), names.end(), typed.name);
    if (found == names.end()) {
      const std::string close = Suggest(typed.name, names);
      Fail(0, "the option types names a column %q, which the file does not have\n%s",
           {typed.name, close.empty() ? Say("Its columns are %s.", {QuoteAll(names, 12)})
                                      : Say("Did you mean %q?", {close})});
    }
    readers[found - names.begin()].asked = typed.type;
  }
}

}  // namespace

void InferTypes(Table& table, const std::vector<Source>& sources, const Surroundings& around,
                const Options& options, Notes& notes) {
  Clues clues;
  clues.decimals = around.decimal_point ? 1 : 0;
  std::vector<ColumnReader> readers;
  readers.reserve(table.columns.size());
  for (Column& column : table.columns) {
    readers.push_back({table, column,
                       sources.empty() ? Source::kDelimited : sources[readers.size()],
                       options.all_text ? std::optional(ColumnType::kText) : std::nullopt, options,
                       around, notes, clues});
  }
  ApplyAskedTypes(options, readers);
  const bool ascii = IsAllAscii(table.text);
  std::vector<std::vector<TextRef>> as_written;
  for (ColumnReader& reader : readers) {
    SpellForAskedType(reader);
    as_written.push_back(ascii ? std::vector<TextRef>() : SpellWithAsciiDigits(reader));
  }

  std::vector<ColumnReader*> waiting;
  for (ColumnReader& reader : readers) {
    if (!options.missing.empty()) BlankGivenMarks(reader);
    if (ReadColumn(reader) == Outcome::kNeedsClues) waiting.push_back(&reader);
  }
  clues.complete = true;
  for (ColumnReader* reader : waiting) ReadColumn(*reader);

  for (size_t i = readers.size(); i-- > 1;) TypeEmptyColumn(readers[i - 1], table.columns[i]);
  for (size_t i = 1; i < readers.size(); ++i) TypeEmptyColumn(readers[i], table.columns[i - 1]);

  for (size_t i = 0; i < readers.size(); ++i) {
    if (as_written[i].empty()) continue;
    if (table.columns[i].type == ColumnType::kText) {
      table.columns[i].texts = std::move(as_written[i]);
    } else {
      readers[i].Note("full-width or Arabic digits are read as 0 to 9.");
    }
  }

  std::string added;
  clues.combining_marks = !ascii && Has(table.text, '\xCC');
  for (ColumnReader& reader : readers) {
    if (IsOpen(reader) && (reader.source == Source::kDelimited || reader.FromSheet()))
      TidyText(reader, added);
  }
  table.notes = notes.Finish();
  AppendExactly(table.text, added);
}

}  // namespace limpid::data
