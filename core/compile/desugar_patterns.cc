// Clauses to eliminators.
#include "absl/strings/str_cat.h"
#include "core/compile/desugarer.h"

namespace limpid::compile {

core::Eliminator Desugarer::Eliminator(Clauses clauses) {
  std::vector<core::Branch> branches;
  for (const syntax::Clause& clause : clauses) {
    const size_t before = scope_.size();
    const auto patterns = Bind(clause.patterns);
    branches.push_back({patterns, Term(*clause.body)});
    scope_.Truncate(before);
  }
  return arena_.Copy(branches);
}

core::Eliminator Desugarer::OneBranch(absl::Span<const core::Pattern* const> patterns,
                                      const core::Term* body) {
  return {arena_.New(core::Branch{patterns, body}), 1};
}

absl::Span<const core::Pattern* const> Desugarer::Bind(
    absl::Span<const syntax::Pattern* const> patterns) {
  const size_t before = scope_.size();
  PatternList bound;
  for (const syntax::Pattern* pattern : patterns) bound.push_back(Pattern(*pattern, before));
  return arena_.Copy(bound);
}

const core::Pattern* Desugarer::VariablePattern(syntax::Span span, uint32_t variable) {
  return arena_.New(core::Pattern{core::Pattern::Kind::kVariable, span, variable});
}

const core::Pattern* Desugarer::Pattern(const syntax::Pattern& pattern, size_t scope_before) {
  using From = syntax::Pattern::Kind;
  using To = core::Pattern::Kind;
  PatternList parts;
  for (const syntax::Pattern* part : pattern.parts) parts.push_back(Pattern(*part, scope_before));
  core::Pattern result{.kind = To::kConstant, .span = pattern.span, .parts = arena_.Copy(parts)};

  switch (pattern.kind) {
    case From::kWildcard:
      result.kind = To::kWildcard;
      break;
    case From::kVariable:
      if (scope_.BoundSince(pattern.name, scope_before)) {
        throw source_.ErrorAt(pattern.span,
                              absl::StrCat("`", pattern.name, "` is bound twice in this pattern"),
                              "Use two names, and compare them with `==`.");
      }
      return VariablePattern(pattern.span, scope_.Bind(pattern.name));
    case From::kNumber:
      result.index = AddConstant({.number = pattern.number});
      break;
    case From::kString:
      result.index = AddText(pattern.name);
      break;
    case From::kConstructor:
      return ConstructorPattern(pattern, result);
    case From::kCons:
      result.kind = To::kCons;
      break;
    case From::kTuple:
      result.kind = To::kTuple;
      break;
    case From::kRecord:
      result.kind = To::kRecord;
      result.index = static_cast<uint32_t>(program_.fields.size());
      for (const std::string_view key : pattern.keys) program_.fields.emplace_back(key);
      break;
    case From::kList:
      result = {To::kConstant, pattern.span, AddConstant({Constant::Kind::kConstructor, kNil})};
      for (size_t i = parts.size(); i-- > 0;) {
        const PatternList cell = {parts[i], arena_.New(result)};
        result = {.kind = To::kCons, .span = pattern.span, .parts = arena_.Copy(cell)};
      }
      break;
  }
  return arena_.New(result);
}

const core::Pattern* Desugarer::ConstructorPattern(const syntax::Pattern& pattern,
                                                   core::Pattern result) {
  const uint32_t constructor = ConstructorNamed(pattern.name, pattern.span);
  const uint32_t arity = program_.constructors[constructor].arity;
  if (result.parts.size() != arity) {
    throw source_.ErrorAt(
        pattern.span,
        absl::StrCat("`", pattern.name, "` takes ", syntax::Count(arity, "argument"),
                     absl::StrCat(", but this pattern gives it ", result.parts.size())),
        result.parts.empty() ? "As a parameter it needs brackets, as in `f (Some x) = ...`." : "");
  }
  if (arity == 0) {
    result.index = AddConstant({Constant::Kind::kConstructor, constructor});
  } else {
    result.kind = constructor == kPair ? core::Pattern::Kind::kTuple : core::Pattern::Kind::kData;
    result.index = constructor;
  }
  return arena_.New(result);
}

}  // namespace limpid::compile
