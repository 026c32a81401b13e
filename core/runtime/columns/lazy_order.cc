#include "core/runtime/columns/lazy_order.h"

#include <algorithm>
#include <cmath>

#include "core/runtime/shortcuts.h"

namespace limpid::runtime {

LazyOrder::LazyOrder(Heap& heap, absl::Span<const double> keys, bool descending)
    : keys_(heap.Array<double>(keys.size())),
      positions_(heap.Array<uint32_t>(keys.size())),
      settled_(heap.Array<bool>(keys.size())),
      size_(static_cast<uint32_t>(keys.size())) {
  const double sign = descending ? -1 : 1;
  uint32_t rank = 0;
  for (uint32_t position = 0; position < size_; ++position) {
    if (!std::isnan(keys[position])) Put(rank++, {sign * keys[position], position});
  }
  std::fill_n(settled_, rank, false);
  for (uint32_t position = 0; rank < size_; ++position) {
    if (!std::isnan(keys[position])) continue;
    settled_[rank] = true;
    positions_[rank++] = position;
  }
}

void LazyOrder::Settle(uint32_t begin, uint32_t end) {
  assert(begin <= end && end <= size_);
  for (uint32_t rank = begin; rank < end; ++rank) {
    if (settled_[rank]) continue;
    uint32_t low = rank;
    uint32_t high = searches_++ == 0 && !settled_[size_ - 1] ? size_ : rank;
    while (low > 0 && !settled_[low - 1]) --low;
    while (high < size_ && !settled_[high]) ++high;
    SettleWithin(low, high, begin, end);
  }
}

void LazyOrder::SettleWithin(uint32_t low, uint32_t high, uint32_t begin, uint32_t end) {
  while (low < end && high > begin) {
    if (high - low <= tuning.least_partitioned) return SortFew(low, high);
    const uint32_t middle = Partition(low, high, ChoosePivot(low, high, begin, end));
    // Recursing only into the shorter side bounds the depth.
    if (middle - low < high - middle) {
      SettleWithin(std::exchange(low, middle + 1), middle, begin, end);
    } else {
      SettleWithin(middle + 1, std::exchange(high, middle), begin, end);
    }
  }
}

// From a sample. If the wanted ranks lie to one side, it aims just past them, and one pass sheds
// most of the rest. That would slow a walk through the whole list, so only the first searches aim.
uint32_t LazyOrder::ChoosePivot(uint32_t low, uint32_t high, uint32_t begin, uint32_t end) {
  constexpr uint32_t kAimedSearches = 4;
  constexpr uint32_t kLargestSample = 63;
  const uint32_t size = high - low;
  const uint32_t count = std::clamp(size / 32, 3U, kLargestSample);
  uint32_t sample[kLargestSample];
  for (uint32_t i = 0; i < count; ++i) {
    random_ = random_ * 1'664'525 + 1'013'904'223;
    const uint32_t drawn = low + static_cast<uint32_t>(uint64_t{random_} * size >> 32);
    uint32_t at = i;
    for (; at > 0 && At(drawn) < At(sample[at - 1]); --at) sample[at] = sample[at - 1];
    sample[at] = drawn;
  }
  const auto in_sample = [&](uint32_t rank) {
    return static_cast<int>(uint64_t{std::clamp(rank, low, high) - low} * count / size);
  };
  const auto middle = static_cast<int>(count / 2);
  if (searches_ > kAimedSearches) return sample[middle];
  const int margin = static_cast<int>(count / 24) + 1;
  return sample[std::clamp(middle, in_sample(begin) - margin, in_sample(end) + margin)];
}

// It moves every entry rather than branch on a comparison, which no processor could predict.
uint32_t LazyOrder::Partition(uint32_t low, uint32_t high, uint32_t pivot) {
  double* const keys = keys_;
  uint32_t* const positions = positions_;
  const Entry chosen = At(pivot);
  Put(pivot, At(--high));
  for (uint32_t rank = low; rank < high; ++rank) {
    const Entry entry{keys[rank], positions[rank]};
    keys[rank] = std::exchange(keys[low], entry.key);
    positions[rank] = std::exchange(positions[low], entry.position);
    low += static_cast<uint32_t>(entry < chosen);
  }
  Put(high, At(low));
  Put(low, chosen);
  settled_[low] = true;
  return low;
}

void LazyOrder::SortFew(uint32_t low, uint32_t high) {
  for (uint32_t rank = low; rank < high; ++rank) {
    const Entry entry = At(rank);
    uint32_t at = rank;
    for (; at > low && entry < At(at - 1); --at) Put(at, At(at - 1));
    Put(at, entry);
    settled_[rank] = true;
  }
}

}  // namespace limpid::runtime
