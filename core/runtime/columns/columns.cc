// Reading columns: their values and their vertices.
#include "core/runtime/columns/columns.h"

#include <bit>

namespace limpid::runtime {

Vertex VertexAt(Context& context, const Columns& columns, Needs needs, uint32_t i) {
  Vertex vertex = graph::kConstant;
  for (; needs != 0; needs &= needs - 1) {
    vertex = context.Join(vertex, columns.sources[std::countr_zero(needs)][columns.rows[i]]);
  }
  return vertex;
}

RunningCells::RunningCells(Context& context, const Columns& taken, Vertex count)
    : taken_(taken), count_(count), all_(context.Join(count, JoinOverCells(context, taken))) {}

Vertex RunningCells::Through(Context& context, uint32_t place) const {
  assert(place < taken_.size);
  if (place + 1 == taken_.size) return all_;
  if (each_ != nullptr) return each_[place];
  return context.Join(count_, JoinOverCells(context, Slice(context.heap, taken_, 0, place + 1)));
}

void RunningCells::JoinEach(Context& context) {
  if (each_ != nullptr) return;
  if (taken_.running != nullptr) taken_.running->JoinEach(context);
  auto* each = context.heap.Array<Vertex>(taken_.size);
  Vertex so_far = count_;
  for (uint32_t i = 0; i < taken_.size; ++i) {
    each[i] = so_far = context.Join(so_far, CellAt(context, taken_, i));
  }
  each_ = each;
}

uint32_t PartsOf(Value form) {
  if (form.Is(Tag::kRecord)) return form.As<Shape>()->size();
  return form.Is(Tag::kTuple) ? form.spare() : 0;
}

Value FormOf(data::ColumnType type) {
  if (type == data::ColumnType::kNumber) return Value::Number(0);
  if (type == data::ColumnType::kDate) return Value::Date(0);
  return type == data::ColumnType::kBoolean ? Value::Boolean(true) : Value::Text({});
}

Value FormOf(Value scalar) {
  if (scalar.tag() <= Tag::kDate) return Value::Number(0, graph::kConstant, scalar.tag());
  if (scalar.Is(Tag::kText)) return Value::Text({});
  return scalar.IsBoolean() ? Value::Boolean(true) : scalar;
}

Series* NewParts(Heap& heap, uint32_t count) {
  auto* parts = static_cast<Series*>(heap.Allocate(count * sizeof(Series)));
  std::uninitialized_fill_n(parts, count, Series());
  return parts;
}

Value ScalarOf(const Context& context, Value form, double number) {
  if (std::isnan(number)) return Value::Missing();
  if (form.tag() <= Tag::kDate) return Value::Number(number, graph::kConstant, form.tag());
  return form.Is(Tag::kText) ? context.dictionary.TextOf(number) : Value::Boolean(number != 0);
}

const double* NumbersOf(Context& context, const Columns& columns, const Series& series,
                        uint32_t begin, uint32_t count, absl::FunctionRef<double*()> buffer) {
  assert(series.form.IsScalar() && begin + count <= columns.size);
  if (series.numbers != nullptr) return series.numbers + begin;
  const double* by_row = series.form.Is(Tag::kText)
                             ? context.dictionary.CodesOf(*columns.table, *series.column)
                             : series.column->numbers;
  if (columns.rows.listed == nullptr) return by_row + columns.rows.first + begin;
  double* numbers = buffer();
  const uint32_t* rows = columns.rows.listed + begin;
  for (uint32_t i = 0; i < count; ++i) numbers[i] = by_row[rows[i]];
  return numbers;
}

const double* NumbersOf(Context& context, const Columns& columns, const Series& series) {
  return NumbersOf(context, columns, series, 0, columns.size,
                   [&] { return context.heap.Array<double>(columns.size); });
}

Value ItemAt(Context& context, const Columns& columns, const Series& series, uint32_t i) {
  assert(i < columns.size);
  const Vertex vertex = VertexAt(context, columns, series.needs[i], i);
  const Value form = series.form;
  if (form.Is(Tag::kRow)) return Value::Of(Tag::kRow, columns.table, columns.rows[i], vertex);
  if (series.numbers != nullptr) return ScalarOf(context, form, series.numbers[i]).With(vertex);
  if (series.column != nullptr) {
    const auto slot = static_cast<uint32_t>(series.column - columns.table->columns);
    return columns.table->Cell(columns.rows[i], slot).With(vertex);
  }
  Record* record = form.Is(Tag::kRecord) ? Record::New(context.heap, form.As<Shape>()) : nullptr;
  Value* parts = record != nullptr ? record->fields() : context.heap.Array<Value>(form.spare());
  for (uint32_t part = 0; part < PartsOf(form); ++part) {
    parts[part] = ItemAt(context, columns, series.parts[part], i);
  }
  return record != nullptr ? record->ToValue(vertex)
                           : Value::Of(Tag::kTuple, parts, form.spare(), vertex);
}

Vertex CellAt(Context& context, const Columns& columns, uint32_t i) {
  const Vertex own = VertexAt(context, columns, columns.cells[i], i);
  if (columns.running == nullptr) return own;
  return context.Join(own, columns.running->Through(context, columns.places[i]));
}

// One source at a time, so that no join is made for a single item.
Vertex JoinOver(Context& context, const Columns& columns, NeedsList needs) {
  const uint32_t size = columns.size;
  const Indices rows = columns.rows;
  Needs any = needs.each == nullptr && size > 0 ? needs.usual : 0;
  for (uint32_t i = 0; needs.each != nullptr && i < size; ++i) any |= needs.each[i];

  Vertex joined = graph::kConstant;
  for (; any != 0; any &= any - 1) {
    const int bit = std::countr_zero(any);
    const Source source = columns.sources[bit];
    if (source.uniform()) {
      joined = context.Join(joined, source.first);
      continue;
    }
    Vertex* const vertices = context.joiner.Room(size);
    uint32_t count = 0;
    if (needs.each != nullptr || source.listed != nullptr) {
      for (uint32_t i = 0; i < size; ++i) {
        vertices[count] = source[rows[i]];
        count += needs[i] >> bit & 1;
      }
    } else if (rows.listed != nullptr) {
      for (; count < size; ++count)
        vertices[count] = source.first + rows.listed[count] * source.stride;
    } else {
      for (Vertex next = source[rows.first]; count < size; next += source.stride)
        vertices[count++] = next;
    }
    joined = context.Join(joined, context.joiner.JoinAll({vertices, count}));
  }
  return joined;
}

Vertex JoinOverCells(Context& context, const Columns& columns) {
  const Vertex own = JoinOver(context, columns, columns.cells);
  if (columns.running == nullptr || columns.size == 0) return own;
  const uint32_t* places = columns.places.listed;
  const uint32_t last = places != nullptr ? *std::max_element(places, places + columns.size)
                                          : columns.places[columns.size - 1];
  return context.Join(own, columns.running->Through(context, last));
}

}  // namespace limpid::runtime
