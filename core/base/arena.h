// A bump allocator. Everything in it is freed together, and no destructor runs.
#ifndef LIMPID_CORE_BASE_ARENA_H_
#define LIMPID_CORE_BASE_ARENA_H_

#include <algorithm>
#include <cstddef>
#include <memory>
#include <string_view>
#include <type_traits>
#include <vector>

#include "absl/types/span.h"

namespace limpid {

class Arena {
 public:
  static size_t Aligned(size_t bytes) { return (bytes + 7) & ~size_t{7}; }

  // Uninitialised memory, aligned for a double.
  void* Allocate(size_t bytes) {
    bytes = Aligned(bytes);
    if (!Fits(bytes)) return AllocateSlowly(bytes);
    void* start = next_;
    next_ += bytes;
    return start;
  }

  template <typename T>
  T* New(const T& value) {
    static_assert(std::is_trivially_destructible_v<T>);
    return new (Allocate(sizeof(T))) T(value);
  }

  template <typename Range, typename T = typename Range::value_type>
  absl::Span<const T> Copy(const Range& items) {
    static_assert(std::is_trivially_destructible_v<T>);
    // NOLINTNEXTLINE(bugprone-sizeof-expression): T may well be a pointer.
    T* copy = static_cast<T*>(Allocate(items.size() * sizeof(T)));
    std::uninitialized_copy(items.begin(), items.end(), copy);
    return {copy, items.size()};
  }

  std::string_view CopyText(std::string_view text) { return {Copy(text).data(), text.size()}; }

 private:
  [[nodiscard]] bool Fits(size_t bytes) const { return bytes < static_cast<size_t>(end_ - next_); }
  void* AllocateSlowly(size_t bytes);

  std::vector<std::unique_ptr<std::byte[]>> chunks_;
  std::byte* next_ = nullptr;
  std::byte* end_ = nullptr;
  size_t reserved_ = 0;
};

}  // namespace limpid

#endif  // LIMPID_CORE_BASE_ARENA_H_
