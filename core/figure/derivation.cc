#include "core/figure/derivation.h"

#include <algorithm>
#include <cmath>

#include "core/runtime/inputs.h"

namespace limpid::figure {
namespace {

using compile::Primitive;
using runtime::Context;
using runtime::Step;
using runtime::Tag;
using runtime::Value;
using runtime::Vertex;

// Sums that nest to the right are left as written unless they are longer than this.
constexpr size_t kLongestNestedSum = 8;

bool Same(Value a, Value b) {
  const auto is_nan = [](Value x) { return x.Is(Tag::kNumber) && std::isnan(x.number()); };
  return runtime::SameScalar(a, b) || (is_nan(a) && is_nan(b));
}

// The step that gave the value, if any did.
const Step* StepBehind(const Context& context, Value value) {
  if (!context.recorder.tape().IsJoin(value.vertex())) return nullptr;
  const Step* step = context.recorder.FindStep(value.vertex());
  return step != nullptr && Same(step->result, value) ? step : nullptr;
}

bool Adds(const Step* step) {
  return step != nullptr && step->primitive == Primitive::kAdd && step->result.Is(Tag::kNumber);
}

// Follows one operand only, so that shared sums cannot multiply. A name that recurs along the way
// is that of a running total, and is passed over.
std::vector<Value> ChainOfTerms(const Context& context, const Step& sum, size_t side) {
  std::vector<const Step*> links = {&sum};
  std::vector<uint32_t> uses(context.program.notes.size());
  // For each link that is named: its position, and its innermost note.
  std::vector<std::pair<size_t, size_t>> named;
  for (;;) {
    Value rest = links.back()->args[side];
    const Step* note = nullptr;
    const Step* step = StepBehind(context, rest);
    for (; step != nullptr && step->primitive == Primitive::kNote;
         step = StepBehind(context, rest)) {
      rest = (note = step)->args[0];
    }
    if (!Adds(step)) break;
    if (note != nullptr) ++uses[named.emplace_back(links.size(), NoteOf(*note)).second];
    links.push_back(step);
  }
  const auto subtotal =
      std::find_if(named.begin(), named.end(), [&](auto link) { return uses[link.second] == 1; });
  if (subtotal != named.end()) links.resize(subtotal->first);

  std::vector<Value> terms;
  terms.reserve(links.size() + 1);
  for (const Step* link : links) terms.push_back(link->args[1 - side]);
  terms.push_back(links.back()->args[side]);
  if (side == 0) std::reverse(terms.begin(), terms.end());
  return terms;
}

// The operands of a step, with a list among them taken apart.
Operation DirectOperationOf(const Step& step) {
  if (step.primitive == Primitive::kControl) return {"control"};
  if (step.primitive == Primitive::kNote) return {"note", 0, {step.args[0]}};
  Operation operation{compile::NameOf(step.primitive), 0, {step.args.begin(), step.args.end()}};
  const bool counts = step.primitive == Primitive::kLength;
  const bool sums = step.primitive == Primitive::kSum;
  if (!step.args.back().IsList() || !(counts || sums || step.primitive == Primitive::kJoinWith)) {
    return operation;
  }
  if (counts || sums) operation.op = counts ? "count" : "+";
  operation.args.pop_back();
  operation.leading = operation.args.size();
  runtime::ForEach(step.args.back(), [&](Value item, Vertex cell) {
    if (counts || !item.Is(Tag::kMissing)) {
      const bool itself =
          !counts || (cell != graph::kConstant && item.IsScalar() && item.vertex() == cell);
      operation.args.push_back(itself ? item : Value::Boolean(true, cell));
    }
  });
  return operation;
}

// The steps and inputs that the vertices lead to, as `inputs` and then joins. `through_steps` says
// whether to go on into the operands of a step.
graph::Selection Reach(const Context& context, std::vector<Vertex> pending, bool through_steps) {
  const graph::Tape& tape = context.recorder.tape();
  graph::Bits seen(tape.end());
  graph::Bits found(tape.end());
  while (!pending.empty()) {
    const Vertex vertex = pending.back();
    pending.pop_back();
    if (!context.recorder.IsLive(vertex) || !seen.Insert(vertex)) continue;
    const Step* step = tape.IsJoin(vertex) ? context.recorder.FindStep(vertex) : nullptr;
    if (!tape.IsJoin(vertex) || (step != nullptr && !through_steps)) {
      found.Insert(vertex);
    } else if (step != nullptr) {
      for (const Value arg : DirectOperationOf(*step).args) pending.push_back(arg.vertex());
    } else {
      pending.push_back(tape.ParentsOf(vertex).left);
      pending.push_back(tape.ParentsOf(vertex).right);
    }
  }
  return found.Members(graph::InputVertex(0), tape.end());
}

}  // namespace

Origin OriginOf(const Context& context, Value value) {
  const Vertex vertex = value.vertex();
  if (!context.recorder.IsLive(vertex)) return Origin::kConstant;
  if (context.recorder.tape().IsInput(vertex)) {
    const Value input = runtime::InputValue(context, graph::InputOf(vertex));
    return Same(input, value) ? Origin::kInput : Origin::kChosen;
  }
  const Step* step = StepBehind(context, value);
  if (step == nullptr) return Origin::kChosen;
  return step->primitive == Primitive::kControl ? Origin::kControl : Origin::kStep;
}

Peeled Peel(const Context& context, Value value) {
  Peeled peeled{value};
  while (const Step* step = StepBehind(context, peeled.value)) {
    if (step->primitive == Primitive::kNote) {
      peeled.notes.push_back(step);
      peeled.value = step->args[0];
    } else if (step->primitive == Primitive::kSum && runtime::SizeOf(step->args[0]) == 1) {
      runtime::ForEach(step->args[0], [&](Value term, Vertex) { peeled.value = term; });
    } else {
      break;
    }
  }
  return peeled;
}

Operation OperationOf(const Context& context, Vertex vertex) {
  const Step& step = *context.recorder.FindStep(vertex);
  if (!Adds(&step)) return DirectOperationOf(step);
  std::vector<Value> leftwards = ChainOfTerms(context, step, 0);
  std::vector<Value> rightwards = ChainOfTerms(context, step, 1);
  const bool right = rightwards.size() > std::max(leftwards.size(), kLongestNestedSum);
  return {"+", 0, std::move(right ? rightwards : leftwards)};
}

std::vector<Value> TestsBehind(const Context& context, Vertex vertex) {
  std::vector<Value> tests;
  for (const uint32_t position : Reach(context, {vertex}, false)) {
    const Step* step = context.recorder.FindStep(graph::InputVertex(position));
    tests.push_back(step != nullptr ? step->result : runtime::InputValue(context, position));
  }
  return tests;
}

graph::Selection InputsBehind(const Context& context, absl::Span<const Value> values) {
  std::vector<Vertex> vertices;
  for (const Value value : values) vertices.push_back(value.vertex());
  return Reach(context, std::move(vertices), true);
}

}  // namespace limpid::figure
