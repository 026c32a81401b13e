// What a run records. The one evaluator serves three questions, and the policy says which.
#ifndef LIMPID_CORE_RUNTIME_RECORDER_H_
#define LIMPID_CORE_RUNTIME_RECORDER_H_

#include <deque>
#include <vector>

#include "absl/types/span.h"
#include "core/compile/primitives.h"
#include "core/graph/tape.h"
#include "core/runtime/heap.h"
#include "core/runtime/value.h"

namespace limpid::runtime {

enum class Policy : uint8_t {
  // The paper's dependence.
  kDependence,
  // A value's vertex covers every input that could change its outermost constructor, or which
  // value it is. So whatever is taken out of a value inherits that value's vertex, and the result
  // of a branch inherits the tests that chose it. A test with no other branch adds nothing, since
  // if it went the other way there would be no result. An output's influence is then the join of
  // the vertices on the path down to it.
  kInfluence,
  // Each primitive with an operand that depends on an input leaves a Step. Other joins gather
  // tests.
  kExplanation,
};

struct Step {
  Vertex vertex;
  compile::Primitive primitive;
  Value result;
  absl::Span<const Value> args;
};

class Recorder {
 public:
  Recorder(Policy policy, uint32_t inputs, double megabytes)
      : policy_(policy), tape_(inputs), heap_(megabytes, tape_) {}

  [[nodiscard]] Policy policy() const { return policy_; }
  [[nodiscard]] bool influence() const { return policy_ == Policy::kInfluence; }
  [[nodiscard]] bool explaining() const { return policy_ == Policy::kExplanation; }
  [[nodiscard]] const graph::Tape& tape() const { return tape_; }
  graph::Tape& tape() { return tape_; }
  graph::Tape TakeTape() { return std::move(tape_); }
  Heap& heap() { return heap_; }

  Vertex Join(Vertex a, Vertex b) { return tape_.Join(a, b); }

  // A value that is handed on because of `reason`, which only influence records.
  Value Steered(Value value, Vertex reason) {
    return influence() ? value.With(Join(value.vertex(), reason)) : value;
  }

  // The vertex for a value that depends on another without being computed from it. In an
  // explanation it is a new one, so that the two are not confused where they happen to be equal.
  Vertex ChosenBy(Vertex reason) {
    return explaining() && reason != graph::kConstant ? tape_.Append(reason, graph::kConstant)
                                                      : reason;
  }

  // A primitive's result, which depends on its operands.
  Value Derive(compile::Primitive primitive, Value result, absl::Span<const Value> args) {
    if (explaining()) return Explained(primitive, result, args, AnyLive(args));
    Vertex vertex = graph::kConstant;
    for (const Value arg : args) vertex = Join(vertex, arg.vertex());
    return result.With(vertex);
  }

  // A primitive's result over a whole list, whose vertex the primitive has gathered already.
  Value Aggregate(compile::Primitive primitive, Value result, absl::Span<const Value> args) {
    // Over an empty list there is no operation to show, only the tests that left it empty.
    if (!explaining() || args.back().Is(Tag::kNil)) return result;
    return Explained(primitive, result, args, result.vertex() != graph::kConstant);
  }

  // For an explanation: a step, even if no operand depends on an input. Unless it is `live`, what
  // is computed from it alone is still a constant.
  Value Always(compile::Primitive primitive, Value result, absl::Span<const Value> args,
               bool live = true);
  [[nodiscard]] bool IsLive(Vertex vertex) const;

  // Null if the vertex is no step.
  [[nodiscard]] const Step* FindStep(Vertex vertex) const;

  // Marks the values that it holds, for a collection.
  void Mark();

 private:
  [[nodiscard]] bool AnyLive(absl::Span<const Value> args) const;
  Value Explained(compile::Primitive primitive, Value result, absl::Span<const Value> args,
                  bool live);

  Policy policy_;
  graph::Tape tape_;
  Heap heap_;
  std::deque<Step> steps_;
  // The steps that are not live, in rising order.
  std::vector<Vertex> constants_;
};

}  // namespace limpid::runtime

#endif  // LIMPID_CORE_RUNTIME_RECORDER_H_
