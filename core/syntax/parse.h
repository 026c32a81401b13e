// Text to the surface tree.
#ifndef LIMPID_CORE_SYNTAX_PARSE_H_
#define LIMPID_CORE_SYNTAX_PARSE_H_

#include "core/base/arena.h"
#include "core/syntax/source.h"
#include "core/syntax/tree.h"

namespace limpid::syntax {

// How deeply expressions and patterns may nest. The stages after the parser recurse on the tree,
// and a browser's worker has little stack.
inline constexpr int kMaxNesting = 500;

// Parses one span of a source: declarations, definitions, then perhaps an expression. Throws Error.
Unit Parse(const Source& source, Span span, Arena& arena);

}  // namespace limpid::syntax

#endif  // LIMPID_CORE_SYNTAX_PARSE_H_
