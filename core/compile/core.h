// The core calculus of section 3 of the paper, with every name resolved.
//
// It departs from the paper only where that saves work and changes no dependence. Applications and
// functions take several arguments at once; `if` and `match` apply an eliminator without first
// making it a closure; and comprehensions are loops, not calls to `concatMap`.
#ifndef LIMPID_CORE_COMPILE_CORE_H_
#define LIMPID_CORE_COMPILE_CORE_H_

#include <cstdint>

#include "absl/types/span.h"
#include "core/syntax/source.h"

namespace limpid::compile::core {

struct Term;
using Terms = absl::Span<const Term* const>;

struct Pattern {
  enum class Kind : uint8_t {
    kWildcard,
    kVariable,  // index
    kConstant,  // index into Program::constants
    kCons,      // two parts
    kData,      // index into Program::constructors, parts
    kTuple,     // parts
    kRecord,    // index of the first of its names in Program::fields, parts
  };

  Kind kind;
  syntax::Span span;
  uint32_t index = 0;
  absl::Span<const Pattern* const> parts = {};
};

struct Branch {
  absl::Span<const Pattern* const> patterns;
  const Term* body;
};

// Branches are tried in order, and their patterns from left to right. Whatever was inspected on
// the way, by branches that failed as well, joins V. For branches that do not overlap this
// inspects exactly what the paper's trie does.
using Eliminator = absl::Span<const Branch>;

struct Function {
  uint32_t index;  // Into Program::functions.
  Eliminator eliminator;
  syntax::Span span;
};

struct Term {
  enum class Kind : uint8_t {
    // Values that are handed on.
    kLocal,     // Variable `index` of the running function.
    kCaptured,  // Captured value `index`.
    kGlobal,    // Global `index`.
    kFunction,  // Function `index`, which captures nothing and depends on nothing.
    kSibling,   // Function `index` of the running function's recursive group.
    kField,     // terms[0] projected on Program::fields[index].

    // Values that are built.
    kConstant,  // Program::constants[index].
    kClosure,   // Function `index`, capturing the terms.
    kData,      // Constructor `index` applied to the terms.
    kTuple,
    kCons,
    kList,
    kRecord,  // The terms in Program::shapes[index].
    kMatrix,  // Of size terms[0]; the one branch binds the indices.

    kApply,      // terms[0] applied to the rest.
    kPrimitive,  // Primitive `index` applied to the terms.
    kIf,
    kMatch,  // The eliminator applied to terms[0].
    kLet,    // Every term but the last is a definition, one of the next three kinds.
    kFail,   // Program::faults[index].

    kBind,       // Matches terms[0] against the one branch, which has no body.
    kBindGroup,  // Binds the closure terms[0] and the functions after it to the branch's variables.
    kSetGlobal,  // Global `index` = terms[0].

    // A comprehension. Each term but the last is a qualifier: a definition or one of the next two.
    kCollect,
    kGenerator,  // As kBind, for each item of terms[0] that matches.
    kGuard,      // terms[0]
  };

  Kind kind;
  syntax::Span span;
  uint32_t index = 0;
  Terms terms = {};
  Eliminator eliminator = {};
};

}  // namespace limpid::compile::core

#endif  // LIMPID_CORE_COMPILE_CORE_H_
