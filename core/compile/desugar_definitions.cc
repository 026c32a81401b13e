// Units, definitions and comprehensions: what brings names into scope.
#include <algorithm>

#include "absl/strings/str_cat.h"
#include "core/compile/desugarer.h"

namespace limpid::compile {
namespace {

using syntax::Clause;

bool Inspects(const Clause& definition) {
  return definition.kind == Clause::Kind::kValue &&
         definition.patterns[0]->kind > syntax::Pattern::Kind::kVariable;
}

// The primitive that a function is, if it only hands its parameters to one, in order.
std::optional<Primitive> Forwards(core::Eliminator eliminator) {
  const auto& [patterns, body] = eliminator[0];
  const auto is_parameter = [](const core::Pattern* pattern, const core::Term* term) {
    return pattern->kind == core::Pattern::Kind::kVariable &&
           term->kind == core::Term::Kind::kLocal && term->index == pattern->index;
  };
  if (body->kind != core::Term::Kind::kPrimitive ||
      !std::equal(patterns.begin(), patterns.end(), body->terms.begin(), body->terms.end(),
                  is_parameter)) {
    return std::nullopt;
  }
  return static_cast<Primitive>(body->index);
}

}  // namespace

// Top-level values become globals. Top-level functions then capture nothing, and as long as no
// pattern has added to V they depend on nothing either, so they are known when compiling.
uint32_t Desugarer::DesugarUnit(const syntax::Unit& unit) {
  for (const auto& declaration : unit.constructors) Declare(declaration);
  TermList steps;
  open_lets_.emplace_back(unit.definitions);
  bool inspected = false;
  for (Clauses rest = unit.definitions; !rest.empty();) {
    const Clauses definition = TakeDefinition(rest);
    if (definition[0].kind == Clause::Kind::kFunction && !inspected) {
      DefineKnownFunctions(definition);
    } else {
      DefineGlobals(definition, steps);
      inspected = inspected || Inspects(definition[0]);
    }
  }
  steps.push_back(unit.result != nullptr ? Term(*unit.result) : Saturated(kNil, {}, unit.end));
  const uint32_t function = NewFunction("", 0);
  functions_.push_back({function, OneBranch({}, Make(Kind::kLet, unit.end, 0, steps)), unit.end});
  return function;
}

void Desugarer::Declare(const syntax::ConstructorDeclaration& declaration) {
  const std::optional<uint32_t> known = program_.FindConstructor(declaration.name);
  if (known && *known < kOrdinaryConstructors) {
    throw source_.ErrorAt(declaration.span, absl::StrCat("`", declaration.name,
                                                         "` is built in and cannot be declared"));
  }
  if (known && program_.constructors[*known].arity == declaration.arity) return;
  program_.constructors.push_back({declaration.name, declaration.arity});
}

Desugarer::Clauses Desugarer::TakeDefinition(Clauses& definitions) {
  size_t size = 1;
  while (definitions[0].kind == Clause::Kind::kFunction && size < definitions.size() &&
         definitions[size].kind == Clause::Kind::kFunction && !definitions[size].opens_let) {
    ++size;
  }
  const Clauses taken = definitions.first(size);
  definitions.remove_prefix(size);
  return taken;
}

std::vector<Desugarer::Member> Desugarer::GatherGroup(Clauses clauses) {
  std::vector<Member> members;
  absl::flat_hash_map<std::string_view, size_t> positions;
  for (const Clause& clause : clauses) {
    const auto [position, fresh] = positions.try_emplace(clause.name, members.size());
    if (fresh) members.push_back({NewFunction(clause.name, clause.patterns.size()), {}});
    Member& member = members[position->second];
    const uint32_t arity = program_.functions[member.function].arity;
    if (clause.patterns.size() != arity) {
      throw source_.ErrorAt(
          clause.span,
          absl::StrCat("this clause of `", clause.name, "` has ",
                       syntax::Count(clause.patterns.size(), "parameter"),
                       absl::StrCat(", but its first has ", arity)),
          "A constructor with its arguments is one parameter, in brackets: `f (Some x) = ...`.");
    }
    member.clauses.push_back(clause);
  }
  return members;
}

void Desugarer::DefineKnownFunctions(Clauses clauses) {
  const std::vector<Member> members = GatherGroup(clauses);
  for (const Member& member : members) {
    names_.own[member.clauses[0].name] = {.is_function = true, .index = member.function};
  }
  for (const Member& member : members) {
    const core::Eliminator eliminator = Eliminator(member.clauses);
    AddFunction({member.function, eliminator, member.clauses[0].span});
    // An author's own function stays a call, so that an error inside it points there.
    if (source_.library) program_.functions[member.function].primitive = Forwards(eliminator);
  }
}

void Desugarer::DefineGlobals(Clauses definition, TermList& steps) {
  steps.push_back(Define(definition));
  std::vector<std::string_view> defined;
  scope_.ListNames(defined);
  const syntax::Span span = definition[0].span;
  for (const std::string_view name : defined) {
    names_.own[name] = {.index = program_.globals};
    steps.push_back(Make(Kind::kSetGlobal, span, program_.globals++, {scope_.Find(name, span)}));
  }
  scope_.Truncate(0);
}

const core::Term* Desugarer::Define(Clauses definition) {
  const syntax::Span span = definition[0].span;
  if (definition[0].kind != Clause::Kind::kFunction) {
    const core::Term* value = definition[0].kind == Clause::Kind::kControl
                                  ? ControlValue(definition[0])
                                  : Term(*definition[0].body);
    return Make(Kind::kBind, span, 0, {value}, OneBranch(Bind(definition[0].patterns)));
  }
  const std::vector<Member> members = GatherGroup(definition);
  PatternList variables;
  for (const Member& member : members) {
    variables.push_back(
        VariablePattern(span, scope_.BindFunction(member.clauses[0].name, member.function)));
  }
  scope_.EnterGroup(members.size());
  for (const Member& member : members) {
    const core::Eliminator eliminator = Eliminator(member.clauses);
    AddFunction({member.function, eliminator, member.clauses[0].span});
  }
  const core::Term* first = Make(Kind::kClosure, span, members[0].function, scope_.LeaveGroup());
  return Make(Kind::kBindGroup, span, 0, {first}, OneBranch(arena_.Copy(variables)));
}

const core::Term* Desugarer::ControlValue(const Clause& declaration) {
  const std::string_view name = source_.At(declaration.patterns[0]->span);
  const auto same = [&](const Control& earlier) { return earlier.name == name; };
  if (std::any_of(program_.controls.begin(), program_.controls.end(), same)) {
    throw source_.ErrorAt(declaration.span,
                          absl::StrCat("there is a control named `", name, "` already"));
  }
  const syntax::Span span = declaration.span;
  const auto index = static_cast<double>(program_.controls.size());
  program_.controls.push_back({name});
  return Call(
      Primitive::kControl, span,
      {Make(Kind::kConstant, span, AddConstant({.number = index})), Term(*declaration.body)});
}

const core::Term* Desugarer::Let(const syntax::Expr& expr) {
  const size_t before = scope_.size();
  TermList steps;
  open_lets_.push_back(expr.clauses);
  for (Clauses rest = expr.clauses; !rest.empty();) steps.push_back(Define(TakeDefinition(rest)));
  open_lets_.pop_back();
  steps.push_back(Term(*expr.items[0]));
  scope_.Truncate(before);
  return Make(Kind::kLet, expr.span, 0, steps);
}

// Qualifiers before the first generator are an ordinary `if` or `let`, which matters because the
// list's end then depends on them.
const core::Term* Desugarer::Comprehension(const syntax::Expr& expr, Clauses qualifiers) {
  if (qualifiers.empty()) return Make(Kind::kList, expr.span, 0, {Term(*expr.items[0])});
  const size_t before = scope_.size();
  TermList steps;
  for (const Clause& qualifier : qualifiers) {
    if (qualifier.kind == Clause::Kind::kGuard) {
      steps.push_back(Make(Kind::kGuard, qualifier.span, 0, {Term(*qualifier.body)}));
    } else if (qualifier.kind == Clause::Kind::kGenerator) {
      const core::Term* list = Term(*qualifier.body);
      steps.push_back(
          Make(Kind::kGenerator, list->span, 0, {list}, OneBranch(Bind(qualifier.patterns))));
    } else {
      steps.push_back(Define({&qualifier, 1}));
    }
    if (steps[0]->kind != Kind::kGenerator) break;
  }
  const bool loops = steps[0]->kind == Kind::kGenerator;
  steps.push_back(loops ? Term(*expr.items[0]) : Comprehension(expr, qualifiers.subspan(1)));
  scope_.Truncate(before);
  if (steps[0]->kind != Kind::kGuard) {
    return Make(loops ? Kind::kCollect : Kind::kLet, expr.span, 0, steps);
  }
  return Make(Kind::kIf, expr.span, 0,
              {steps[0]->terms[0], steps[1], Saturated(kNil, {}, expr.span)});
}

}  // namespace limpid::compile
