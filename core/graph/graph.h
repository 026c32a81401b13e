// The finished dependence graph and the paper's queries over it.
//
// Inputs and outputs are positions. Each output gets a sink of its own, so one that holds an input
// unchanged, feeds another output or shares a vertex with one needs no special case. That also
// makes the graph symmetric: `demands` is `demandedBy` over the opposite graph.
#ifndef LIMPID_CORE_GRAPH_GRAPH_H_
#define LIMPID_CORE_GRAPH_GRAPH_H_

#include <cstdint>
#include <vector>

#include "absl/types/span.h"
#include "core/graph/selection.h"
#include "core/graph/tape.h"

namespace limpid::graph {

// Each operator has a direct algorithm, and can also be had by negating its De Morgan dual.
enum class Algorithm : uint8_t { kDirect, kDual };

class Graph {
 public:
  // `outputs` gives the tape's vertex at each output position.
  Graph(const Tape& tape, absl::Span<const Vertex> outputs);

  // The inputs that some selected output needs.
  [[nodiscard]] Selection Demands(const Selection& outputs, Algorithm = Algorithm::kDirect) const;
  // The outputs that need some selected input.
  [[nodiscard]] Selection DemandedBy(const Selection& inputs, Algorithm = Algorithm::kDirect) const;
  // The inputs that no other output needs.
  [[nodiscard]] Selection OnlyFor(const Selection& outputs, Algorithm = Algorithm::kDirect) const;
  // The outputs that need no other input.
  [[nodiscard]] Selection Suffices(const Selection& inputs, Algorithm = Algorithm::kDirect) const;

  // The round trips. If `via` is given, they pass only through those positions on the far side.
  [[nodiscard]] Selection LinkedInputs(const Selection& inputs,
                                       const Selection* via = nullptr) const;
  [[nodiscard]] Selection LinkedOutputs(const Selection& outputs,
                                        const Selection* via = nullptr) const;

  [[nodiscard]] uint32_t inputs() const { return forward_.near.size; }
  [[nodiscard]] uint32_t outputs() const { return forward_.far.size; }
  [[nodiscard]] uint32_t vertices() const { return forward_.far.end(); }
  [[nodiscard]] size_t edges() const { return forward_.targets.size(); }

 private:
  struct Range {
    uint32_t begin = 0;
    uint32_t size = 0;
    [[nodiscard]] uint32_t end() const { return begin + size; }
    [[nodiscard]] bool Holds(uint32_t vertex) const { return vertex - begin < size; }
  };

  // The edges of one direction in compressed sparse rows. They lead from `near` to `far`. The
  // vertices are numbered inputs first, then joins, then outputs; those in `far` have no row.
  struct Direction {
    Range near;
    Range far;
    uint32_t first_row = 0;
    std::vector<uint32_t> offsets;
    std::vector<uint32_t> targets;

    [[nodiscard]] absl::Span<const uint32_t> From(uint32_t vertex) const {
      const uint32_t* row = &offsets[vertex - first_row];
      return {targets.data() + row[0], row[1] - row[0]};
    }
  };

  void BuildBackward(const Tape& tape, absl::Span<const Vertex> outputs);
  void BuildForward();

  // The paper's two direct algorithms.
  [[nodiscard]] Selection DemBy(const Direction& along, const Selection& start) const;
  [[nodiscard]] Selection Suff(const Direction& along, const Selection& start) const;

  [[nodiscard]] Selection Image(const Direction& along, const Selection&, Algorithm) const;
  [[nodiscard]] Selection DualImage(const Direction& along, const Selection&, Algorithm) const;

  Direction forward_;
  Direction backward_;
};

}  // namespace limpid::graph

#endif  // LIMPID_CORE_GRAPH_GRAPH_H_
