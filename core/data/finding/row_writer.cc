#include "core/data/finding/row_writer.h"

#include <algorithm>

#include "core/data/words.h"

namespace limpid::data {
namespace {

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

RowWriter::RowWriter(Table& table, size_t width, uint32_t body, bool trim)
    : table_(table), text_(table.text), trim_(trim) {
  const size_t rows = std::min(EstimateRows(text_.substr(body)), (text_.size() - body) / width + 1);
  table.columns.resize(width);
  for (Column& column : table.columns) column.texts.reserve(rows);
  table.origin.starts.reserve(rows);
}

inline TextRef RowWriter::Keep(Field field, uint32_t line) {
  if (field.length == 0) return {};
  const bool padded =
      MayBePadding(text_[field.offset]) || MayBePadding(text_[field.offset + field.length - 1]);
  if (field.form == Field::Form::kEscaped ||
      (padded && trim_ &&
       (field.form == Field::Form::kBare || table_.origin.delimiter == kSheetCells))) {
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
  auto field = record.fields.begin();
  for (Column& column : table_.columns) {
    column.texts.push_back(field != record.fields.end() ? Keep(*field++, record.start.line)
                                                        : TextRef{});
  }
  if (record.stray_quotes) stray_quotes_.Add(record.start.line);
  table_.origin.starts.push_back(record.start.offset);
  table_.origin.SetLine(table_.rows++, record.start.line);
}

void RowWriter::DropLast() {
  for (Column& column : table_.columns) column.texts.pop_back();
  table_.origin.starts.pop_back();
  --table_.rows;
}

std::string RowWriter::Finish(Notes& notes) {
  stray_quotes_.Note(notes, "Quotes around part of a cell are kept in %n row, %s line %s.");
  trimmed_.Note(notes, "Spaces are trimmed from the ends of %n cell, %s line %s.");
  return std::move(added_);
}

}  // namespace limpid::data
