#include "core/runtime/list.h"

namespace limpid::runtime {

uint32_t SizeOf(Value list) {
  // Lists can share their tails but never repeat a block, so the sum is bounded by the memory.
  uint32_t size = 0;
  while (!list.Is(Tag::kNil)) {
    const bool array = list.Is(Tag::kArray);
    size += array ? list.As<Block>()->size - list.spare() : 1;
    list = array ? list.As<Block>()->tail : list.As<Cell>()->tail;
  }
  return size;
}

Value MakeList(Recorder& recorder, const Value* items, Vertex* cells, uint32_t size, Value tail) {
  assert(tail.IsList());
  if (size == 0) return tail;
  if (recorder.influence() && cells != nullptr) {
    for (uint32_t i = 1; i < size; ++i) cells[i] = recorder.Join(cells[i - 1], cells[i]);
  }
  return recorder.heap()
      .New(Block{.tail = tail, .size = size, .items = items, .cells = cells})
      ->From(0);
}

void Collector::Grow() {
  recorder_.heap().RequireSize(capacity_ + kChunkSize, 0);
  recorder_.heap().Charge(sizeof(Chunk));
  // NOLINTNEXTLINE(modernize-make-unique): that would fill the chunk with zeros.
  chunks_.push_back(std::unique_ptr<Chunk>(new Chunk));
  capacity_ += kChunkSize;
}

void Collector::Mark() const {
  for (uint32_t at = 0; at < size_; at += kChunkSize) {
    recorder_.heap().Mark({chunks_[at / kChunkSize]->items, std::min(kChunkSize, size_ - at)});
  }
}

Value Collector::Finish(uint32_t mark, Value tail) {
  assert(mark <= size_ && tail.IsList());
  const uint32_t size = size_ - mark;
  auto* items = recorder_.heap().Array<Value>(size);
  Vertex any = graph::kConstant;
  for (uint32_t i = 0, at = mark; i < size; ++i, ++at) {
    const Chunk& chunk = *chunks_[at / kChunkSize];
    items[i] = chunk.items[at % kChunkSize];
    any |= chunk.cells[at % kChunkSize];
  }
  Vertex* cells = nullptr;
  if (any != graph::kConstant) {
    cells = recorder_.heap().Array<Vertex>(size);
    for (uint32_t i = 0, at = mark; i < size; ++i, ++at) {
      cells[i] = chunks_[at / kChunkSize]->cells[at % kChunkSize];
    }
  }
  size_ = mark;
  return MakeList(recorder_, items, cells, size, tail);
}

}  // namespace limpid::runtime
