#include "core/data/typing/number_cell.h"

#include <algorithm>
#include <cmath>
#include <string>

#include "core/data/typing/number_signs.h"
#include "core/data/words.h"

namespace limpid::data {
namespace {

constexpr std::string_view kGroupMarks = " |'|\u00A0|\u202F|\u2009|’|";
constexpr size_t kLongestNumber = 400;

// Takes digits and the marks among them off the text, with every mark of grouping as a space.
std::string TakeDigits(std::string_view& text, NumberCell& cell) {
  std::string digits;
  while (!text.empty()) {
    if (IsDigit(text[0]) || text[0] == '.' || text[0] == ',') {
      if (!IsDigit(text[0])) {
        cell.traits |= text[0] == '.' ? NumberCell::kPoint : NumberCell::kComma;
      }
      digits += text[0];
      text.remove_prefix(1);
      continue;
    }
    std::string_view rest = text;
    if (digits.empty() || TakeListed(rest, kGroupMarks).empty() || CountDigits(rest) != 3) break;
    cell.traits |= NumberCell::kSpaced;
    digits += ' ';
    text = rest;
  }
  return digits;
}

std::string_view TakeExponent(std::string_view& text) {
  if (text.size() < 2 || (text[0] != 'e' && text[0] != 'E')) return {};
  const size_t start = text[1] == '+' || text[1] == '-' ? 2 : 1;
  const size_t count = CountDigits(text.substr(start));
  const std::string_view exponent = text.substr(0, count == 0 ? 0 : start + count);
  text.remove_prefix(exponent.size());
  return exponent;
}

// Thousands come in threes, or in India in twos before the last three.
bool IsGrouped(std::string_view whole) {
  const size_t lead = CountDigits(whole);
  if (lead == whole.size()) return true;
  if (lead == 0 || lead > 3 || whole[0] == '0') return false;
  const char mark = whole[lead];
  const size_t size = lead < 3 && mark == ',' && CountDigits(whole.substr(lead + 1)) == 2 ? 2 : 3;
  for (whole.remove_prefix(lead); whole[0] == mark; whole.remove_prefix(size + 1)) {
    const size_t count = CountDigits(whole.substr(1));
    if (count + 1 == whole.size()) return count == 3;
    if (count != size) return false;
  }
  return false;
}

double ValueWith(char decimal, std::string_view digits, std::string_view exponent) {
  const size_t mark = std::min(digits.find(decimal), digits.size());
  const std::string_view fraction = digits.substr(std::min(mark + 1, digits.size()));
  if (CountDigits(fraction) != fraction.size() || !IsGrouped(digits.substr(0, mark))) {
    return kNoValue;
  }
  if (fraction.empty() && mark < digits.size() && decimal == ',') return kNoValue;
  std::string plain;
  for (const char c : digits) {
    if (IsDigit(c) || c == decimal) plain += IsDigit(c) ? c : '.';
  }
  // Only one digit stands before the mark in scientific notation, never a group of thousands.
  if (!exponent.empty() && plain.size() != digits.size()) return kNoValue;
  const double value = TextToNumber(plain.append(exponent));
  return std::isinf(value) ? kNoValue : value;
}

void NoteDigits(std::string_view digits, bool has_exponent, bool plus, NumberCell& cell) {
  if (digits.size() > 1 && digits[0] == '0' && IsDigit(digits[1])) {
    cell.traits |= NumberCell::kLeadingZero;
  }
  if (plus && digits.size() >= 10 && IsAllOf(digits, "0123456789 ")) {
    cell.traits |= NumberCell::kPhone;
  }
  if (CountDigits(digits) < digits.size() || has_exponent) {
    if (digits.back() == '0') cell.traits |= NumberCell::kEndsInZero;
    return;
  }
  cell.traits |= NumberCell::kWhole;
  // A large round figure loses nothing that was written.
  if (cell.values[0] >= 0x1p53 && digits.find_last_not_of('0') >= 15) {
    cell.traits |= NumberCell::kTooLong;
  }
}

}  // namespace

std::optional<NumberCell> ParseNumber(std::string_view text) {
  if (text.size() > kLongestNumber) return std::nullopt;
  NumberCell cell;
  NumberSigns signs;
  signs.TakeBefore(text, cell);
  if (IsListed(text, "inf|infinity|∞|") && signs.brackets == 0) {
    cell.values.fill(std::numeric_limits<double>::infinity());
    cell.traits |= NumberCell::kInfinite;
  } else {
    const std::string digits = TakeDigits(text, cell);
    if (!HasDigit(digits)) return std::nullopt;
    const std::string_view exponent = TakeExponent(text);
    if (!signs.TakeAfter(text, cell)) return std::nullopt;
    cell.values = {ValueWith('.', digits, exponent), ValueWith(',', digits, exponent)};
    if (std::isnan(cell.values[0]) && std::isnan(cell.values[1])) return std::nullopt;
    NoteDigits(digits, !exponent.empty(), signs.plus, cell);
  }
  if (signs.brackets != 0) {
    if (signs.plus || signs.minus) return std::nullopt;
    cell.traits |= NumberCell::kBrackets;
  }
  if (signs.minus || signs.brackets != 0) cell.values = {-cell.values[0], -cell.values[1]};
  return cell;
}

}  // namespace limpid::data
