#include "core/graph/tape.h"

#include <algorithm>

namespace limpid::graph {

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

}  // namespace limpid::graph
