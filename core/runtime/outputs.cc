#include "core/runtime/outputs.h"

#include "core/runtime/record.h"

namespace limpid::runtime {
namespace {

using data::Kind;

class Flattener {
 public:
  Flattener(Context& context, bool structure) : context_(context), structure_(structure) {}

  // For influence, `above` is the join of the vertices on the path down to the value. `merged` is
  // the vertex of a constructor that shares the value's position.
  void Add(Value value, Vertex above, Vertex merged = graph::kConstant) {
    // Values can share parts, so a result may be far larger than the run that made it.
    if (++added_ % 4096 == 0) {
      context_.heap.Require(3.0 * sizeof(data::Node) * static_cast<double>(builder_.size()));
      context_.clock.Check();
    }
    const Vertex vertex = context_.recorder.Steered(value, above).vertex();
    if (value.IsScalar() || value.IsFunction()) return AddScalar(value, vertex);
    if (value.IsList()) return AddList(value, above);
    const bool wraps =
        value.Is(Tag::kData) && context_.ArityOf(value) == 1 && value.parts()[0].IsRecord();
    if (structure_ && !wraps) out_.vertices.push_back(context_.Join(vertex, merged));

    if (value.IsRecord()) {
      builder_.Open(Kind::kRecord);
      const Shape& shape = ShapeOf(value);
      for (uint32_t slot = 0; slot < shape.size(); ++slot) {
        builder_.Key(shape.key(slot).text());
        Add(FieldOf(value, slot), vertex);
      }
    } else if (value.Is(Tag::kMatrix)) {
      AddMatrix(*value.As<Matrix>(), vertex);
    } else {
      value.Is(Tag::kTuple) ? builder_.Open(Kind::kTuple)
                            : builder_.Open(Kind::kConstructor, NameOf(value));
      for (uint32_t i = 0; i < context_.ArityOf(value); ++i) {
        Add(value.parts()[i], vertex, wraps ? vertex : graph::kConstant);
      }
    }
    builder_.Close();
  }

  Outputs Finish() {
    out_.tree = builder_.Finish();
    return std::move(out_);
  }

 private:
  [[nodiscard]] std::string_view NameOf(Value data) const {
    return context_.program.constructors[data.spare()].name;
  }

  void AddScalar(Value value, Vertex vertex) {
    out_.vertices.push_back(vertex);
    if (context_.recorder.explaining()) out_.scalars.push_back(value);
    switch (value.tag()) {
      case Tag::kNumber:
        // A negative zero would show as "-0".
        return builder_.Scalar(Kind::kNumber, value.number() + 0.0);
      case Tag::kDate:
        return builder_.Scalar(Kind::kDate, value.number());
      case Tag::kText:
        context_.clock.Work(value.spare() / 8);
        return builder_.Scalar(Kind::kText, value.text());
      case Tag::kFalse:
      case Tag::kTrue:
        return builder_.Scalar(Kind::kBoolean, value.Is(Tag::kTrue) ? 1 : 0);
      case Tag::kData:
        return builder_.Scalar(Kind::kAtom, NameOf(value));
      default:
        return builder_.Scalar(value.IsFunction() ? Kind::kFunction : Kind::kMissing);
    }
  }

  void AddList(Value list, Vertex above) {
    const auto pass = [&](Vertex cell) {
      if (context_.recorder.influence()) cell = above = context_.Join(above, cell);
      if (structure_) out_.vertices.push_back(cell);
    };
    builder_.Open(Kind::kList);
    pass(ForEach(list, [&](Value item, Vertex cell) {
      pass(cell);
      Add(item, above);
    }));
    builder_.Close();
  }

  void AddMatrix(const Matrix& matrix, Vertex above) {
    builder_.Open(Kind::kMatrix);
    for (const Value side : {matrix.rows, matrix.columns}) {
      if (structure_) out_.vertices.push_back(context_.recorder.Steered(side, above).vertex());
    }
    context_.heap.Require(3.0 * sizeof(data::Node) * matrix.height());
    const Value* cell = matrix.cells;
    for (uint32_t row = 0; row < matrix.height(); ++row) {
      builder_.Open(Kind::kMatrixRow);
      for (uint32_t column = 0; column < matrix.width(); ++column) Add(*cell++, above);
      builder_.Close();
    }
  }

  Context& context_;
  bool structure_;
  data::TreeBuilder builder_;
  Outputs out_;
  uint32_t added_ = 0;
};

}  // namespace

Outputs Flatten(Context& context, Value result, bool structure) {
  Flattener flattener(context, structure);
  flattener.Add(result, graph::kConstant);
  return flattener.Finish();
}

}  // namespace limpid::runtime
