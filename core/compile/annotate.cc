#include "core/compile/annotate.h"

#include <algorithm>

namespace limpid::compile {
namespace {

using syntax::Clause;
using syntax::Expr;
using Words = std::vector<std::string_view>;

// The library's other names stay out of explanations. web/explain has a phrase for each of these.
constexpr std::string_view kStatistics[] = {
    "mean",     "median",        "quantile",           "minimum",         "maximum", "weightedMean",
    "variance", "stdev",         "correlation",        "covariance",      "slope",   "intercept",
    "rSquared", "standardError", "populationVariance", "populationStdev", "rank"};
// Functions of one value, which an explanation shows as it does `sqrt`.
constexpr std::string_view kFormulas[] = {"quarter", "week", "minute", "log2", "log10",
                                          "tan",     "sinh", "cosh",   "tanh"};
// These fields say nothing that a mark's own axes do not.
constexpr std::string_view kCoordinates[] = {"x", "y", "z", "x2", "y2"};
constexpr std::string_view kChannels[] = {"size", "color", "opacity", "label",  "text",
                                          "low",  "high",  "angle",   "radius", "value"};

bool Among(absl::Span<const std::string_view> words, std::string_view word) {
  return std::find(words.begin(), words.end(), word) != words.end();
}

bool Mentions(const Expr& expr, const Words& names) {
  const auto in_item = [&](const Expr* item) { return Mentions(*item, names); };
  const auto in_clause = [&](const Clause& clause) { return Mentions(*clause.body, names); };
  return (expr.kind == Expr::Kind::kVariable && Among(names, expr.name)) ||
         std::any_of(expr.items.begin(), expr.items.end(), in_item) ||
         std::any_of(expr.clauses.begin(), expr.clauses.end(), in_clause);
}

// The functions among the definitions that may lead back to themselves, or to one of `outer`.
Words Recursive(absl::Span<const Clause> definitions, const Words& outer) {
  Words names = outer;
  for (const Clause& clause : definitions) {
    if (clause.kind == Clause::Kind::kFunction) names.push_back(clause.name);
  }
  for (size_t before = 0; before != names.size();) {
    before = names.size();
    Words kept = outer;
    for (const Clause& clause : definitions) {
      if (Among(names, clause.name) && Mentions(*clause.body, names)) kept.push_back(clause.name);
    }
    names = std::move(kept);
  }
  return names;
}

void AddFields(const Expr& expr, std::vector<Note::Part>& parts) {
  for (size_t i = 0; i < expr.items.size(); ++i) {
    if (expr.kind == Expr::Kind::kMerge) AddFields(*expr.items[i], parts);
    if (expr.kind != Expr::Kind::kRecord || i % 2 == 1) continue;
    const Expr& key = *expr.items[i];
    parts.push_back({key.name, key.span.To(expr.items[i + 1]->span)});
  }
}

class Annotator {
 public:
  Annotator(bool library, Program& program, Arena& arena)
      : library_(library), notes_(program.notes), texts_(program.note_texts), arena_(arena) {}

  // What is recursive stays so for the rest of the caller's scope.
  std::vector<Clause> Clauses(absl::Span<const Clause> clauses) {
    recursive_ = Recursive(clauses, recursive_);
    std::vector<Clause> rewritten(clauses.begin(), clauses.end());
    for (Clause& clause : rewritten) {
      const syntax::Span span = clause.span.To(clause.body->span);
      clause.body = Rewrite(*clause.body);
      if (clause.kind == Clause::Kind::kFunction && !Among(recursive_, clause.name)) {
        clause.body =
            Named(clause.body, {Note::Kind::kFunction, span}, clause.name, clause.patterns);
      } else if (clause.kind == Clause::Kind::kValue && IsVariable(clause.patterns[0])) {
        clause.body = Named(clause.body, {Note::Kind::kDefinition, span}, clause.patterns[0]->name);
      }
    }
    return rewritten;
  }

  const Expr* Rewrite(const Expr& expr) {
    Expr* copy = Copy(expr);
    // A pipe is the call in its last stage.
    const bool pipe = expr.kind == Expr::Kind::kBinary && expr.op == syntax::TokenKind::kPipe;
    const Expr& call = pipe ? *expr.items[1] : expr;
    Note note{Note::Kind::kPlace, call.span};
    if (pipe || expr.kind == Expr::Kind::kApplication) {
      const bool applies = call.kind == Expr::Kind::kApplication;
      if (Mentions(applies ? *call.items[0] : call, recursive_)) return copy;
      if (!applies || call.items[0]->kind != Expr::Kind::kConstructor)
        note.kind = Note::Kind::kCall;
      for (const Expr* arg : call.items) AddFields(*arg, note.parts);
    } else if (expr.kind == Expr::Kind::kList) {
      for (const Expr* item : expr.items) note.parts.push_back({{}, item->span});
    } else if (expr.kind == Expr::Kind::kRecord || expr.kind == Expr::Kind::kMerge) {
      AddFields(expr, note.parts);
    } else if (expr.kind != Expr::Kind::kComprehension && expr.kind != Expr::Kind::kMatrix &&
               expr.kind != Expr::Kind::kDictionary) {
      return copy;
    }
    return library_ ? copy : Noted(copy, std::move(note));
  }

 private:
  using Patterns = absl::Span<const syntax::Pattern* const>;

  static bool IsVariable(const syntax::Pattern* pattern) {
    return pattern->kind == syntax::Pattern::Kind::kVariable;
  }

  // The expression with its parts rewritten.
  Expr* Copy(const Expr& expr) {
    Expr* copy = arena_.New(expr);
    const size_t outer = recursive_.size();
    if (!expr.clauses.empty()) copy->clauses = arena_.Copy(Clauses(expr.clauses));
    std::vector<const Expr*> items;
    for (const Expr* item : expr.items) {
      const bool stage = expr.op == syntax::TokenKind::kPipe && !items.empty();
      const Expr* rewritten = stage ? Copy(*item) : Rewrite(*item);
      if (expr.kind == Expr::Kind::kRecord && items.size() % 2 == 1) {
        const Expr& key = *items.back();
        const auto kind =
            Among(kChannels, key.name) ? Note::Kind::kChannel : Note::Kind::kDefinition;
        if (!Among(kCoordinates, key.name)) {
          rewritten = Named(rewritten, {kind, key.span.To(item->span)}, key.name);
        }
      }
      items.push_back(rewritten);
    }
    if (!items.empty()) copy->items = arena_.Copy(items);
    recursive_.resize(outer);
    return copy;
  }

  // A function's note is given its parameters, so that an explanation can say what it was asked.
  const Expr* Named(const Expr* expr, Note note, std::string_view name, Patterns parameters = {}) {
    const bool formula =
        parameters.size() == 1 && (Among(kFormulas, name) || name.starts_with("startOf"));
    if (library_ && !formula && !Among(kStatistics, name)) return expr;
    if (library_) note.kind = Note::Kind::kStatistic;
    note.name = name;
    std::vector<const Expr*> given;
    for (const syntax::Pattern* parameter : parameters) {
      if (!IsVariable(parameter)) continue;
      given.push_back(arena_.New(
          Expr{.kind = Expr::Kind::kVariable, .span = parameter->span, .name = parameter->name}));
    }
    return Noted(expr, std::move(note), given);
  }

  const Expr* Noted(const Expr* expr, Note note, const std::vector<const Expr*>& given = {}) {
    const auto make = [&](Expr::Kind kind, const std::vector<const Expr*>& items) {
      const auto index = static_cast<double>(notes_.size());
      Expr* made = arena_.New(Expr{.kind = kind, .span = expr->span, .number = index});
      if (!items.empty()) made->items = arena_.Copy(items);
      return made;
    };
    const Expr* noted = make(Expr::Kind::kNoted,
                             {make(Expr::Kind::kNumber, {}), expr, make(Expr::Kind::kList, given)});
    // A name with escapes in it is in the parser's arena, which the program outlives.
    note.name = texts_.CopyText(note.name);
    for (Note::Part& part : note.parts) part.key = texts_.CopyText(part.key);
    notes_.push_back(std::move(note));
    return noted;
  }

  bool library_;
  std::vector<Note>& notes_;
  Arena& texts_;
  Arena& arena_;
  // The functions in scope that may be on a cycle of calls.
  Words recursive_;
};

}  // namespace

syntax::Unit Annotate(syntax::Unit unit, Program& program, Arena& arena) {
  Annotator annotator(unit.source->library, program, arena);
  unit.definitions = annotator.Clauses(unit.definitions);
  if (unit.result != nullptr) unit.result = annotator.Rewrite(*unit.result);
  return unit;
}

}  // namespace limpid::compile
