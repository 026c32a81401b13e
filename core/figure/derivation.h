// How each value of an explanation run was made, one operation at a time.
//
// A value's vertex is usually that of the input or step that it is. If that input or step holds
// some other value, or the vertex is a plain join, then this value is a literal that was built
// under V, and what lies behind the vertex are the tests that chose it.
#ifndef LIMPID_CORE_FIGURE_DERIVATION_H_
#define LIMPID_CORE_FIGURE_DERIVATION_H_

#include <string_view>
#include <vector>

#include "absl/types/span.h"
#include "core/graph/selection.h"
#include "core/runtime/context.h"

namespace limpid::figure {

enum class Origin : uint8_t { kConstant, kInput, kControl, kStep, kChosen };

// For a value that has been peeled.
Origin OriginOf(const runtime::Context& context, runtime::Value value);

// A value without the steps that only hand it on: its notes, and any sum of it alone.
struct Peeled {
  runtime::Value value;
  // The outermost first.
  std::vector<const runtime::Step*> notes = {};
};

Peeled Peel(const runtime::Context& context, runtime::Value value);

// The index into Program::notes of a note's step.
inline size_t NoteOf(const runtime::Step& step) {
  return static_cast<size_t>(step.args[1].number());
}

struct Operation {
  std::string_view op;
  // How many of the first arguments are no terms, and belong to every run of terms.
  size_t leading = 0;
  std::vector<runtime::Value> args = {};
};

// For a step. A chain of additions is one operation, as far as a subtotal with a name of its own.
Operation OperationOf(const runtime::Context& context, runtime::Vertex step);

// The tests behind a chosen literal, in the order in which they were made.
std::vector<runtime::Value> TestsBehind(const runtime::Context& context, runtime::Vertex vertex);

// The inputs at the leaves of these values' explanations.
graph::Selection InputsBehind(const runtime::Context& context,
                              absl::Span<const runtime::Value> values);

}  // namespace limpid::figure

#endif  // LIMPID_CORE_FIGURE_DERIVATION_H_
