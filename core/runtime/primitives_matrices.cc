// Matrices.
#include <cmath>

#include "absl/strings/str_cat.h"
#include "core/runtime/primitives.h"

namespace limpid::runtime {
namespace {

using compile::Primitive;

const Matrix& MatrixOf(const Context& context, Value value) {
  if (!value.Is(Tag::kMatrix)) {
    context.Expected("a matrix", value,
                     value.IsList() ? "A list of lists becomes one with "
                                      "`[| nth2 i j rows | (i, j) in (height, width) |]`."
                                    : "");
  }
  return *value.As<Matrix>();
}

const Value* PairOf(const Context& context, Value pair, std::string_view what) {
  if (pair.bits() != Value::BitsOf(Tag::kTuple, 2)) context.Expected(what, pair);
  return pair.parts();
}

size_t OffsetOf(const Context& context, Value matrix, Value i, Value j) {
  const Matrix& cells = MatrixOf(context, matrix);
  for (const Value index : {i, j}) {
    if (!index.Is(Tag::kNumber)) context.Expected("a number as the index", index);
  }
  const Value* cell = cells.Find(i.number(), j.number());
  if (cell == nullptr) {
    context.Fail(absl::StrCat("there is no cell (", context.Show(i), ", ", context.Show(j),
                              absl::StrCat(") in ", context.Describe(matrix))),
                 {i, j}, "Rows and columns count from 1.");
  }
  return cell - cells.cells;
}

Value Index(Context& context, Value matrix, Value i, Value j) {
  const size_t offset = OffsetOf(context, matrix, i, j);
  Value cell = matrix.As<Matrix>()->cells[offset];
  for (const Value reason : {matrix, i, j}) cell = context.recorder.Steered(cell, reason.vertex());
  return cell;
}

Value Update(const Call& call) {
  Context& context = call.context;
  const size_t offset = OffsetOf(context, call.args[0], call.args[1], call.args[2]);
  Matrix copy = *call.args[0].As<Matrix>();
  copy.cells = context.heap.Copy({copy.cells, copy.size()});
  copy.cells[offset] = call.args[3];
  context.clock.Work(copy.size());
  const Value matrix = Value::Of(Tag::kMatrix, context.heap.New(copy), 0, call.args[0].vertex());
  return context.recorder.Steered(context.recorder.Steered(matrix, call.args[1].vertex()),
                                  call.args[2].vertex());
}

}  // namespace

Value NewMatrix(Context& context, Value size, Vertex ambient) {
  const Value* sides = PairOf(context, size, "the matrix's size as a pair, `(rows, columns)`");
  for (const Value side : {sides[0], sides[1]}) {
    if (!side.Is(Tag::kNumber) || side.number() < 0 || side.number() != std::trunc(side.number())) {
      context.Expected("a whole number, 0 or more, as the matrix's size", side);
    }
    context.heap.RequireSize(side.number(), 0);
  }
  context.heap.RequireSize(sides[0].number() * sides[1].number(), sizeof(Value));
  Matrix* matrix =
      context.heap.New(Matrix{context.recorder.Steered(sides[0], size.vertex()),
                              context.recorder.Steered(sides[1], size.vertex()), nullptr});
  matrix->cells = context.heap.Array<Value>(matrix->size());
  const Value built = Value::Of(Tag::kMatrix, matrix, 0, ambient);
  return context.recorder.Steered(context.recorder.Steered(built, matrix->rows.vertex()),
                                  matrix->columns.vertex());
}

Value CallMatrixPrimitive(const Call& call) {
  Context& context = call.context;
  const auto& args = call.args;
  switch (call.primitive) {
    case Primitive::kIndex: {
      const Value* at = PairOf(context, args[1], "a pair of indices after `!`");
      return context.recorder.Steered(Index(context, args[0], at[0], at[1]), args[1].vertex());
    }
    case Primitive::kCell:
      return Index(context, args[0], args[1], args[2]);
    case Primitive::kDims: {
      const Matrix& matrix = MatrixOf(context, args[0]);
      return Value::Of(Tag::kTuple, context.heap.Copy({matrix.rows, matrix.columns}), 2,
                       args[0].vertex());
    }
    default:
      return Update(call);
  }
}

}  // namespace limpid::runtime
