// The recursive-descent parser behind Parse. Its parts are in parser.cc (tokens and errors),
// parse_unit.cc, parse_patterns.cc, parse_expressions.cc and parse_atoms.cc.
#ifndef LIMPID_CORE_SYNTAX_PARSER_H_
#define LIMPID_CORE_SYNTAX_PARSER_H_

#include <algorithm>
#include <string_view>
#include <vector>

#include "core/base/arena.h"
#include "core/syntax/lexer.h"
#include "core/syntax/tree.h"

namespace limpid::syntax {

class Parser {
 public:
  Parser(const Source& source, Span span, Arena& arena)
      : source_(source), arena_(arena), tokens_(Lex(source, span)) {}

  Unit ParseUnit();

 private:
  using Exprs = std::vector<const Expr*>;
  using Patterns = std::vector<const Pattern*>;

  // Counts one level of the parser's own recursion while it lives.
  class Nesting {
   public:
    explicit Nesting(Parser& parser);
    Nesting(const Nesting&) = delete;
    Nesting& operator=(const Nesting&) = delete;
    ~Nesting() { --depth_; }

   private:
    int& depth_;
  };

  [[nodiscard]] Token Peek(size_t ahead = 0) const {
    return tokens_[std::min(at_ + ahead, tokens_.size() - 1)];
  }
  [[nodiscard]] bool Sees(TokenKind kind) const { return tokens_[at_].kind == kind; }
  [[nodiscard]] std::string_view Text(Token token) const { return source_.At(token.span); }
  // From `start` to the last token taken.
  [[nodiscard]] Span Since(Span start) const { return start.To(tokens_[at_ - 1].span); }
  Token Take() { return tokens_[at_++]; }
  bool Accept(TokenKind kind);
  Token Expect(TokenKind kind, std::string_view where);
  // Takes the bracket that closes `open`.
  void Close(Token open, std::string_view alternative = {});
  // Takes the comma between two items, or the closing bracket. Returns whether an item follows.
  bool MoreItems(Token open, bool first);
  [[nodiscard]] bool StartsLine() const;
  [[nodiscard]] std::string Advice(std::string_view expected) const;
  [[noreturn]] void Unexpected(std::string_view expected, std::string help = {}) const;
  [[noreturn]] void TooDeep(Span span) const;
  // Whether a run of pattern tokens from here ends in `stop`, outside any brackets.
  [[nodiscard]] bool PatternsLeadTo(TokenKind stop, size_t ahead = 0) const;
  std::string_view StringOf(Token token);
  std::string_view ParseFieldName();
  const Expr* Make(Expr expr, absl::Span<const Expr* const> items = {},
                   absl::Span<const Clause> clauses = {});

  [[nodiscard]] bool SeesDeclaration() const;
  void ParseDeclaration(Unit& unit);
  void ParseDatatype(Unit& unit);
  Clause ParseDefinition();
  // Parses `let d; d; let d`, and stops at whatever is no definition.
  // For a unit's own definitions, it takes that unit.
  std::vector<Clause> ParseDefinitions(const Unit* top_level);
  [[nodiscard]] bool SeesControl() const;
  [[nodiscard]] bool SeesControlAmongClauses(const Unit& unit) const;
  Clause ParseControl();

  const Pattern* ParsePattern();
  [[nodiscard]] bool SeesAtomicPattern() const;
  Patterns ParseAtomicPatterns();
  const Pattern* ParseAtomicPattern();
  const Pattern* ParseRecordPattern(Token open);

  const Expr* ParseExpr() { return ParseBinary(0); }
  const Expr* ParseBinary(int weakest);
  const Expr* ParseOperand();
  const Expr* ParseLet();
  const Expr* ParseIf();
  const Expr* ParseFunction();
  const Expr* ParseMatch();
  [[nodiscard]] bool SeesBranches() const;
  // A function's branches may have several patterns each.
  std::vector<Clause> ParseBranches(bool curried);
  Clause ParseBranch(Span start, const Patterns& patterns);

  [[nodiscard]] bool SeesAtom() const;
  [[nodiscard]] bool SeesArgument() const;
  const Expr* ParseProjections();
  const Expr* ParseAtom();
  const Expr* ParseBracketed(Token open);
  const Expr* ParseParentheses(Token open);
  const Expr* ParseBrackets(Token open);
  Clause ParseQualifier();
  const Expr* ParseRecord(Token open);
  const Expr* ParseDictionary(Token open);
  const Expr* ParseMatrix(Token open);

  const Source& source_;
  Arena& arena_;
  std::vector<Token> tokens_;
  size_t at_ = 0;
  int depth_ = 0;
  // Whether the innermost bracket is a record's.
  bool in_record_ = false;
};

}  // namespace limpid::syntax

#endif  // LIMPID_CORE_SYNTAX_PARSER_H_
