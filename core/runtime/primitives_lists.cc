// The list functions that arrays make faster than their definitions.
#include <algorithm>
#include <cmath>
#include <cstring>
#include <utility>

#include "absl/container/inlined_vector.h"
#include "absl/strings/str_cat.h"
#include "core/base/calendar.h"
#include "core/base/number_text.h"
#include "core/runtime/primitives.h"

namespace limpid::runtime {
namespace {

using compile::Primitive;
using Vertices = absl::InlinedVector<Vertex, 32>;

// Moves the long run of cons cells after this one into a block, so that the next walk is short.
// The list stays the same value with the same addresses.
void Compact(Context& context, Cell& cell) {
  const uint32_t mark = context.collector.mark();
  Value rest = cell.tail;
  for (; rest.Is(Tag::kCons); rest = rest.As<Cell>()->tail) {
    context.collector.Add(rest.As<Cell>()->head, rest.vertex());
  }
  const Value packed = context.collector.Finish(mark, rest);
  // Other lists may share these cells, and should find the block too.
  uint32_t offset = 0;
  for (Cell* link = &cell; link->tail.Is(Tag::kCons); ++offset) {
    link = std::exchange(link->tail, packed.As<Block>()->From(offset).With(link->tail.vertex()))
               .As<Cell>();
  }
}

// Counts the cons cells in a row that a walk passes.
class Walk {
 public:
  explicit Walk(Context& context) : context_(context) {}

  Value Past(Value list) {
    context_.clock.Work();
    run_ = list.Is(Tag::kCons) ? run_ + 1 : 0;
    if (run_ == 0) return list.As<Block>()->tail;
    Cell& cell = *list.As<Cell>();
    if (run_ == 1) first_ = &cell;
    if (run_ == kLongRun) Compact(context_, *first_);
    return cell.tail;
  }

 private:
  static constexpr uint32_t kLongRun = 32;

  Context& context_;
  Cell* first_ = nullptr;
  uint32_t run_ = 0;
};

// The list after its first `count` items, and in `count` how many it lacked. `passed` gathers the
// cells on the way if influence is recorded.
Value Skip(Context& context, Value list, double& count, Vertex& passed) {
  const bool influence = context.recorder.influence();
  for (Walk walk(context); count > 0 && !list.Is(Tag::kNil); list = walk.Past(list)) {
    if (influence) passed = context.Join(passed, list.vertex());
    if (list.Is(Tag::kCons)) {
      --count;
      continue;
    }
    const Block& block = *list.As<Block>();
    const auto steps = static_cast<uint32_t>(std::min<double>(count, block.size - list.spare()));
    if (influence) passed = context.Join(passed, block.CellAt(list.spare() + steps - 1));
    count -= steps;
    if (list.spare() + steps < block.size) return block.From(list.spare() + steps);
  }
  return list;
}

Value Nth(const Call& call) {
  double count = call.WholeNumber(0);
  Vertex passed = call.args[0].vertex();
  Value item;
  Value rest = Skip(call.context, call.List(1), count, passed);
  const Vertex cell = rest.vertex();
  if (count < 0 || !Uncons(rest, item, rest)) {
    call.context.Fail(absl::StrCat("`nth` found no position ", NumberToText(call.Number(0)), " in ",
                                   call.context.Describe(call.args[1])),
                      {call.args[0]}, "Positions count from 0.");
  }
  return call.context.recorder.Steered(call.context.recorder.Steered(item, passed), cell);
}

Value Drop(const Call& call) {
  // The definition counts down while `n <= 0` is false, which for Missing is for ever.
  const bool endless = call.args[0].Is(Tag::kMissing) || std::isnan(call.Number(0));
  double count = endless ? INFINITY : std::ceil(call.Number(0));
  Context& context = call.context;
  Vertex passed = call.args[0].vertex();
  const Value rest = Skip(context, call.List(1), count, passed);
  if (count <= 0 || context.recorder.influence()) return context.recorder.Steered(rest, passed);
  // Running out builds a new end, under a V that has seen every cell.
  const Vertex end =
      ForEach(call.args[1], [&](Value, Vertex cell) { passed = context.Join(passed, cell); });
  context.clock.Work(SizeOf(call.args[1]));
  return Value::Nil(context.Join(passed, end));
}

Vertex CellsFrom(Context& context, Block& block, uint32_t offset) {
  // Most lists are measured only from their start.
  if (offset == 0) return block.JoinOfCells(context.joiner);
  if (block.Cells() == nullptr) return graph::kConstant;
  if (block.suffixes == nullptr) {
    auto* suffixes = context.heap.Array<Vertex>(block.size);
    Vertex suffix = graph::kConstant;
    for (uint32_t i = block.size; i-- > 0;)
      suffixes[i] = suffix = context.Join(block.cells[i], suffix);
    block.suffixes = suffixes;
  }
  return block.suffixes[offset];
}

Value Length(const Call& call) {
  Context& context = call.context;
  double size = 0;
  Value list = call.List(0);
  Vertex cells = graph::kConstant;
  for (Walk walk(context); !list.Is(Tag::kNil); list = walk.Past(list)) {
    const bool array = list.Is(Tag::kArray);
    size += array ? list.As<Block>()->size - list.spare() : 1;
    if (!array || context.recorder.influence()) cells = context.Join(cells, list.vertex());
    if (array) cells = context.Join(cells, CellsFrom(context, *list.As<Block>(), list.spare()));
  }
  return context.recorder.Aggregate(
      Primitive::kLength, Value::Number(size, context.Join(cells, list.vertex())), call.args);
}

// The definition is a right fold, and the order of additions shows in the last digit.
Value Sum(const Call& call) {
  Context& context = call.context;
  const bool influence = context.recorder.influence();
  const uint32_t size = SizeOf(call.List(0));
  absl::InlinedVector<double, 32> terms;
  terms.reserve(size);
  Vertices added;
  added.reserve(size);
  const Vertex end = ForEach(call.args[0], [&](Value item, Vertex cell) {
    if (item.Is(Tag::kNumber)) {
      terms.push_back(item.number());
    } else if (!item.Is(Tag::kMissing)) {
      call.Needs("a list of numbers", item);
    } else if (!influence) {
      return;
    }
    if (item.vertex() != graph::kConstant) added.push_back(item.vertex());
    if (influence && cell != graph::kConstant) added.push_back(cell);
  });
  const Vertex vertex = context.joiner.JoinAll(added);
  context.clock.Work(size);
  double total = 0;
  for (size_t i = terms.size(); i-- > 0;) total += terms[i];
  return context.recorder.Aggregate(
      Primitive::kSum, context.recorder.Steered(Value::Number(total, vertex), end), call.args);
}

// `filter (fun x -> x /= Missing)`. In an explanation a cell stands for its item, so that a count
// reads as the values counted.
Value Present(const Call& call) {
  Context& context = call.context;
  const uint32_t mark = context.collector.mark();
  Vertex inspected = graph::kConstant;
  const Vertex end = ForEach(call.List(0), [&](Value item, Vertex cell) {
    context.clock.Work();
    const bool missing = item.Is(Tag::kMissing);
    if (missing && !context.recorder.influence()) return;
    const bool stands_for =
        context.recorder.explaining() && item.IsScalar() && item.vertex() != graph::kConstant;
    cell = stands_for ? item.vertex() : context.Join(cell, item.vertex());
    if (context.recorder.influence()) cell = inspected = context.Join(inspected, cell);
    if (!missing) context.collector.Add(item, cell);
  });
  return context.collector.Finish(mark, Value::Nil(context.Join(end, inspected)));
}

Value Reverse(const Call& call) {
  Context& context = call.context;
  const uint32_t size = SizeOf(call.List(0));
  context.heap.RequireSize(size, sizeof(Value));
  auto* items = context.heap.Array<Value>(size);
  auto* cells = context.heap.Array<Vertex>(size);
  uint32_t at = size;
  const Vertex end = ForEach(call.args[0], [&](Value item, Vertex cell) {
    items[--at] = item;
    cells[at] = cell;
  });
  context.clock.Work(size);
  Vertex all = end;
  for (uint32_t i = 0; i < size && context.recorder.influence(); ++i)
    all = context.Join(all, cells[i]);
  return context.recorder.Steered(
      MakeList(context.recorder, items, cells, size, Value::Nil(call.args[0].vertex())), all);
}

// `if a <= b then a : [a + 1 .. b] else []`
Value EnumFromTo(const Call& call) {
  Context& context = call.context;
  const Value from = call.args[0];
  const Value to = call.args[1];
  const Vertex bounds = context.Join(from.vertex(), to.vertex());
  if (call.AnyMissing()) return Value::Nil(bounds);
  const bool dates = from.Is(Tag::kDate) && to.Is(Tag::kDate);
  const double step = dates ? kMillisecondsPerDay : 1;
  const double first = dates ? from.number() : call.Number(0);
  const double last = dates ? to.number() : call.Number(1);
  if (first <= last) {
    context.heap.RequireSize(std::floor((last - first) / step) + 1, sizeof(Value));
    if (std::max(std::abs(first), std::abs(last)) >= 0x1p53) {
      context.Fail("this range is too far from zero to count in steps of 1", call.args);
    }
  }

  const uint32_t mark = context.collector.mark();
  for (double next = first, steps = 0; next <= last; next += step, ++steps) {
    Value item = steps == 0 ? from : Value::Number(next, bounds, from.tag());
    Vertex cell = bounds;
    if (context.recorder.explaining()) {
      Recorder& recorder = context.recorder;
      if (steps > 0) item = recorder.Derive(Primitive::kAdd, item, {from, Value::Number(steps)});
      cell = recorder.Derive(Primitive::kLessEqual, Value::Boolean(true), {item, to}).vertex();
      if (steps > 0 && item.vertex() == graph::kConstant) item = item.With(cell);
    }
    context.collector.Add(item, cell);
    context.clock.Work();
  }
  return context.collector.Finish(mark, Value::Nil(bounds));
}

Value Append(const Call& call) {
  Context& context = call.context;
  if (!call.args[0].IsList() && !call.args[1].IsList()) {
    if (call.AnyMissing()) return call.Derive(Value::Missing());
    return call.Derive(context.heap.Text({call.Text(0), call.Text(1)}));
  }
  const Value second = call.List(1);
  const uint32_t size = SizeOf(call.List(0));
  context.heap.RequireSize(size, sizeof(Value));
  context.clock.Work(size);
  auto* items = context.heap.Array<Value>(size);
  Vertex* cells = nullptr;
  Value rest = call.args[0];
  for (uint32_t at = 0; at < size; ++at) {
    if (rest.vertex() != graph::kConstant && cells == nullptr) {
      cells = context.heap.Array<Vertex>(size);
      std::fill_n(cells, size, graph::kConstant);
    }
    if (cells != nullptr) cells[at] = rest.vertex();
    // A loop that appends to its result copies the same block again and again, so that goes whole.
    const Block* block = rest.Is(Tag::kArray) ? rest.As<Block>() : nullptr;
    if (block != nullptr && block->items != nullptr && block->Cells() == nullptr) {
      const uint32_t count = block->size - rest.spare();
      std::memcpy(items + at, block->items + rest.spare(), count * sizeof(Value));
      at += count - 1;
      rest = block->tail;
    } else {
      Uncons(rest, items[at], rest);
    }
  }
  return MakeList(context.recorder, items, cells, size,
                  context.recorder.Steered(second, rest.vertex()));
}

// The rest of `map` and `filter`, given the function's result for each item of the list.
Value WithResults(const Call& call) {
  Context& context = call.context;
  const uint32_t mark = context.collector.mark();
  Value results = call.args[1];
  const Vertex end = ForEach(call.args[0], [&](Value item, Vertex cell) {
    Value result = Value::Missing();
    Advance(results, result);
    if (call.primitive == Primitive::kMapped) return context.collector.Add(result, cell);
    if (!result.IsBoolean()) context.Expected("`True` or `False`", result);
    if (result.Is(Tag::kTrue)) context.collector.Add(item, context.Join(cell, result.vertex()));
  });
  return context.collector.Finish(mark, Value::Nil(end));
}

// `foldr concat2 []`, as one block.
Value Concat(const Call& call) {
  Context& context = call.context;
  const bool influence = context.recorder.influence();
  const uint32_t mark = context.collector.mark();
  Vertex passed = graph::kConstant;
  const auto pass = [&](Vertex cell) {
    return influence ? passed = context.Join(passed, cell) : cell;
  };
  const Vertex end = ForEach(call.List(0), [&](Value list, Vertex outer) {
    if (!list.IsList()) call.Needs("a list of lists", list);
    pass(outer);
    pass(ForEach(list, [&](Value item, Vertex cell) { context.collector.Add(item, pass(cell)); }));
    context.clock.Work(1 + SizeOf(list));
  });
  pass(end);
  return context.collector.Finish(mark, Value::Nil(passed));
}

}  // namespace

Value CallListPrimitive(const Call& call) {
  switch (call.primitive) {
    case Primitive::kAppend:
      return Append(call);
    case Primitive::kConcat:
      return Concat(call);
    case Primitive::kMapped:
    case Primitive::kFiltered:
      return WithResults(call);
    case Primitive::kLength:
      return Length(call);
    case Primitive::kNth:
      return Nth(call);
    case Primitive::kDrop:
      return Drop(call);
    case Primitive::kPresent:
      return Present(call);
    case Primitive::kReverse:
      return Reverse(call);
    case Primitive::kEnumFromTo:
      return EnumFromTo(call);
    default:
      return Sum(call);
  }
}

}  // namespace limpid::runtime
