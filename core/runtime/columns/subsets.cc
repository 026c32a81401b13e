// Making columns from columns.
#include "core/runtime/columns/columns.h"

namespace limpid::runtime {
namespace {

// A copy of the series in which `change` has replaced each array that is by position.
template <typename Change>
Series Changed(Heap& heap, Series series, const Change& change) {
  series.numbers = change(series.numbers);
  series.needs.each = change(series.needs.each);
  if (series.parts == nullptr) return series;
  const Series* parts = std::exchange(series.parts, NewParts(heap, PartsOf(series.form)));
  for (uint32_t i = 0; i < PartsOf(series.form); ++i) {
    series.parts[i] = Changed(heap, parts[i], change);
  }
  return series;
}

}  // namespace

Columns Slice(Heap& heap, const Columns& columns, uint32_t begin, uint32_t size) {
  assert(size > 0 && begin + size <= columns.size);
  Columns slice = columns;
  slice.size = size;
  if (begin == 0) return slice;
  const auto advance = [&](auto* array) { return array != nullptr ? array + begin : nullptr; };
  for (Indices* indices : {&slice.rows, &slice.places}) {
    *indices = {advance(indices->listed), indices->first + begin};
  }
  slice.items = Changed(heap, columns.items, advance);
  slice.cells.each = advance(columns.cells.each);
  return slice;
}

Columns Select(Heap& heap, const Columns& columns, Positions positions) {
  const auto size = static_cast<uint32_t>(positions.size());
  const auto gather = [&]<typename T>(const T* array) -> T* {
    if (array == nullptr) return nullptr;
    T* gathered = heap.Array<T>(size);
    for (uint32_t i = 0; i < size; ++i) gathered[i] = array[positions[i]];
    return gathered;
  };
  const auto pick = [&](Indices indices) {
    auto* picked = heap.Array<uint32_t>(size);
    for (uint32_t i = 0; i < size; ++i) picked[i] = indices[positions[i]];
    return Indices{picked};
  };
  Columns selected = columns;
  selected.size = size;
  selected.rows = pick(columns.rows);
  if (columns.running != nullptr) selected.places = pick(columns.places);
  selected.items = Changed(heap, columns.items, gather);
  selected.cells.each = gather(columns.cells.each);
  return selected;
}

NeedsList Union(Heap& heap, NeedsList a, NeedsList b, uint32_t size) {
  if (a.each == nullptr && b.each == nullptr) return {a.usual | b.usual};
  if (a.each == nullptr && a.usual == 0) return b;
  if (b.each == nullptr && b.usual == 0) return a;
  auto* each = heap.Array<Needs>(size);
  for (uint32_t i = 0; i < size; ++i) each[i] = a[i] | b[i];
  return {.each = each};
}

NeedsList WholeNeeds(Heap& heap, const Series& series, uint32_t size) {
  NeedsList needs = series.needs;
  for (uint32_t i = 0; i < PartsOf(series.form); ++i) {
    needs = Union(heap, needs, WholeNeeds(heap, series.parts[i], size), size);
  }
  return needs;
}

bool ComputedFrom(const Columns& result, const Columns& origin) {
  return result.size == origin.size && result.table == origin.table && result.rows == origin.rows &&
         result.sources.subspan(0, origin.sources.size()) == origin.sources;
}

}  // namespace limpid::runtime
