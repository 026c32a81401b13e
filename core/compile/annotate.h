// Wraps expressions in notes, so that a run can tell what a value is called and where it was built.
//
// Only explanations and places need that, so they run a second compilation of the program, and the
// first run pays nothing. A note hands on its expression's value. It is never put around a call
// that may recur, so loops still run in constant space.
#ifndef LIMPID_CORE_COMPILE_ANNOTATE_H_
#define LIMPID_CORE_COMPILE_ANNOTATE_H_

#include "core/base/arena.h"
#include "core/compile/program.h"
#include "core/syntax/tree.h"

namespace limpid::compile {

syntax::Unit Annotate(syntax::Unit unit, Program& program, Arena& arena);

}  // namespace limpid::compile

#endif  // LIMPID_CORE_COMPILE_ANNOTATE_H_
