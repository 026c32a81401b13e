// Sorting, grouping and joining. The library computes the keys first and passes them as a list
// beside the rows, so that no primitive has to call back into the machine.
#include <cmath>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "core/base/sort.h"
#include "core/runtime/compare.h"
#include "core/runtime/primitives.h"
#include "core/runtime/record.h"

namespace limpid::runtime {
namespace {

using compile::Primitive;

// A list by position. One that is a single block is read in place.
class Indexed {
 public:
  Indexed(Context& context, Value list) : first_cell_(list.vertex()) {
    if (!list.Is(Tag::kArray) || !list.As<Block>()->tail.Is(Tag::kNil)) {
      const uint32_t mark = context.collector.mark();
      const Vertex end =
          ForEach(list, [&](Value item, Vertex cell) { context.collector.Add(item, cell); });
      list = context.collector.Finish(mark, Value::Nil(end));
    }
    block_ = list.Is(Tag::kArray) ? list.As<Block>() : context.heap.New(Block{.tail = list});
    offset_ = list.spare();
    context.clock.Work(size());
  }

  [[nodiscard]] uint32_t size() const { return block_->size - offset_; }
  [[nodiscard]] Value operator[](uint32_t i) const { return block_->Item(offset_ + i); }
  [[nodiscard]] Vertex Cell(uint32_t i) const {
    return i == 0 ? first_cell_ : block_->CellAt(offset_ + i);
  }
  [[nodiscard]] Vertex end() const { return block_->tail.vertex(); }

 private:
  const Block* block_;
  uint32_t offset_;
  Vertex first_cell_;
};

// Numbers distinct keys in order of first appearance.
class KeyIndex {
 public:
  explicit KeyIndex(Context& context) : context_(context), numbers_(0, Hasher(), Equal{&context}) {}

  // Also joins all that the key depends on to `inspected`.
  uint32_t Number(Value key, Vertex& inspected) {
    const std::optional<size_t> hash = Hash(context_, key, inspected);
    const uint32_t number =
        hash ? numbers_.try_emplace(Key{key, *hash}, size_).first->second : size_;
    if (number == size_) ++size_;
    return number;
  }
  [[nodiscard]] uint32_t size() const { return size_; }

 private:
  struct Key {
    Value value;
    size_t hash;
  };
  struct Hasher {
    size_t operator()(const Key& key) const { return key.hash; }
  };
  struct Equal {
    Context* context;
    bool operator()(const Key& a, const Key& b) const {
      if (a.hash != b.hash) return false;
      if (a.value.IsScalar() && SameScalar(a.value, b.value)) return true;
      return Compare(*context, a.value, b.value, Purpose::kKeys) == compile::kSame;
    }
  };

  Context& context_;
  absl::flat_hash_map<Key, uint32_t, Hasher, Equal> numbers_;
  uint32_t size_ = 0;
};

// The rows of each group, together and in their order: a counting sort.
struct Grouping {
  Grouping(Context& context, KeyIndex& index, const Indexed& keys)
      : groups(keys.size()), inspected(keys.size()) {
    for (uint32_t row = 0; row < keys.size(); ++row) {
      groups[row] = index.Number(keys[row], inspected[row]);
    }
    starts.resize(index.size() + 1);
    for (const uint32_t group : groups) ++starts[group + 1];
    for (size_t group = 1; group < starts.size(); ++group) starts[group] += starts[group - 1];
    context.heap.Require(0);
  }

  // Calls `place(row, position)` for each row in turn.
  template <typename Place>
  void Arrange(Place place) const {
    std::vector<uint32_t> next = starts;
    for (uint32_t row = 0; row < groups.size(); ++row) place(row, next[groups[row]]++);
  }

  std::vector<uint32_t> groups;
  std::vector<Vertex> inspected;  // What each row's key depends on.
  std::vector<uint32_t> starts;
};

// If influence is recorded, everything that decides the rows' order and keys.
Vertex Everything(Context& context, const Indexed& rows, const std::vector<Vertex>& keys) {
  if (!context.recorder.influence()) return graph::kConstant;
  Vertex all = rows.end();
  for (uint32_t row = 0; row < rows.size(); ++row) {
    all = context.Join(context.Join(all, rows.Cell(row)), keys[row]);
  }
  return all;
}

// A kept item was found to differ from all those kept before it.
Value Nub(const Call& call) {
  Context& context = call.context;
  KeyIndex index(context);
  Vertex compared = graph::kConstant;
  const uint32_t mark = context.collector.mark();
  const Vertex end = ForEach(call.List(0), [&](Value item, Vertex cell) {
    Vertex inspected = graph::kConstant;
    const uint32_t kept = index.size();
    const bool fresh = index.Number(item, inspected) == kept;
    if (context.recorder.influence()) compared = context.Join(compared, cell);
    if (fresh || context.recorder.influence()) compared = context.Join(compared, inspected);
    if (fresh) context.collector.Add(item, kept == 0 ? cell : context.Join(cell, compared));
  });
  return context.collector.Finish(mark, context.recorder.Steered(Value::Nil(end), compared));
}

Value SortBy(const Call& call) {
  Context& context = call.context;
  const Indexed rows(context, call.List(0));
  const Indexed keys(context, call.args[1]);
  std::vector<Vertex> inspected(rows.size());
  Value sample = Value::Missing();
  const auto rank = [&](uint32_t row) -> double {
    const Value key = keys[row];
    inspected[row] = key.vertex();
    if (key.Is(Tag::kMissing)) return NAN;
    if (!key.IsScalar()) (void)Hash(context, key, inspected[row]);
    // Ranks mean nothing across types, so this raises the error that comparing them would.
    if (key.tag() != sample.tag()) (void)Compare(context, sample, key, Purpose::kSorting);
    if (key.tag() > Tag::kDate || !std::isnan(key.number())) sample = key;
    if (key.Is(Tag::kText)) return RankOfText(key.text());
    return key.tag() <= Tag::kDate ? key.number() : 0;
  };
  const auto tie = [&](uint32_t a, uint32_t b) {
    if (sample.tag() <= Tag::kDate) return 0;
    return Compare(context, keys[a], keys[b], Purpose::kSorting) - compile::kSame;
  };
  const std::vector<uint32_t> order =
      SortedRows(rows.size(), call.primitive == Primitive::kSortByDescending, rank, tie);

  auto* items = context.heap.Array<Value>(rows.size());
  auto* cells = context.heap.Array<Vertex>(rows.size());
  for (uint32_t i = 0; i < rows.size(); ++i) {
    items[i] = rows[order[i]];
    cells[i] = context.Join(rows.Cell(order[i]), inspected[order[i]]);
  }
  return context.recorder.Steered(
      MakeList(context.recorder, items, cells, rows.size(), Value::Nil(rows.end())),
      Everything(context, rows, inspected));
}

Value GroupBy(const Call& call) {
  Context& context = call.context;
  const Indexed rows(context, call.List(0));
  const Indexed keys(context, call.args[1]);
  KeyIndex index(context);
  const Grouping grouping(context, index, keys);

  auto* items = context.heap.Array<Value>(rows.size());
  auto* cells = context.heap.Array<Vertex>(rows.size());
  auto* groups = context.heap.Array<Value>(index.size());
  auto* group_cells = context.heap.Array<Vertex>(index.size());
  const bool influence = context.recorder.influence();
  Vertex so_far = graph::kConstant;
  grouping.Arrange([&](uint32_t row, uint32_t position) {
    items[position] = rows[row];
    cells[position] = context.Join(rows.Cell(row), grouping.inspected[row]);
    if (influence) so_far = context.Join(so_far, cells[position]);
    const uint32_t group = grouping.groups[row];
    if (position != grouping.starts[group]) return;
    groups[group] = keys[row];
    group_cells[group] = influence ? so_far : cells[position];
  });

  // Any row could change its key and so enter a group.
  const Vertex everything = influence ? context.Join(so_far, rows.end()) : graph::kConstant;
  const Shape* shape = Shape::New(context.heap, {Value::Text("key"), Value::Text("rows")});
  for (uint32_t group = 0; group < index.size(); ++group) {
    const uint32_t start = grouping.starts[group];
    Record* record = Record::New(context.heap, shape);
    record->fields()[0] = groups[group];
    record->fields()[1] =
        context.recorder.Steered(MakeList(context.recorder, items + start, cells + start,
                                          grouping.starts[group + 1] - start, Value::Nil()),
                                 everything);
    groups[group] = record->ToValue(graph::kConstant);
  }
  return MakeList(context.recorder, groups, group_cells, index.size(),
                  Value::Nil(influence ? everything : rows.end()));
}

// A join of a number column to a text column would otherwise be quietly empty.
void RequireComparable(Context& context, const Indexed& left, const Indexed& right) {
  const auto sample = [](const Indexed& keys) {
    for (uint32_t row = 0; row < keys.size(); ++row) {
      if (!keys[row].Is(Tag::kMissing)) return keys[row];
    }
    return Value::Missing();
  };
  (void)Compare(context, sample(left), sample(right), Purpose::kEquality);
}

// `[(x, y) | x <- xs, y <- ys, xKey x == yKey y]`
Value Join(const Call& call) {
  Context& context = call.context;
  const Indexed left(context, call.List(0));
  const Indexed left_keys(context, call.args[1]);
  const Indexed right(context, call.List(2));
  const Indexed right_keys(context, call.args[3]);
  RequireComparable(context, left_keys, right_keys);
  KeyIndex index(context);
  const Grouping grouping(context, index, right_keys);
  std::vector<uint32_t> arranged(right.size());
  grouping.Arrange([&](uint32_t row, uint32_t position) { arranged[position] = row; });

  const uint32_t mark = context.collector.mark();
  std::vector<Vertex> inspected(left.size());
  for (uint32_t row = 0; row < left.size(); ++row) {
    const uint32_t group = index.Number(left_keys[row], inspected[row]);
    if (group + 1 >= grouping.starts.size()) continue;
    for (uint32_t at = grouping.starts[group]; at < grouping.starts[group + 1]; ++at) {
      const Vertex test = context.Join(inspected[row], grouping.inspected[arranged[at]]);
      const Value* pair = context.heap.Copy({left[row], right[arranged[at]]});
      context.collector.Add(Value::Of(Tag::kTuple, pair, 2, test), test);
      context.clock.Work();
    }
  }
  return context.recorder.Steered(context.collector.Finish(mark, Value::Nil()),
                                  context.Join(Everything(context, left, inspected),
                                               Everything(context, right, grouping.inspected)));
}

}  // namespace

Value CallTablePrimitive(const Call& call) {
  switch (call.primitive) {
    case Primitive::kNub:
      return Nub(call);
    case Primitive::kGroupBy:
      return GroupBy(call);
    case Primitive::kJoin:
      return Join(call);
    default:
      return SortBy(call);
  }
}

}  // namespace limpid::runtime
