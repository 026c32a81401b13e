#include "core/graph/selection.h"

#include <algorithm>
#include <bit>
#include <iterator>

namespace limpid::graph {

Selection Complement(const Selection& selection, uint32_t size) {
  Selection rest;
  rest.reserve(size - selection.size());
  auto member = selection.begin();
  for (uint32_t position = 0; position < size; ++position) {
    if (member != selection.end() && *member == position) {
      ++member;
    } else {
      rest.push_back(position);
    }
  }
  return rest;
}

Selection Union(const Selection& a, const Selection& b) {
  Selection both;
  std::set_union(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(both));
  return both;
}

Selection Intersection(const Selection& a, const Selection& b) {
  Selection shared;
  std::set_intersection(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(shared));
  return shared;
}

Selection Bits::Members(uint32_t begin, uint32_t end) const {
  Selection members;
  for (uint32_t index = begin / 64; index <= end / 64; ++index) {
    for (uint64_t word = words_[index]; word != 0; word &= word - 1) {
      const uint32_t position = index * 64 + std::countr_zero(word);
      if (position >= begin && position < end) members.push_back(position - begin);
    }
  }
  return members;
}

Numbering::Numbering(Bits members) : members_(std::move(members)), before_(members_.words_.size()) {
  for (size_t index = 0; index < before_.size(); ++index) {
    before_[index] = size_;
    size_ += std::popcount(members_.words_[index]);
  }
}

}  // namespace limpid::graph
