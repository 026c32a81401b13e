// A run's memory, and its limit.
#ifndef LIMPID_CORE_RUNTIME_HEAP_H_
#define LIMPID_CORE_RUNTIME_HEAP_H_

#include <algorithm>
#include <cstdint>
#include <string_view>

#include "absl/types/span.h"
#include "core/base/arena.h"
#include "core/graph/tape.h"
#include "core/runtime/value.h"

namespace limpid::runtime {

class Heap {
 public:
  // The tape counts towards the limit.
  Heap(double megabytes, const graph::Tape& tape) : megabytes_(megabytes), tape_(tape) {}

  void* Allocate(size_t bytes) {
    bytes = Arena::Aligned(bytes);
    return arena_.Fits(bytes) ? arena_.Allocate(bytes) : Grow(bytes);
  }

  template <typename T>
  T* New(const T& object) {
    return new (Allocate(sizeof(T))) T(object);
  }

  // Uninitialised. No count is above kMaxSize, so the product cannot overflow.
  template <typename T>
  T* Array(size_t count) {
    static_assert(sizeof(T) <= 16);
    return static_cast<T*>(Allocate(count * sizeof(T)));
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

 private:
  [[gnu::noinline]] void* Grow(size_t bytes);

  Arena arena_;
  double megabytes_;
  const graph::Tape& tape_;
  size_t charged_ = 0;
};

}  // namespace limpid::runtime

#endif  // LIMPID_CORE_RUNTIME_HEAP_H_
