#include "core/runtime/outputs.h"

#include "core/runtime/record.h"

namespace limpid::runtime {
namespace {

using data::Kind;

constexpr uint32_t kSample = 1024;

class Flattener {
 public:
  Flattener(Context& context, bool structure, data::TreeBuilder* builder)
      : context_(context), structure_(structure), builder_(builder) {}

  // For influence, `above` is the join of the vertices on the path down to the value. `merged` is
  // the vertex of a constructor that shares the value's position.
  void Add(Value value, Vertex above, Vertex merged = graph::kConstant) {
    // Values can share parts, so a result may be far larger than the run that made it.
    if (++added_ % 4096 == 0) {
      context_.heap.Require(3.0 * sizeof(data::Node) * added_);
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
    Open(Kind::kList);
    const uint32_t start = added_;
    uint32_t count = 0;
    pass(ForEach(list, [&](Value item, Vertex cell) {
      pass(cell);
      Add(item, above);
      if (++count == kSample) ExpectRest(SizeOf(list) - count, added_ - start);
    }));
    Close();
  }

  // The rest of a long list is likely to take as many nodes for each item as its start did.
  void ExpectRest(uint32_t items, uint32_t sampled) {
    constexpr uint32_t kWidestRow = 16;
    if (builder_ == nullptr || sampled % kSample != 0 || sampled / kSample > kWidestRow) return;
    const uint32_t each = sampled / kSample;
    context_.heap.Require(static_cast<double>(items) * each * sizeof(data::Node));
    builder_->Expect(size_t{items} * each);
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
  // Null if only the vertices are wanted.
  data::TreeBuilder* builder_;
  std::vector<Vertex> vertices_;
  uint32_t added_ = 0;
};

}  // namespace

Outputs Flatten(Context& context, Value result, bool structure) {
  data::TreeBuilder builder;
  Flattener flattener(context, structure, &builder);
  flattener.Add(result, graph::kConstant);
  return {builder.Finish(), flattener.Finish()};
}

std::vector<Vertex> VerticesOf(Context& context, Value result, bool structure) {
  Flattener flattener(context, structure, nullptr);
  flattener.Add(result, graph::kConstant);
  return flattener.Finish();
}

}  // namespace limpid::runtime
