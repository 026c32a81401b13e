#include "core/data/finding/row_names.h"

#include <algorithm>

#include "core/data/finding/header_signs.h"
#include "core/data/splitting/scanner.h"
#include "core/data/words.h"

namespace limpid::data {
namespace {

bool IsDigits(std::string_view cell) { return !cell.empty() && CountDigits(cell) == cell.size(); }

// "1,200" or "1,5" without quotes also gives every row one cell too many.
bool MayHoldSplitNumber(const Row& row) {
  for (size_t i = 1; i < row.extent; ++i) {
    const std::string_view left = row.cells[i - 1].text;
    if (row.cells[i - 1].kind == CellKind::kNumber && !Has(left, '.') && IsDigit(left.back()) &&
        CountDigits(row.cells[i].text) > 0 && !Has(row.cells[i].text, '.')) {
      return true;
    }
  }
  return false;
}

// Names in its first cells, and nothing after them.
bool NamesOnlyLeadingColumns(const Row& row) {
  const auto is_text = [](const Row::Cell& cell) { return cell.kind == CellKind::kText; };
  return row.extent < row.width() &&
         std::all_of(row.cells.begin(), row.cells.begin() + static_cast<ptrdiff_t>(row.extent),
                     is_text);
}

}  // namespace

// Every row below must have the one more cell, and start with a name of its own: a text, or a row's
// number. Quotes around those names, as R writes them by default, are proof enough. Without them
// the first row must show that it is data, and commas must not be able to explain the extra cell.
std::optional<size_t> FindShortHeader(std::string_view text, char delimiter,
                                      const std::vector<Row>& rows) {
  const size_t width = rows.back().width();
  size_t first = rows.size();
  while (first > 0 && rows[first - 1].width() == width) --first;
  if (first == 0 || delimiter == kSplitCells) return std::nullopt;
  const Row& header = rows[first - 1];
  if (header.width() + 1 != width || header.filled != header.width() || rows[first].after_gap ||
      header.IsProse()) {
    return std::nullopt;
  }
  bool quoted = text[header.start.offset] == '"' && (width > 2 || !Has(header.first(), ' '));
  bool split = delimiter == ',';
  bool last_filled = false;
  for (size_t i = first; i < rows.size(); ++i) {
    const Row& row = rows[i];
    const bool numbered = IsDigits(row.first()) && !IsYear(row.first());
    const auto same_name = [&](const Row& other) { return other.first() == row.first(); };
    const auto here = rows.begin() + static_cast<ptrdiff_t>(i);
    quoted &= text[row.start.offset] == '"';
    if ((row.cells[0].kind != CellKind::kText && !numbered && !quoted) ||
        std::any_of(here + 1, rows.end(), same_name)) {
      return std::nullopt;
    }
    split &= MayHoldSplitNumber(row) || row.HasSpacedCells();
    last_filled |= row.extent == width;
  }
  const auto is_value = [](const Row::Cell& cell) { return cell.kind > CellKind::kText; };
  const bool data = std::any_of(rows[first].cells.begin() + 1, rows[first].cells.end(), is_value);
  const bool names =
      std::none_of(header.cells.begin(), header.cells.end(), is_value) || SeriesIn(header).years;
  const bool years_below = SeriesIn(rows[first]).count > 1 && SeriesIn(rows[first]).years;
  const bool plain = width > 2 && data && names && !split && !years_below;
  const bool all_text = FindShape(rows).typed == 0 && delimiter == '\t' && width > 2;
  return last_filled && ((quoted && (data || width > 2)) || plain || all_text)
             ? std::optional(first - 1)
             : std::nullopt;
}

// pandas repeats a group over each of its columns, and leaves the corner empty unless the levels
// have names. A table with headings among its rows has more rows like this one.
bool IsIndexRow(const std::vector<Row>& rows, HeaderRows header, const Shape& shape) {
  if (header.end + 1 >= rows.size() || header.end - header.top < (shape.aligned ? 1U : 2U))
    return false;
  const Row& row = rows[header.end];
  const Row& top = rows[header.top];
  if (!NamesOnlyLeadingColumns(row) || row.after_gap || top.width() != row.width()) return false;
  const size_t named = top.filled - (top.first().empty() ? 0 : 1);
  const bool repeats = CountNames(top) < named + 1;
  const bool plain_corner = top.first().empty() && (header.end == header.top + 1 ||
                                                    !HasUnits(rows[header.end - 1], shape));
  if ((!repeats && !plain_corner) || (named + row.extent != row.width() && !shape.aligned))
    return false;
  return std::none_of(rows.begin() + static_cast<ptrdiff_t>(header.end) + 1, rows.end(),
                      NamesOnlyLeadingColumns);
}

}  // namespace limpid::data
