// Steps through UTF-8 by character. A malformed byte counts as one character.
#ifndef LIMPID_CORE_BASE_UTF8_H_
#define LIMPID_CORE_BASE_UTF8_H_

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>

namespace limpid::utf8 {

constexpr bool IsContinuation(char byte) { return (static_cast<uint8_t>(byte) & 0xC0) == 0x80; }

inline size_t Length(std::string_view text) {
  return text.size() - std::count_if(text.begin(), text.end(), IsContinuation);
}

// The offset that lies `count` characters after `at`, or the end of the text.
inline size_t Advance(std::string_view text, size_t at, size_t count = 1) {
  for (; count > 0 && at < text.size(); --count) {
    ++at;
    while (at < text.size() && IsContinuation(text[at])) ++at;
  }
  return at;
}

// The character that starts at `at`.
inline char32_t Decode(std::string_view text, size_t at) {
  const size_t size = Advance(text, at) - at;
  const auto lead = static_cast<uint8_t>(text[at]);
  if (size == 1 || size > 4) return lead;
  char32_t code = lead & (0x7FU >> size);
  for (size_t i = 1; i < size; ++i) code = code << 6 | (static_cast<uint8_t>(text[at + i]) & 0x3FU);
  return code;
}

inline void Append(std::string& out, char32_t code) {
  if (code < 0x80) return out.push_back(static_cast<char>(code));
  const int extra = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  out.push_back(static_cast<char>((0xFF80U >> extra) | (code >> (6 * extra))));
  for (int i = extra - 1; i >= 0; --i) {
    out.push_back(static_cast<char>(0x80U | ((code >> (6 * i)) & 0x3FU)));
  }
}

}  // namespace limpid::utf8

#endif  // LIMPID_CORE_BASE_UTF8_H_
