// Moving over tokens, and saying what went wrong.
#include "core/syntax/parser.h"

#include "absl/strings/str_cat.h"
#include "core/syntax/parse.h"

namespace limpid::syntax {
namespace {

TokenKind Closer(TokenKind opener) {
  constexpr int kDistance =
      static_cast<int>(TokenKind::kCloseParen) - static_cast<int>(TokenKind::kOpenParen);
  return static_cast<TokenKind>(static_cast<int>(opener) + kDistance);
}

}  // namespace

Unit Parse(const Source& source, Span span, Arena& arena) {
  return Parser(source, span, arena).ParseUnit();
}

Parser::Nesting::Nesting(Parser& parser) : depth_(parser.depth_) {
  if (depth_ == kMaxNesting) parser.TooDeep(parser.Peek().span);
  ++depth_;
}

bool Parser::Accept(TokenKind kind) {
  if (!Sees(kind)) return false;
  ++at_;
  return true;
}

Token Parser::Expect(TokenKind kind, std::string_view where) {
  if (!Sees(kind)) Unexpected(absl::StrCat("`", Spelling(kind), "` ", where));
  return Take();
}

void Parser::Close(Token open, std::string_view alternative) {
  if (Accept(Closer(open.kind))) return;
  const Error opened = source_.ErrorAt(open.span, "");
  Unexpected(absl::StrCat(alternative, "`", Spelling(Closer(open.kind)), "`"),
             absl::StrCat("The `", Text(open), "` at line ", opened.line, ", column ",
                          opened.column, " is still open."));
}

bool Parser::MoreItems(Token open, bool first) {
  if ((first || Accept(TokenKind::kComma)) && !Sees(Closer(open.kind))) return true;
  Close(open, "`,` or ");
  return false;
}

bool Parser::StartsLine() const {
  if (at_ == 0) return true;
  const Span gap{tokens_[at_ - 1].span.end, Peek().span.begin};
  return source_.At(gap).find_first_of("\r\n") != std::string_view::npos;
}

// The slips that people bring from other languages, told by what is expected and what is there.
std::string Parser::Advice(std::string_view expected) const {
  const auto wants = [&](std::string_view text) {
    return expected.find(text) != std::string_view::npos;
  };
  const TokenKind found = Peek().kind;
  const TokenKind before = at_ > 0 ? tokens_[at_ - 1].kind : TokenKind::kEnd;
  if (found == TokenKind::kDivide &&
      (before == TokenKind::kDivide || Peek(1).kind == TokenKind::kDivide)) {
    return "A comment starts with `--`.";
  }
  if (found == TokenKind::kEquals) {
    if (wants("`:`")) return "A field is written `name: value`.";
    return "To compare two values write `==`. If this starts a new definition, end the one before "
           "it with `;`.";
  }
  if (found > TokenKind::kBacktick && before == TokenKind::kOpenParen) {
    return absl::StrCat("For a function of one operand, write `(fun x -> x ", Text(Peek()),
                        " ...)`.");
  }
  if (found == TokenKind::kNumber && Text(Peek())[0] == '-') {
    return "To subtract, put a space after the `-`.";
  }
  if (found == TokenKind::kSpread) {
    return "`...` copies a record's fields: `{ ...r, x: 1 }`. A range is `[1 .. 9]`, and lists are "
           "joined with `++`.";
  }
  if (found == TokenKind::kIn && wants("`]`")) return "A generator is written `x <- xs`.";
  if (found >= TokenKind::kLet && found <= TokenKind::kAs &&
      (wants("a definition") || wants("`=`"))) {
    return absl::StrCat("`", Text(Peek()), "` is a keyword, so it cannot be a name.");
  }
  if (wants("`as`")) return "A match is written `match x as { pattern -> result; ... }`.";
  if (wants("`:=`")) return "A dictionary is `{| key := value |}`, and a record `{ name: value }`.";
  return "";
}

void Parser::Unexpected(std::string_view expected, std::string help) const {
  Token found = Peek();
  std::string what = absl::StrCat("`", Text(found), "`");
  if (found.kind == TokenKind::kEnd) what = "the end of the program";
  if (found.kind == TokenKind::kString) what = "a piece of text";
  if (std::string advice = Advice(expected); !advice.empty()) help = std::move(advice);
  // A separator belongs at the end of the line before.
  if ((expected.starts_with("`;`") || expected.starts_with("`,`")) && at_ > 0 && StartsLine()) {
    found.span.begin = found.span.end = tokens_[at_ - 1].span.end;
  }
  throw source_.ErrorAt(found.span, absl::StrCat("expected ", expected, ", but found ", what),
                        std::move(help));
}

void Parser::TooDeep(Span span) const {
  throw source_.ErrorAt(span,
                        absl::StrCat("this is nested more than ", kMaxNesting, " levels deep"),
                        "Give some of its parts names with `let`, or put them in a list.");
}

bool Parser::PatternsLeadTo(TokenKind stop, size_t ahead) const {
  for (int depth = 0; depth >= 0; ++ahead) {
    const TokenKind kind = Peek(ahead).kind;
    if (kind == stop) return depth == 0;
    if (kind >= TokenKind::kOpenParen && kind <= TokenKind::kOpenBrace) {
      ++depth;
    } else if (kind >= TokenKind::kCloseParen && kind <= TokenKind::kCloseBrace) {
      --depth;
    } else if (kind == TokenKind::kComma || (kind >= TokenKind::kLet && kind <= TokenKind::kAs)) {
      // Inside a record pattern a keyword can name a field.
      if (depth == 0) return false;
    } else if (kind == TokenKind::kEnd || (kind > TokenKind::kAs && kind != TokenKind::kColon)) {
      return false;
    }
  }
  return false;
}

std::string_view Parser::StringOf(Token token) {
  const std::string_view text = Text(token);
  if (text.find('\\') == std::string_view::npos) return text.substr(1, text.size() - 2);
  return arena_.CopyText(StringValue(source_, token));
}

std::string_view Parser::ParseFieldName() {
  if (Sees(TokenKind::kString)) return StringOf(Take());
  if (Peek().kind < TokenKind::kName || Peek().kind > TokenKind::kAs) {
    Unexpected("the name of a field", Sees(TokenKind::kNumber)
                                          ? "A field whose name is a number goes in quotes. For an "
                                            "item of a list, write `nth 0 xs`."
                                          : "");
  }
  return Text(Take());
}

const Expr* Parser::Make(Expr expr, absl::Span<const Expr* const> items,
                         absl::Span<const Clause> clauses) {
  int below = 0;
  for (const Expr* item : items) below = std::max<int>(below, item->height);
  for (const Clause& clause : clauses) below = std::max<int>(below, clause.body->height);
  // Each qualifier encloses the ones after it, and each part of a merge those before it.
  const size_t own = expr.kind == Expr::Kind::kComprehension ? clauses.size()
                     : expr.kind == Expr::Kind::kMerge       ? items.size()
                                                             : 1;
  if (below + own > kMaxNesting) TooDeep(expr.span);
  expr.height = static_cast<uint16_t>(below + own);
  if (!items.empty()) expr.items = arena_.Copy(items);
  if (!clauses.empty()) expr.clauses = arena_.Copy(clauses);
  return arena_.New(expr);
}

}  // namespace limpid::syntax
