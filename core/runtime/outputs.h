// A result as a tree, with the vertex at each of its positions.
#ifndef LIMPID_CORE_RUNTIME_OUTPUTS_H_
#define LIMPID_CORE_RUNTIME_OUTPUTS_H_

#include <vector>

#include "core/data/tree.h"
#include "core/runtime/context.h"

namespace limpid::runtime {

struct Outputs {
  data::Tree tree;
  // In the order of data::Positions.
  std::vector<Vertex> vertices;
};

// With `columns`, and without `structure`, long lists of flat records become data::Kind::kRows.
Outputs Flatten(Context& context, Value result, bool structure, bool columns = false);
// For a later run, whose tree would be the first one's again. It does not bound the depth, so the
// value must have been through Flatten once.
std::vector<Vertex> VerticesOf(Context& context, Value result, bool structure);

}  // namespace limpid::runtime

#endif  // LIMPID_CORE_RUNTIME_OUTPUTS_H_
