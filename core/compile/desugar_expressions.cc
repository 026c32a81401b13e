// Expressions that bind no names.
#include <utility>

#include "absl/strings/str_cat.h"
#include "core/compile/desugarer.h"

namespace limpid::compile {

using syntax::Expr;
using syntax::TokenKind;

const core::Term* Desugarer::Make(Kind kind, syntax::Span span, uint32_t index, core::Terms terms,
                                  core::Eliminator eliminator) {
  return arena_.New(core::Term{kind, span, index,
                               terms.empty() ? core::Terms() : arena_.Copy(terms), eliminator});
}

core::Terms Desugarer::Terms(Exprs exprs) {
  auto** terms = static_cast<const core::Term**>(arena_.Allocate(exprs.size() * sizeof(void*)));
  for (size_t i = 0; i < exprs.size(); ++i) terms[i] = Term(*exprs[i]);
  return {terms, exprs.size()};
}

const core::Term* Desugarer::Term(const Expr& expr) {
  const syntax::Span span = expr.span;
  switch (expr.kind) {
    case Expr::Kind::kNumber:
      return Make(Kind::kConstant, span, AddConstant({.number = expr.number}));
    case Expr::Kind::kString:
      return Make(Kind::kConstant, span, AddText(expr.name));
    case Expr::Kind::kVariable:
      return Variable(expr.name, span);
    case Expr::Kind::kConstructor:
      return Construction(expr, {}, span);
    case Expr::Kind::kOperator:
      return Make(Kind::kFunction, span,
                  Wrapper(span, 2, [&](core::Terms args) { return Binary(expr.op, args, span); }));
    case Expr::Kind::kList:
      if (expr.items.empty()) return Saturated(kNil, {}, span);
      return Make(Kind::kList, span, 0, Terms(expr.items));
    case Expr::Kind::kTuple:
      return Make(Kind::kTuple, span, 0, Terms(expr.items));
    case Expr::Kind::kRange:
      return Call(Primitive::kEnumFromTo, span, Terms(expr.items));
    case Expr::Kind::kRecord:
      return Record(expr);
    case Expr::Kind::kDictionary:
      return Dictionary(expr);
    case Expr::Kind::kMerge:
      return Merge(expr);
    case Expr::Kind::kProjection: {
      const core::Terms record = Terms(expr.items);
      program_.fields.emplace_back(expr.name);
      return Make(Kind::kField, span, static_cast<uint32_t>(program_.fields.size() - 1), record);
    }
    case Expr::Kind::kLookup:
      return Call(Primitive::kLookup, span, Terms(expr.items));
    case Expr::Kind::kApplication:
      return Application(expr);
    case Expr::Kind::kBinary:
      return expr.op == TokenKind::kPipe ? Pipe(expr) : Binary(expr.op, Terms(expr.items), span);
    case Expr::Kind::kNoted:
      return Call(Primitive::kNote, span, Terms(expr.items));
    case Expr::Kind::kNegation:
      return Call(Primitive::kNegate, span, Terms(expr.items));
    case Expr::Kind::kIf:
      return Make(Kind::kIf, span, 0, Terms(expr.items));
    case Expr::Kind::kFunction:
      return Lambda(expr);
    case Expr::Kind::kMatch: {
      const core::Terms subject = Terms(expr.items);
      return Make(Kind::kMatch, span, 0, subject, Eliminator(expr.clauses));
    }
    case Expr::Kind::kLet:
      return Let(expr);
    case Expr::Kind::kComprehension:
      return Comprehension(expr, expr.clauses);
    case Expr::Kind::kMatrix:
      break;
  }
  syntax::Clause cell = expr.clauses[0];
  const core::Term* size = Term(*std::exchange(cell.body, expr.items[0]));
  return Make(Kind::kMatrix, size->span, 0, {size}, Eliminator({&cell, 1}));
}

const core::Term* Desugarer::Application(const Expr& expr) {
  const Expr& function = *expr.items[0];
  const Exprs args = expr.items.subspan(1);
  if (function.kind == Expr::Kind::kConstructor) return Construction(function, args, expr.span);
  const std::optional<Primitive> primitive = PrimitiveBehind(function);
  if (primitive && ArityOf(*primitive) == args.size()) {
    return Call(*primitive, expr.span, Terms(args));
  }
  return Make(Kind::kApply, expr.span, 0, Terms(expr.items));
}

// `x |> f a` is the one call `f a x`. Its place is that of `f a`, so that an error in a long
// pipeline points at its own stage.
const core::Term* Desugarer::Pipe(const Expr& expr) {
  const Expr& stage = *expr.items[1];
  std::vector<const Expr*> items = {&stage};
  if (stage.kind == Expr::Kind::kApplication) items.assign(stage.items.begin(), stage.items.end());
  items.push_back(expr.items[0]);
  return Application({.kind = Expr::Kind::kApplication, .span = stage.span, .items = items});
}

const core::Term* Desugarer::Construction(const Expr& constructor, Exprs args, syntax::Span span) {
  const uint32_t index = ConstructorNamed(constructor.name, constructor.span);
  const uint32_t arity = program_.constructors[index].arity;
  if (args.size() > arity) {
    throw source_.ErrorAt(
        args[arity]->span,
        absl::StrCat("`", constructor.name, "` takes ", syntax::Count(arity, "argument"),
                     absl::StrCat(", but is given ", args.size())),
        "Is a comma or a pair of brackets missing?");
  }
  if (args.size() == arity) return Saturated(index, Terms(args), span);

  const uint32_t function =
      Wrapper(span, arity, [&](core::Terms all) { return Saturated(index, all, span); });
  TermList terms = {Make(Kind::kClosure, span, function)};
  for (const Expr* arg : args) terms.push_back(Term(*arg));
  return args.empty() ? terms[0] : Make(Kind::kApply, span, 0, terms);
}

const core::Term* Desugarer::Saturated(uint32_t constructor, core::Terms args, syntax::Span span) {
  if (args.empty()) {
    return Make(Kind::kConstant, span, AddConstant({Constant::Kind::kConstructor, constructor}));
  }
  return Make(constructor == kPair ? Kind::kTuple : Kind::kData, span, constructor, args);
}

const core::Term* Desugarer::Binary(TokenKind op, core::Terms operands, syntax::Span span) {
  if (op == TokenKind::kColon) return Make(Kind::kCons, span, 0, operands);
  if (op == TokenKind::kPipe) return Make(Kind::kApply, span, 0, {operands[1], operands[0]});
  if (op == TokenKind::kAnd || op == TokenKind::kOr) {
    const core::Term* yes = Saturated(kTrue, {}, span);
    const core::Term* no = Saturated(kFalse, {}, span);
    const core::Term* rest = Make(Kind::kIf, span, 0, {operands[1], yes, no});
    const bool both = op == TokenKind::kAnd;
    return Make(Kind::kIf, span, 0, {operands[0], both ? rest : yes, both ? no : rest});
  }
  const core::Term& right = *operands[1];
  if (op == TokenKind::kBang && right.kind == Kind::kTuple && right.terms.size() == 2) {
    return Call(Primitive::kCell, span, {operands[0], right.terms[0], right.terms[1]});
  }
  // NOLINTNEXTLINE(bugprone-unchecked-optional-access): every other operator is a primitive.
  return Call(*FindPrimitive(syntax::Spelling(op)), span, operands);
}

const core::Term* Desugarer::Record(const Expr& expr) {
  std::vector<std::string> shape;
  TermList values;
  for (size_t i = 0; i < expr.items.size(); i += 2) {
    shape.emplace_back(expr.items[i]->name);
    values.push_back(Term(*expr.items[i + 1]));
  }
  // The rows of a literal table share a shape, which keeps field caches warm.
  if (program_.shapes.empty() || program_.shapes.back() != shape) {
    program_.shapes.push_back(std::move(shape));
  }
  return Make(Kind::kRecord, expr.span, static_cast<uint32_t>(program_.shapes.size() - 1), values);
}

const core::Term* Desugarer::Merge(const Expr& expr) {
  const core::Terms parts = Terms(expr.items);
  const core::Term* merged = parts[0];
  for (const core::Term* part : parts.subspan(1)) {
    merged = Call(Primitive::kMerge, expr.span, {merged, part});
  }
  return merged;
}

const core::Term* Desugarer::Dictionary(const Expr& expr) {
  TermList pairs;
  for (size_t i = 0; i < expr.items.size(); i += 2) {
    pairs.push_back(Make(Kind::kTuple, expr.span, 0, Terms(expr.items.subspan(i, 2))));
  }
  return Call(Primitive::kFromPairs, expr.span, {Make(Kind::kList, expr.span, 0, pairs)});
}

}  // namespace limpid::compile
