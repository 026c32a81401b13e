#include "core/runtime/inputs.h"

#include <algorithm>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "core/data/path.h"
#include "core/runtime/record.h"

namespace limpid::runtime {
namespace {

using data::Kind;

// A data file's constructors were added to the program when the file was compiled.
uint32_t ConstructorOf(const Context& context, std::string_view name, uint32_t arity) {
  const auto& all = context.program.constructors;
  const auto found = std::find_if(all.rbegin(), all.rend(), [&](const compile::Constructor& known) {
    return known.name == name && known.arity == arity;
  });
  return static_cast<uint32_t>(all.rend() - found - 1);
}

Value ScalarOf(const Context& context, const data::Tree& tree, const data::Node& node) {
  switch (node.kind) {
    case Kind::kNumber:
      return Value::Number(node.number);
    case Kind::kDate:
      return Value::Date(node.number);
    case Kind::kBoolean:
      return Value::Boolean(node.number != 0);
    case Kind::kText:
      context.heap.RequireSize(static_cast<double>(tree.labels[node.label].size()), 0);
      return Value::Text(tree.labels[node.label]);
    case Kind::kAtom:
      return Value::Of(Tag::kData, nullptr, ConstructorOf(context, tree.labels[node.label], 0));
    default:
      return Value::Missing();
  }
}

TableView::Column ViewOf(const data::Column& column, Vertex first) {
  return {column.numbers.data(), column.texts.data(), column.type, first};
}

Value RowsOf(Context& context, const data::Table& table, Vertex first) {
  context.heap.RequireSize(table.rows, 0);
  const auto width = static_cast<uint32_t>(table.columns.size());
  auto* columns =
      static_cast<TableView::Column*>(context.heap.Allocate(width * sizeof(TableView::Column)));
  const bool live = first != graph::kConstant;
  std::vector<Value> names;
  for (uint32_t i = 0; i < width; ++i) {
    names.push_back(Value::Text(table.columns[i].name));
    columns[i] = ViewOf(table.columns[i], live ? first + i : first);
    if (table.text.size() <= kMaxSize) continue;
    for (const data::TextRef ref : table.columns[i].texts) {
      if (ref.length != data::TextRef::kMissing) context.heap.RequireSize(ref.length, 0);
    }
  }
  const TableView* view = context.heap.New(TableView{
      {Shape::New(context.heap, names)}, columns, table.text.data(), live ? width : 0, table.rows});
  return context.heap.New(Block{.tail = Value::Nil(), .size = table.rows, .table = view})->From(0);
}

class TreeReader {
 public:
  TreeReader(Context& context, const data::Dataset& dataset, Addressing addressing)
      : context_(context),
        tree_(dataset.contents.tree),
        addressing_(addressing),
        next_(graph::InputVertex(dataset.first)) {}

  Value Read(uint32_t index) {
    const data::Node& node = tree_.nodes[index];
    if (data::IsScalar(node.kind)) {
      return ScalarOf(context_, tree_, node).With(Address(Addressing::kScalars));
    }
    if (node.kind == Kind::kList) return ReadList(index);
    // A constructor of one record shares that record's address.
    const bool wraps = data::WrapsRecord(tree_, index);
    const Vertex vertex = wraps ? graph::kConstant : Address(Addressing::kStructure);
    if (node.kind == Kind::kMatrix) return ReadMatrix(index, vertex);

    const uint32_t count = Children(index);
    if (node.kind == Kind::kRecord) {
      Record* record = Record::New(context_.heap, ShapeFor(index));
      ReadChildren(index, record->fields());
      return record->ToValue(vertex);
    }
    auto* parts = context_.heap.Array<Value>(count);
    ReadChildren(index, parts);
    if (node.kind == Kind::kTuple) return Value::Of(Tag::kTuple, parts, count, vertex);
    return Value::Of(Tag::kData, parts, ConstructorOf(context_, tree_.labels[node.label], count),
                     wraps ? parts[0].vertex() : vertex);
  }

 private:
  Vertex Address(Addressing needed) { return addressing_ >= needed ? next_++ : graph::kConstant; }
  [[nodiscard]] uint32_t End(uint32_t index) const { return tree_.nodes[index].end; }

  [[nodiscard]] uint32_t Children(uint32_t index) const {
    uint32_t count = 0;
    for (uint32_t child = index + 1; child < End(index); child = End(child)) ++count;
    return count;
  }

  void ReadChildren(uint32_t index, Value* out) {
    for (uint32_t child = index + 1; child < End(index); child = End(child)) *out++ = Read(child);
  }

  const Shape* ShapeFor(uint32_t index) {
    labels_.clear();
    for (uint32_t child = index + 1; child < End(index); child = End(child)) {
      labels_.append(reinterpret_cast<const char*>(&tree_.nodes[child].key), sizeof(uint32_t));
    }
    const Shape*& shape = shapes_[labels_];
    if (shape != nullptr) return shape;
    std::vector<Value> keys;
    for (uint32_t child = index + 1; child < End(index); child = End(child)) {
      keys.push_back(Value::Text(tree_.labels[tree_.nodes[child].key]));
    }
    return shape = Shape::New(context_.heap, keys);
  }

  Value ReadList(uint32_t index) {
    const uint32_t mark = context_.collector.mark();
    for (uint32_t child = index + 1; child < End(index); child = End(child)) {
      const Vertex cell = Address(Addressing::kStructure);
      context_.collector.Add(Read(child), cell);
    }
    return context_.collector.Finish(mark, Value::Nil(Address(Addressing::kStructure)));
  }

  Value ReadMatrix(uint32_t index, Vertex vertex) {
    const uint32_t height = Children(index);
    const uint32_t width = height == 0 ? 0 : Children(index + 1);
    const Matrix matrix{Value::Number(height, Address(Addressing::kStructure)),
                        Value::Number(width, Address(Addressing::kStructure)),
                        context_.heap.Array<Value>(size_t{height} * width)};
    Value* out = matrix.cells;
    for (uint32_t row = index + 1; row < End(index); row = End(row), out += width) {
      ReadChildren(row, out);
    }
    return Value::Of(Tag::kMatrix, context_.heap.New(matrix), 0, vertex);
  }

  Context& context_;
  const data::Tree& tree_;
  Addressing addressing_;
  Vertex next_;
  // Records with the same field names share a shape. The key is the bytes of those names' labels.
  absl::flat_hash_map<std::string, const Shape*> shapes_;
  std::string labels_;
};

}  // namespace

Value Instantiate(Context& context, const data::Dataset& dataset, Addressing addressing) {
  if (!dataset.contents.table) return TreeReader(context, dataset, addressing).Read(0);
  return RowsOf(
      context, *dataset.contents.table,
      addressing == Addressing::kNone ? graph::kConstant : graph::InputVertex(dataset.first));
}

Value InputValue(const Context& context, uint32_t input) {
  const data::Dataset& dataset = context.datasets[data::DatasetOf(context.datasets, input)];
  const uint32_t offset = input - dataset.first;
  const Vertex vertex = graph::InputVertex(input);
  if (const auto& table = dataset.contents.table) {
    const auto width = static_cast<uint32_t>(table->columns.size());
    const TableView::Column column = ViewOf(table->columns[offset % width], vertex);
    return TableView{{}, &column, table->text.data(), 0}.Cell(offset / width, 0);
  }
  const data::Tree& tree = dataset.contents.tree;
  return ScalarOf(context, tree, tree.nodes[data::NodeOfScalar(tree, offset)]).With(vertex);
}

}  // namespace limpid::runtime
