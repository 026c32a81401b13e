// List literals, comprehensions and matrices.
#include <utility>

#include "core/compile/emitter.h"

namespace limpid::compile {

void Emitter::EmitList(const core::Term& term, Register to, Register v) {
  const Register collection = Allocate();
  Add(term.span, {.op = Op::kCollect, .a = collection});
  Instruction finish{.op = Op::kFinish, .a = collection, .b = to, .v = v};
  if (term.kind == Kind::kCollect) {
    const uint32_t exit = EmitGenerator(term.terms, collection, v);
    program_.code[exit].target = Here();
  } else {
    finish.flags = kLiteral;
    const Register top = top_;
    for (const core::Term* item : term.terms) {
      const Register value = Evaluate(*item, v);
      Add(item->span,
          {.op = Op::kYield, .a = collection, .b = value, .v = v, .target = Here() + 1});
      top_ = top;
    }
  }
  Add(term.span, finish);
}

// One loop, with the qualifiers up to the next generator. They all keep V in one register, which
// each turn of the loop resets.
uint32_t Emitter::EmitGenerator(core::Terms qualifiers, Register collection, Register v) {
  const core::Term& generator = *qualifiers[0];
  const core::Term& list = *generator.terms[0];
  const Register cursor = Allocate(2);
  const Register item = Allocate();
  const Register w = Allocate();
  if (list.kind == Kind::kPrimitive &&
      static_cast<Primitive>(list.index) == Primitive::kEnumFromTo) {
    const Register from = Evaluate(*list.terms[0], v);
    const Register to = Evaluate(*list.terms[1], v);
    Add(list.span, {.op = Op::kEachRange, .a = from, .b = to, .c = cursor, .w = w});
  } else {
    Add(list.span, {.op = Op::kEach, .b = Evaluate(list, v), .c = cursor, .w = w});
  }
  const uint32_t next =
      Add(list.span, {.op = Op::kNext, .a = collection, .b = item, .c = cursor, .v = v, .w = w});

  Tests tests{.v = w, .w = w};
  EmitPattern(*generator.eliminator[0].patterns[0], item, tests);
  const Repetition outside = std::exchange(repetition_, {true, item, top_});
  for (qualifiers.remove_prefix(1); qualifiers.size() > 1; qualifiers.remove_prefix(1)) {
    if (qualifiers[0]->kind == Kind::kGenerator) break;
    if (qualifiers[0]->kind == Kind::kGuard) {
      EmitCondition(*qualifiers[0]->terms[0], tests);
    } else {
      EmitDefinition(*qualifiers[0], w, w);
    }
  }
  if (qualifiers.size() > 1) {
    tests.failures.push_back(EmitGenerator(qualifiers, collection, w));
  } else {
    const Register value = Evaluate(*qualifiers[0], w);
    tests.failures.push_back(
        Add(qualifiers[0]->span, {.op = Op::kYield, .a = collection, .b = value, .v = w}));
  }
  repetition_ = outside;
  Patch(tests.failures, next);
  return next;
}

void Emitter::EmitMatrix(const core::Term& term, Register to, Register v) {
  const Register size = Evaluate(*term.terms[0], v);
  const Register matrix = Allocate(3);
  const uint32_t start = Add(term.span, {.op = Op::kMatrix, .a = matrix, .b = size, .v = v});
  const core::Branch& cell = term.eliminator[0];
  Tests none{.v = v, .w = v};
  EmitPattern(*cell.patterns[0], matrix + kRegisterSize, none);
  EmitPattern(*cell.patterns[1], matrix + 2 * kRegisterSize, none);
  const Repetition outside = std::exchange(repetition_, {true, top_ - kRegisterSize, top_});
  const Register value = Evaluate(*cell.body, v);
  repetition_ = outside;
  Add(term.span, {.op = Op::kMatrixNext, .a = matrix, .b = value, .target = start + 1});
  program_.code[start].target = Here();
  Add(term.span, {.op = Op::kMove, .a = to, .b = matrix});
}

}  // namespace limpid::compile
