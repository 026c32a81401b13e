#include "core/runtime/outputs.h"

#include <utility>

#include "core/runtime/record.h"

namespace limpid::runtime {
namespace {

using data::Kind;

constexpr size_t kScalarBytes = sizeof(Vertex) + sizeof(double) + 1;

// Whether a list is long, and all records of scalars with the same fields.
bool IsRows(Value list) {
  constexpr uint32_t kFewest = 1000;
  if (SizeOf(list) < kFewest) return false;
  const Shape* first = nullptr;
  for (Value item; Uncons(list, item, list);) {
    if (!item.IsRecord()) return false;
    const Shape& shape = ShapeOf(item);
    if (first == nullptr) first = &shape;
    if (shape.size() == 0 || shape.size() != first->size()) return false;
    for (uint32_t slot = 0; slot < shape.size(); ++slot) {
      if (&shape != first && shape.key(slot).text() != first->key(slot).text()) return false;
      if (!FieldOf(item, slot).IsScalar()) return false;
    }
  }
  return true;
}

class Flattener {
 public:
  Flattener(Context& context, bool structure, bool columns, data::TreeBuilder* builder)
      : context_(context), structure_(structure), columns_(columns), builder_(builder) {}

  // For influence, `above` is the join of the vertices on the path down to the value. `merged` is
  // the vertex of a constructor that shares the value's position.
  void Add(Value value, Vertex above, Vertex merged = graph::kConstant) {
    // Values can share parts, so a result may be far larger than the run that made it.
    if (++added_ % 4096 == 0) {
      // Growing vectors need three times their size. A scalar has a vertex, and perhaps a cell.
      const size_t nodes = builder_ == nullptr ? 0 : builder_->size();
      context_.heap.Require(3.0 * sizeof(data::Node) * static_cast<double>(nodes) +
                            3.0 * kScalarBytes * static_cast<double>(vertices_.size()));
      context_.clock.Check();
    }
    const Vertex vertex = context_.recorder.Steered(value, above).vertex();
    if (value.IsScalar() || value.IsFunction()) return AddScalar(value, vertex);
    if (value.IsList()) return AddList(value, above);
    const bool wraps =
        value.Is(Tag::kData) && context_.ArityOf(value) == 1 && value.parts()[0].IsRecord();
    if (structure_ && !wraps) vertices_.push_back(context_.Join(vertex, merged));

    if (value.IsRecord()) {
      Open(Kind::kRecord);
      const Shape& shape = ShapeOf(value);
      for (uint32_t slot = 0; slot < shape.size(); ++slot) {
        if (builder_ != nullptr) builder_->Key(shape.key(slot).text());
        Add(FieldOf(value, slot), vertex);
      }
    } else if (value.Is(Tag::kMatrix)) {
      AddMatrix(*value.As<Matrix>(), vertex);
    } else {
      value.Is(Tag::kTuple) ? Open(Kind::kTuple) : Open(Kind::kConstructor, NameOf(value));
      for (uint32_t i = 0; i < context_.ArityOf(value); ++i) {
        Add(value.parts()[i], vertex, wraps ? vertex : graph::kConstant);
      }
    }
    Close();
  }

  std::vector<Vertex> Finish() { return std::move(vertices_); }

 private:
  void Open(Kind kind, std::string_view name = {}) {
    if (builder_ != nullptr) builder_->Open(kind, name);
  }
  void Close() {
    if (builder_ != nullptr) builder_->Close();
  }

  [[nodiscard]] std::string_view NameOf(Value data) const {
    return context_.program.constructors[data.spare()].name;
  }

  void AddScalar(Value value, Vertex vertex) {
    vertices_.push_back(vertex);
    if (builder_ == nullptr) return;
    switch (value.tag()) {
      case Tag::kNumber:
        // A negative zero would show as "-0".
        return builder_->Scalar(Kind::kNumber, value.number() + 0.0);
      case Tag::kDate:
        return builder_->Scalar(Kind::kDate, value.number());
      case Tag::kText:
        context_.clock.Work(value.spare() / 8);
        return builder_->Scalar(Kind::kText, value.text());
      case Tag::kFalse:
      case Tag::kTrue:
        return builder_->Scalar(Kind::kBoolean, value.Is(Tag::kTrue) ? 1 : 0);
      case Tag::kData:
        return builder_->Scalar(Kind::kAtom, NameOf(value));
      default:
        return builder_->Scalar(value.IsFunction() ? Kind::kFunction : Kind::kMissing);
    }
  }

  void AddList(Value list, Vertex above) {
    const auto pass = [&](Vertex cell) {
      if (context_.recorder.influence()) cell = above = context_.Join(above, cell);
      if (structure_) vertices_.push_back(cell);
    };
    bool starts_cells = columns_ && IsRows(list);
    Open(starts_cells ? Kind::kRows : Kind::kList);
    pass(ForEach(list, [&](Value item, Vertex cell) {
      pass(cell);
      Add(item, above);
      if (!std::exchange(starts_cells, false)) return;
      const uint32_t rows = SizeOf(list);
      context_.heap.Require(static_cast<double>(rows) * ShapeOf(item).size() * kScalarBytes);
      builder_->StartCells(rows);
    }));
    Close();
  }

  void AddMatrix(const Matrix& matrix, Vertex above) {
    Open(Kind::kMatrix);
    for (const Value side : {matrix.rows, matrix.columns}) {
      if (structure_) vertices_.push_back(context_.recorder.Steered(side, above).vertex());
    }
    context_.heap.Require(3.0 * sizeof(data::Node) * matrix.height());
    const Value* cell = matrix.cells;
    for (uint32_t row = 0; row < matrix.height(); ++row) {
      Open(Kind::kMatrixRow);
      for (uint32_t column = 0; column < matrix.width(); ++column) Add(*cell++, above);
      Close();
    }
  }

  Context& context_;
  bool structure_;
  bool columns_;
  // Null if only the vertices are wanted.
  data::TreeBuilder* builder_;
  std::vector<Vertex> vertices_;
  uint32_t added_ = 0;
};

}  // namespace

Outputs Flatten(Context& context, Value result, bool structure, bool columns) {
  data::TreeBuilder builder;
  Flattener flattener(context, structure, columns && !structure, &builder);
  flattener.Add(result, graph::kConstant);
  return {builder.Finish(), flattener.Finish()};
}

std::vector<Vertex> VerticesOf(Context& context, Value result, bool structure) {
  Flattener flattener(context, structure, false, nullptr);
  flattener.Add(result, graph::kConstant);
  return flattener.Finish();
}

}  // namespace limpid::runtime
