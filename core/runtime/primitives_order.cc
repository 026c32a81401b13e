// Comparisons, and the primitives that hand on the winner of one.
#include "absl/strings/str_cat.h"
#include "core/runtime/compare.h"
#include "core/runtime/primitives.h"

namespace limpid::runtime {
namespace {

using compile::Primitive;

Value Comparison(Context& context, Primitive primitive, Value a, Value b) {
  const Purpose purpose = primitive <= Primitive::kNotEqual ? Purpose::kEquality : Purpose::kOrder;
  const bool scalars = a.IsScalar() && b.IsScalar();
  Vertex inspected = graph::kConstant;
  const compile::Outcome outcome = Compare(context, a, b, purpose, scalars ? nullptr : &inspected);
  const Value result = Value::Boolean((outcome & compile::OutcomesOf(primitive)) != 0, inspected);
  return scalars ? context.recorder.Derive(primitive, result, {a, b}) : result;
}

Value Choose(Context& context, Primitive test, Value a, Value b) {
  const Value outcome = Comparison(context, test, a, b);
  const bool first = outcome.Is(Tag::kTrue) || (a.Is(Tag::kMissing) && !b.Is(Tag::kMissing));
  const Value winner = first ? a : b;
  // A constant that wins is explained by the test that it won.
  if (context.recorder.explaining() && !context.recorder.IsLive(winner.vertex()) &&
      outcome.vertex() != graph::kConstant) {
    return winner.With(outcome.vertex());
  }
  return context.recorder.Steered(winner, outcome.vertex());
}

Value Extreme(const Call& call, compile::Outcome beaten) {
  Context& context = call.context;
  if (call.List(0).Is(Tag::kNil)) call.Needs("a list with at least one item", call.args[0]);
  const bool influence = context.recorder.influence();
  Vertex inspected = graph::kConstant;
  Value best = Value::Missing();
  const Vertex end = ForEach(call.args[0], [&](Value item, Vertex cell) {
    if (influence) (void)Hash(context, item, inspected = context.Join(inspected, cell));
    if (IsAbsent(best)) {
      best = item;
    } else if (!IsAbsent(item)) {
      const bool numbers = (item.bits() | best.bits()) == 0;
      const compile::Outcome outcome = numbers ? CompareNumbers(item.number(), best.number())
                                               : Compare(context, item, best, Purpose::kOrder);
      if (outcome != beaten) best = item;
    }
  });
  context.clock.Work(SizeOf(call.args[0]));
  return influence ? context.recorder.Steered(best, context.Join(inspected, end)) : best;
}

}  // namespace

Value CallOrderPrimitive(const Call& call) {
  switch (call.primitive) {
    case Primitive::kMin:
      return Choose(call.context, Primitive::kLess, call.args[0], call.args[1]);
    case Primitive::kMax:
      return Choose(call.context, Primitive::kGreater, call.args[0], call.args[1]);
    case Primitive::kMinimum:
      return Extreme(call, compile::kAbove);
    case Primitive::kMaximum:
      return Extreme(call, compile::kBelow);
    default:
      return Comparison(call.context, call.primitive, call.args[0], call.args[1]);
  }
}

}  // namespace limpid::runtime
