// The surface tree to bytecode, by way of the core calculus.
#ifndef LIMPID_CORE_COMPILE_COMPILE_H_
#define LIMPID_CORE_COMPILE_COMPILE_H_

#include "core/compile/names.h"
#include "core/compile/program.h"
#include "core/syntax/tree.h"

namespace limpid::compile {

// Appends the unit to the program, and its definitions to the names. Imports and datasets are the
// caller's to bind beforehand. An unbound name adds to Program::faults; other faults throw Error.
void Compile(const syntax::Unit& unit, Names& names, Program& program);

}  // namespace limpid::compile

#endif  // LIMPID_CORE_COMPILE_COMPILE_H_
