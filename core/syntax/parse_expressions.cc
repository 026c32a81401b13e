// Operators, applications, and the forms that start with a keyword.
#include "core/syntax/parser.h"

namespace limpid::syntax {
namespace {

constexpr int kComparison = 4;
constexpr int kPower = 8;

// Higher binds tighter; 0 is no operator.
int Precedence(TokenKind kind) {
  switch (kind) {
    case TokenKind::kBacktick:
      return 9;
    case TokenKind::kBang:
    case TokenKind::kPower:
      return kPower;
    case TokenKind::kTimes:
    case TokenKind::kDivide:
      return 7;
    case TokenKind::kPlus:
    case TokenKind::kMinus:
      return 6;
    case TokenKind::kColon:
    case TokenKind::kAppend:
      return 5;
    case TokenKind::kAnd:
      return 3;
    case TokenKind::kOr:
      return 2;
    case TokenKind::kPipe:
      return 1;
    default:
      return kind >= TokenKind::kEqual ? kComparison : 0;
  }
}

bool GroupsToTheRight(TokenKind kind) {
  return kind == TokenKind::kPower || kind == TokenKind::kColon || kind == TokenKind::kAppend ||
         kind == TokenKind::kAnd || kind == TokenKind::kOr;
}

}  // namespace

// Takes the operators that bind tighter than `weakest`.
const Expr* Parser::ParseBinary(int weakest) {
  const Nesting nesting(*this);
  const Span start = Peek().span;
  const Expr* left = ParseOperand();
  for (int level = 0; (level = Precedence(Peek().kind)) > weakest;) {
    const TokenKind op = Take().kind;
    if (op == TokenKind::kBacktick) {
      if (!Sees(TokenKind::kName) && !Sees(TokenKind::kConstructor))
        Unexpected("a function's name");
      const Expr* function = ParseAtom();
      if (!Accept(TokenKind::kBacktick)) Unexpected("a second backtick");
      const Expr* right = ParseBinary(level);
      left =
          Make({.kind = Expr::Kind::kApplication, .span = Since(start)}, {function, left, right});
      continue;
    }
    const Expr* right = ParseBinary(GroupsToTheRight(op) ? level - 1 : level);
    left = Make({.kind = Expr::Kind::kBinary, .op = op, .span = Since(start)}, {left, right});
    if (level == kComparison && Precedence(Peek().kind) == kComparison) {
      throw source_.ErrorAt(Peek().span, "comparisons cannot be chained",
                            "Write `a < b && b < c`, or use brackets.");
    }
  }
  return left;
}

const Expr* Parser::ParseOperand() {
  const Span start = Peek().span;
  switch (Peek().kind) {
    case TokenKind::kLet:
      return ParseLet();
    case TokenKind::kIf:
      return ParseIf();
    case TokenKind::kFun:
      return ParseFunction();
    case TokenKind::kMatch:
      return ParseMatch();
    case TokenKind::kMinus: {
      Take();
      const Expr* operand = ParseBinary(kPower - 1);
      return Make({.kind = Expr::Kind::kNegation, .span = Since(start)}, {operand});
    }
    default:
      break;
  }
  const Expr* function = ParseProjections();
  if (Sees(TokenKind::kFun)) {
    throw source_.ErrorAt(Peek().span, "a function needs brackets to be an argument",
                          "Write `(fun x -> ...)`.");
  }
  // A literal is never a function, so whatever follows it belongs to something else.
  if (!SeesArgument() || function->IsLiteral()) return function;
  Exprs items = {function};
  while (SeesArgument()) items.push_back(ParseProjections());
  return Make({.kind = Expr::Kind::kApplication, .span = Since(start)}, items);
}

const Expr* Parser::ParseLet() {
  const Span start = Peek().span;
  std::vector<Clause> definitions;
  // A chain of `let ... in let ...` stays flat, so its length is no depth.
  while (Sees(TokenKind::kLet)) {
    const std::vector<Clause> more = ParseDefinitions(/*top_level=*/nullptr);
    definitions.insert(definitions.end(), more.begin(), more.end());
    if (!Accept(TokenKind::kIn)) Unexpected("`;` or `in` after this definition");
  }
  const Expr* body = ParseExpr();
  return Make({.kind = Expr::Kind::kLet, .span = Since(start)}, {body}, definitions);
}

const Expr* Parser::ParseIf() {
  const Span start = Take().span;
  const Expr* test = ParseExpr();
  Expect(TokenKind::kThen, "after the condition");
  const Expr* yes = ParseExpr();
  if (!Accept(TokenKind::kElse)) Unexpected("`else`", "Every `if` needs both branches.");
  const Expr* no = ParseExpr();
  return Make({.kind = Expr::Kind::kIf, .span = Since(start)}, {test, yes, no});
}

const Expr* Parser::ParseFunction() {
  const Span start = Take().span;
  std::vector<Clause> branches;
  if (SeesBranches()) {
    branches = ParseBranches(/*curried=*/true);
  } else {
    if (!SeesAtomicPattern()) Unexpected("a parameter after `fun`");
    branches.push_back(ParseBranch(start, ParseAtomicPatterns()));
  }
  return Make({.kind = Expr::Kind::kFunction, .span = Since(start)}, {}, branches);
}

const Expr* Parser::ParseMatch() {
  const Span start = Take().span;
  const Expr* subject = ParseExpr();
  const Span first = Expect(TokenKind::kAs, "after the value to match").span;
  const std::vector<Clause> branches = SeesBranches()
                                           ? ParseBranches(/*curried=*/false)
                                           : std::vector{ParseBranch(first, {ParsePattern()})};
  return Make({.kind = Expr::Kind::kMatch, .span = Since(start)}, {subject}, branches);
}

// A brace opens branches unless it opens a record pattern, which closes before any arrow.
bool Parser::SeesBranches() const {
  return Sees(TokenKind::kOpenBrace) && !PatternsLeadTo(TokenKind::kArrow) &&
         !PatternsLeadTo(TokenKind::kEquals);
}

std::vector<Clause> Parser::ParseBranches(bool curried) {
  const Token open = Take();
  std::vector<Clause> branches;
  do {
    const Span start = Peek().span;
    Patterns patterns = {ParsePattern()};
    while (curried && SeesAtomicPattern()) patterns.push_back(ParseAtomicPattern());
    if (!branches.empty() && patterns.size() != branches[0].patterns.size()) {
      throw source_.ErrorAt(Since(start), "expected " +
                                              Count(branches[0].patterns.size(), "parameter") +
                                              ", as in the first branch");
    }
    branches.push_back(ParseBranch(start, patterns));
  } while (Accept(TokenKind::kSemicolon) && !Sees(TokenKind::kCloseBrace));
  Close(open, "`;` or ");
  return branches;
}

Clause Parser::ParseBranch(Span start, const Patterns& patterns) {
  const Span span = Since(start);
  if (!Accept(TokenKind::kEquals)) Expect(TokenKind::kArrow, "after the pattern");
  return {.kind = Clause::Kind::kBranch,
          .span = span,
          .patterns = arena_.Copy(patterns),
          .body = ParseExpr()};
}

}  // namespace limpid::syntax
