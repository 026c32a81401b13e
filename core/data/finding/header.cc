// The search starts from the first row that is plainly data. The header is the best row above it,
// with any groups over that and units under it. Every other row in between is data after all.
#include "core/data/finding/header.h"

#include <algorithm>
#include <cmath>

#include "core/data/finding/header_signs.h"
#include "core/data/finding/row_names.h"
#include "core/data/words.h"

namespace limpid::data {
namespace {

class Search {
 public:
  Search(std::vector<Row>& rows, const Shape& shape, bool titles)
      : rows_(rows), shape_(shape), titles_(titles) {}

  HeaderRows Run() {
    if (shape_.typed == 0) return AmongText();
    size_t anchor = FindAnchor(0);
    std::optional<size_t> main = FindMain(0, anchor);
    if (const size_t later = main ? rows_.size() : FindLaterHeader(anchor); later < rows_.size()) {
      anchor = FindAnchor(later);
      main = FindMain(later, anchor);
    }
    if (!main) return WithoutLabels(anchor);

    HeaderRows header = {*main, *main, *main + 1};
    while (header.top > 0 && (!titles_ || IsGroupRow(header.top - 1))) --header.top;
    for (size_t i = header.end; i < anchor; ++i) {
      const Row& row = rows_[i];
      // Above dates, a run of rows that start with words is about the series.
      const bool worded = shape_.dated && row.cells[0].kind == CellKind::kText;
      if (IsIndexRow(rows_, header, shape_) && header.end == i) break;
      if (IsAnnotation(row, shape_) || NamesUnnamedColumns(row, rows_[*main], shape_) ||
          (worded && i > *main + 1)) {
        header.end = i + 1;
      } else if (!worded && (shape_.FitOf(row).values > 0 || row.IsLone())) {
        break;
      }
    }
    return WithRowsOverText(header);
  }

 private:
  // The rows of a header that no column of values gives away.
  [[nodiscard]] HeaderRows WithRowsOverText(HeaderRows header) const {
    while (header.end + 1 < rows_.size() && shape_.FitOf(rows_[header.end]).values == 0 &&
           ContinuesHeader(rows_, header.main, header.end)) {
      ++header.end;
    }
    if (IsIndexRow(rows_, header, shape_)) {
      header.main = header.end++ - 1;
      header.joined = header.index_row = true;
    }
    return header;
  }

  [[nodiscard]] bool IsFull(const Row& row) const { return row.filled * 2 > shape_.filled; }

  [[nodiscard]] bool GapBetween(size_t row, size_t later) const {
    for (size_t i = row + 1; i <= later && i < rows_.size(); ++i) {
      if (rows_[i].after_gap) return true;
    }
    return false;
  }

  // A row of another width may still be the header, of a table whose rows are ragged.
  [[nodiscard]] bool IsTitle(size_t index, size_t table) const {
    const Row& row = rows_[index];
    if (!titles_) return false;
    if (shape_.kinds.size() == 1) {
      return GapBetween(index, table) || (row.IsProse() && index + 1 < table);
    }
    if (row.IsLone()) return true;
    const bool sentence =
        row.HasSpacedCells() && index + 1 < rows_.size() && !rows_[index + 1].HasSpacedCells();
    if (shape_.HasWidthOf(row)) return sentence && index + 1 < table && row.filled == 2;
    return GapBetween(index, table) || shape_.aligned || row.IsProse() || row.IsLabelled() ||
           sentence;
  }

  // "Country, 2019, 2020" looks like data, unless it is the first of its kind.
  [[nodiscard]] bool HeadsColumnsWithNumbers(size_t index) const {
    const Row& row = rows_[index];
    const Series series = SeriesIn(row);
    const bool year_first = series.years && !shape_.dated && IsYear(row.first());
    if (series.count == 0 || (row.cells[0].kind > CellKind::kText && !year_first)) return false;
    const Series below = index + 1 < rows_.size() ? SeriesIn(rows_[index + 1]) : Series{};
    const bool stepped =
        series.even &&
        (series.count >= 3 || (series.years && series.count == 2 && std::abs(series.step) <= 10));
    // "Week, 1, 2, 3" may have the weeks' dates under it.
    const bool over_labels = stepped && index + 1 < rows_.size() &&
                             shape_.FitOf(rows_[index + 1]).labels * 2 > series.count;
    const bool unlike_below = below.count == 0
                                  ? series.years || over_labels
                                  : (series.years && !below.years) ||
                                        (stepped && (!below.even || below.step != series.step));
    if (!unlike_below) return false;
    if (row.first().empty() && series.years) return true;
    for (size_t i = index; i-- > 0 && (!rows_[i + 1].after_gap || IsFull(rows_[i]));) {
      const Row& above = rows_[i];
      const bool named = shape_.HasWidthOf(above) && !above.IsLone() && !above.IsProse() &&
                         (!series.years || CountNames(above) >= CountNames(row));
      if (named && !(above.IsLabelled() && rows_[i + 1].after_gap)) return false;
    }
    return true;
  }

  // The first row that is plainly data. Numbers above it that are names or units become text.
  size_t FindAnchor(size_t from) {
    bool seen_years = false;
    for (size_t i = from; i < rows_.size(); ++i) {
      Row& row = rows_[i];
      const bool has_values = shape_.FitOf(row).values > 0;
      const bool names = has_values && !seen_years && HeadsColumnsWithNumbers(i);
      if (names) seen_years = !row.first().empty();
      if (names || (has_values && i > 0 && i + 1 < rows_.size() &&
                    HasScaleAsUnit(row, rows_[i + 1], shape_))) {
        for (Row::Cell& cell : row.cells) cell.kind = std::min(cell.kind, CellKind::kText);
      }
      const bool labelled = shape_.IsTyped(0) ? row.cells[0].kind == CellKind::kText
                                              : row.filled <= 2 && row.first().ends_with(':');
      if (shape_.IsData(row) && IsFull(row) && !labelled) return i;
    }
    return rows_.size();
  }

  // For when what looked like the first data was only figures about the table.
  [[nodiscard]] size_t FindLaterHeader(size_t anchor) const {
    constexpr size_t kReach = 40;
    for (size_t i = anchor + 1; titles_ && i < anchor + kReach && i + 1 < rows_.size(); ++i) {
      const Row& row = rows_[i];
      if (shape_.HasWidthOf(row) && row.filled >= shape_.filled &&
          (shape_.FitOf(row).labels == shape_.typed || HeadsColumnsWithNumbers(i)) &&
          (row.after_gap || rows_[i - 1].IsLabelled()) && shape_.IsData(rows_[i + 1])) {
        return i;
      }
    }
    return rows_.size();
  }

  // Of equally good rows the first is the header, since the others may be data with text in it,
  // unless that first one is metadata or a group.
  [[nodiscard]] bool Supersedes(size_t later, size_t earlier, size_t anchor) const {
    if (!titles_ && !rows_[earlier].first().empty()) return false;
    if (GapBetween(earlier, later)) return later + 1 == anchor || !rows_[anchor - 1].IsLabelled();
    if (later + 1 != anchor || rows_[later].IsLabelled() || HasUnits(rows_[later], shape_)) {
      return false;
    }
    const Row& first = rows_[earlier];
    if (first.first().empty() || first.first().ends_with(':')) return true;
    const bool several = later > earlier + 1;
    if (first.IsLabelled() || first.IsProse()) return several || shape_.IsTyped(0);
    return several && shape_.dated && shape_.kinds.size() == 2;
  }

  // The row with the most different names, among those with words over the columns of values.
  [[nodiscard]] std::optional<size_t> FindMain(size_t from, size_t anchor) const {
    std::optional<size_t> main;
    size_t most = 0;
    for (size_t i = from; i < anchor; ++i) {
      const Shape::Fit fit = shape_.FitOf(rows_[i]);
      if (IsTitle(i, anchor) || fit.labels == 0) continue;
      if (main && fit.values > 0 && IsFull(rows_[*main]) && !GapBetween(*main, i)) continue;
      const size_t names = shape_.HasWidthOf(rows_[i])
                               ? CountNames(rows_[i]) + 1
                               : std::min(CountNames(rows_[i]), shape_.kinds.size());
      if (names > most || (names == most && Supersedes(i, *main, anchor))) {
        main = i;
        most = names;
      }
    }
    return main;
  }

  // Groups sit directly on the row below, within its width, and are not a sentence.
  [[nodiscard]] bool IsGroupRow(size_t index) const {
    const Row& row = rows_[index];
    return !rows_[index + 1].after_gap && !row.IsLone() && row.extent <= shape_.kinds.size() &&
           !row.IsProse() && (shape_.HasWidthOf(row) || row.first().empty() || row.width() > 2);
  }

  // No row names the columns of values, though one may name the others.
  [[nodiscard]] HeaderRows WithoutLabels(size_t anchor) const {
    size_t top = std::min(anchor, rows_.size() - 1);
    const auto belongs = [&](size_t i) {
      const Row& row = rows_[i];
      if (!row.IsLone()) return !IsTitle(i, anchor) && !row.IsLabelled();
      return row.width() == 2 && !Has(row.first(), ' ') && !rows_[i + 1].after_gap;
    };
    while (top > 0 && (!titles_ || belongs(top - 1))) --top;
    const Row& row = rows_[top];
    const bool corner =
        row.first().empty() && top + 1 < rows_.size() && !rows_[top + 1].first().empty();
    const bool named = shape_.FitOf(row).values == 0 || (corner && row.filled + 1 >= shape_.extent);
    return named ? WithRowsOverText({top, top, top + 1}) : HeaderRows{top, top, top};
  }

  // With no numbers or dates to go by, the header is the first row that fills the table's width.
  [[nodiscard]] HeaderRows AmongText() const {
    size_t table = 0;
    for (; table + 1 < rows_.size(); ++table) {
      const Row& row = rows_[table];
      const bool metadata = (row.IsProse() || row.IsLabelled()) &&
                            (rows_[table + 1].after_gap || row.first().ends_with(':'));
      const bool full = (row.filled + (row.first().empty() ? 1 : 0)) * 2 > shape_.filled;
      if (shape_.HasWidthOf(row) && full && !metadata) break;
    }
    size_t main = 0;
    while (main < table && titles_ && (IsTitle(main, table) || shape_.HasWidthOf(rows_[main]))) {
      ++main;
    }
    return WithRowsOverText({main, main, main + 1});
  }

  std::vector<Row>& rows_;
  const Shape& shape_;
  bool titles_;
};

}  // namespace

HeaderRows FindHeader(std::vector<Row>& rows, const Shape& shape, bool titles) {
  return Search(rows, shape, titles).Run();
}

}  // namespace limpid::data
