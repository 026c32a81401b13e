// What a figure's finished runs can be asked. figure.cc makes the runs.
#include <algorithm>

#include "absl/strings/str_cat.h"
#include "core/figure.h"
#include "core/figure/places.h"

namespace limpid {
namespace {

using figure::Run;
using graph::Selection;
using runtime::Addressing;
using runtime::Policy;

bool StartsFromOutputs(Query query) { return static_cast<int>(query) % 2 == 0; }
bool IsRoundTrip(Query query) {
  return query == Query::kLinkedInputs || query == Query::kLinkedOutputs;
}

Figure::Mode ModeOf(Policy policy, bool structure) {
  return {policy, structure ? Addressing::kStructure : Addressing::kScalars};
}

void RequireWithin(const Selection& selection, uint32_t size) {
  const bool rising = std::adjacent_find(selection.begin(), selection.end(),
                                         std::greater_equal<>()) == selection.end();
  if (rising && (selection.empty() || selection.back() < size)) return;
  throw Error{"a selection's ids must exist, and be in rising order"};
}

}  // namespace

std::vector<Error> Figure::Locate(absl::Span<const std::string> paths) {
  const Run* run = FindRun(kLocating);
  const bool exact = run != nullptr && run->done();
  const figure::Linked& linked = (exact ? *run : Finished()).linked();
  std::vector<Error> places;
  for (const std::string& path : paths) {
    const syntax::Span span =
        exact ? figure::PlaceOf(*run, path).span : figure::ResultSpanOf(linked, path);
    places.push_back(linked.program.Locate({span, "", ""}));
  }
  DropRuns([](const Run& other) { return other.mode() == kLocating; });
  return places;
}

Selection Figure::Ask(Query query, const Selection& selection, const QueryOptions& options) const {
  const graph::Graph& graph = Finished(ModeOf(Policy::kDependence, options.structure)).graph();
  const bool outputs = StartsFromOutputs(query);
  RequireWithin(selection, outputs ? graph.outputs() : graph.inputs());
  const Selection* via = options.via ? &*options.via : nullptr;
  switch (query) {
    case Query::kDemands:
      return graph.Demands(selection, options.algorithm);
    case Query::kDemandedBy:
      return graph.DemandedBy(selection, options.algorithm);
    case Query::kOnlyFor:
      return graph.OnlyFor(selection, options.algorithm);
    case Query::kSuffices:
      return graph.Suffices(selection, options.algorithm);
    case Query::kLinkedOutputs:
      return graph.LinkedOutputs(selection, via);
    case Query::kLinkedInputs:
      return graph.LinkedInputs(selection, via);
    default:
      break;
  }
  // The paper counts a test with no other branch, which cannot change a value and so has no
  // influence of itself. The union keeps the promise that influences include demands.
  const graph::Graph& influence = Finished(ModeOf(Policy::kInfluence, options.structure)).graph();
  return outputs ? graph::Union(graph.Demands(selection), influence.Demands(selection))
                 : graph::Union(graph.DemandedBy(selection), influence.DemandedBy(selection));
}

std::vector<std::string> Figure::AskByPaths(
    Query query, absl::Span<const std::string> paths, bool structure,
    const std::optional<std::vector<std::string>>& via) const {
  const Run& run = Finished(ModeOf(Policy::kDependence, structure));
  const figure::PathSpace& near = StartsFromOutputs(query) ? run.output_paths() : run.input_paths();
  const figure::PathSpace& far = StartsFromOutputs(query) ? run.input_paths() : run.output_paths();
  if (via && !IsRoundTrip(query)) throw Error{"`via` is only for linkedInputs and linkedOutputs"};
  QueryOptions options{.structure = structure};
  if (via) options.via = far.Select(*via);
  std::vector<std::string> found;
  for (const uint32_t position : Ask(query, near.Select(paths), options)) {
    found.push_back((IsRoundTrip(query) ? near : far).PathOf(position));
  }
  return found;
}

Selection Figure::NeededInputs() const {
  const auto behind_all = [&](Mode mode) {
    const graph::Graph& graph = Finished(mode).graph();
    return graph.Demands(graph::Complement({}, graph.outputs()));
  };
  return graph::Union(behind_all({}), behind_all(kNeeding));
}

uint32_t Figure::OutputAt(const std::string& path) const {
  const figure::PathSpace& paths = Finished().output_paths();
  const Selection outputs = paths.Select({path});
  if (outputs.size() == 1) return outputs[0];
  throw Error{
      .summary = absl::StrCat("only a single value can be explained, but `", path, "` holds ",
                              outputs.size()),
      .help = outputs.empty() ? "" : absl::StrCat("Try `", paths.PathOf(outputs.back()), "`.")};
}

std::string Figure::Explain(uint32_t output) {
  const figure::PathSpace& paths = Finished().output_paths();
  RequireWithin({output}, paths.size());
  const Run& run = Finished(kExplaining);
  const figure::Placed placed = figure::PlaceOf(run, paths.PathOf(output));
  return explainer_.Explain(run.context(), placed.value, placed.expression);
}

std::string Figure::Expand(uint32_t reference) {
  return explainer_.Expand(Finished(kExplaining).context(), reference);
}

Selection Figure::InputsOf(uint32_t reference) const {
  return explainer_.InputsOf(Finished(kExplaining).context(), reference);
}

}  // namespace limpid
