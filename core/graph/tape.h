// The dependence graph while it is being recorded.
//
// Only the relation between inputs and outputs can be observed, so a value needs a vertex of its
// own only where two dependencies meet. Vertex 0 stands for "depends on no input", and a value
// with one live parent simply shares that parent's vertex. What remains is a list of binary joins,
// in topological order because a join can only name vertices that already exist.
//
// An aggregate over many cells is one join, a fan, whose parents are a list of inputs.
#ifndef LIMPID_CORE_GRAPH_TAPE_H_
#define LIMPID_CORE_GRAPH_TAPE_H_

#include <cassert>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "absl/types/span.h"

namespace limpid::graph {

using Vertex = uint32_t;

inline constexpr Vertex kConstant = 0;

constexpr Vertex InputVertex(uint32_t input) { return input + 1; }
constexpr uint32_t InputOf(Vertex vertex) { return vertex - 1; }

bool SameVertices(absl::Span<const Vertex> a, absl::Span<const Vertex> b);

class Tape {
 public:
  struct Parents {
    Vertex left;
    Vertex right;
  };

  // Among the binary joins it has two constants for its parents.
  struct Fan {
    Vertex vertex;
    // Where its inputs are in the list that all fans share.
    uint32_t begin;
    uint32_t size;
  };

  explicit Tape(uint32_t inputs) : first_join_(InputVertex(inputs)) {}

  // A vertex that depends on exactly what the two do.
  Vertex Join(Vertex a, Vertex b) {
    if (a == kConstant) return b;
    if (b == kConstant || a == b) return a;
    return JoinLive(a, b);
  }

  // A vertex that is new even if one that depends on the same inputs exists.
  Vertex Append(Vertex a, Vertex b) {
    assert(a < end() && b < end());
    joins_.push_back({a, b});
    return end() - 1;
  }

  // A vertex that depends on these inputs. One of the last few is used again if it has the same.
  Vertex AppendFan(absl::Span<const Vertex> inputs);

  // Whether `vertex` is that join or has it among its ancestors.
  [[nodiscard]] bool Reaches(Vertex vertex, Vertex join) const;

  [[nodiscard]] uint32_t inputs() const { return InputOf(first_join_); }
  [[nodiscard]] bool IsJoin(Vertex vertex) const { return vertex >= first_join_; }
  [[nodiscard]] bool IsInput(Vertex vertex) const { return vertex != kConstant && !IsJoin(vertex); }
  [[nodiscard]] Vertex first_join() const { return first_join_; }
  [[nodiscard]] Vertex end() const { return first_join_ + static_cast<Vertex>(joins_.size()); }
  [[nodiscard]] Parents ParentsOf(Vertex join) const {
    assert(IsJoin(join) && join < end());
    return joins_[join - first_join_];
  }
  [[nodiscard]] const std::vector<Parents>& joins() const { return joins_; }
  [[nodiscard]] const std::vector<Fan>& fans() const { return fans_; }
  [[nodiscard]] absl::Span<const Vertex> InputsOf(const Fan& fan) const {
    return {fanned_.data() + fan.begin, fan.size};
  }
  // How many inputs the fans hold between them.
  [[nodiscard]] size_t fanned() const { return fanned_.size(); }
  [[nodiscard]] size_t bytes() const {
    return joins_.capacity() * sizeof(Parents) + fanned_.capacity() * sizeof(Vertex);
  }

 private:
  // Out of line, so that the many copies of Join stay small.
  [[gnu::noinline]] Vertex JoinLive(Vertex a, Vertex b);

  Vertex first_join_;
  std::vector<Parents> joins_;
  std::vector<Fan> fans_;
  std::vector<Vertex> fanned_;
};

}  // namespace limpid::graph

#endif  // LIMPID_CORE_GRAPH_TAPE_H_
