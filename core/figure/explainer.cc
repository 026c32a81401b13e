// The references to parts of explanations. explainer_tree.cc writes the explanations themselves.
#include "core/figure/explainer.h"

#include "absl/strings/str_cat.h"

namespace limpid::figure {

using runtime::Context;

graph::Selection Explainer::InputsOf(const Context& context, uint32_t reference) const {
  return InputsBehind(context, Open(context, Find(reference)).args);
}

std::string Explainer::KeyOf(const Part& part) {
  return absl::StrCat(part.vertex, " ", part.begin, " ", part.end,
                      part.chosen ? " " + part.value : "");
}

uint32_t Explainer::Refer(const Part& part) {
  const uint32_t place = part.place ? part.place->begin : 0;
  const auto [found, fresh] = references_.try_emplace(
      absl::StrCat(part.noted, " ", place, " ", KeyOf(part)), parts_.size());
  if (fresh) parts_.push_back(part);
  return found->second;
}

const Explainer::Part& Explainer::Find(uint32_t reference) const {
  if (reference >= parts_.size()) throw Error{"this is not part of a current explanation"};
  return parts_[reference];
}

Operation Explainer::Open(const Context& context, const Part& part) {
  Operation operation = part.chosen ? Operation{"when", 0, TestsBehind(context, part.vertex)}
                                    : OperationOf(context, part.vertex);
  if (part.end != SIZE_MAX) {
    operation.args.resize(operation.leading + part.end);
    const auto terms = operation.args.begin() + static_cast<std::ptrdiff_t>(operation.leading);
    operation.args.erase(terms, terms + static_cast<std::ptrdiff_t>(part.begin));
  }
  return operation;
}

}  // namespace limpid::figure
