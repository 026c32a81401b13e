#include "core/runtime/record.h"

#include <algorithm>

#include "absl/hash/hash.h"
#include "absl/numeric/bits.h"

namespace limpid::runtime {

const Shape* Shape::New(Heap& heap, absl::Span<const Value> keys,
                        std::optional<uint32_t>* repeated) {
  constexpr size_t kLargestUnindexed = 8;
  Shape* shape = heap.New(Shape());
  shape->keys_ = heap.Copy(keys);
  if (keys.size() > kLargestUnindexed) {
    const size_t places = absl::bit_ceil(keys.size() * 2);
    shape->index_ = heap.Array<uint32_t>(places);
    shape->mask_ = static_cast<uint32_t>(places - 1);
    std::fill_n(shape->index_, places, 0);
  }
  for (const Value key : keys) {
    if (repeated != nullptr && !*repeated && shape->Find(key.text())) *repeated = shape->size_;
    ++shape->size_;
    if (shape->index_ != nullptr) *shape->Probe(key.text()) = shape->size_;
  }
  return shape;
}

std::optional<uint32_t> Shape::Find(std::string_view name) const {
  if (index_ != nullptr) {
    const uint32_t entry = *Probe(name);
    return entry == 0 ? std::nullopt : std::optional(entry - 1);
  }
  for (uint32_t slot = 0; slot < size_; ++slot) {
    if (keys_[slot].text() == name) return slot;
  }
  return std::nullopt;
}

uint32_t* Shape::Probe(std::string_view name) const {
  size_t place = absl::Hash<std::string_view>()(name) & mask_;
  while (index_[place] != 0 && keys_[index_[place] - 1].text() != name) place = (place + 1) & mask_;
  return index_ + place;
}

}  // namespace limpid::runtime
