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
  // The scalars themselves, if the run is for explanations.
  std::vector<Value> scalars;
};

Outputs Flatten(Context& context, Value result, bool structure);

}  // namespace limpid::runtime

#endif  // LIMPID_CORE_RUNTIME_OUTPUTS_H_
