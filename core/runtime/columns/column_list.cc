#include "core/runtime/columns/column_list.h"

#include <bit>
#include <vector>

#include "core/runtime/shortcuts.h"

namespace limpid::runtime {
namespace {

// Whether reading at a position leaves nothing behind on the tape.
bool JoinsNothing(NeedsList needs) {
  return needs.each == nullptr && std::popcount(needs.usual) < 2;
}

// Reading more than this one at a time is a walk, which may well be repeated.
bool ManyReads(uint32_t reads, uint32_t size) { return reads > tuning.least_rows + size / 8; }

uint32_t PositionAt(ColumnList& list, uint32_t offset) {
  if (list.order == nullptr) return offset;
  list.order->Settle(offset, offset + 1);
  return (*list.order)[offset];
}

Columns InOrder(ColumnList& list, uint32_t begin, uint32_t size) {
  list.order->Settle(begin, begin + size);
  std::vector<uint32_t> positions(size);
  for (uint32_t i = 0; i < size; ++i) positions[i] = (*list.order)[begin + i];
  list.context->clock.Work(size);
  return Select(list.context->heap, list.columns, positions);
}

void FinishSorting(ColumnList& list) {
  if (list.order == nullptr) return;
  list.columns = InOrder(list, 0, list.columns.size);
  list.order = nullptr;
}

bool IsLongBlock(const Context& context, Value list) {
  return list.Is(Tag::kArray) && LengthOf(list) >= tuning.least_rows &&
         list.As<Block>()->tail.Is(Tag::kNil) && context.recorder.policy() == Policy::kDependence;
}

}  // namespace

Value Block::ItemInColumns(uint32_t offset) const {
  Context& context = *columns->context;
  const Series& series = columns->columns.items;
  const bool free = series.parts == nullptr && JoinsNothing(series.needs);
  // Then an array only saves time, which is worth its memory from the second walk on.
  if (!ManyReads(++columns->item_reads, free ? 8 * size : size)) {
    return ItemAt(context, columns->columns, series, PositionAt(*columns, offset));
  }
  Took(Shortcut::kExpandedItems);
  FinishSorting(*columns);
  auto* all = context.heap.Array<Value>(size);
  for (uint32_t i = 0; i < size; ++i) all[i] = ItemAt(context, columns->columns, series, i);
  items = all;
  return items[offset];
}

Vertex Block::CellInColumns(uint32_t offset) const {
  const bool running = columns->columns.running != nullptr;
  const bool free = !running && JoinsNothing(columns->columns.cells);
  // One of a window's cells costs as much as all of them.
  if (free || !ManyReads(++columns->cell_reads, running ? 0 : size)) {
    return runtime::CellAt(*columns->context, columns->columns, PositionAt(*columns, offset));
  }
  return Cells()[offset];
}

const Vertex* Block::Cells() const {
  if (cells != nullptr || !cells_in_columns) return cells;
  Took(Shortcut::kExpandedCells);
  Context& context = *columns->context;
  FinishSorting(*columns);
  if (columns->columns.running != nullptr) columns->columns.running->JoinEach(context);
  auto* all = context.heap.Array<Vertex>(size);
  for (uint32_t i = 0; i < size; ++i) all[i] = runtime::CellAt(context, columns->columns, i);
  return cells = all;
}

Vertex Block::JoinOfCells(Joiner& joiner) const {
  if (all_cells) return *all_cells;
  all_cells = columns != nullptr ? JoinOverCells(*columns->context, columns->columns)
                                 : joiner.JoinAll({cells, cells != nullptr ? size : 0});
  return *all_cells;
}

Value ListOf(Context& context, const Columns& columns, Vertex end, LazyOrder* order) {
  if (columns.size == 0) return Value::Nil(end);
  ColumnList* list = context.heap.New(ColumnList{&context, columns, order});
  return context.heap
      .New(Block{.tail = Value::Nil(end),
                 .size = columns.size,
                 .columns = list,
                 .cells_in_columns = !columns.CellsAreConstant()})
      ->From(0);
}

bool InColumns(const Context& context, Value list) {
  return IsLongBlock(context, list) &&
         (list.As<Block>()->columns != nullptr || list.As<Block>()->table != nullptr);
}

Columns ColumnsOf(Context& context, Value list, uint32_t most) {
  assert(InColumns(context, list));
  const Block& block = *list.As<Block>();
  const uint32_t size = std::min(most, LengthOf(list));
  if (block.columns == nullptr) {
    const Series rows{.form = Value::Of(Tag::kRow, block.table)};
    return {.size = size, .table = block.table, .rows = {.first = list.spare()}, .items = rows};
  }
  ColumnList& held = *block.columns;
  if (held.order != nullptr && !ManyReads(held.item_reads += size, block.size)) {
    return InOrder(held, list.spare(), size);
  }
  FinishSorting(held);
  return Slice(context.heap, held.columns, list.spare(), size);
}

void NotePass(Context& context, Value list) {
  if (!IsLongBlock(context, list) || InColumns(context, list)) return;
  Block& block = *list.As<Block>();
  if (++block.passes != 2) return;
  const auto plain = [](Value item) {
    return item.Is(Tag::kMissing) || (item.Is(Tag::kNumber) && !std::isnan(item.number()));
  };
  if (!std::all_of(block.items, block.items + block.size, plain)) return;

  Took(Shortcut::kNumbersToColumns);
  auto* numbers = context.heap.Array<double>(block.size);
  auto* vertices = context.heap.Array<Vertex>(block.size);
  for (uint32_t i = 0; i < block.size; ++i) {
    numbers[i] = block.items[i].Is(Tag::kMissing) ? NAN : block.items[i].number();
    vertices[i] = block.items[i].vertex();
  }
  auto* sources = context.heap.Array<Source>(2);
  sources[0] = {.listed = vertices};
  sources[1] = {.listed = block.cells};
  const Columns columns{.size = block.size,
                        .sources = {sources, 2},
                        .items = {.form = Value::Number(0), .needs = {1}, .numbers = numbers},
                        .cells = {block.cells != nullptr ? 2U : 0U}};
  block.columns = context.heap.New(ColumnList{&context, columns});
}

}  // namespace limpid::runtime
