// A row that is left out must never have been data. So a footnote has to look like one and have no
// data after it, and a short row that could be a damaged one is an error.
#include "core/data/finding/row_roles.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "core/data/words.h"

namespace limpid::data {

RowJudge::RowJudge(std::string_view text, char delimiter, const Layout& layout,
                   const Options& options)
    : text_(text),
      delimiter_(delimiter),
      layout_(layout),
      options_(options),
      named_(layout.names.size()) {
  while (named_ > layout.shape.extent && layout.names[named_ - 1].empty()) --named_;
}

bool RowJudge::RepeatsHeader(const Row& row) const {
  // Among text alone, a row may well say what the header says.
  if (options_.header || (layout_.shape.typed == 0 && row.width() < 3)) return false;
  const auto same = [](const Row::Cell& cell, std::string_view name) { return cell.text == name; };
  return std::any_of(layout_.header.begin(), layout_.header.end(), [&](const auto& names) {
    return std::equal(row.cells.begin(), row.cells.end(), names.begin(), names.end(), same);
  });
}

// A row could be a footnote if it starts as a credit or a sentence does, if it has words where the
// table has dates or numbers, or if it is sparse and follows a gap. In aligned text any line that
// is not under the columns could be.
bool RowJudge::IsNote(const Row& row) const {
  const Shape& shape = layout_.shape;
  const bool text_first = row.cells[0].kind <= CellKind::kText;
  if (layout_.names.size() == 1) return shape.typed > 0 && row.IsProse();
  if (row.IsCredit() && (row.after_gap || row.filled <= (shape.typed > 0 ? 2 : 1))) return true;
  if (Fits(row) && shape.IsData(row)) return false;
  if (shape.aligned && delimiter_ == kSplitCells && !Fits(row) && (row.IsLone() || row.after_gap))
    return true;
  if (!text_first) {
    return row.IsLone() && row.after_gap && !Fits(row) && row.cells[0].kind != shape.kinds[0];
  }
  const bool out_of_place = shape.keyed && row.cells[0].kind == CellKind::kText;
  if (!Fits(row)) {
    if (shape.aligned && row.after_gap) return true;
    return row.IsProse() ||
           (row.width() < named_ && (row.after_gap || (out_of_place && row.IsLone())));
  }
  if (row.IsLone()) return row.after_gap || row.IsProse() || out_of_place;
  const Shape::Fit fit = shape.FitOf(row);
  const bool remark = shape.dated && row.first().empty() && fit.values == 0 && fit.labels > 0;
  return remark || (row.IsLabelled() && out_of_place) ||
         (row.after_gap && fit.values == 0 && (fit.labels > 0 || row.filled * 2 <= shape.filled));
}

// A row of words over one with values heads another table. It takes two such columns, or one after
// a title or at another width. The same header again does so only after a title.
bool RowJudge::HeadsTable(const Row& row, const Row& next, bool titled) const {
  if (row.filled < 2 || row.width() != next.width() || row.IsLabelled()) return false;
  if (RepeatsHeader(row)) return titled;
  size_t named = 0;
  for (size_t i = 0; i < row.width(); ++i) {
    if (row.cells[i].kind > CellKind::kText) return false;
    if (row.cells[i].kind == CellKind::kText && next.cells[i].kind > CellKind::kText) ++named;
  }
  return named >= (titled || !Fits(row) ? 1 : 2);
}

// kData if more of this table is at or below the row, kNextTable if another comes first, and
// otherwise kFooter.
Role RowJudge::WhatFollows(const Row& row) {
  if (row.start.offset < follows_until_) return follows_;
  Scanner scanner(text_, delimiter_, row.start);
  Record record;
  std::optional<Row> last;
  bool gap = row.after_gap;
  bool titled = false;
  follows_ = Role::kFooter;
  notes_ahead_ = 0;
  while (follows_ == Role::kFooter && scanner.NextOrFail(record)) {
    Row next(text_, record, options_);
    if (next.IsBlank()) {
      gap = true;
      continue;
    }
    if (gap && last && HeadsTable(*last, next, titled)) {
      follows_ = Role::kNextTable;
    } else if (Fits(next) && layout_.shape.IsData(next) && !RepeatsHeader(next) &&
               !next.IsCredit() && next.start.offset != row.start.offset) {
      follows_ = Role::kData;
    }
    titled |= gap && last && last->IsLone();
    notes_ahead_ += next.IsProse() ? 1 : 0;
    last = std::move(next);
  }
  follows_until_ = follows_ == Role::kFooter ? text_.size() : record.start.offset;
  return follows_;
}

Role RowJudge::Judge(const Row& row) {
  const Shape& shape = layout_.shape;
  if (row.filled == 0 || (row.IsBlank() && layout_.names.size() > 1)) {
    return Role::kBlank;
  }
  const bool data = Fits(row) && shape.IsData(row);
  if (!data && ((IsComment(text_.substr(row.start.offset)) && (row.IsLone() || !Fits(row))) ||
                (row.first().starts_with('#') && !Fits(row) && row.IsLone()))) {
    return Role::kComment;
  }
  const bool note = IsNote(row);
  if (!data && row.after_gap && WhatFollows(row) == Role::kNextTable) return Role::kNextTable;
  if (RepeatsHeader(row)) return Role::kRepeatedHeader;
  if (note && WhatFollows(row) == Role::kFooter) return Role::kFooter;
  if (row.IsLone() && row.cells[0].kind == CellKind::kText && layout_.names.size() > 1) {
    if (Fits(row) ? shape.keyed : row.after_gap || delimiter_ == kSplitCells) return Role::kHeading;
    // A line of plain words is the first of the footnotes if proper ones follow.
    if (!Fits(row) && WhatFollows(row) == Role::kFooter && notes_ahead_ > 0) return Role::kFooter;
  }
  return Fits(row) ? Role::kData : Role::kRagged;
}

}  // namespace limpid::data
