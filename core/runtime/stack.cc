#include "core/runtime/stack.h"

#include <algorithm>

#include "absl/strings/str_cat.h"
#include "core/base/error.h"

namespace limpid::runtime {
namespace {

constexpr size_t kFirstFrames = 64;
constexpr size_t kFirstSegment = size_t{1} << 14;
constexpr size_t kLargestSegment = size_t{1} << 20;

Stack::Segment* NewSegment(Heap& heap, size_t size, Stack::Segment* next) {
  auto* begin = static_cast<std::byte*>(heap.Allocate(size, Layout::kBytes));
  return heap.New(Stack::Segment{begin, begin + size, next});
}

}  // namespace

// The first frame is never used, so that `top_` always points at one.
Stack::Stack(Heap& heap, size_t max_depth)
    : heap_(heap),
      max_depth_(max_depth),
      frames_(kFirstFrames),
      top_(frames_.data()),
      last_(&frames_.back()),
      first_segment_(NewSegment(heap, kFirstSegment, nullptr)),
      segment_(first_segment_) {}

// To the heap a segment is bytes, so that what deeper calls left behind in it keeps nothing alive.
void Stack::Mark(const std::byte* end) const {
  assert(end >= segment_->begin && end <= segment_->end);
  heap_.MarkObject(first_segment_);
  for (const Segment* segment = first_segment_; segment != segment_->next;
       segment = segment->next) {
    const size_t bytes = (segment == segment_ ? end : segment->end) - segment->begin;
    heap_.Mark({Window(segment->begin).values(), bytes / sizeof(Value)});
  }
}

void Stack::GrowFrames() {
  const size_t depth = frames_.size();
  if (depth >= max_depth_) {
    throw Error{.summary = absl::StrCat("this recursion is too deep: it passed the limit of ",
                                        depth, " calls"),
                .help = "Does it have a case that stops, and does every call come closer to it?"};
  }
  const size_t grown = std::min(depth * 2, max_depth_);
  heap_.Charge((grown - depth) * sizeof(Frame));
  frames_.resize(grown);
  top_ = &frames_[depth - 1];
  last_ = &frames_.back();
}

std::byte* Stack::NextSegment(size_t size) {
  const auto size_of = [](const Segment* s) { return static_cast<size_t>(s->end - s->begin); };
  if (segment_->next == nullptr || size_of(segment_->next) < size) {
    const size_t usual = std::min(2 * size_of(segment_), kLargestSegment);
    segment_->next = NewSegment(heap_, std::max(usual, size), segment_->next);
  }
  segment_ = segment_->next;
  return segment_->begin;
}

}  // namespace limpid::runtime
