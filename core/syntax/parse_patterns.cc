// Patterns.
#include "core/syntax/parser.h"

namespace limpid::syntax {

const Pattern* Parser::ParsePattern() {
  const Nesting nesting(*this);
  const Pattern* head = nullptr;
  if (Sees(TokenKind::kConstructor)) {
    const Token name = Take();
    const Patterns parts = ParseAtomicPatterns();
    head = arena_.New(Pattern{.kind = Pattern::Kind::kConstructor,
                              .span = Since(name.span),
                              .name = Text(name),
                              .parts = arena_.Copy(parts)});
  } else {
    head = ParseAtomicPattern();
  }
  if (!Accept(TokenKind::kColon)) return head;
  const Patterns parts = {head, ParsePattern()};
  return arena_.New(Pattern{
      .kind = Pattern::Kind::kCons, .span = Since(head->span), .parts = arena_.Copy(parts)});
}

bool Parser::SeesAtomicPattern() const {
  const TokenKind kind = Peek().kind;
  return (kind >= TokenKind::kNumber && kind <= TokenKind::kConstructor) ||
         (kind >= TokenKind::kOpenParen && kind <= TokenKind::kOpenBrace);
}

Parser::Patterns Parser::ParseAtomicPatterns() {
  Patterns patterns;
  while (SeesAtomicPattern()) patterns.push_back(ParseAtomicPattern());
  return patterns;
}

const Pattern* Parser::ParseAtomicPattern() {
  if (!SeesAtomicPattern()) Unexpected("a pattern");
  const Token token = Take();
  Pattern pattern{.kind = Pattern::Kind::kConstructor, .span = token.span, .name = Text(token)};
  switch (token.kind) {
    case TokenKind::kNumber:
      pattern.kind = Pattern::Kind::kNumber;
      pattern.number = NumberValue(source_, token);
      break;
    case TokenKind::kString:
      pattern.kind = Pattern::Kind::kString;
      pattern.name = StringOf(token);
      break;
    case TokenKind::kName:
      pattern.kind = pattern.name == "_" ? Pattern::Kind::kWildcard : Pattern::Kind::kVariable;
      break;
    case TokenKind::kConstructor:
      break;
    case TokenKind::kOpenBrace:
      return ParseRecordPattern(token);
    default: {
      const bool list = token.kind == TokenKind::kOpenBracket;
      Patterns parts;
      if (!list) parts.push_back(ParsePattern());
      while (MoreItems(token, parts.empty())) parts.push_back(ParsePattern());
      if (!list && parts.size() == 1) return parts[0];
      pattern.kind = list ? Pattern::Kind::kList : Pattern::Kind::kTuple;
      pattern.span = Since(token.span);
      pattern.parts = arena_.Copy(parts);
    }
  }
  return arena_.New(pattern);
}

const Pattern* Parser::ParseRecordPattern(Token open) {
  Patterns parts;
  std::vector<std::string_view> keys;
  while (MoreItems(open, parts.empty())) {
    const Token key = Peek();
    keys.push_back(ParseFieldName());
    // `{ x }` is short for `{ x: x }`.
    if (key.kind == TokenKind::kName && !Sees(TokenKind::kColon)) {
      --at_;
      parts.push_back(ParseAtomicPattern());
    } else {
      Expect(TokenKind::kColon, "after the field's name");
      parts.push_back(ParsePattern());
    }
  }
  return arena_.New(Pattern{.kind = Pattern::Kind::kRecord,
                            .span = Since(open.span),
                            .parts = arena_.Copy(parts),
                            .keys = arena_.Copy(keys)});
}

}  // namespace limpid::syntax
