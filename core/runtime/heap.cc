#include "core/runtime/heap.h"

#include <bit>

#include "absl/strings/str_cat.h"
#include "core/base/arena.h"
#include "core/base/error.h"
#include "core/base/number_text.h"
#include "core/runtime/heap_page.h"

namespace limpid::runtime {

Heap::Heap(double megabytes, const graph::Tape& tape) : megabytes_(megabytes), tape_(tape) {
  // An object of no bytes needs only an address that is not null, so its pool never runs out.
  for (auto& pools : pools_) pools[0].next = reinterpret_cast<std::byte*>(this);
  ScheduleCollection();
}

Heap::~Heap() = default;

Value Heap::Text(absl::Span<const std::string_view> pieces) {
  double size = 0;
  for (const std::string_view piece : pieces) size += static_cast<double>(piece.size());
  RequireSize(size, 1);
  char* const start = Array<char>(static_cast<size_t>(size));
  char* end = start;
  for (const std::string_view piece : pieces) end = std::copy(piece.begin(), piece.end(), end);
  return Value::Text({start, static_cast<size_t>(size)});
}

void* Heap::AllocateRounded(size_t bytes, Layout layout) {
  if (bytes > kLargestPooled) return NewPage(Arena::Aligned(bytes), 1, layout).Slot(0);
  // The size is from 5 to 8 steps of 32 bytes, of 64, of 128 or of 256.
  const auto shift = static_cast<size_t>(std::bit_width(bytes - 1)) - 3;
  const size_t steps = ((bytes - 1) >> shift) + 1;
  const size_t size = kLargestExact / 8 + (shift - 5) * 4 + (steps - 4);
  assert(size < kSizes);
  return Take(pools_[static_cast<size_t>(layout)][size], steps << shift, layout);
}

void Heap::Refill(Pool& pool, size_t size, Layout layout) {
  while (pool.next == pool.end) {
    if (pool.page == nullptr) {
      pool.page = &NewPage(size, kPageSize / size, layout);
      pool.page->pool = &pool;
    }
    Page& page = *pool.page;
    assert(page.slot_size == size && page.layout == layout);
    while (page.cursor < page.slots && page.live.Has(page.cursor)) ++page.cursor;
    pool.next = page.Slot(page.cursor);
    if (page.live_count == 0) page.cursor = page.slots;
    while (page.cursor < page.slots && !page.live.Has(page.cursor)) ++page.cursor;
    pool.end = page.Slot(page.cursor);
    if (page.cursor == page.slots) pool.page = page.next;
  }
}

Heap::Page& Heap::NewPage(size_t slot_size, size_t slots, Layout layout) {
  Require(static_cast<double>(slot_size) * static_cast<double>(slots));
  const auto count = static_cast<uint32_t>(slots);
  // NOLINTNEXTLINE(modernize-make-unique): that would fill the page with zeros.
  std::unique_ptr<std::byte[]> memory(new std::byte[slot_size * slots]);
  pages_.push_back(std::make_unique<Page>(
      Page{std::move(memory), slot_size, count, layout, graph::Bits(count)}));
  reserved_ += slot_size * slots;
  return *pages_.back();
}

void Heap::Require(double bytes) const {
  if (used() + bytes <= megabytes_ * (1 << 20)) return;
  throw Error{
      .summary = absl::StrCat("the program needs more than its memory limit of ",
                              NumberToText(megabytes_), " MB"),
      .help = "Look for a recursion that never ends, or a list that is larger than you meant."};
}

void Heap::RequireSize(double size, size_t bytes_each) const {
  if (size > kMaxSize) {
    throw Error{absl::StrCat("this is too large for the memory limit: it would have ",
                             NumberToText(size), bytes_each == 1 ? " bytes" : " items",
                             absl::StrCat(", and the most is ", kMaxSize))};
  }
  Require(size * static_cast<double>(bytes_each));
}

}  // namespace limpid::runtime
