// Declarations and definitions.
#include "core/syntax/parser.h"

namespace limpid::syntax {

Unit Parser::ParseUnit() {
  Unit unit;
  unit.source = &source_;
  unit.end = tokens_.back().span;
  while (SeesDeclaration()) ParseDeclaration(unit);
  bool needs_result = false;
  while (Sees(TokenKind::kLet) || SeesControl()) {
    const std::vector<Clause> definitions = ParseDefinitions(&unit);
    unit.definitions.insert(unit.definitions.end(), definitions.begin(), definitions.end());
    needs_result = Accept(TokenKind::kIn);
    if (!needs_result && tokens_[at_ - 1].kind != TokenKind::kSemicolon && !Sees(TokenKind::kEnd)) {
      Unexpected("`;` or `in` after this definition");
    }
  }
  if (!needs_result && SeesDeclaration() && Peek(2).kind == TokenKind::kSemicolon) {
    throw source_.ErrorAt(Peek().span, "this declaration comes after a definition",
                          "Declarations go before the first `let`.");
  }
  if (needs_result || !Sees(TokenKind::kEnd)) unit.result = ParseExpr();
  if (unit.result != nullptr && Peek(1).kind == TokenKind::kEnd) Accept(TokenKind::kSemicolon);
  if (!Sees(TokenKind::kEnd)) Unexpected("an operator or the end of the program");
  return unit;
}

// The three words are keywords only where the token after them makes a declaration.
bool Parser::SeesDeclaration() const {
  if (!Sees(TokenKind::kName)) return false;
  const std::string_view word = Text(Peek());
  const TokenKind next = Peek(1).kind;
  if (next == TokenKind::kName) return word == "import" || word == "dataset";
  if (next == TokenKind::kConstructor) return word == "datatype" || word == "dataset";
  return next == TokenKind::kString && word == "import";
}

void Parser::ParseDeclaration(Unit& unit) {
  const std::string_view word = Text(Take());
  if (word == "import") {
    const Token name = Take();
    const bool is_path = name.kind == TokenKind::kString;
    unit.imports.push_back(
        {name.span, std::string(is_path ? StringOf(name) : Text(name)), is_path});
  } else if (word == "dataset") {
    if (!Sees(TokenKind::kName)) Unexpected("a name that starts with a small letter");
    const Token name = Take();
    Expect(TokenKind::kEquals, "after the dataset's name");
    if (!Sees(TokenKind::kString)) Unexpected("the dataset's file, in quotes");
    const Token path = Take();
    const Expr* options = Sees(TokenKind::kOpenBrace) ? ParseAtom() : nullptr;
    unit.datasets.push_back(
        {path.span, std::string(Text(name)), std::string(StringOf(path)), options});
  } else {
    ParseDatatype(unit);
  }
  Expect(TokenKind::kSemicolon, "at the end of the declaration");
}

void Parser::ParseDatatype(Unit& unit) {
  Take();
  while (Accept(TokenKind::kName)) {
  }
  Expect(TokenKind::kEquals, "after the datatype's name");
  do {
    if (!Sees(TokenKind::kConstructor)) Unexpected("a constructor, which starts with a capital");
    const Token name = Take();
    for (const ConstructorDeclaration& earlier : unit.constructors) {
      if (earlier.name == Text(name))
        throw source_.ErrorAt(name.span, "this constructor is declared twice");
    }
    uint32_t arity = 0;
    while (Accept(TokenKind::kName) || Accept(TokenKind::kConstructor)) ++arity;
    unit.constructors.push_back({name.span, Text(name), arity});
  } while (Accept(TokenKind::kBar));
}

std::vector<Clause> Parser::ParseDefinitions(const Unit* top_level) {
  std::vector<Clause> definitions;
  for (bool more = true; more;) {
    const bool opens_let = Accept(TokenKind::kLet);
    const bool control = top_level != nullptr && !opens_let &&
                         (definitions.empty() || definitions.back().kind == Clause::Kind::kControl
                              ? SeesControl()
                              : SeesControlAmongClauses(*top_level));
    definitions.push_back(control ? ParseControl() : ParseDefinition());
    definitions.back().opens_let = opens_let;
    // At the top level the result may follow a `;` directly.
    more = Accept(TokenKind::kSemicolon) && !Sees(TokenKind::kIn) &&
           (top_level == nullptr || Sees(TokenKind::kLet) || PatternsLeadTo(TokenKind::kEquals));
  }
  return definitions;
}

bool Parser::SeesControl() const {
  return Sees(TokenKind::kName) && Text(Peek()) == "control" && Peek(1).kind == TokenKind::kName &&
         Peek(2).kind == TokenKind::kEquals;
}

// After a `let`, `control x = ...` could as well define a function of that name. It does, unless
// one of the controls' own constructors follows.
bool Parser::SeesControlAmongClauses(const Unit& unit) const {
  const std::string_view kind = Text(Peek(3));
  const auto redeclares = [&](const ConstructorDeclaration& own) { return own.name == kind; };
  return SeesControl() && (kind == "Choice" || kind == "Slider" || kind == "Toggle") &&
         std::none_of(unit.constructors.begin(), unit.constructors.end(), redeclares);
}

Clause Parser::ParseControl() {
  Take();
  Clause clause = ParseDefinition();
  clause.kind = Clause::Kind::kControl;
  return clause;
}

Clause Parser::ParseDefinition() {
  if (!SeesAtomicPattern()) Unexpected("a definition");
  Clause clause{.kind = Clause::Kind::kValue, .span = Peek().span};
  Patterns patterns;
  if (Sees(TokenKind::kName)) {
    const Token name = Take();
    patterns = ParseAtomicPatterns();
    if (patterns.empty()) {
      --at_;
    } else {
      clause.kind = Clause::Kind::kFunction;
      clause.name = Text(name);
    }
  }
  if (patterns.empty()) patterns.push_back(ParsePattern());
  clause.patterns = arena_.Copy(patterns);
  clause.span = Since(clause.span);
  if (!Accept(TokenKind::kEquals)) Unexpected("`=` in this definition");
  clause.body = ParseExpr();
  return clause;
}

}  // namespace limpid::syntax
