#include "core/runtime/format.h"

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "core/base/utf8.h"

namespace limpid::runtime {

std::string_view Symbols::Get(std::string_view key, std::string_view english) const {
  if (table_.empty()) return english;
  const size_t at = table_.find(absl::StrCat("\n", key, "="));
  if (at == std::string_view::npos) return english;
  const std::string_view rest = table_.substr(at + key.size() + 2);
  return rest.substr(0, rest.find('\n'));
}

std::string Symbols::Numerals(std::string_view text) const {
  const std::string_view numerals = Get("numerals", "");
  if (numerals.empty()) return std::string(text);
  std::string out;
  for (const char c : text) {
    if (absl::ascii_isdigit(c)) {
      const size_t at = utf8::Advance(numerals, 0, c - '0');
      out += numerals.substr(at, utf8::Advance(numerals, at) - at);
    } else {
      out += c;
    }
  }
  return out;
}

}  // namespace limpid::runtime
