#include "core/data/finding/row_writer.h"

#include <algorithm>
#include <tuple>

#include "core/data/words.h"

namespace limpid::data {
namespace {

constexpr uint32_t kRowsToLearnFrom = 32;
constexpr size_t kRowsAtOnce = 1024;

// Estimated from a few slices, with room to spare: growing a column would double its memory.
size_t EstimateRows(std::string_view body) {
  constexpr size_t kSlices = 16;
  constexpr size_t kSliceBytes = 4096;
  if (body.size() <= kSlices * kSliceBytes) return CountLineEnds(body) + 1;
  uint64_t lines = 0;
  for (size_t i = 0; i < kSlices; ++i) {
    lines += CountLineEnds(body.substr(body.size() / kSlices * i, kSliceBytes));
  }
  return lines * body.size() / (kSlices * kSliceBytes) * 17 / 16;
}

}  // namespace

RowWriter::RowWriter(Table& table, const Layout& layout, const Options& options)
    : table_(table),
      layout_(layout),
      text_(table.text),
      trim_(!options.all_text),
      may_read_numbers_(trim_ && options.types.empty() && options.missing.empty() &&
                        !options.decimal_comma && Has(",;\t|", table.origin.delimiter)),
      plain_{text_, table.origin.delimiter, std::vector<Sink>(layout.names.size())},
      lost_texts_(layout.names.size()) {
  const std::string_view body = text_.substr(layout.body.offset);
  table.columns.resize(layout.names.size());
  table.origin.starts.reserve(std::min(EstimateRows(body), body.size() / layout.names.size() + 1));
  std::tie(plain_.header_column, plain_.header_cell) = layout.FirstHeaderCell();
  Resize(std::min<size_t>(kRowsToLearnFrom, table.origin.starts.capacity()));
}

void RowWriter::Resize(uint32_t rows) {
  room_ = rows;
  table_.origin.starts.resize(rows);
  plain_.starts = table_.origin.starts.data();
  const size_t expected = rows > kRowsToLearnFrom ? table_.origin.starts.capacity() : rows;
  for (size_t i = 0; i < table_.columns.size(); ++i) {
    Column& column = table_.columns[i];
    if (column.type == ColumnType::kNumber) {
      column.numbers.reserve(expected);
      column.numbers.resize(rows);
    } else {
      column.texts.reserve(expected);
      column.texts.resize(rows);
    }
    plain_.sinks[i].numbers = column.numbers.data();
    plain_.sinks[i].texts = column.texts.data();
  }
}

// A little at a time, so that cells are still in the cache when they are written.
void RowWriter::MakeRoom() {
  if (table_.rows < room_) return;
  if (table_.rows < kRowsToLearnFrom) return Resize(kRowsToLearnFrom);
  if (table_.rows == kRowsToLearnFrom && may_read_numbers_) FindPlainColumns();
  const size_t spare = table_.origin.starts.capacity() - room_;
  Resize(room_ + std::clamp<size_t>(spare, 1, kRowsAtOnce));
}

// A column qualifies if its first cells are all plain and leave no doubt: whole numbers, or with
// some that can only be decimals. 1.234 alone could be a thousand and more.
void RowWriter::FindPlainColumns() {
  for (size_t i = 0; i < table_.columns.size(); ++i) {
    Column& column = table_.columns[i];
    std::vector<double> numbers(table_.rows, kNoValue);
    uint32_t forms = 0;
    bool plain =
        layout_.shape.IsTyped(i) && (i != plain_.header_column || !HasDigit(plain_.header_cell));
    for (uint32_t row = 0; plain && row < table_.rows; ++row) {
      const TextRef ref = column.texts[row];
      if (ref.length == TextRef::kMissing) continue;
      const PlainForm form =
          ref.offset < text_.size() ? ParsePlainNumber(table_.Text(ref), numbers[row]) : kNotPlain;
      forms |= form;
      plain = form != kNotPlain;
    }
    if (!plain || (forms != kPlainWhole && (forms & kPlainFraction) == 0)) continue;
    plain_.sinks[i].forms =
        forms == kPlainWhole ? forms : kPlainWhole | kPlainFraction | kPlainOrThousands;
    column.type = ColumnType::kNumber;
    column.numbers = std::move(numbers);
    column.texts = std::vector<TextRef>();
    ++plain_columns_;
  }
}

void RowWriter::TurnToText(size_t index) {
  Column& column = table_.columns[index];
  column.type = ColumnType::kText;
  column.numbers = std::vector<double>();
  column.texts.reserve(table_.origin.starts.capacity());
  column.texts.resize(room_);
  plain_.sinks[index] = {.texts = column.texts.data()};
  lost_texts_[index] = table_.rows;
  --plain_columns_;
}

inline TextRef RowWriter::Keep(Field field, uint32_t line) {
  if (field.length == 0) return {};
  const bool padded =
      MayBePadding(text_[field.offset]) || MayBePadding(text_[field.offset + field.length - 1]);
  if (field.form == Field::Form::kEscaped ||
      (padded && trim_ &&
       (field.form == Field::Form::kBare || table_.origin.delimiter == kSplitCells))) {
    return Rewrite(field, line);
  }
  return {field.offset, field.length};
}

TextRef RowWriter::Rewrite(Field field, uint32_t line) {
  if (field.form == Field::Form::kEscaped) {
    const size_t start = added_.size();
    AppendField(text_, field, added_);
    return {static_cast<uint32_t>(text_.size() + start),
            static_cast<uint32_t>(added_.size() - start)};
  }
  const std::string_view cell = Trim(text_.substr(field.offset, field.length));
  if (cell.size() != field.length) trimmed_.Add(line);
  if (cell.empty()) return {};
  return {static_cast<uint32_t>(cell.data() - text_.data()), static_cast<uint32_t>(cell.size())};
}

void RowWriter::Append(const Record& record) {
  MakeRoom();
  const uint32_t row = table_.rows;
  for (size_t i = 0; i < plain_.sinks.size(); ++i) {
    const TextRef ref =
        i < record.fields.size() ? Keep(record.fields[i], record.start.line) : TextRef{};
    Sink& sink = plain_.sinks[i];
    if (sink.forms != kNotPlain) {
      sink.numbers[row] = kNoValue;
      if (ref.length == TextRef::kMissing) continue;
      if (ref.offset < text_.size() &&
          (ParsePlainNumber(table_.Text(ref), sink.numbers[row]) & sink.forms) != 0)
        continue;
      TurnToText(i);
    }
    sink.texts[row] = ref;
  }
  if (record.stray_quotes) stray_quotes_.Add(record.start.line);
  plain_.starts[row] = record.start.offset;
  table_.origin.SetLine(table_.rows++, record.start.line);
}

Position RowWriter::AppendPlainRows(Position from) {
  while (plain_columns_ > 0) {
    MakeRoom();
    const uint32_t end = plain_.Read(from.offset, table_.rows, room_);
    if (end > table_.rows) table_.origin.SetLine(table_.rows, from.line);
    from.line += end - table_.rows;
    table_.rows = end;
    if (end < room_) break;
  }
  return from;
}

// One more pass over the file gives back the texts of every column that turned out to need them.
void RowWriter::Close() {
  const uint32_t rows = *std::max_element(lost_texts_.begin(), lost_texts_.end());
  const Sighting trimmed = trimmed_;
  Record record;
  for (uint32_t row = 0; row < rows; ++row) {
    Scanner(text_, table_.origin.delimiter, {plain_.starts[row], 1}).Next(record);
    for (size_t i = 0; i < std::min(lost_texts_.size(), record.fields.size()); ++i) {
      if (row < lost_texts_[i]) plain_.sinks[i].texts[row] = Keep(record.fields[i], 0);
    }
  }
  trimmed_ = trimmed;
  Resize(table_.rows);
}

void RowWriter::DropLast() { Resize(--table_.rows); }

bool RowWriter::ReadFractions() const {
  return std::any_of(plain_.sinks.begin(), plain_.sinks.end(),
                     [](const Sink& sink) { return sink.forms > kPlainWhole; });
}

std::string RowWriter::Finish(Notes& notes) {
  stray_quotes_.Note(notes, "Quotes around part of a cell are kept in %n row, %s line %s.");
  trimmed_.Note(notes, "Spaces are trimmed from the ends of %n cell, %s line %s.");
  return std::move(added_);
}

}  // namespace limpid::data
