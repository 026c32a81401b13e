// The surface tree to the core calculus. Its parts are in desugar_definitions.cc,
// desugar_functions.cc, desugar_patterns.cc, desugar_names.cc and desugar_expressions.cc.
#ifndef LIMPID_CORE_COMPILE_DESUGARER_H_
#define LIMPID_CORE_COMPILE_DESUGARER_H_

#include <string_view>
#include <vector>

#include "absl/functional/function_ref.h"
#include "core/base/arena.h"
#include "core/compile/core.h"
#include "core/compile/names.h"
#include "core/compile/program.h"
#include "core/compile/scope.h"
#include "core/syntax/tree.h"

namespace limpid::compile {

class Desugarer {
 public:
  Desugarer(const syntax::Source& source, Names& names, Program& program, Arena& arena)
      : source_(source), names_(names), program_(program), arena_(arena), scope_(arena) {}

  // Returns the function that evaluates the unit.
  uint32_t DesugarUnit(const syntax::Unit& unit);

  [[nodiscard]] const std::vector<core::Function>& functions() const { return functions_; }
  [[nodiscard]] uint32_t variables() const { return scope_.variables(); }

 private:
  using Kind = core::Term::Kind;
  using Clauses = absl::Span<const syntax::Clause>;
  using Exprs = absl::Span<const syntax::Expr* const>;
  using TermList = std::vector<const core::Term*>;
  using PatternList = std::vector<const core::Pattern*>;

  // The clauses of one function of a recursive group.
  struct Member {
    uint32_t function;
    std::vector<syntax::Clause> clauses;
  };

  void Declare(const syntax::ConstructorDeclaration& declaration);
  // Takes the first definition, or the recursive group that it starts, off the front.
  static Clauses TakeDefinition(Clauses& definitions);
  std::vector<Member> GatherGroup(Clauses clauses);
  void DefineKnownFunctions(Clauses clauses);
  void DefineGlobals(Clauses definition, TermList& steps);
  const core::Term* Define(Clauses definition);
  const core::Term* ControlValue(const syntax::Clause& declaration);
  const core::Term* Let(const syntax::Expr& expr);
  const core::Term* Comprehension(const syntax::Expr& expr, Clauses qualifiers);

  const core::Term* Lambda(const syntax::Expr& expr);
  // Also adds its wide version, if it has one.
  void AddFunction(const core::Function& function);
  void AddParameters(syntax::Span span, size_t count, PatternList& patterns, TermList& terms);
  uint32_t NewFunction(std::string_view name, size_t arity);
  // A new function that captures nothing, whose body is made from its parameters.
  uint32_t Wrapper(syntax::Span span, size_t arity,
                   absl::FunctionRef<const core::Term*(core::Terms)> body);

  core::Eliminator Eliminator(Clauses clauses);
  // Brings the patterns' variables into scope.
  absl::Span<const core::Pattern* const> Bind(absl::Span<const syntax::Pattern* const> patterns);
  const core::Pattern* Pattern(const syntax::Pattern& pattern, size_t scope_before);
  const core::Pattern* ConstructorPattern(const syntax::Pattern& pattern, core::Pattern result);
  const core::Pattern* VariablePattern(syntax::Span span, uint32_t variable);
  core::Eliminator OneBranch(absl::Span<const core::Pattern* const> patterns,
                             const core::Term* body = nullptr);

  const core::Term* Variable(std::string_view name, syntax::Span span);
  const core::Term* Unbound(std::string_view name, syntax::Span span);
  [[nodiscard]] std::string DefinedLater(std::string_view name, syntax::Span span) const;
  // The primitive that applying this expression comes down to, if any.
  [[nodiscard]] std::optional<Primitive> PrimitiveBehind(const syntax::Expr& function) const;
  [[nodiscard]] uint32_t ConstructorNamed(std::string_view name, syntax::Span span) const;
  uint32_t AddConstant(Constant constant);
  uint32_t AddText(std::string_view text);

  const core::Term* Term(const syntax::Expr& expr);
  core::Terms Terms(Exprs exprs);
  const core::Term* Application(const syntax::Expr& expr);
  const core::Term* Pipe(const syntax::Expr& expr);
  const core::Term* Construction(const syntax::Expr& constructor, Exprs args, syntax::Span span);
  const core::Term* Saturated(uint32_t constructor, core::Terms args, syntax::Span span);
  const core::Term* Binary(syntax::TokenKind op, core::Terms operands, syntax::Span span);
  const core::Term* Record(const syntax::Expr& expr);
  const core::Term* Merge(const syntax::Expr& expr);
  const core::Term* Dictionary(const syntax::Expr& expr);
  const core::Term* Make(Kind kind, syntax::Span span, uint32_t index, core::Terms terms = {},
                         core::Eliminator eliminator = {});
  const core::Term* Call(Primitive primitive, syntax::Span span, core::Terms args) {
    return Make(Kind::kPrimitive, span, static_cast<uint32_t>(primitive), args);
  }

  const syntax::Source& source_;
  Names& names_;
  Program& program_;
  Arena& arena_;
  Scope scope_;
  std::vector<core::Function> functions_;
  // The definitions of every `let` that is being desugared, for advice on a name not yet in scope.
  std::vector<Clauses> open_lets_;
};

}  // namespace limpid::compile

#endif  // LIMPID_CORE_COMPILE_DESUGARER_H_
