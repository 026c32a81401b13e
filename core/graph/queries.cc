// The operators of section 4 of the paper.
#include "core/graph/graph.h"

namespace limpid::graph {

// Everything that can be reached. The work is that of the edges followed, plus a bit per vertex.
Selection Graph::DemBy(const Direction& along, const Selection& start) const {
  Bits reached(vertices());
  std::vector<uint32_t> frontier;
  const auto extend = [&](uint32_t vertex) {
    for (const uint32_t target : along.From(vertex)) {
      if (reached.Insert(target) && !along.far.Holds(target)) frontier.push_back(target);
    }
  };
  for (const uint32_t position : start) extend(along.near.begin + position);
  while (!frontier.empty()) {
    const uint32_t vertex = frontier.back();
    frontier.pop_back();
    extend(vertex);
  }
  return reached.Members(along.far.begin, along.far.end());
}

// A vertex is pending until all of its incoming edges have been followed.
Selection Graph::Suff(const Direction& along, const Selection& start) const {
  const Direction& against = &along == &forward_ ? backward_ : forward_;
  std::vector<uint32_t> arrived(against.offsets.size());
  const auto complete = [&](uint32_t vertex) {
    return arrived[vertex - against.first_row] == against.From(vertex).size();
  };

  std::vector<uint32_t> frontier;
  for (const uint32_t position : start) frontier.push_back(along.near.begin + position);
  // A join of nothing but constants waits for no edge.
  for (uint32_t join = inputs(); join < backward_.near.begin; ++join) {
    if (complete(join)) frontier.push_back(join);
  }
  while (!frontier.empty()) {
    const uint32_t vertex = frontier.back();
    frontier.pop_back();
    for (const uint32_t target : along.From(vertex)) {
      ++arrived[target - against.first_row];
      if (!along.far.Holds(target) && complete(target)) frontier.push_back(target);
    }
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
