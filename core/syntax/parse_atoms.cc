// Literals, names, projections and everything in brackets.
#include <utility>

#include "absl/container/flat_hash_set.h"
#include "absl/strings/str_cat.h"
#include "core/syntax/parser.h"

namespace limpid::syntax {

bool Parser::SeesAtom() const {
  return SeesAtomicPattern() || Sees(TokenKind::kOpenMatrix) || Sees(TokenKind::kOpenDictionary);
}

// In a record, `name:` at the start of a line is the next field, after a comma that was forgotten.
bool Parser::SeesArgument() const {
  const bool is_field = in_record_ && Peek(1).kind == TokenKind::kColon &&
                        Peek(1).span.begin == Peek().span.end && StartsLine();
  return SeesAtom() && !is_field;
}

const Expr* Parser::ParseProjections() {
  const Span start = Peek().span;
  const Expr* subject = ParseAtom();
  while (Accept(TokenKind::kDot)) {
    const Token next = Peek();
    if (Accept(TokenKind::kOpenBracket)) {
      const Expr* key = ParseExpr();
      Close(next);
      subject = Make({.kind = Expr::Kind::kLookup, .span = Since(start)}, {subject, key});
    } else {
      const std::string_view name = ParseFieldName();
      subject =
          Make({.kind = Expr::Kind::kProjection, .span = Since(start), .name = name}, {subject});
    }
  }
  return subject;
}

const Expr* Parser::ParseAtom() {
  if (!SeesAtom()) {
    const bool fraction = Sees(TokenKind::kDot) && Peek(1).kind == TokenKind::kNumber;
    Unexpected("an expression", fraction ? "A number needs a digit before its point." : "");
  }
  const Token token = Take();
  Expr leaf{.kind = Expr::Kind::kVariable, .span = token.span, .name = Text(token)};
  if (token.kind >= TokenKind::kOpenParen) return ParseBracketed(token);
  switch (token.kind) {
    case TokenKind::kNumber:
      leaf.kind = Expr::Kind::kNumber;
      leaf.number = NumberValue(source_, token);
      break;
    case TokenKind::kString:
      leaf.kind = Expr::Kind::kString;
      leaf.name = StringOf(token);
      break;
    case TokenKind::kConstructor:
      leaf.kind = Expr::Kind::kConstructor;
      break;
    default:
      break;
  }
  return arena_.New(leaf);
}

const Expr* Parser::ParseBracketed(Token open) {
  const bool outer = std::exchange(in_record_, open.kind == TokenKind::kOpenBrace);
  const Expr* expr = in_record_                                ? ParseRecord(open)
                     : open.kind == TokenKind::kOpenParen      ? ParseParentheses(open)
                     : open.kind == TokenKind::kOpenBracket    ? ParseBrackets(open)
                     : open.kind == TokenKind::kOpenDictionary ? ParseDictionary(open)
                                                               : ParseMatrix(open);
  in_record_ = outer;
  return expr;
}

const Expr* Parser::ParseParentheses(Token open) {
  if (Peek().kind > TokenKind::kBacktick && Peek(1).kind == TokenKind::kCloseParen) {
    const TokenKind op = Take().kind;
    Take();
    return Make({.kind = Expr::Kind::kOperator, .op = op, .span = Since(open.span)});
  }
  const Expr* first = ParseExpr();
  if (Accept(TokenKind::kCloseParen)) return first;
  Exprs items = {first};
  while (MoreItems(open, false)) items.push_back(ParseExpr());
  if (items.size() == 1) return first;
  return Make({.kind = Expr::Kind::kTuple, .span = Since(open.span)}, items);
}

const Expr* Parser::ParseBrackets(Token open) {
  Exprs items;
  if (!Sees(TokenKind::kCloseBracket)) items.push_back(ParseExpr());
  if (Accept(TokenKind::kDotDot)) {
    items.push_back(ParseExpr());
    Close(open);
    return Make({.kind = Expr::Kind::kRange, .span = Since(open.span)}, items);
  }
  if (Accept(TokenKind::kBar)) {
    std::vector<Clause> qualifiers = {ParseQualifier()};
    while (MoreItems(open, false)) qualifiers.push_back(ParseQualifier());
    return Make({.kind = Expr::Kind::kComprehension, .span = Since(open.span)}, items, qualifiers);
  }
  while (MoreItems(open, false)) items.push_back(ParseExpr());
  return Make({.kind = Expr::Kind::kList, .span = Since(open.span)}, items);
}

Clause Parser::ParseQualifier() {
  const Span start = Peek().span;
  if (Accept(TokenKind::kLet)) {
    Clause definition = ParseDefinition();
    definition.opens_let = true;
    if (!Sees(TokenKind::kIn) && !Sees(TokenKind::kSemicolon)) return definition;
    // It was the start of a guard, `let ... in test`.
    std::vector<Clause> definitions = {definition};
    if (Accept(TokenKind::kSemicolon) && !Sees(TokenKind::kIn)) {
      for (const Clause& next : ParseDefinitions(/*top_level=*/nullptr))
        definitions.push_back(next);
    }
    Expect(TokenKind::kIn, "after these definitions");
    const Expr* test = ParseExpr();
    return {.kind = Clause::Kind::kGuard,
            .span = start,
            .body = Make({.kind = Expr::Kind::kLet, .span = Since(start)}, {test}, definitions)};
  }
  if (!PatternsLeadTo(TokenKind::kBackArrow)) {
    return {.kind = Clause::Kind::kGuard, .span = start, .body = ParseExpr()};
  }
  const Patterns patterns = {ParsePattern()};
  Expect(TokenKind::kBackArrow, "after the pattern");
  return {.kind = Clause::Kind::kGenerator,
          .span = start,
          .patterns = arena_.Copy(patterns),
          .body = ParseExpr()};
}

const Expr* Parser::ParseRecord(Token open) {
  Exprs parts;
  Exprs items;
  const auto record = [&] {
    return Make({.kind = Expr::Kind::kRecord, .span = Since(open.span)}, std::exchange(items, {}));
  };
  absl::flat_hash_set<std::string_view> seen;
  while (MoreItems(open, items.empty() && parts.empty())) {
    if (Accept(TokenKind::kSpread)) {
      if (!items.empty()) parts.push_back(record());
      parts.push_back(ParseExpr());
      continue;
    }
    const Token key = Peek();
    const std::string_view name = ParseFieldName();
    if (!seen.insert(name).second) {
      throw source_.ErrorAt(key.span,
                            absl::StrCat("this record has two fields named `", name, "`"));
    }
    items.push_back(Make({.kind = Expr::Kind::kString, .span = key.span, .name = name}));
    // `{ x }` is short for `{ x: x }`.
    if (key.kind == TokenKind::kName && (Sees(TokenKind::kComma) || Sees(TokenKind::kCloseBrace))) {
      items.push_back(Make({.kind = Expr::Kind::kVariable, .span = key.span, .name = name}));
    } else {
      Expect(TokenKind::kColon, "after the field's name");
      items.push_back(ParseExpr());
    }
  }
  if (parts.empty()) return record();
  if (!items.empty() || parts.size() == 1) parts.push_back(record());
  return Make({.kind = Expr::Kind::kMerge, .span = Since(open.span)}, parts);
}

const Expr* Parser::ParseDictionary(Token open) {
  Exprs items;
  while (MoreItems(open, items.empty())) {
    items.push_back(ParseExpr());
    Expect(TokenKind::kColonEquals, "after the key");
    items.push_back(ParseExpr());
  }
  return Make({.kind = Expr::Kind::kDictionary, .span = Since(open.span)}, items);
}

const Expr* Parser::ParseMatrix(Token open) {
  const Expr* cell = ParseExpr();
  Expect(TokenKind::kBar, "after the matrix's cell");
  const Pattern* indices = ParsePattern();
  const auto is_name = [](const Pattern* part) { return part->kind <= Pattern::Kind::kVariable; };
  if (indices->kind != Pattern::Kind::kTuple || indices->parts.size() != 2 ||
      !std::all_of(indices->parts.begin(), indices->parts.end(), is_name)) {
    throw source_.ErrorAt(indices->span,
                          "expected names for the row and the column, like `(i, j)`");
  }
  Expect(TokenKind::kIn, "before the matrix's size");
  const Clause size{.kind = Clause::Kind::kGenerator,
                    .span = indices->span,
                    .patterns = indices->parts,
                    .body = ParseExpr()};
  Close(open);
  return Make({.kind = Expr::Kind::kMatrix, .span = Since(open.span)}, {cell}, {size});
}

}  // namespace limpid::syntax
