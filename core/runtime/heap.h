// A run's memory, its limit, and the collector that frees what the run can no longer reach.
//
// Objects have no headers and never move. They sit in pages that each hold one size and one
// layout, so any address inside an object leads to the object and to what it may point at. An
// address that leads nowhere is ignored, which makes a stale register or an unwritten slot
// harmless.
//
// The machine collects only between instructions. A primitive may therefore keep values in local
// variables, but whatever holds one outside the heap for longer must mark it in Machine::Collect.
#ifndef LIMPID_CORE_RUNTIME_HEAP_H_
#define LIMPID_CORE_RUNTIME_HEAP_H_

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <memory>
#include <string_view>
#include <type_traits>
#include <vector>

#include "absl/functional/function_ref.h"
#include "absl/types/span.h"
#include "core/graph/tape.h"
#include "core/runtime/value.h"

namespace limpid::runtime {

// Where an object may hold addresses. The digits of a million doubles would look like the address
// of every large object, so bulk data says exactly.
enum class Layout : uint8_t {
  kBytes,   // Nowhere.
  kValues,  // It is Values.
  kRecord,  // Anywhere in its first kRecordHeader bytes, which Values follow.
  kStruct,  // Anywhere.
};

inline constexpr size_t kRecordHeader = 8;

template <typename T>
// NOLINTNEXTLINE(bugprone-dynamic-static-initializers): it is constexpr.
inline constexpr Layout kLayoutOf = std::is_arithmetic_v<T> ? Layout::kBytes : Layout::kStruct;
template <>
inline constexpr Layout kLayoutOf<Value> = Layout::kValues;

class Heap {
 public:
  // The tape counts towards the limit.
  Heap(double megabytes, const graph::Tape& tape);
  ~Heap();

  // Uninitialised, and aligned for a double.
  void* Allocate(size_t bytes, Layout layout = Layout::kStruct) {
    if (bytes > kLargestExact) return AllocateRounded(bytes, layout);
    const size_t words = (bytes + 7) / 8;
    return Take(pools_[static_cast<size_t>(layout)][words], words * 8, layout);
  }

  template <typename T>
  T* New(const T& object) {
    static_assert(std::is_trivially_destructible_v<T>);
    return new (Allocate(sizeof(T), kLayoutOf<T>)) T(object);
  }

  // Uninitialised. No count is above kMaxSize, so the product cannot overflow.
  template <typename T>
  T* Array(size_t count) {
    static_assert(sizeof(T) <= 16);
    assert(count <= kMaxSize);
    return static_cast<T*>(Allocate(count * sizeof(T), kLayoutOf<T>));
  }

  Value* Copy(absl::Span<const Value> values) {
    auto* copy = Array<Value>(values.size());
    std::copy(values.begin(), values.end(), copy);
    return copy;
  }

  // A text that is the pieces one after another.
  Value Text(absl::Span<const std::string_view> pieces);

  // Throws Error unless so many more bytes would fit.
  void Require(double bytes) const;
  // The same for a list or a text of this size.
  void RequireSize(double size, size_t bytes_each) const;
  // Counts memory that is held elsewhere for the rest of the run.
  void Charge(size_t bytes) {
    Require(static_cast<double>(bytes));
    charged_ += bytes;
  }

  // Whether enough has been allocated since the last collection to make another worthwhile.
  [[nodiscard]] bool crowded() const { return used() >= next_collection_; }
  void NeverCollect() { next_collection_ = INFINITY; }
  // Frees every object that cannot be reached from what `mark_roots` marks.
  void Collect(absl::FunctionRef<void()> mark_roots);
  void MarkObject(const void* address);
  void Mark(absl::Span<const Value> values);

 private:
  struct Page;

  // The free slots of one size and layout: a run of them, then those of a list of pages.
  struct Pool {
    std::byte* next = nullptr;
    std::byte* end = nullptr;
    Page* page = nullptr;
  };

  // Up to here there is a pool for every multiple of 8, and then four for each doubling.
  static constexpr size_t kLargestExact = 128;
  static constexpr size_t kLargestPooled = 2048;
  static constexpr size_t kSizes = 33;
  static constexpr size_t kPageSize = size_t{1} << 14;

  [[nodiscard]] double used() const {
    return static_cast<double>(reserved_) + static_cast<double>(tape_.bytes()) +
           static_cast<double>(charged_);
  }

  void* Take(Pool& pool, size_t size, Layout layout) {
    if (pool.next == pool.end) Refill(pool, size, layout);
    void* slot = pool.next;
    pool.next += size;
    return slot;
  }
  void* AllocateRounded(size_t bytes, Layout layout);
  [[gnu::noinline]] void Refill(Pool& pool, size_t size, Layout layout);
  Page& NewPage(size_t slot_size, size_t slots, Layout layout);

  void Scan(const Page& page, const std::byte* object);
  void Sweep();
  void ScheduleCollection();

  Pool pools_[4][kSizes];
  std::vector<std::unique_ptr<Page>> pages_;
  double megabytes_;
  const graph::Tape& tape_;
  size_t reserved_ = 0;
  size_t charged_ = 0;
  double next_collection_ = 0;

  // While marking: pages looked up lately, and the objects whose contents are yet to be marked.
  Page* recent_[64] = {};
  std::vector<std::pair<const Page*, const std::byte*>> pending_;
};

}  // namespace limpid::runtime

#endif  // LIMPID_CORE_RUNTIME_HEAP_H_
