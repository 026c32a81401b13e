// The finished dependence graph and the paper's queries over it.
//
// Inputs and outputs are positions. Each output gets a sink of its own, so one that holds an input
// unchanged, feeds another output or shares a vertex with one needs no special case. That also
// makes the graph symmetric: `demands` is `demandedBy` over the opposite graph.
//
// The edges from inputs to a fan are kept only with the fan. Turning a million of them round would
// take longer than the aggregate did, and a query can look through them all in a millisecond.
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
  [[nodiscard]] size_t edges() const { return forward_.targets.size() + fanned_.size(); }

 private:
  struct Range {
    uint32_t begin = 0;
    uint32_t size = 0;
    [[nodiscard]] uint32_t end() const { return begin + size; }
    [[nodiscard]] bool Holds(uint32_t vertex) const { return vertex - begin < size; }
  };

  // The edges of one direction in compressed sparse rows. They lead from `near` to `far`. The
  // vertices are numbered inputs first, then joins, then outputs.
  struct Direction {
    Range near;
    Range far;
    // The vertices that have a row. Most of a wide table's cells have none.
    Numbering rows = Numbering();
    std::vector<uint32_t> offsets;
    std::vector<uint32_t> targets;

    [[nodiscard]] absl::Span<const uint32_t> From(uint32_t vertex) const {
      if (!rows.Has(vertex)) return {};
      const uint32_t* row = &offsets[rows.Of(vertex)];
      return {targets.data() + row[0], row[1] - row[0]};
    }
  };

  // A join whose parents are a list of inputs, and are in neither direction's rows.
  struct Fan {
    uint32_t vertex;
    uint32_t begin;
    uint32_t size;
    bool rising;
  };

  void BuildBackward(const Tape& tape, absl::Span<const Vertex> outputs);
  void AddFan(uint32_t vertex, absl::Span<const Vertex> inputs);
  void BuildForward();

  [[nodiscard]] absl::Span<const uint32_t> InputsOf(const Fan& fan) const {
    return {fanned_.data() + fan.begin, fan.size};
  }
  // `marked` holds the selection as bits.
  [[nodiscard]] bool Touches(const Fan& fan, const Selection& inputs, const Bits& marked) const;

  // The paper's two direct algorithms.
  [[nodiscard]] Selection DemBy(const Direction& along, const Selection& start) const;
  [[nodiscard]] Selection Suff(const Direction& along, const Selection& start) const;

  [[nodiscard]] Selection Image(const Direction& along, const Selection&, Algorithm) const;
  [[nodiscard]] Selection DualImage(const Direction& along, const Selection&, Algorithm) const;

  Direction forward_;
  Direction backward_;
  std::vector<Fan> fans_;
  std::vector<uint32_t> fanned_;
};

}  // namespace limpid::graph

#endif  // LIMPID_CORE_GRAPH_GRAPH_H_
