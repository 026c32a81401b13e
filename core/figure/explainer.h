// Explanations of bounded size, as the JSON of Explanation in web/engine/types.ts.
//
// The tree is opened breadth first until it is large or deep enough. What is left, and any step
// that has been shown already, is folded, with a reference by which to open it.
#ifndef LIMPID_CORE_FIGURE_EXPLAINER_H_
#define LIMPID_CORE_FIGURE_EXPLAINER_H_

#include <optional>
#include <string>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "core/figure/derivation.h"

namespace limpid::figure {

// References hold for any explanation run of the same program and data, since a run always gives
// the same vertices.
class Explainer {
 public:
  // `place` is the expression that put the value in the result.
  std::string Explain(const runtime::Context& context, runtime::Value value, syntax::Span place);
  // These two throw Error for an unknown reference.
  std::string Expand(const runtime::Context& context, uint32_t reference);
  [[nodiscard]] graph::Selection InputsOf(const runtime::Context& context,
                                          uint32_t reference) const;

 private:
  struct Node;
  class Tree;

  // An operation, or a run of its terms.
  struct Part {
    std::string value;  // As JSON.
    runtime::Vertex vertex = 0;
    bool chosen = false;
    size_t begin = 0;
    size_t end = SIZE_MAX;
    // The outermost of the notes around it, if it has any.
    runtime::Vertex noted = graph::kConstant;
    std::optional<syntax::Span> place = std::nullopt;
  };

  // The same for two parts that differ only in their names.
  static std::string KeyOf(const Part& part);
  uint32_t Refer(const Part& part);
  [[nodiscard]] const Part& Find(uint32_t reference) const;
  // The part's operation, with only its own terms.
  static Operation Open(const runtime::Context& context, const Part& part);

  std::vector<Part> parts_;
  absl::flat_hash_map<std::string, uint32_t> references_;
};

}  // namespace limpid::figure

#endif  // LIMPID_CORE_FIGURE_EXPLAINER_H_
