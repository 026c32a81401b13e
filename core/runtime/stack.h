// The machine's own stack: register windows in segments that never move, and a frame per call.
#ifndef LIMPID_CORE_RUNTIME_STACK_H_
#define LIMPID_CORE_RUNTIME_STACK_H_

#include <cstddef>
#include <vector>

#include "core/compile/bytecode.h"
#include "core/runtime/heap.h"

namespace limpid::runtime {

// The registers of one call.
class Window {
 public:
  explicit Window(std::byte* base = nullptr) : base_(base) {}

  Value& operator[](compile::Register offset) const {
    assert(offset % compile::kRegisterSize == 0);
    return *reinterpret_cast<Value*>(base_ + offset);
  }
  [[nodiscard]] Value* values() const { return reinterpret_cast<Value*>(base_); }
  [[nodiscard]] std::byte* At(compile::Register offset) const { return base_ + offset; }

 private:
  std::byte* base_;
};

class Stack {
 public:
  struct Segment {
    std::byte* begin;
    std::byte* end;
    Segment* next;
  };

  struct Frame {
    // Where to go back to: the call, its registers and their segment.
    const compile::Instruction* call;
    Window caller;
    Segment* segment;
    // How many arguments wait for the function that this call returns.
    uint32_t waiting;
    // Where the items that the call emits start in the collector.
    uint32_t mark;
    // For influence: the tests behind the tail calls made so far.
    Vertex steering;
    // The author's last tail call in this frame.
    const compile::Instruction* authored;
  };

  Stack(Heap& heap, size_t max_depth);

  [[nodiscard]] Frame& top() const { return *top_; }
  [[nodiscard]] const Frame* bottom() const { return frames_.data(); }
  // Registers for a call that has no caller.
  [[nodiscard]] std::byte* start() const { return segment_->begin; }

  void Push(const compile::Instruction* call, Window caller, uint32_t waiting, uint32_t mark) {
    if (top_ == last_) GrowFrames();
    *++top_ = {call, caller, segment_, waiting, mark, graph::kConstant, nullptr};
  }
  const Frame& Pop() {
    assert(top_ != bottom());
    segment_ = top_->segment;
    return *top_--;
  }

  // A window of this size at `base`, or in the next segment if it does not fit there.
  Window Fit(std::byte* base, compile::Register size) {
    assert(base >= segment_->begin && base <= segment_->end);
    return Window(size <= static_cast<size_t>(segment_->end - base) ? base : NextSegment(size));
  }

  // Marks the registers of every call, given where those of the innermost end.
  void Mark(const std::byte* end) const;

 private:
  void GrowFrames();
  std::byte* NextSegment(size_t size);

  Heap& heap_;
  size_t max_depth_;
  std::vector<Frame> frames_;
  Frame* top_;
  Frame* last_;
  Segment* first_segment_;
  Segment* segment_;
};

}  // namespace limpid::runtime

#endif  // LIMPID_CORE_RUNTIME_STACK_H_
