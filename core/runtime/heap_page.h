// What the allocator and the collector share.
#ifndef LIMPID_CORE_RUNTIME_HEAP_PAGE_H_
#define LIMPID_CORE_RUNTIME_HEAP_PAGE_H_

#include <memory>

#include "core/graph/selection.h"
#include "core/runtime/heap.h"

namespace limpid::runtime {

// Slots of one size. A large object is a page of one slot.
struct Heap::Page {
  std::unique_ptr<std::byte[]> memory;
  size_t slot_size;
  uint32_t slots;
  Layout layout;
  // The slots that the last collection reached. The others are handed out in order, from `cursor`.
  graph::Bits live;
  uint32_t live_count = 0;
  uint32_t cursor = 0;
  Pool* pool = nullptr;
  Page* next = nullptr;

  [[nodiscard]] size_t size() const { return slot_size * slots; }
  [[nodiscard]] std::byte* Slot(uint32_t slot) const { return memory.get() + slot * slot_size; }
  [[nodiscard]] uintptr_t address() const { return reinterpret_cast<uintptr_t>(memory.get()); }
  [[nodiscard]] bool Holds(uintptr_t other) const { return other - address() < size(); }
};

}  // namespace limpid::runtime

#endif  // LIMPID_CORE_RUNTIME_HEAP_PAGE_H_
