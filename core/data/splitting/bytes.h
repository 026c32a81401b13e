// Looks at eight bytes of text at once, so that a typical field takes one step and no branch that
// depends on its length.
#ifndef LIMPID_CORE_DATA_SPLITTING_BYTES_H_
#define LIMPID_CORE_DATA_SPLITTING_BYTES_H_

#include <bit>
#include <cstdint>
#include <cstring>
#include <string_view>

namespace limpid::data {

inline constexpr uint64_t kEachByte = 0x0101010101010101;

[[gnu::always_inline]] inline uint64_t EightBytes(const char* from) {
  static_assert(std::endian::native == std::endian::little);
  uint64_t bytes = 0;
  std::memcpy(&bytes, from, sizeof bytes);
  return bytes;
}

[[gnu::always_inline]] inline bool EndsLine(std::string_view text, uint32_t at) {
  return at >= text.size() || text[at] == '\n' || text[at] == '\r';
}

// The first place that holds the wanted byte or ends a line.
inline uint32_t FindInLine(std::string_view text, char wanted, uint32_t from) {
  while (from + sizeof(uint64_t) <= text.size()) {
    const uint64_t bytes = EightBytes(text.data() + from);
    const uint64_t other = bytes ^ (kEachByte * static_cast<unsigned char>(wanted));
    const uint64_t hits =
        (((other - kEachByte) & ~other) | ((bytes - kEachByte * ('\r' + 1)) & ~bytes)) &
        (kEachByte << 7);
    if (hits == 0) {
      from += sizeof bytes;
      continue;
    }
    from += __builtin_ctzll(hits) / 8;
    if (text[from] == wanted || EndsLine(text, from)) return from;
    ++from;
  }
  while (!EndsLine(text, from) && text[from] != wanted) ++from;
  return from;
}

struct Digits {
  uint32_t count;  // Up to 8.
  uint32_t value;  // Meaningless if there are none.
};

// The digits that the next eight bytes start with. Three multiplications add up their pairs, fours
// and eights.
[[gnu::always_inline]] inline Digits LeadingDigits(const char* from) {
  uint64_t digits = EightBytes(from) ^ (kEachByte * '0');
  const uint64_t others = ((digits + kEachByte * 0x76) | digits) & (kEachByte << 7);
  const uint32_t count = others == 0 ? 8 : __builtin_ctzll(others) / 8;
  digits <<= (64 - 8 * count) & 63;
  digits = (digits * (1 + (10 << 8)) >> 8) & 0x00FF00FF00FF00FF;
  digits = (digits * (1 + (100 << 16)) >> 16) & 0x0000FFFF0000FFFF;
  return {count, static_cast<uint32_t>(digits * (1 + (uint64_t{10'000} << 32)) >> 32)};
}

}  // namespace limpid::data

#endif  // LIMPID_CORE_DATA_SPLITTING_BYTES_H_
