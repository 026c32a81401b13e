// Functions, calls, definitions and eliminators.
#include "core/compile/emitter.h"

namespace limpid::compile {
namespace {

// Whether `x : tail` in tail position may end in a call, and so is worth running as a loop.
bool Continues(const core::Term& tail) {
  using Kind = core::Term::Kind;
  if (tail.kind == Kind::kCons) return Continues(*tail.terms[1]);
  return tail.kind == Kind::kApply || tail.kind == Kind::kIf || tail.kind == Kind::kMatch ||
         tail.kind == Kind::kLet;
}

}  // namespace

void Emitter::EmitFunction(const core::Function& function) {
  top_ = window_ = 0;
  function_ = function.index;
  // Only a unit has no parameters, and it runs once.
  repetition_ = {.repeats = !function.eliminator[0].patterns.empty()};
  const Register closure = Allocate();
  Registers parameters;
  for (size_t i = 0; i < function.eliminator[0].patterns.size(); ++i) {
    parameters.push_back(Allocate());
  }
  program_.functions[function.index].entry = Here();
  EmitEliminator(function.eliminator, parameters, std::nullopt, closure);
  program_.functions[function.index].window = window_;
  Classify(function.index);
  for (; !bound_.empty(); bound_.pop_back()) variables_[bound_.back()] = kUnbound;
}

void Emitter::Emit(const core::Term& term, Destination to, Register v) {
  const Register top = top_;
  if (!EmitRemembered(term, to, v)) EmitAfresh(term, to, v);
  top_ = top;
}

void Emitter::EmitAfresh(const core::Term& term, Destination to, Register v) {
  const Register top = top_;
  if (term.kind == Kind::kApply) {
    EmitApply(term, to, v);
  } else if (term.kind == Kind::kIf) {
    EmitIf(term, to, v);
  } else if (term.kind == Kind::kMatch) {
    EmitEliminator(term.eliminator, EvaluateAll(term.terms, v), to, v);
  } else if (term.kind == Kind::kLet) {
    for (const core::Term* definition : term.terms.first(term.terms.size() - 1)) {
      v = EmitDefinition(*definition, v);
    }
    Emit(*term.terms.back(), to, v);
  } else if (to) {
    EmitValue(term, *to, v);
  } else if (term.kind == Kind::kCons && Continues(*term.terms[1])) {
    Add(term.span, {.op = Op::kEmit, .b = Evaluate(*term.terms[0], v), .v = v});
    top_ = top;
    Emit(*term.terms[1], to, v);
  } else {
    Add(term.span, {.op = Op::kReturn, .b = Evaluate(term, v), .v = v});
  }
}

void Emitter::EmitApply(const core::Term& term, Destination to, Register v) {
  const core::Term& function = *term.terms[0];
  const core::Terms args = term.terms.subspan(1);
  const bool known = (function.kind == Kind::kFunction || function.kind == Kind::kSibling) &&
                     program_.functions[function.index].arity == args.size();
  Instruction call{.op = known ? Op::kCallKnown : Op::kCall, .v = v};
  if (known && function.kind == Kind::kSibling) call.flags = kSibling;
  call.b = known ? function.index : Evaluate(function, v);
  Registers registers = EvaluateAll(args, v);
  if (!to) {
    call.op = known ? Op::kTailCallKnown : Op::kTailCall;
    if (authored_) call.flags |= kAuthored;
    // The arguments are copied down in order, so none may be read from where an earlier one lands.
    for (size_t i = 0; i < registers.size(); ++i) {
      const size_t source = registers[i] / kRegisterSize;
      if (source > i || registers[source - 1] == registers[i]) continue;
      top_ = std::max(top_, static_cast<Register>(registers.size() + 1) * kRegisterSize);
      const Register copy = Allocate();
      Add(term.span, {.op = Op::kMove, .a = copy, .b = registers[i]});
      registers[i] = copy;
    }
  }
  SetList(call, registers);
  call.a = to ? *to : Allocate();
  call.w = top_;
  Add(term.span, call);
  if (call.op == Op::kTailCall) Add(term.span, {.op = Op::kReturn, .b = call.a, .v = v});
}

void Emitter::EmitIf(const core::Term& term, Destination to, Register v) {
  Tests tests{.v = v, .w = Allocate()};
  EmitCondition(*term.terms[0], tests);
  Jumps ends;
  EmitBranch(*term.terms[1], to, tests.w, ends);
  Patch(tests.failures, Here());
  EmitBranch(*term.terms[2], to, tests.w, ends);
  Patch(ends, Here());
}

void Emitter::EmitEliminator(core::Eliminator eliminator, const Registers& subjects, Destination to,
                             Register v) {
  Tests tests{.v = v, .w = Allocate()};
  const Register top = top_;
  Jumps ends;
  for (const core::Branch& branch : eliminator) {
    tests.final = &branch == &eliminator.back();
    for (size_t i = 0; i < subjects.size(); ++i) {
      EmitPattern(*branch.patterns[i], subjects[i], tests);
    }
    EmitBranch(*branch.body, to, tests.v, ends);
    Patch(tests.failures, Here());
    top_ = top;
  }
  Patch(ends, Here());
}

void Emitter::EmitBranch(const core::Term& body, Destination to, Register v, Jumps& ends) {
  Emit(body, to, v);
  if (to) ends.push_back(Add(body.span, {.op = Op::kLeave, .a = *to, .v = v}));
}

Register Emitter::EmitDefinition(const core::Term& definition, Register v,
                                 std::optional<Register> w) {
  const Register value = Evaluate(*definition.terms[0], v);
  if (definition.kind == Kind::kSetGlobal) {
    Add(definition.span, {.op = Op::kSetGlobal, .b = value, .c = definition.index});
    return v;
  }
  const auto patterns = definition.eliminator[0].patterns;
  // The functions of a recursive group are numbered consecutively.
  for (uint32_t i = 1; i < patterns.size(); ++i) {
    const Register sibling = Bind(patterns[i]->index, Allocate());
    Add(definition.span,
        {.op = Op::kSibling, .a = sibling, .b = value, .c = definition.terms[0]->index + i});
  }
  const bool inspects = patterns[0]->kind > core::Pattern::Kind::kVariable;
  Tests tests{.v = v, .w = w ? *w : inspects ? Allocate() : v, .final = true};
  EmitPattern(*patterns[0], value, tests);
  return tests.v;
}

void Emitter::EmitCondition(const core::Term& condition, Tests& tests) {
  const Register top = top_;
  const auto primitive = static_cast<Primitive>(condition.index);
  Instruction test{.op = Op::kTest, .v = tests.v};
  if (condition.kind == Kind::kPrimitive && IsComparison(primitive)) {
    test.op = Op::kTestCompare;
    test.primitive = primitive;
    test.count = OutcomesOf(primitive);
    SetOperands(test, condition.terms);
  } else {
    test.b = Evaluate(condition, tests.v);
  }
  AddTest(condition.span, test, tests);
  top_ = top;
}

void Emitter::EmitPattern(const core::Pattern& root, Register subject, Tests& tests) {
  using Shape = core::Pattern::Kind;
  struct Pending {
    const core::Pattern* pattern;
    Register value;
  };
  tests.subject = subject;
  // A long list pattern is a deep one, so this does not recurse.
  for (absl::InlinedVector<Pending, 8> stack = {{&root, subject}}; !stack.empty();) {
    const auto [pattern, value] = stack.back();
    stack.pop_back();
    if (pattern->kind == Shape::kVariable) Bind(pattern->index, value);
    if (pattern->kind <= Shape::kVariable) continue;

    const int offset = static_cast<int>(pattern->kind) - static_cast<int>(Shape::kConstant);
    const auto count = static_cast<uint32_t>(pattern->parts.size());
    const Register parts = Allocate(count);
    AddTest(root.span,
            {.op = static_cast<Op>(static_cast<int>(Op::kMatchConstant) + offset),
             .count = count,
             .a = parts,
             .b = value,
             .c = pattern->index},
            tests);
    for (uint32_t i = count; i-- > 0;) {
      stack.push_back({pattern->parts[i], parts + i * kRegisterSize});
    }
  }
}

void Emitter::AddTest(syntax::Span span, Instruction test, Tests& tests) {
  test.v = tests.v;
  test.w = tests.v = tests.w;
  if (tests.final) {
    test.flags |= kFinal;
    test.target = tests.subject;
    Add(span, test);
  } else {
    tests.failures.push_back(Add(span, test));
  }
}

}  // namespace limpid::compile
