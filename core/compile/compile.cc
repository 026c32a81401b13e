#include "core/compile/compile.h"

#include "core/base/arena.h"
#include "core/compile/annotate.h"
#include "core/compile/desugarer.h"
#include "core/compile/emitter.h"

namespace limpid::compile {

void Compile(const syntax::Unit& unit, Names& names, Program& program) {
  Arena arena;
  Desugarer desugarer(*unit.source, names, program, arena);
  program.units.push_back(
      desugarer.DesugarUnit(program.annotated ? Annotate(unit, program, arena) : unit));
  Emitter emitter(program, desugarer.variables(), !unit.source->library);
  for (const core::Function& function : desugarer.functions()) emitter.EmitFunction(function);
}

}  // namespace limpid::compile
