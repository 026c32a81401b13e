// The values of number and string tokens.
#include <cmath>

#include "absl/strings/ascii.h"
#include "core/base/number_text.h"
#include "core/base/utf8.h"
#include "core/syntax/lexer.h"

namespace limpid::syntax {
namespace {

constexpr char32_t kNoCharacter = 0x110000;

// Reads the `XXXX` or `{X...}` after `\u`, moving `at` past it.
char32_t ReadCode(std::string_view text, size_t& at) {
  const bool braced = text.substr(at, 1) == "{";
  if (braced) ++at;
  char32_t code = 0;
  size_t digits = 0;
  for (; digits < (braced ? 6 : 4) && absl::ascii_isxdigit(text[at]); ++digits) {
    const char digit = absl::ascii_tolower(text[at++]);
    code = code * 16 + (digit <= '9' ? digit - '0' : digit - 'a' + 10);
  }
  if (!braced) return digits == 4 ? code : kNoCharacter;
  if (digits == 0 || text[at] != '}') return kNoCharacter;
  ++at;
  return code;
}

// Reads what follows a backslash, moving `at` past it.
char32_t ReadEscape(std::string_view text, size_t& at) {
  constexpr std::string_view kLetters = "ntrbf0\\\"'/";
  constexpr std::string_view kMeanings("\n\t\r\b\f\0\\\"'/", kLetters.size());
  const char letter = text[at++];
  if (const size_t found = kLetters.find(letter); found != std::string_view::npos) {
    return kMeanings[found];
  }
  if (letter != 'u') return kNoCharacter;
  const char32_t code = ReadCode(text, at);
  if (code < 0xD800 || code > 0xDFFF) return code;
  // JSON spells a character beyond U+FFFF as a pair of surrogates.
  if (code >= 0xDC00 || text.substr(at, 2) != "\\u") return kNoCharacter;
  at += 2;
  const char32_t low = ReadCode(text, at);
  if (low < 0xDC00 || low > 0xDFFF) return kNoCharacter;
  return 0x10000 + ((code - 0xD800) << 10) + (low - 0xDC00);
}

}  // namespace

double NumberValue(const Source& source, Token token) {
  const double value = TextToNumber(source.At(token.span));
  if (std::isinf(value)) throw source.ErrorAt(token.span, "this number is too large");
  return value;
}

std::string StringValue(const Source& source, Token token) {
  // The closing quote stays in `text`, where it stops any escape that is cut short.
  const std::string_view text = source.At(token.span);
  std::string value;
  for (size_t at = 1; at + 1 < text.size();) {
    if (text[at] != '\\') {
      value += text[at++];
      continue;
    }
    const auto start = static_cast<uint32_t>(token.span.begin + at++);
    const char32_t code = ReadEscape(text, at);
    if (code >= kNoCharacter) {
      throw source.ErrorAt({start, static_cast<uint32_t>(token.span.begin + at)},
                           "this is not an escape that text can hold",
                           R"(The usual ones are \n, \t, \", \\ and \u00e9.)");
    }
    utf8::Append(value, code);
  }
  return value;
}

}  // namespace limpid::syntax
