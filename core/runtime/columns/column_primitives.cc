#include "core/runtime/columns/column_primitives.h"

#include <vector>

#include "core/runtime/columns/column_list.h"
#include "core/runtime/shortcuts.h"

namespace limpid::runtime {
namespace {

using compile::Primitive;

// A list of scalars with its doubles at hand.
std::optional<Columns> ScalarsOf(Context& context, Value list) {
  Columns columns = ColumnsOf(context, list);
  if (!columns.items.form.IsScalar()) return std::nullopt;
  columns.items.numbers = NumbersOf(context, columns, columns.items);
  context.clock.Work(columns.size);
  return columns;
}

template <typename Test>
Columns Where(Heap& heap, const Columns& columns, const double* numbers, Test test) {
  auto* positions = heap.Array<uint32_t>(columns.size);
  uint32_t count = 0;
  for (uint32_t i = 0; i < columns.size; ++i) {
    positions[count] = i;
    count += static_cast<uint32_t>(test(numbers[i]));
  }
  return Select(heap, columns, {positions, count});
}

bool IsPresent(double number) { return !std::isnan(number); }

bool AllPresent(const Columns& scalars) {
  const double* numbers = scalars.items.numbers;
  return std::all_of(numbers, numbers + scalars.size, [](double x) { return IsPresent(x); });
}

Columns WithoutMissing(Heap& heap, const Columns& scalars) {
  return Where(heap, scalars, scalars.items.numbers, [](double x) { return IsPresent(x); });
}

std::optional<Value> PresentInColumns(Context& context, Value list) {
  std::optional<Columns> columns = ScalarsOf(context, list);
  if (!columns) return std::nullopt;
  Took(Shortcut::kColumnPresent);
  if (!AllPresent(*columns)) columns = WithoutMissing(context.heap, *columns);
  columns->cells = Union(context.heap, columns->cells, columns->items.needs, columns->size);
  return ListOf(context, *columns, EndOf(list));
}

std::optional<Value> SumInColumns(Context& context, Value list) {
  std::optional<Columns> columns = ScalarsOf(context, list);
  if (!columns || !columns->items.form.Is(Tag::kNumber)) return std::nullopt;
  Took(Shortcut::kColumnSum);
  // From the right, as the definition does. Only a NaN total calls for a look at what is Missing.
  const auto add = [&] {
    const double* numbers = columns->items.numbers;
    double total = 0;
    for (uint32_t i = columns->size; i-- > 0;) total += numbers[i];
    return total;
  };
  double total = add();
  if (std::isnan(total)) {
    columns = WithoutMissing(context.heap, *columns);
    total = add();
  }
  return Value::Number(total, JoinOver(context, *columns, columns->items.needs));
}

std::optional<Value> ExtremeInColumns(Context& context, Value list, double sign) {
  const std::optional<Columns> columns = ScalarsOf(context, list);
  if (!columns || columns->items.form.tag() > Tag::kDate) return std::nullopt;
  Took(Shortcut::kColumnExtreme);
  // The last of equals wins, and the last of all if every one is Missing.
  uint32_t winner = columns->size - 1;
  double best = -INFINITY;
  for (uint32_t i = 0; i < columns->size; ++i) {
    const double number = sign * columns->items.numbers[i];
    if (number >= best) best = number, winner = i;
  }
  return ItemAt(context, *columns, columns->items, winner);
}

Value FirstOfAllInColumns(Context& context, Value list) {
  const Columns columns = ColumnsOf(context, list);
  context.clock.Work(columns.size);
  return ItemAt(context, columns, columns.items, 0)
      .With(JoinOver(context, columns, columns.items.needs));
}

// For `x : xs`, where only `xs` is in columns. The library guards against an empty list that way.
std::optional<Value> AfterOneItem(const Call& call) {
  Context& context = call.context;
  const auto [first, rest] = *call.args[0].As<Cell>();
  if (!InColumns(context, rest)) return std::nullopt;
  if (call.primitive == Primitive::kFirstOfAll) {
    return first.With(context.Join(first.vertex(), FirstOfAllInColumns(context, rest).vertex()));
  }
  const bool extreme =
      call.primitive == Primitive::kMinimum || call.primitive == Primitive::kMaximum;
  if (!extreme || !first.Is(Tag::kMissing)) return std::nullopt;
  return CallInColumns({context, call.primitive, {rest}});
}

// Gives Missing if `take` has to go item by item.
Value TakeWindow(Context& context, Value count, Value list) {
  if (!count.Is(Tag::kNumber) || !(count.number() >= tuning.least_rows)) return Value::Missing();
  NotePass(context, list);
  if (!InColumns(context, list)) return Value::Missing();
  Took(Shortcut::kWindow);
  const bool runs_out = count.number() > LengthOf(list);
  Columns window = ColumnsOf(
      context, list, runs_out ? kMaxSize : static_cast<uint32_t>(std::ceil(count.number())));
  Vertex end = runs_out ? EndOf(list) : graph::kConstant;
  if (!window.CellsAreConstant() || count.vertex() != graph::kConstant) {
    Took(Shortcut::kRunningCells);
    window.running = context.heap.New(RunningCells(context, window, count.vertex()));
    window.cells = {};
    window.places = {};
    end = context.Join(end, window.running->Through(context, window.size - 1));
  }
  return ListOf(context, window, end);
}

// `results` has the result of a function on each item of `list`, and so the same length.
std::optional<Value> MapOrFilter(const Call& call) {
  Context& context = call.context;
  if (!InColumns(context, call.args[1])) return std::nullopt;
  Columns list = ColumnsOf(context, call.args[0]);
  const Columns results = ColumnsOf(context, call.args[1]);
  if (!ComputedFrom(results, list)) return std::nullopt;
  list.sources = results.sources;
  if (call.primitive == Primitive::kMapped) {
    Took(Shortcut::kColumnMap);
    list.items = results.items;
    return ListOf(context, list, EndOf(call.args[0]));
  }
  const std::optional<Columns> tests = ScalarsOf(context, call.args[1]);
  if (!tests || !tests->items.form.IsBoolean() || !AllPresent(*tests)) return std::nullopt;
  Took(Shortcut::kColumnFilter);
  list.cells = Union(context.heap, list.cells, tests->items.needs, list.size);
  const auto passed = [](double truth) { return truth != 0; };
  return ListOf(context, Where(context.heap, list, tests->items.numbers, passed),
                EndOf(call.args[0]));
}

}  // namespace

std::optional<Value> CallInColumns(const Call& call) {
  Context& context = call.context;
  const Value list = call.args[0];
  if (call.primitive == Primitive::kWindow) return TakeWindow(context, call.args[0], call.args[1]);
  if (call.primitive == Primitive::kInColumns) return Value::Boolean(InColumns(context, list));
  if (list.Is(Tag::kCons)) return AfterOneItem(call);
  if (!InColumns(context, list)) return std::nullopt;
  switch (call.primitive) {
    case Primitive::kPresent:
      return PresentInColumns(context, list);
    case Primitive::kSum:
      return SumInColumns(context, list);
    case Primitive::kMinimum:
    case Primitive::kMaximum:
      return ExtremeInColumns(context, list, call.primitive == Primitive::kMaximum ? 1 : -1);
    case Primitive::kFirstOfAll:
      return FirstOfAllInColumns(context, list);
    case Primitive::kMapped:
    case Primitive::kFiltered:
      return MapOrFilter(call);
    case Primitive::kNub:
      return NubColumns(call);
    case Primitive::kGroupBy:
      return GroupColumns(call);
    case Primitive::kSortBy:
    case Primitive::kSortByDescending:
      return SortColumns(call);
    default:
      return std::nullopt;
  }
}

}  // namespace limpid::runtime
