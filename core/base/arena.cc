#include "core/base/arena.h"

namespace limpid {

void* Arena::AllocateSlowly(size_t bytes) {
  constexpr size_t kSmallestChunk = size_t{1} << 14;
  constexpr size_t kLargestChunk = size_t{1} << 20;
  const size_t usual = std::clamp(reserved_, kSmallestChunk, kLargestChunk);
  // A large request gets a chunk to itself, and the current chunk stays in use.
  const bool alone = bytes > usual / 8;
  const size_t size = alone ? bytes : usual;
  std::unique_ptr<std::byte[]> chunk(new std::byte[size]);
  std::byte* start = chunks_.emplace_back(std::move(chunk)).get();
  reserved_ += size;
  if (!alone) {
    next_ = start + bytes;
    end_ = start + size;
  }
  return start;
}

}  // namespace limpid
