// Grouping and sorting in columns. core/runtime/primitives_tables.cc has the general definitions.
#include "core/runtime/columns/column_list.h"
#include "core/runtime/columns/column_primitives.h"
#include "core/runtime/columns/key_codes.h"
#include "core/runtime/shortcuts.h"

namespace limpid::runtime {
namespace {

struct Keyed {
  // Each cell depends on its row's key as well.
  Columns rows;
  Columns keys;
};

std::optional<Keyed> KeyedRows(const Call& call) {
  Context& context = call.context;
  if (!InColumns(context, call.args[1])) return std::nullopt;
  Keyed keyed{ColumnsOf(context, call.args[0]), ColumnsOf(context, call.args[1])};
  auto& [rows, keys] = keyed;
  if (!ComputedFrom(keys, rows) || !CanBeCoded(keys.items)) return std::nullopt;
  rows.sources = keys.sources;
  rows.cells =
      Union(context.heap, rows.cells, WholeNeeds(context.heap, keys.items, keys.size), keys.size);
  return keyed;
}

}  // namespace

std::optional<Value> GroupColumns(const Call& call) {
  const std::optional<Keyed> keyed = KeyedRows(call);
  if (!keyed) return std::nullopt;
  Took(Shortcut::kColumnGroups);
  Context& context = call.context;
  Heap& heap = context.heap;
  const auto& [rows, keys] = *keyed;
  const KeyCodes coded = CodeKeys(context, keys);
  const auto count = static_cast<uint32_t>(coded.firsts.size());

  // A counting sort. Each group's entry is first its size, then its start, and at last its end.
  std::vector<uint32_t> ends(count);
  for (uint32_t i = 0; i < rows.size; ++i) ++ends[coded.codes[i]];
  uint32_t total = 0;
  for (uint32_t& entry : ends) total += std::exchange(entry, total);
  auto* positions = heap.Array<uint32_t>(rows.size);
  for (uint32_t i = 0; i < rows.size; ++i) positions[ends[coded.codes[i]]++] = i;
  const Columns arranged = Select(heap, rows, {positions, rows.size});

  auto* groups = heap.Array<Value>(count);
  auto* cells = heap.Array<Vertex>(count);
  const Shape* shape = Shape::New(heap, {Value::Text("key"), Value::Text("rows")});
  if (rows.running != nullptr) rows.running->JoinEach(context);
  for (uint32_t group = 0, start = 0; group < count; start = ends[group++]) {
    Record* record = Record::New(heap, shape);
    record->fields()[0] = ItemAt(context, keys, keys.items, coded.firsts[group]);
    record->fields()[1] =
        ListOf(context, Slice(heap, arranged, start, ends[group] - start), graph::kConstant);
    groups[group] = record->ToValue(graph::kConstant);
    cells[group] = record->fields()[1].vertex();
  }
  return MakeList(context.recorder, groups, cells, count, Value::Nil(EndOf(call.args[0])));
}

std::optional<Value> NubColumns(const Call& call) {
  Context& context = call.context;
  const Columns list = ColumnsOf(context, call.args[0]);
  if (!CanBeCoded(list.items)) return std::nullopt;
  Took(Shortcut::kColumnNub);
  if (list.running != nullptr) list.running->JoinEach(context);
  const NeedsList inspected = WholeNeeds(context.heap, list.items, list.size);
  const uint32_t mark = context.collector.mark();
  Vertex compared = graph::kConstant;
  const KeyCodes coded = CodeKeys(context, list);
  for (const uint32_t i : coded.firsts) {
    compared = context.Join(compared, VertexAt(context, list, inspected[i], i));
    context.collector.Add(ItemAt(context, list, list.items, i),
                          context.Join(CellAt(context, list, i), i > 0 ? compared : 0));
  }
  return context.collector.Finish(mark, Value::Nil(EndOf(call.args[0])));
}

std::optional<Value> SortColumns(const Call& call) {
  const std::optional<Keyed> keyed = KeyedRows(call);
  if (!keyed || keyed->keys.items.form.tag() > Tag::kDate) return std::nullopt;
  Took(Shortcut::kLazySort);
  Context& context = call.context;
  const auto& [rows, keys] = *keyed;
  context.clock.Work(rows.size);
  const LazyOrder order(context.heap, {NumbersOf(context, keys, keys.items), keys.size},
                        call.primitive == compile::Primitive::kSortByDescending);
  return ListOf(context, rows, EndOf(call.args[0]), context.heap.New(order));
}

}  // namespace limpid::runtime
