// Terms that compute a value without branching.
#include "core/compile/emitter.h"

namespace limpid::compile {

uint32_t Emitter::Add(syntax::Span span, const Instruction& instruction) {
  program_.code.push_back(instruction);
  program_.spans.push_back(span);
  return Here() - 1;
}

void Emitter::Patch(Jumps& jumps, uint32_t target) {
  for (const uint32_t jump : jumps) program_.code[jump].target = target;
  jumps.clear();
}

Register Emitter::Evaluate(const core::Term& term, Register v) {
  assert(term.kind != Kind::kLocal || variables_[term.index] < top_);
  if (term.kind == Kind::kLocal) return variables_[term.index];
  const Register to = Allocate();
  Emit(term, to, v);
  return to;
}

Register Emitter::EvaluateOperand(const core::Term& term, Register v) {
  const Register result = Evaluate(term, v);
  if (term.kind == Kind::kConstant) program_.code.back().flags = kOperand;
  return result;
}

Emitter::Registers Emitter::EvaluateAll(core::Terms terms, Register v) {
  Registers registers;
  for (const core::Term* term : terms) registers.push_back(Evaluate(*term, v));
  return registers;
}

void Emitter::SetList(Instruction& instruction, const Registers& registers) {
  instruction.count = static_cast<uint32_t>(registers.size());
  instruction.c = static_cast<uint32_t>(program_.operands.size());
  program_.operands.insert(program_.operands.end(), registers.begin(), registers.end());
}

void Emitter::SetOperands(Instruction& instruction, core::Terms operands) {
  instruction.b = EvaluateOperand(*operands[0], instruction.v);
  if (operands[0]->kind == Kind::kConstant || operands[1]->kind == Kind::kConstant)
    instruction.flags = kOperand;
  if (operands[1]->kind == Kind::kConstant) {
    instruction.op = static_cast<Op>(static_cast<int>(instruction.op) + 1);
    instruction.c = operands[1]->index;
  } else {
    instruction.c = Evaluate(*operands[1], instruction.v);
  }
}

void Emitter::EmitValue(const core::Term& term, Register to, Register v) {
  Instruction instruction{.op = Op::kMove, .a = to, .c = term.index, .v = v};
  const auto build = [&](Op op) {
    instruction.op = op;
    instruction.b = term.index;
    SetList(instruction, EvaluateAll(term.terms, v));
  };
  switch (term.kind) {
    case Kind::kLocal:
      instruction.b = variables_[term.index];
      break;
    case Kind::kCaptured:
      instruction.op = Op::kCaptured;
      break;
    case Kind::kGlobal:
      instruction.op = Op::kGlobal;
      break;
    case Kind::kFunction:
      instruction.op = Op::kFunction;
      break;
    case Kind::kSibling:
      instruction.op = Op::kSibling;
      break;
    case Kind::kConstant:
      instruction.op = Op::kConstant;
      break;
    case Kind::kField:
      instruction.op = Op::kField;
      instruction.b = Evaluate(*term.terms[0], v);
      break;
    case Kind::kCons:
      instruction.op = Op::kCons;
      instruction.b = Evaluate(*term.terms[0], v);
      instruction.c = Evaluate(*term.terms[1], v);
      break;
    case Kind::kClosure:
      build(Op::kClosure);
      break;
    case Kind::kData:
      build(Op::kData);
      break;
    case Kind::kTuple:
      build(Op::kTuple);
      break;
    case Kind::kRecord:
      build(Op::kRecord);
      break;
    case Kind::kList:
    case Kind::kCollect:
      return EmitList(term, to, v);
    case Kind::kMatrix:
      return EmitMatrix(term, to, v);
    case Kind::kPrimitive:
      return EmitPrimitive(term, to, v);
    default:
      instruction.op = Op::kFail;
  }
  Add(term.span, instruction);
}

// The primitives that inner loops use have instructions of their own.
void Emitter::EmitPrimitive(const core::Term& term, Register to, Register v) {
  const auto primitive = static_cast<Primitive>(term.index);
  Instruction instruction{.op = Op::kPrimitive, .primitive = primitive, .a = to, .v = v};
  if (primitive <= Primitive::kDivide) {
    instruction.op = static_cast<Op>(static_cast<int>(Op::kAdd) + 2 * static_cast<int>(primitive));
  } else if (IsComparison(primitive)) {
    instruction.op = Op::kCompare;
    instruction.count = OutcomesOf(primitive);
  } else if (primitive == Primitive::kMin || primitive == Primitive::kMax) {
    instruction.op = Op::kChoose;
    instruction.count = primitive == Primitive::kMin ? kBelow : kAbove;
  }

  if (instruction.op != Op::kPrimitive) {
    SetOperands(instruction, term.terms);
  } else {
    Registers args;
    for (const core::Term* arg : term.terms) {
      // A list cannot take on the tests in its operands' place, so those operands keep them.
      const bool makes_list = primitive == Primitive::kEnumFromTo || primitive == Primitive::kSplit;
      const bool operand =
          arg->kind == Kind::kConstant && !makes_list && primitive != Primitive::kNote;
      if (operand) instruction.flags = kOperand;
      args.push_back(operand ? EvaluateOperand(*arg, v) : Evaluate(*arg, v));
    }
    if (primitive == Primitive::kCell) {
      instruction.op = Op::kCell;
      instruction.b = args[0];
      instruction.c = args[1];
      instruction.w = args[2];
    } else {
      SetList(instruction, args);
    }
  }
  Add(term.span, instruction);
}

}  // namespace limpid::compile
