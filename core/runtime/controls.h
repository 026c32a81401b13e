// The controls of one run: what the reader chose, and what each declaration came to.
//
// Under the paper's dependence a control's value is a constant, so it links nothing. Its influence
// is that of its options and bounds, since they decide whether a choice stands.
#ifndef LIMPID_CORE_RUNTIME_CONTROLS_H_
#define LIMPID_CORE_RUNTIME_CONTROLS_H_

#include <string>
#include <vector>

#include "core/graph/tape.h"

namespace limpid::runtime {

// What the reader chose for a control, as it is spelled. With no texts and no list, the control
// goes back to the author's value.
struct Setting {
  std::string name;
  std::vector<std::string> texts = {};
  bool list = false;
  // A value that is not allowed is an error when it is set. Later it only falls back, since
  // another control or an edit may have taken it off the list.
  bool fresh = true;
};

struct Controls {
  std::vector<Setting> settings = {};
  // Whether the reader has changed anything that the next control's options may depend on. Until
  // then, an author's value that is not allowed is the author's mistake.
  bool disturbed = false;

  // For each control evaluated so far, the JSON of its Control in web/engine/types.ts.
  std::vector<std::string> described = {};
  // For influence: all that could change their declarations.
  graph::Vertex basis = graph::kConstant;
};

}  // namespace limpid::runtime

#endif  // LIMPID_CORE_RUNTIME_CONTROLS_H_
