// Bytecode as text, for people who work on the compiler or the machine. The product does not use
// it.
#ifndef LIMPID_CORE_COMPILE_DISASSEMBLE_H_
#define LIMPID_CORE_COMPILE_DISASSEMBLE_H_

#include <string>

#include "core/compile/program.h"

namespace limpid::compile {

// A heading, then one line for each instruction, numbered from the function's entry. `r3` is a
// register, `under r0` says where V is read from, and `into r4` where the grown V is written.
std::string Disassemble(const Program& program, uint32_t function);

// Every function that is not the library's.
std::string Disassemble(const Program& program);

}  // namespace limpid::compile

#endif  // LIMPID_CORE_COMPILE_DISASSEMBLE_H_
