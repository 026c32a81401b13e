#include "core/runtime/recorder.h"

#include <algorithm>

namespace limpid::runtime {

bool Recorder::IsLive(Vertex vertex) const {
  return vertex != graph::kConstant &&
         !std::binary_search(constants_.begin(), constants_.end(), vertex);
}

bool Recorder::AnyLive(absl::Span<const Value> args) const {
  return std::any_of(args.begin(), args.end(), [&](Value arg) { return IsLive(arg.vertex()); });
}

Value Recorder::Always(compile::Primitive primitive, Value result, absl::Span<const Value> args,
                       bool live) {
  const Value stepped = Explained(primitive, result, args, true);
  if (!live) constants_.push_back(stepped.vertex());
  return stepped;
}

Value Recorder::Explained(compile::Primitive primitive, Value result, absl::Span<const Value> args,
                          bool live) {
  if (!live) return result.With(graph::kConstant);
  heap_.Charge(sizeof(Step));
  const Vertex vertex = tape_.Append(graph::kConstant, graph::kConstant);
  steps_.push_back({vertex, primitive, result.With(vertex), {heap_.Copy(args), args.size()}});
  return steps_.back().result;
}

void Recorder::Mark() {
  for (const Step& step : steps_) {
    heap_.Mark({step.result});
    heap_.MarkObject(step.args.data());
  }
}

const Step* Recorder::FindStep(Vertex vertex) const {
  const auto found = std::partition_point(steps_.begin(), steps_.end(),
                                          [&](const Step& step) { return step.vertex < vertex; });
  return found != steps_.end() && found->vertex == vertex ? &*found : nullptr;
}

}  // namespace limpid::runtime
