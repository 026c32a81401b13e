#include "core/data/finding/row.h"

#include <algorithm>

#include "core/data/typing/date_cell.h"
#include "core/data/typing/digits.h"
#include "core/data/typing/missing.h"
#include "core/data/typing/number_cell.h"
#include "core/data/words.h"

namespace limpid::data {
namespace {

constexpr std::string_view kCredits =
    "source|sources|note|notes|footnote|footnotes|quelle|fuente|fonte|bron|";
constexpr std::string_view kLabels =
    "source|note|notes|unit|units|title|release|released|updated|created|exported|generated|"
    "downloaded|frequency|series|stand|einheit|unité|";

}  // namespace

CellKind KindOf(std::string_view cell) {
  if (cell.empty()) return CellKind::kEmpty;
  if (HasOtherDigits(cell)) return KindOf(WithAsciiDigits(cell));
  if (!HasDigit(cell))
    return MissingSignOf(cell) >= MissingSign::kUsual ? CellKind::kMark : CellKind::kText;
  if (double value = 0; ParsePlainNumber(cell, value) != kNotPlain) return CellKind::kNumber;
  if (ParseDate(cell)) return CellKind::kDate;
  const std::optional<NumberCell> number = ParseNumber(cell);
  return number && number->unit.empty() ? CellKind::kNumber : CellKind::kText;
}

bool IsYear(std::string_view cell) {
  return CountDigits(cell) == 4 && cell >= "1700" && cell < "2200" &&
         (cell.size() == 4 || !Has(".,", cell[4]));
}

bool IsSummaryLabel(std::string_view cell) {
  return IsListed(TakeWord(cell),
                  "mean|average|avg|median|trend|min|max|minimum|maximum|mittel|moyenne|");
}

bool IsTotalLabel(std::string_view cell) {
  TakeListed(cell, "Grand |GRAND |");
  return IsListed(TakeWord(cell),
                  "total|totals|sum|summe|gesamt|insgesamt|totale|totaal|ensemble|");
}

bool IsComment(std::string_view text) {
  if (TakeListed(text, "#|//|%|").empty()) return false;
  if (text.starts_with(" of ") || text.starts_with(" change")) return false;  // "# of cases".
  if (text.size() > 1 && text[0] == ' ' && IsDigit(text[1])) return false;
  return text.empty() || Has(" #\r\n", text[0]);
}

Row::Row(std::string_view text, const Record& record, const Options& options)
    : start(record.start) {
  cells.reserve(record.fields.size());
  for (const Field field : record.fields) {
    const std::string_view cell = Trim(text.substr(field.offset, field.length));
    const bool missing = !cell.empty() && options.IsMissing(cell);
    cells.push_back({cell, missing ? CellKind::kMark : KindOf(cell)});
    if (cell.empty()) continue;
    ++filled;
    extent = cells.size();
  }
}

void Row::AddEmptyCorner() {
  cells.insert(cells.begin(), {first().substr(0, 0), CellKind::kEmpty});
  ++extent;
}

bool Row::IsBlank() const {
  const auto is_rule = [](const Cell& cell) {
    return cell.text.empty() || (cell.text.size() >= 3 && IsAllOf(cell.text, "-=_:+ "));
  };
  return std::all_of(cells.begin(), cells.end(), is_rule);
}

bool Row::IsLabelled() const {
  return IsCredit() ||
         (cells[0].kind == CellKind::kText && first().size() < 24 &&
          (first()[0] == '#' || (first()[0] < 'a' && HasListedWord(first(), kLabels))));
}

bool Row::IsCredit() const {
  const std::string_view text = extent > 0 && first().empty() ? cells[extent - 1].text : first();
  if (text.size() < 2 || (text.data() != first().data() && filled > 1)) return false;
  const bool label = text.ends_with(':') || IsListed(text.substr(0, text.find(':')), kCredits);
  return text.starts_with("©") || (label && text[0] >= 'A' && text[0] <= 'Z');
}

bool Row::IsProse() const {
  if (IsCredit()) return true;
  if (cells[0].kind != CellKind::kText) return false;
  std::string_view text = first();
  const auto spaces = std::count(text.begin(), text.end(), ' ');
  const bool sentence = text.ends_with('.');
  return spaces >= (sentence ? 5 : 10) || text.find(": ") != std::string_view::npos ||
         text.find("://") != std::string_view::npos || text.starts_with("```") ||
         IsListed(text.substr(0, 8), "footnote|") ||
         (spaces > 0 && !TakeListed(text, "*|(|[|†|¹|²|1)|Copyright |Note |").empty()) ||
         (IsDigit(text[0]) && spaces >= (sentence ? 1 : 5));
}

}  // namespace limpid::data
