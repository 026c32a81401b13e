// Mark and sweep.
#include <cstring>

#include "core/base/sort.h"
#include "core/runtime/heap_page.h"
#include "core/runtime/shortcuts.h"

namespace limpid::runtime {

void Heap::Collect(absl::FunctionRef<void()> mark_roots) {
  if (pages_.empty()) return;
  Took(Shortcut::kCollection);
  const auto address = [&](uint32_t page) { return static_cast<double>(pages_[page]->address()); };
  std::vector<std::unique_ptr<Page>> sorted;
  for (const uint32_t page : SortedRows(static_cast<uint32_t>(pages_.size()), false, address,
                                        [](uint32_t, uint32_t) { return 0; })) {
    sorted.push_back(std::move(pages_[page]));
  }
  pages_.swap(sorted);
  for (const auto& page : pages_) {
    page->live.Clear();
    page->live_count = page->cursor = 0;
    if (page->pool != nullptr) *page->pool = {};
  }
  std::fill(std::begin(recent_), std::end(recent_), nullptr);
  mark_roots();
  while (!pending_.empty()) {
    const auto [page, object] = pending_.back();
    pending_.pop_back();
    Scan(*page, object);
  }
  Sweep();
  ScheduleCollection();
}

void Heap::MarkObject(const void* address) {
  const auto at = reinterpret_cast<uintptr_t>(address);
  if (at < pages_.front()->address()) return;
  Page*& recent = recent_[at / kPageSize % std::size(recent_)];
  if (recent == nullptr || !recent->Holds(at)) {
    const auto after = std::partition_point(
        pages_.begin(), pages_.end(), [&](const auto& page) { return page->address() <= at; });
    if (!after[-1]->Holds(at)) return;
    recent = after[-1].get();
  }
  Page& page = *recent;
  const auto slot = static_cast<uint32_t>((at - page.address()) / page.slot_size);
  if (!page.live.Insert(slot)) return;
  ++page.live_count;
  if (page.layout != Layout::kBytes) pending_.emplace_back(&page, page.Slot(slot));
}

void Heap::Mark(absl::Span<const Value> values) {
  // The rows of a table, or the texts of a file, come in long runs that lead to the same place.
  const void* last = nullptr;
  for (const Value value : values) {
    const void* address = value.address();
    if (address != nullptr && address != last) MarkObject(last = address);
  }
}

void Heap::Scan(const Page& page, const std::byte* object) {
  const size_t unknown = page.layout == Layout::kStruct   ? page.slot_size
                         : page.layout == Layout::kRecord ? kRecordHeader
                                                          : 0;
  for (size_t offset = 0; offset < unknown; offset += sizeof(void*)) {
    const void* address = nullptr;
    std::memcpy(&address, object + offset, sizeof address);
    if (address != nullptr) MarkObject(address);
  }
  Mark({reinterpret_cast<const Value*>(object + unknown),
        (page.slot_size - unknown) / sizeof(Value)});
}

// Free slots are not visited: Refill finds them by their marks when they are needed.
void Heap::Sweep() {
  for (auto& page : pages_) {
    for (uint32_t slot = 0; tuning.least_garbage == 0 && slot < page->slots; ++slot) {
      if (!page->live.Has(slot)) std::memset(page->Slot(slot), 0xDB, page->slot_size);
    }
    if (page->live_count == 0) {
      reserved_ -= page->size();
      page.reset();
    } else if (page->live_count < page->slots) {
      page->next = std::exchange(page->pool->page, page.get());
    }
  }
  std::erase(pages_, nullptr);
}

// Letting the heap double makes marking a fixed share of the work of allocating. Near the limit the
// steps shorten, so that garbage alone does not pass it, but not so far that the run only collects.
void Heap::ScheduleCollection() {
  const double limit = megabytes_ * (1 << 20);
  const double room = std::max((limit - used()) / 2, limit / 32);
  const double doubling = std::min(static_cast<double>(reserved_ + charged_), room);
  const double least = tuning.least_garbage;
  next_collection_ = least == 0 ? 0 : used() + std::max(doubling, std::min(least, room));
}

}  // namespace limpid::runtime
