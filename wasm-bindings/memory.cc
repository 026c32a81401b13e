// At -Oz, Emscripten's C library fills and copies one byte at a time, which is a sixth of the time
// to load a large file. These move eight, and leave long runs to WebAssembly's bulk instructions,
// which are quicker still but cost a call into the host. Only this file is compiled to use those.
#include <cstddef>
#include <cstdint>

namespace {

using Word [[gnu::aligned(1), gnu::may_alias]] = uint64_t;

constexpr size_t kLeastBulk = 256;

}  // namespace

// NOLINTBEGIN(readability-identifier-naming)
extern "C" void* memset(void* start, int byte, size_t size) {
  if (size >= kLeastBulk) return __builtin_memset(start, byte, size);
  auto* to = static_cast<unsigned char*>(start);
  const uint64_t word = uint64_t{0x0101010101010101} * static_cast<unsigned char>(byte);
  for (; size >= sizeof word; size -= sizeof word, to += sizeof word)
    *reinterpret_cast<Word*>(to) = word;
  for (; size > 0; --size) *to++ = byte;
  return start;
}

extern "C" void* memcpy(void* start, const void* source, size_t size) {
  if (size >= kLeastBulk) return __builtin_memcpy(start, source, size);
  auto* to = static_cast<unsigned char*>(start);
  const auto* from = static_cast<const unsigned char*>(source);
  for (; size >= sizeof(Word); size -= sizeof(Word), to += sizeof(Word), from += sizeof(Word)) {
    *reinterpret_cast<Word*>(to) = *reinterpret_cast<const Word*>(from);
  }
  for (; size > 0; --size) *to++ = *from++;
  return start;
}

extern "C" void* memmove(void* start, const void* source, size_t size) {
  return __builtin_memmove(start, source, size);
}
// NOLINTEND(readability-identifier-naming)
