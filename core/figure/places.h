// Finds the value at a path in an annotated run, and the author's expression that built it.
#ifndef LIMPID_CORE_FIGURE_PLACES_H_
#define LIMPID_CORE_FIGURE_PLACES_H_

#include <string_view>

#include "core/figure/run.h"

namespace limpid::figure {

struct Placed {
  runtime::Value value;
  syntax::Span span;
  // The same, or the whole call if that is only a field of its argument.
  syntax::Span expression;
};

// A path that leads nowhere is followed as far as it goes.
Placed PlaceOf(const Run& run, std::string_view path);

// With no run to go by: the expression of the result, or of an article's section.
syntax::Span ResultSpanOf(const Linked& linked, std::string_view path);

}  // namespace limpid::figure

#endif  // LIMPID_CORE_FIGURE_PLACES_H_
