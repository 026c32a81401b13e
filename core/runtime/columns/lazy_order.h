// A stable sort that does only as much as is read of it, so that the first ten or the middle one of
// a million cost a pass or two. It is quicksort, leaving alone the parts that nobody has asked for.
#ifndef LIMPID_CORE_RUNTIME_COLUMNS_LAZY_ORDER_H_
#define LIMPID_CORE_RUNTIME_COLUMNS_LAZY_ORDER_H_

#include "absl/types/span.h"
#include "core/runtime/heap.h"

namespace limpid::runtime {

class LazyOrder {
 public:
  // NaN comes last in either direction.
  LazyOrder(Heap& heap, absl::Span<const double> keys, bool descending);

  // Puts the ranks from `begin` up to `end` in their places.
  void Settle(uint32_t begin, uint32_t end);
  // The position of the key at a rank that is settled.
  uint32_t operator[](uint32_t rank) const {
    assert(settled_[rank]);
    return positions_[rank];
  }

 private:
  struct Entry {
    double key;
    uint32_t position;

    // No two are equal, which makes the sort stable, and runs of one key no trouble.
    bool operator<(const Entry& other) const {
      return static_cast<bool>(static_cast<int>(key < other.key) |
                               (static_cast<int>(key == other.key) & (position < other.position)));
    }
  };

  [[nodiscard]] Entry At(uint32_t rank) const { return {keys_[rank], positions_[rank]}; }
  void Put(uint32_t rank, Entry entry) {
    keys_[rank] = entry.key;
    positions_[rank] = entry.position;
  }

  // Within the unsettled ranks from `low` up to `high`.
  void SettleWithin(uint32_t low, uint32_t high, uint32_t begin, uint32_t end);
  uint32_t ChoosePivot(uint32_t low, uint32_t high, uint32_t begin, uint32_t end);
  uint32_t Partition(uint32_t low, uint32_t high, uint32_t pivot);
  void SortFew(uint32_t low, uint32_t high);

  double* keys_;
  uint32_t* positions_;
  bool* settled_;
  uint32_t size_;
  uint32_t searches_ = 0;
  uint32_t random_ = 1;
};

}  // namespace limpid::runtime

#endif  // LIMPID_CORE_RUNTIME_COLUMNS_LAZY_ORDER_H_
