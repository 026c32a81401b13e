// The operators of section 4 of the paper.
#include <algorithm>

#include "core/graph/graph.h"

namespace limpid::graph {

bool Graph::Touches(const Fan& fan, const Selection& inputs, const Bits& marked) const {
  constexpr size_t kCostOfSearch = 32;
  const absl::Span<const uint32_t> members = InputsOf(fan);
  if (fan.rising && inputs.size() < members.size() / kCostOfSearch) {
    return std::any_of(inputs.begin(), inputs.end(), [&](uint32_t input) {
      return std::binary_search(members.begin(), members.end(), input);
    });
  }
  return std::any_of(members.begin(), members.end(),
                     [&](uint32_t member) { return marked.Has(member); });
}

// Everything that can be reached. The work is that of the edges followed, plus a bit per vertex,
// plus a look at each fan.
Selection Graph::DemBy(const Direction& along, const Selection& start) const {
  const bool forward = &along == &forward_;
  Bits reached(vertices());
  std::vector<uint32_t> frontier;
  const auto extend = [&](uint32_t vertex) {
    reached.Insert(vertex);
    for (const uint32_t target : along.From(vertex)) {
      if (reached.Insert(target) && !along.far.Holds(target)) frontier.push_back(target);
    }
  };
  for (const uint32_t position : start) extend(along.near.begin + position);
  for (const Fan& fan : fans_) {
    if (forward && Touches(fan, start, reached)) extend(fan.vertex);
  }
  while (!frontier.empty()) {
    const uint32_t vertex = frontier.back();
    frontier.pop_back();
    extend(vertex);
  }
  for (const Fan& fan : fans_) {
    if (forward || !reached.Has(fan.vertex)) continue;
    for (const uint32_t input : InputsOf(fan)) reached.Insert(input);
  }
  return reached.Members(along.far.begin, along.far.end());
}

// A vertex is pending until all of its incoming edges have been followed.
Selection Graph::Suff(const Direction& along, const Selection& start) const {
  const bool forward = &along == &forward_;
  const Direction& against = forward ? backward_ : forward_;
  std::vector<uint32_t> arrived(against.offsets.size());
  // The vertices that wait for an edge of a fan, which will not come.
  Bits held(vertices());
  const auto complete = [&](uint32_t vertex) {
    return !held.Has(vertex) && arrived[against.rows.Of(vertex)] >= against.From(vertex).size();
  };

  Bits selected(vertices());
  std::vector<uint32_t> frontier;
  for (const uint32_t position : start) frontier.push_back(along.near.begin + position);
  for (const uint32_t vertex : frontier) selected.Insert(vertex);
  for (const Fan& fan : fans_) {
    const auto is_selected = [&](uint32_t input) { return selected.Has(input); };
    if (forward && !std::all_of(InputsOf(fan).begin(), InputsOf(fan).end(), is_selected)) {
      held.Insert(fan.vertex);
    }
  }
  // A fan, or a join of nothing but constants, waits for no edge in the rows.
  for (uint32_t join = inputs(); join < backward_.near.begin; ++join) {
    if (complete(join)) frontier.push_back(join);
  }
  while (!frontier.empty()) {
    const uint32_t vertex = frontier.back();
    frontier.pop_back();
    for (const uint32_t target : along.From(vertex)) {
      ++arrived[against.rows.Of(target)];
      if (!along.far.Holds(target) && complete(target)) frontier.push_back(target);
    }
  }
  for (const Fan& fan : fans_) {
    if (forward || complete(fan.vertex)) continue;
    for (const uint32_t input : InputsOf(fan)) held.Insert(input);
  }

  Selection found;
  for (uint32_t position = 0; position < along.far.size; ++position) {
    if (complete(along.far.begin + position)) found.push_back(position);
  }
  return found;
}

Selection Graph::Image(const Direction& along, const Selection& start, Algorithm algorithm) const {
  if (algorithm == Algorithm::kDirect) return DemBy(along, start);
  return Complement(Suff(along, Complement(start, along.near.size)), along.far.size);
}

Selection Graph::DualImage(const Direction& along, const Selection& start,
                           Algorithm algorithm) const {
  if (algorithm == Algorithm::kDirect) return Suff(along, start);
  return Complement(DemBy(along, Complement(start, along.near.size)), along.far.size);
}

Selection Graph::Demands(const Selection& outputs, Algorithm algorithm) const {
  return Image(backward_, outputs, algorithm);
}

Selection Graph::DemandedBy(const Selection& inputs, Algorithm algorithm) const {
  return Image(forward_, inputs, algorithm);
}

Selection Graph::OnlyFor(const Selection& outputs, Algorithm algorithm) const {
  return DualImage(backward_, outputs, algorithm);
}

Selection Graph::Suffices(const Selection& inputs, Algorithm algorithm) const {
  return DualImage(forward_, inputs, algorithm);
}

Selection Graph::LinkedInputs(const Selection& inputs, const Selection* via) const {
  const Selection outputs = DemandedBy(inputs);
  return via == nullptr ? Demands(outputs) : Demands(Intersection(outputs, *via));
}

Selection Graph::LinkedOutputs(const Selection& outputs, const Selection* via) const {
  const Selection inputs = Demands(outputs);
  return via == nullptr ? DemandedBy(inputs) : DemandedBy(Intersection(inputs, *via));
}

}  // namespace limpid::graph
