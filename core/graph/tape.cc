#include "core/graph/tape.h"

#include <algorithm>

#include "core/graph/selection.h"

namespace limpid::graph {

// The C library's memcmp goes byte by byte in WebAssembly.
bool SameVertices(absl::Span<const Vertex> a, absl::Span<const Vertex> b) {
  if (a.size() != b.size() || (!a.empty() && a.back() != b.back())) return false;
  for (size_t i = 0; i < a.size(); ++i) {
    if (a[i] != b[i]) return false;
  }
  return true;
}

Vertex Tape::JoinLive(Vertex a, Vertex b) {
  const Vertex older = std::min(a, b);
  const Vertex newer = std::max(a, b);
  // Loops join the same vertex again and again. Looking one step back catches that, and keeps a
  // counter that depends on an input from growing the tape.
  if (IsJoin(newer)) {
    const Parents parents = ParentsOf(newer);
    if (parents.left == older || parents.right == older) return newer;
  }
  return Append(older, newer);
}

Vertex Tape::AppendFan(absl::Span<const Vertex> inputs) {
  constexpr size_t kRecent = 4;
  assert(std::all_of(inputs.begin(), inputs.end(), [&](Vertex input) { return IsInput(input); }));
  for (size_t i = fans_.size() - std::min(fans_.size(), kRecent); i < fans_.size(); ++i) {
    if (SameVertices(InputsOf(fans_[i]), inputs)) return fans_[i].vertex;
  }
  const auto begin = static_cast<uint32_t>(fanned_.size());
  fanned_.insert(fanned_.end(), inputs.begin(), inputs.end());
  fans_.push_back({Append(kConstant, kConstant), begin, static_cast<uint32_t>(inputs.size())});
  return fans_.back().vertex;
}

// Parents come before their joins, so one pass down the tape finds all the ancestors on the way.
bool Tape::Reaches(Vertex vertex, Vertex join) const {
  if (vertex < join) return false;
  Bits reached(vertex - join + 1);
  reached.Insert(vertex - join);
  for (; vertex > join; --vertex) {
    if (!reached.Has(vertex - join)) continue;
    for (const Vertex parent : {ParentsOf(vertex).left, ParentsOf(vertex).right}) {
      if (parent >= join) reached.Insert(parent - join);
    }
  }
  return reached.Has(0);
}

}  // namespace limpid::graph
