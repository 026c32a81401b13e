// Sets of inputs or outputs: the paper's powerset Boolean algebra.
#ifndef LIMPID_CORE_GRAPH_SELECTION_H_
#define LIMPID_CORE_GRAPH_SELECTION_H_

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
    uint64_t& word = words_[position / 64];
    const uint64_t bit = uint64_t{1} << (position % 64);
    const bool fresh = (word & bit) == 0;
    word |= bit;
    return fresh;
  }

  // The members from `begin` up to `end`, counted from `begin`.
  [[nodiscard]] Selection Members(uint32_t begin, uint32_t end) const;

 private:
  std::vector<uint64_t> words_;
};

}  // namespace limpid::graph

#endif  // LIMPID_CORE_GRAPH_SELECTION_H_
