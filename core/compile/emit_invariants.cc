// Work that a loop does not vary is done once.
//
// Nothing is moved out of a loop, since the loop may be in the library's `map`, may not run at all,
// or may guard the work from an error. Instead an expression that may be costly keeps its last
// result (core/runtime/memo.h), and is skipped while its free variables hold the same values.
#include "core/compile/emitter.h"

namespace limpid::compile {
namespace {

using TermKind = core::Term::Kind;

bool WalksList(Primitive primitive) {
  return primitive == Primitive::kMinimum || primitive == Primitive::kMaximum ||
         (primitive >= Primitive::kConcat && primitive <= Primitive::kJoin);
}

bool SameVariable(const core::Term& a, const core::Term& b) {
  return a.kind == b.kind && (a.kind == TermKind::kSibling || a.index == b.index);
}

}  // namespace

void Emitter::Classify(uint32_t index) {
  Function& function = program_.functions[index];
  bool quick = true;
  bool returns = true;
  for (const Instruction& step : absl::MakeSpan(program_.code).subspan(function.entry)) {
    const bool known = step.op == Op::kCallKnown || step.op == Op::kTailCallKnown;
    if (known ? !program_.functions[step.b].quick
              : step.op == Op::kCall || step.op == Op::kTailCall || step.op == Op::kNext ||
                    step.op == Op::kMatrix ||
                    (step.op == Op::kPrimitive && WalksList(step.primitive))) {
      quick = false;
    }
    if (step.op == Op::kTailCall ||
        (step.op == Op::kTailCallKnown && step.b != index && !program_.functions[step.b].returns)) {
      returns = false;
    }
  }
  function.quick = quick;
  function.returns = returns;
}

bool Emitter::MayBeCostly(const core::Term& term, bool tail) const {
  if (term.kind == Kind::kCollect || term.kind == Kind::kMatrix) return true;
  if (term.kind == Kind::kPrimitive) return WalksList(static_cast<Primitive>(term.index));
  if (term.kind != Kind::kApply) return false;
  // A call that keeps its result is no tail call, so it must not be one that a loop goes round by.
  const core::Term& callee = *term.terms[0];
  if (callee.kind != Kind::kFunction && callee.kind != Kind::kSibling) return !tail;
  const Function& function = program_.functions[callee.index];
  if (callee.index == function_ || function.quick) return false;
  return !tail || (function.returns && function.arity == term.terms.size() - 1);
}

// A variable that has no register yet is one that the term binds itself.
bool Emitter::AddFreeVariables(const core::Term& term, Variables& found) const {
  const bool free = term.kind == Kind::kCaptured || term.kind == Kind::kSibling ||
                    (term.kind == Kind::kLocal && variables_[term.index] != kUnbound);
  const auto same = [&](const core::Term* other) { return SameVariable(term, *other); };
  if (free && std::none_of(found.begin(), found.end(), same)) found.push_back(&term);
  for (const core::Term* part : term.terms) {
    if (!AddFreeVariables(*part, found)) return false;
  }
  for (const core::Branch& branch : term.eliminator) {
    if (branch.body != nullptr && !AddFreeVariables(*branch.body, found)) return false;
  }
  return found.size() <= kMostKeys;
}

bool Emitter::EmitRemembered(const core::Term& term, Destination to, Register v) {
  if (!authored_ || !repetition_.repeats || !MayBeCostly(term, !to)) return false;
  Variables free;
  if (!AddFreeVariables(term, free)) return false;
  const auto varies = [&](const core::Term* variable) {
    return variable->kind == Kind::kLocal &&
           variables_[variable->index] >= repetition_.first_varying &&
           variables_[variable->index] < repetition_.end_varying;
  };
  if (std::any_of(free.begin(), free.end(), varies)) return false;
  // Inside an expression that keeps its result, a part with the same variables runs only for news.
  const auto among_free = [&](const core::Term* outer) {
    return std::any_of(free.begin(), free.end(),
                       [&](const core::Term* inner) { return SameVariable(*inner, *outer); });
  };
  const Variables* around = repetition_.remembered;
  if (around != nullptr && std::all_of(around->begin(), around->end(), among_free)) return false;

  Registers keys;
  for (const core::Term* variable : free) {
    keys.push_back(variable->kind == Kind::kSibling ? 0 : Evaluate(*variable, v));
  }
  Instruction memo{.op = Op::kRecall, .a = to ? *to : Allocate(), .b = program_.memos++, .v = v};
  memo.w = Allocate();
  SetList(memo, keys);
  const uint32_t recall = Add(term.span, memo);
  repetition_.remembered = &free;
  EmitAfresh(term, memo.a, memo.w);
  repetition_.remembered = around;
  memo.op = Op::kRemember;
  Add(term.span, memo);
  program_.code[recall].target = Here();
  if (!to) Add(term.span, {.op = Op::kReturn, .b = memo.a, .v = v});
  return true;
}

}  // namespace limpid::compile
