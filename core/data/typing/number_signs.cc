#include "core/data/typing/number_signs.h"

#include "core/data/words.h"

namespace limpid::data {
namespace {

constexpr std::string_view kMinuses = "-|−|–|‐|‑|－|";
constexpr std::string_view kBlanks = " |\u00A0|\u202F|\u2009|";
constexpr std::string_view kCurrencySigns =
    "$|£|€|¥|₹|₩|₽|₺|₪|₦|₱|฿|₫|₴|￥|US$|CA$|AU$|NZ$|HK$|A$|C$|R$|S$|";
// These could start or end a code (USD100), so they count only with a space beside them.
constexpr std::string_view kCurrencyWords =
    "USD|EUR|GBP|CHF|JPY|CNY|CAD|AUD|NZD|INR|SEK|NOK|DKK|PLN|CZK|BRL|ZAR|kr.|kr|zł|Kč|Ft|Rs.|Rs|";

bool TakeSpaces(std::string_view& text) {
  const size_t size = text.size();
  while (!text.empty() && MayBePadding(text[0]) && !TakeListed(text, kBlanks).empty()) {
  }
  return text.size() != size;
}

// Letters for a scale or a bearing (k, M, B, N, S, W) are never flags: they change the value.
bool TakeAsFlag(std::string_view word, bool spaced, NumberCell& cell) {
  std::string_view rest = word;
  while (!TakeListed(rest, "*|#|†|‡|¹|ᵖ|ʳ|ᵉ|").empty()) {
  }
  const std::string_view inner = word.substr(1, word.size() - 2);
  const bool bracketed = word.size() >= 3 && word.size() <= 6 && Has("([", word.front()) &&
                         Has(")]", word.back()) && !IsListed(inner, "k|m|bn|") &&
                         (IsLetter(inner[0]) || (word[0] == '[' && !Has(inner, '.')));
  const bool lower = spaced && word.size() <= 3 && IsAllOf(word, "bcdefinprsuvz");
  const bool loose = word.size() == 1 && Has(spaced ? "ACDEFPRU" : "eprEPR", word[0]);
  if (!rest.empty() && !bracketed && !lower && !loose) return false;
  cell.flag = word;
  if (loose) cell.traits |= NumberCell::kLooseFlag;
  return true;
}

std::string_view TakeCurrency(std::string_view& text, bool spaced, NumberCell& cell) {
  cell.currency = TakeListed(text, kCurrencySigns);
  std::string_view rest = text;
  if (const std::string_view word = TakeListed(rest, kCurrencyWords);
      cell.currency.empty() && spaced && (rest.empty() || !IsLetter(rest[0]))) {
    cell.currency = word;
    text = rest;
  }
  return cell.currency;
}

}  // namespace

void NumberSigns::TakeBefore(std::string_view& text, NumberCell& cell) {
  while (!text.empty() && !IsDigit(text[0])) {
    std::string_view rest = text;
    if (!plus && !minus && text[0] == '+') {
      plus = true;
      rest.remove_prefix(1);
    } else if (!plus && !minus && !TakeListed(rest, kMinuses).empty()) {
      minus = true;
      cell.traits |= text[0] == '-' ? NumberCell::kMinus : NumberCell::kOddMinus;
    } else if (brackets == 0 && text[0] == '(') {
      brackets = 1;
      rest.remove_prefix(1);
    } else if (cell.currency.empty()) {
      cell.currency = TakeListed(rest, kCurrencySigns);
      if (cell.currency.empty()) {
        const std::string_view word = TakeListed(rest, kCurrencyWords);
        if (word.empty() || !TakeSpaces(rest)) return;
        cell.currency = word;
      }
    } else {
      return;
    }
    TakeSpaces(rest);
    text = rest;
  }
}

bool NumberSigns::TakeAfter(std::string_view text, NumberCell& cell) {
  while (!text.empty()) {
    const bool spaced = TakeSpaces(text);
    if (text.empty()) break;
    if (brackets == 1 && text[0] == ')') {
      brackets = 2;
      text.remove_prefix(1);
    } else if ((cell.traits & NumberCell::kPercent) == 0 && !TakeListed(text, "%|％|").empty()) {
      cell.traits |= NumberCell::kPercent;
    } else if (!plus && !minus && IsListed(text, kMinuses)) {
      minus = true;
      cell.traits |= NumberCell::kOddMinus;
      break;
    } else if (cell.currency.empty() && !TakeCurrency(text, spaced, cell).empty()) {
      continue;
    } else {
      if (TakeAsFlag(text, spaced, cell)) break;
      cell.unit = text;
      return brackets != 1 && (IsLetter(text[0]) || !IsAscii(text[0])) && !HasDigit(text);
    }
  }
  return brackets != 1;
}

}  // namespace limpid::data
