// Sets of inputs or outputs: the paper's powerset Boolean algebra.
#ifndef LIMPID_CORE_GRAPH_SELECTION_H_
#define LIMPID_CORE_GRAPH_SELECTION_H_

#include <bit>
#include <cassert>
#include <cstdint>
#include <vector>

namespace limpid::graph {

// Positions, counted from 0, in rising order and without repeats.
using Selection = std::vector<uint32_t>;

Selection Complement(const Selection& selection, uint32_t size);
Selection Union(const Selection& a, const Selection& b);
Selection Intersection(const Selection& a, const Selection& b);

// The same as one bit per position, for traversals and for putting positions in order.
class Bits {
 public:
  explicit Bits(uint32_t size) : words_(size / 64 + 1) {}

  // Returns whether the position is new.
  bool Insert(uint32_t position) {
    assert(position / 64 < words_.size());
    uint64_t& word = words_[position / 64];
    const uint64_t bit = uint64_t{1} << (position % 64);
    const bool fresh = (word & bit) == 0;
    word |= bit;
    return fresh;
  }

  [[nodiscard]] bool Has(uint32_t position) const {
    return (words_[position / 64] >> (position % 64) & 1) != 0;
  }
  void Clear() { words_.assign(words_.size(), 0); }

  // The members from `begin` up to `end`, counted from `begin`.
  [[nodiscard]] Selection Members(uint32_t begin, uint32_t end) const;

 private:
  friend class Numbering;

  std::vector<uint64_t> words_;
};

// Numbers the members of a set from 0, in a bit and a half for each position.
class Numbering {
 public:
  explicit Numbering(Bits members = Bits(0));

  [[nodiscard]] uint32_t size() const { return size_; }
  [[nodiscard]] bool Has(uint32_t position) const { return members_.Has(position); }
  // How many members come before the position.
  [[nodiscard]] uint32_t Of(uint32_t position) const {
    const uint64_t lower = (uint64_t{1} << (position % 64)) - 1;
    return before_[position / 64] + std::popcount(members_.words_[position / 64] & lower);
  }

 private:
  Bits members_;
  std::vector<uint32_t> before_;
  uint32_t size_ = 0;
};

}  // namespace limpid::graph

#endif  // LIMPID_CORE_GRAPH_SELECTION_H_
