// Records as dictionaries.
//
// When influence is recorded, a record's vertex covers its keys, so an operation that looks only
// at keys needs only the records' vertices.
#include <algorithm>
#include <vector>

#include "absl/strings/str_cat.h"
#include "core/runtime/primitives.h"
#include "core/runtime/record.h"

namespace limpid::runtime {
namespace {

using compile::Primitive;

Value RecordArg(const Call& call, size_t arg) {
  if (!call.args[arg].IsRecord()) call.context.Expected("a record", call.args[arg]);
  return call.args[arg];
}

std::string_view KeyOf(const Context& context, Value key) {
  if (!key.Is(Tag::kText)) {
    context.Expected("text as the key", key, key.IsScalar() ? "Convert it with `toText`." : "");
  }
  return key.text();
}

class RecordBuilder {
 public:
  explicit RecordBuilder(Context& context) : context_(context) {}

  void Add(Value key, Value value) {
    keys_.push_back(key);
    values_.push_back(value);
  }

  Value Finish(Vertex vertex) {
    context_.clock.Work(keys_.size());
    std::optional<uint32_t> repeated;
    Record* record = Record::New(context_.heap, Shape::New(context_.heap, keys_, &repeated));
    if (repeated) {
      const Value key = keys_[*repeated];
      context_.Fail(absl::StrCat("this dictionary has the key ", context_.Show(key), " twice"),
                    {key});
    }
    std::copy(values_.begin(), values_.end(), record->fields());
    return record->ToValue(vertex);
  }

 private:
  Context& context_;
  std::vector<Value> keys_;
  std::vector<Value> values_;
};

Value Lookup(const Call& call) {
  const Value record = call.args[0];
  const std::string_view key = KeyOf(call.context, call.args[1]);
  const auto slot = record.IsRecord() ? ShapeOf(record).Find(key) : std::nullopt;
  if (!slot) call.context.NoField(record, key);
  Recorder& recorder = call.context.recorder;
  return recorder.Steered(recorder.Steered(FieldOf(record, *slot), record.vertex()),
                          call.args[1].vertex());
}

Value HasKey(const Call& call) {
  const Shape& shape = ShapeOf(RecordArg(call, 1));
  const auto slot = shape.Find(KeyOf(call.context, call.args[0]));
  const Vertex operands = call.context.Join(call.args[0].vertex(), call.args[1].vertex());
  return Value::Boolean(slot.has_value(),
                        slot ? call.context.Join(operands, shape.key(*slot).vertex()) : operands);
}

Value Entries(const Call& call) {
  Context& context = call.context;
  const Value record = RecordArg(call, 0);
  const Shape& shape = ShapeOf(record);
  const uint32_t mark = context.collector.mark();
  for (uint32_t slot = 0; slot < shape.size(); ++slot) {
    const Value key = shape.key(slot);
    context.collector.Add(call.primitive == Primitive::kValues
                              ? FieldOf(record, slot)
                              : key.With(context.Join(key.vertex(), record.vertex())),
                          record.vertex());
  }
  context.clock.Work(shape.size());
  return context.collector.Finish(mark, Value::Nil(record.vertex()));
}

Value FromPairs(const Call& call) {
  Context& context = call.context;
  RecordBuilder builder(context);
  Vertex inspected = graph::kConstant;
  if (!call.args[0].IsList()) context.Expected("a list of pairs", call.args[0]);
  const Vertex end = ForEach(call.args[0], [&](Value pair, Vertex cell) {
    if (pair.bits() != Value::BitsOf(Tag::kTuple, 2)) context.Expected("a pair", pair);
    const Value key = pair.parts()[0];
    (void)KeyOf(context, key);
    inspected = context.Join(context.Join(inspected, cell), pair.vertex());
    if (context.recorder.influence()) inspected = context.Join(inspected, key.vertex());
    builder.Add(key, pair.parts()[1]);
  });
  return builder.Finish(context.Join(inspected, end));
}

// The library passes exactly one value for each field.
Value WithValues(const Call& call) {
  Record* record = Record::New(call.context.heap, &ShapeOf(call.args[0]));
  Value* field = record->fields();
  ForEach(call.args[1], [&](Value value, Vertex) { *field++ = value; });
  return record->ToValue(call.args[0].vertex());
}

// A record of lists as a list of records, as far as the shortest list goes.
Value RowsOf(const Call& call) {
  Context& context = call.context;
  const Value columns = RecordArg(call, 0);
  const Shape& shape = ShapeOf(columns);
  std::vector<Value> rests;
  for (uint32_t slot = 0; slot < shape.size(); ++slot) rests.push_back(FieldOf(columns, slot));
  const bool influence = context.recorder.influence();
  const uint32_t mark = context.collector.mark();
  Vertex cell = influence ? columns.vertex() : graph::kConstant;
  for (bool more = !rests.empty(); more;) {
    if (!influence) cell = graph::kConstant;
    Record* record = Record::New(context.heap, &shape);
    std::fill_n(record->fields(), shape.size(), Value::Missing());
    for (uint32_t slot = 0; slot < shape.size() && more; ++slot) {
      cell = context.Join(cell, rests[slot].vertex());
      more = Uncons(rests[slot], record->fields()[slot], rests[slot]);
    }
    if (more) context.collector.Add(record->ToValue(graph::kConstant), cell);
    context.clock.Work(shape.size());
  }
  return context.collector.Finish(mark, Value::Nil(cell));
}

// `{ ...a, ...b }`. A field that both have keeps its place in `a` and takes its value from `b`.
Value Merge(const Call& call) {
  Context& context = call.context;
  for (const Value part : call.args) {
    if (!part.IsRecord()) context.Expected("a record after `...`", part);
  }
  const Value a = call.args[0];
  const Value b = call.args[1];
  const Shape* shape = MergedShape(context, ShapeOf(a), ShapeOf(b));
  Record* record = Record::New(context.heap, shape);
  for (uint32_t slot = 0; slot < ShapeOf(a).size(); ++slot) {
    record->fields()[slot] = FieldOf(a, slot);
  }
  uint32_t added = ShapeOf(a).size();
  for (uint32_t slot = 0; slot < ShapeOf(b).size(); ++slot) {
    const std::string_view name = ShapeOf(b).key(slot).text();
    const bool adds = added < shape->size() && shape->key(added).text() == name;
    record->fields()[adds ? added++ : shape->Find(name).value_or(0)] = FieldOf(b, slot);
  }
  context.clock.Work(shape->size());
  return record->ToValue(context.Join(a.vertex(), b.vertex()));
}

Value Combine(const Call& call) {
  Context& context = call.context;
  const Value a = RecordArg(call, 0);
  const Value b = RecordArg(call, 1);
  const Vertex both = context.Join(a.vertex(), b.vertex());
  const bool unites = call.primitive == Primitive::kDisjointUnion;
  RecordBuilder builder(context);
  for (uint32_t slot = 0; slot < ShapeOf(a).size(); ++slot) {
    const Value key = ShapeOf(a).key(slot);
    const std::optional<uint32_t> other = ShapeOf(b).Find(key.text());
    if (call.primitive != Primitive::kIntersection) {
      if (unites || !other) builder.Add(key, FieldOf(a, slot));
    } else if (other) {
      builder.Add(
          key.With(context.Join(key.vertex(), ShapeOf(b).key(*other).vertex())),
          Value::Of(Tag::kTuple, context.heap.Copy({FieldOf(a, slot), FieldOf(b, *other)}), 2));
    }
  }
  for (uint32_t slot = 0; unites && slot < ShapeOf(b).size(); ++slot) {
    builder.Add(ShapeOf(b).key(slot), FieldOf(b, slot));
  }
  return builder.Finish(both);
}

}  // namespace

const Shape* MergedShape(Context& context, const Shape& a, const Shape& b) {
  for (const Context::Merge& known : context.merges) {
    if (known.a == &a && known.b == &b) return known.merged;
  }
  std::vector<Value> keys;
  for (uint32_t slot = 0; slot < a.size(); ++slot) keys.push_back(a.key(slot));
  for (uint32_t slot = 0; slot < b.size(); ++slot) {
    if (!a.Find(b.key(slot).text())) keys.push_back(b.key(slot));
  }
  const Shape* merged = keys.size() == a.size() ? &a : Shape::New(context.heap, keys);
  std::shift_right(context.merges.begin(), context.merges.end(), 1);
  context.merges[0] = {&a, &b, merged};
  return merged;
}

Value CallRecordPrimitive(const Call& call) {
  switch (call.primitive) {
    case Primitive::kLookup:
      return Lookup(call);
    case Primitive::kHasKey:
      return HasKey(call);
    case Primitive::kKeys:
    case Primitive::kValues:
      return Entries(call);
    case Primitive::kFromPairs:
      return FromPairs(call);
    case Primitive::kWithValues:
      return WithValues(call);
    case Primitive::kRowsOf:
      return RowsOf(call);
    case Primitive::kMerge:
      return Merge(call);
    default:
      return Combine(call);
  }
}

}  // namespace limpid::runtime
