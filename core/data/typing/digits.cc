#include "core/data/typing/digits.h"

#include "core/base/utf8.h"
#include "core/data/words.h"

namespace limpid::data {
namespace {

// The character's counterpart in ASCII, or 0.
char AsciiFor(char32_t code) {
  constexpr char32_t kFullWidthShift = 0xFEE0;
  if (code >= U'！' && code <= U'～') return static_cast<char>(code - kFullWidthShift);
  if (code >= 0x660 && code <= 0x669) return static_cast<char>('0' + (code - 0x660));
  if (code >= 0x6F0 && code <= 0x6F9) return static_cast<char>('0' + (code - 0x6F0));
  if (code >= 0x66A && code <= 0x66C) return "%.,"[code - 0x66A];
  return code == 0x3000 ? ' ' : '\0';
}

bool StartsWithThreeDigits(std::string_view text) {
  size_t count = 0;
  for (size_t at = 0; at < text.size() && count < 4; at = utf8::Advance(text, at), ++count) {
    if (!IsDigit(text[at]) && !IsDigit(AsciiFor(utf8::Decode(text, at)))) break;
  }
  return count == 3;
}

}  // namespace

bool HasOtherDigits(std::string_view text) {
  for (size_t at = 0; at < text.size(); ++at) {
    const bool may_lead = text[at] == '\xEF' || text[at] == '\xD9' || text[at] == '\xDB';
    if (may_lead && IsDigit(AsciiFor(utf8::Decode(text, at)))) return true;
  }
  return false;
}

std::string WithAsciiDigits(std::string_view text) {
  std::string out;
  for (size_t at = 0, next = 0; at < text.size(); at = next) {
    next = utf8::Advance(text, at);
    // The full-width comma is never a decimal mark.
    if (text.substr(at).starts_with("，") && !out.empty() && IsDigit(out.back()) &&
        StartsWithThreeDigits(text.substr(next)))
      continue;
    if (const char ascii = AsciiFor(utf8::Decode(text, at))) {
      out += ascii;
    } else {
      out += text.substr(at, next - at);
    }
  }
  return out;
}

}  // namespace limpid::data
