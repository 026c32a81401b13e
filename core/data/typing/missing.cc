#include "core/data/typing/missing.h"

#include <algorithm>

#include "core/data/words.h"

namespace limpid::data {
namespace {

constexpr std::string_view kWords =
    "na|n.a.|n.a|nan|nat|null|none|nil|nd|n.d.|n/d|np|n.p.|ns|n.s.|nr|n.v.|k.a.|no data|missing|"
    "not available|not applicable|suppressed|undefined|(blank)|(null)|#nv|";
constexpr std::string_view kSheetErrors =
    "#n/a|#div/0!|#value!|#ref!|#num!|#name?|#null!|#spill!|#calc!|#field!|#getting_data|";
constexpr size_t kLongestMark = 16;

// ": c", as a missing value carries a flag too.
bool IsFlaggedColon(std::string_view cell) {
  if (cell[0] != ':') return false;
  const std::string_view flag = Trim(cell.substr(1));
  return flag.size() <= 3 && std::all_of(flag.begin(), flag.end(), IsLetter);
}

// "[x]", "(D)", "(NA)".
bool IsBracketedLetters(std::string_view cell) {
  return cell.size() >= 3 && cell.size() <= 4 && Has("([", cell.front()) &&
         Has(")]", cell.back()) && std::all_of(cell.begin() + 1, cell.end() - 1, IsLetter);
}

bool IsPunctuation(std::string_view cell) {
  if (!TakeListed(cell, "$|£|€|").empty()) cell = Trim(cell);  // An accountant's "$ -".
  if (cell.empty()) return false;
  while (!TakeListed(cell, ".|-|*|?|/|_|–|—|−|…|·|").empty()) {
  }
  return cell.empty();
}

}  // namespace

MissingSign MissingSignOf(std::string_view cell) {
  if (cell.empty() || cell.size() > kLongestMark || IsDigit(cell[0])) return MissingSign::kNone;
  if (cell == "NULL" || cell == "\\N" || IsListed(cell, "n/a|<na>|") ||
      IsListed(cell, kSheetErrors))
    return MissingSign::kCertain;
  if (IsPunctuation(cell) || IsFlaggedColon(cell) || IsBracketedLetters(cell) ||
      IsListed(cell, kWords) || cell == "MM") {
    return MissingSign::kUsual;
  }
  return cell.size() == 1 && Has("xXFMNScsz", cell[0]) ? MissingSign::kLetter : MissingSign::kNone;
}

std::optional<bool> ParseBoolean(std::string_view cell, bool asked) {
  if (IsListed(cell, "true|wahr|vrai|verdadero|") || (asked && IsListed(cell, "yes|y|t|1|"))) {
    return true;
  }
  if (IsListed(cell, "false|falsch|faux|falso|") || (asked && IsListed(cell, "no|n|f|0|"))) {
    return false;
  }
  return std::nullopt;
}

}  // namespace limpid::data
