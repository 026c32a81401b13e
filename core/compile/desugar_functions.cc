// Functions: the author's, and those that the compiler makes.
#include "core/compile/desugarer.h"

namespace limpid::compile {

const core::Term* Desugarer::Lambda(const syntax::Expr& expr) {
  const uint32_t function = NewFunction("", expr.clauses[0].patterns.size());
  scope_.EnterGroup(0);
  const core::Eliminator eliminator = Eliminator(expr.clauses);
  AddFunction({function, eliminator, expr.span});
  return Make(Kind::kClosure, expr.span, function, scope_.LeaveGroup());
}

uint32_t Desugarer::NewFunction(std::string_view name, size_t arity) {
  program_.functions.push_back({.name = name, .arity = static_cast<uint32_t>(arity)});
  return static_cast<uint32_t>(program_.functions.size() - 1);
}

uint32_t Desugarer::Wrapper(syntax::Span span, size_t arity,
                            absl::FunctionRef<const core::Term*(core::Terms)> body) {
  PatternList patterns;
  TermList parameters;
  AddParameters(span, arity, patterns, parameters);
  const uint32_t function = NewFunction("", arity);
  functions_.push_back({function, OneBranch(arena_.Copy(patterns), body(parameters)), span});
  return function;
}

void Desugarer::AddParameters(syntax::Span span, size_t count, PatternList& patterns,
                              TermList& terms) {
  const size_t before = scope_.size();
  for (size_t i = 0; i < count; ++i) {
    patterns.push_back(VariablePattern(span, scope_.Bind("")));
    terms.push_back(Make(Kind::kLocal, span, patterns.back()->index));
  }
  scope_.Truncate(before);
}

void Desugarer::AddFunction(const core::Function& function) {
  functions_.push_back(function);
  const auto& [own_patterns, body] = function.eliminator[0];
  if (function.eliminator.size() > 1 || body->kind != Kind::kApply ||
      body->terms[0]->kind != Kind::kFunction)
    return;
  const Function callee = program_.functions[body->terms[0]->index];
  if (callee.arity < body->terms.size()) return;

  PatternList patterns(own_patterns.begin(), own_patterns.end());
  TermList terms(body->terms.begin(), body->terms.end());
  AddParameters(body->span, callee.arity + 1 - terms.size(), patterns, terms);
  const core::Term* call = callee.primitive
                               ? Call(*callee.primitive, body->span, core::Terms(terms).subspan(1))
                               : Make(Kind::kApply, body->span, 0, terms);
  const uint32_t wide = NewFunction(program_.functions[function.index].name, patterns.size());
  program_.functions[function.index].wide = wide;
  functions_.push_back({wide, OneBranch(arena_.Copy(patterns), call), function.span});
}

}  // namespace limpid::compile
