#include "core/syntax/lexer.h"

#include <array>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "core/base/utf8.h"

namespace limpid::syntax {
namespace {

// In the order of TokenKind, from kLet on.
constexpr std::array<std::string_view, 46> kSpellings = {
    "let", "in", "fun", "if", "then", "else", "match", "as", "(",  "[",  "{",   "[|",
    "{|",  ")",  "]",   "}",  "|]",   "|}",   ",",     ";",  ".",  "..", "...", "|",
    "=",   ":=", "->",  "<-", "`",    "!",    "**",    "*",  "/",  "+",  "-",   ":",
    "++",  "==", "/=",  "<",  "<=",   ">",    ">=",    "&&", "||", "|>"};

constexpr int kFirstKeyword = static_cast<int>(TokenKind::kLet);
constexpr int kFirstSymbol = static_cast<int>(TokenKind::kOpenParen);
constexpr int kKinds = static_cast<int>(TokenKind::kPipe) + 1;
static_assert(kSpellings.size() == kKinds - kFirstKeyword);

// For each first character, the symbols that start with it, longest first; kEnd fills the rest.
constexpr auto kSymbols = [] {
  std::array<std::array<TokenKind, 5>, 128> symbols{};
  std::array<uint8_t, 128> counts{};
  for (const size_t length : {3, 2, 1}) {
    for (int kind = kFirstSymbol; kind < kKinds; ++kind) {
      const std::string_view text = kSpellings[kind - kFirstKeyword];
      const auto first = static_cast<uint8_t>(text[0]);
      if (text.size() == length) symbols[first][counts[first]++] = static_cast<TokenKind>(kind);
    }
  }
  return symbols;
}();

// Letters of other scripts may be part of a name; their punctuation and symbols may not.
bool IsWideLetter(char32_t c) {
  return (c >= 0xC0 && c < 0x2000 && c != 0xD7 && c != 0xF7) || (c >= 0x3040 && c < 0xD800);
}

std::string_view HintFor(char32_t c) {
  switch (c) {
    case '\'':
    case U'‘':
    case U'’':
    case U'“':
    case U'”':
      return "Text goes between plain double quotes: \"like this\".";
    case '#':
      return "A comment starts with `--`.";
    case '\\':
      return "A function is written `fun x -> ...`.";
    case '%':
      return "For a remainder, write a `mod` b.";
    case '^':
      return "For a power, write `a ** b`.";
    case '&':
      return "Did you mean `&&`?";
    case U'−':
    case U'–':
      return "Did you mean a plain `-`?";
    default:
      return "";
  }
}

class Lexer {
 public:
  Lexer(const Source& source, Span span)
      : source_(source), text_(source.At(span)), base_(span.begin) {}

  std::vector<Token> Run() {
    tokens_.reserve(text_.size() / 3 + 1);
    while (SkipBlanks()) {
      const size_t start = at_;
      const TokenKind kind = Scan();
      tokens_.push_back({kind, From(start)});
    }
    // An error at the end reads best just after the last token.
    const uint32_t end = tokens_.empty() ? base_ : tokens_.back().span.end;
    tokens_.push_back({TokenKind::kEnd, {end, end}});
    return std::move(tokens_);
  }

 private:
  [[nodiscard]] char Peek(size_t ahead = 0) const {
    return at_ + ahead < text_.size() ? text_[at_ + ahead] : '\0';
  }
  [[nodiscard]] bool DigitAt(size_t ahead) const {
    return Peek(ahead) >= '0' && Peek(ahead) <= '9';
  }
  [[nodiscard]] bool Sees(std::string_view text) const {
    return Peek() == text[0] && text_.substr(at_, text.size()) == text;
  }
  [[nodiscard]] Span From(size_t start) const {
    return {static_cast<uint32_t>(base_ + start), static_cast<uint32_t>(base_ + at_)};
  }

  // Returns whether anything is left.
  bool SkipBlanks() {
    while (at_ < text_.size()) {
      if (absl::ascii_isspace(Peek())) {
        ++at_;
      } else if (Sees("--")) {
        at_ = std::min(text_.find_first_of("\r\n", at_), text_.size());
      } else if (Sees("{-")) {
        SkipBlockComment();
      } else if (Sees("\xC2\xA0") || Sees("\xEF\xBB\xBF")) {  // No-break space, byte-order mark.
        at_ = utf8::Advance(text_, at_);
      } else {
        return true;
      }
    }
    return false;
  }

  void SkipBlockComment() {
    const size_t start = at_;
    size_t depth = 0;
    while (at_ < text_.size()) {
      if (Sees("{-")) {
        ++depth;
        at_ += 2;
      } else if (Sees("-}")) {
        at_ += 2;
        if (--depth == 0) return;
      } else {
        ++at_;
      }
    }
    at_ = start + 2;
    throw source_.ErrorAt(From(start), "this comment is never closed: expected `-}`",
                          DigitAt(0) ? "For a negative number, put a space after the `{`." : "");
  }

  TokenKind Scan() {
    if (DigitAt(0) || (Peek() == '-' && DigitAt(1) && !TouchesOperand())) return ScanNumber();
    if (Peek() == '"') return ScanString();
    if (Peek() != '\'' && AtNameCharacter()) return ScanWord();
    if (Sees("!=") || Sees("=>")) {
      const char* meant = Peek() == '!' ? "/=" : "->";
      at_ += 2;
      throw source_.ErrorAt(From(at_ - 2), "this is not an operator",
                            absl::StrCat("Did you mean `", meant, "`?"));
    }
    if (const auto first = static_cast<uint8_t>(Peek()); first < kSymbols.size()) {
      for (const TokenKind kind : kSymbols[first]) {
        if (kind == TokenKind::kEnd || !Sees(Spelling(kind))) continue;
        at_ += Spelling(kind).size();
        return kind;
      }
    }
    const size_t start = at_;
    const char32_t code = utf8::Decode(text_, start);
    at_ = utf8::Advance(text_, at_);
    throw source_.ErrorAt(
        From(start),
        code < ' ' || (at_ == start + 1 && code >= 0x7F)
            ? absl::StrCat("unexpected byte ", static_cast<int>(code), ": a program is UTF-8 text")
            : absl::StrCat("unexpected character `", source_.At(From(start)), "`"),
        std::string(HintFor(code)));
  }

  // `n-1` subtracts, while `f -1` applies.
  [[nodiscard]] bool TouchesOperand() const {
    if (tokens_.empty() || tokens_.back().span.end != base_ + at_) return false;
    const TokenKind kind = tokens_.back().kind;
    return kind <= TokenKind::kConstructor ||
           (kind >= TokenKind::kCloseParen && kind <= TokenKind::kCloseDictionary);
  }

  [[nodiscard]] bool AtNameCharacter() const {
    const char c = Peek();
    if (static_cast<uint8_t>(c) >= 0x80) return IsWideLetter(utf8::Decode(text_, at_));
    return absl::ascii_isalnum(c) || c == '_' || c == '\'';
  }

  TokenKind ScanNumber() {
    const size_t start = at_;
    const auto digits_after = [this](size_t skip) {
      at_ += skip;
      while (DigitAt(0)) ++at_;
    };
    digits_after(1);
    if (Peek() == '.' && DigitAt(1)) digits_after(1);
    if (Peek() == 'e' || Peek() == 'E') {
      const size_t sign = Peek(1) == '+' || Peek(1) == '-' ? 1 : 0;
      if (DigitAt(1 + sign)) digits_after(1 + sign);
    }
    if (!AtNameCharacter()) return TokenKind::kNumber;
    ScanWord();
    throw source_.ErrorAt(From(start), "this is neither a number nor a name",
                          "A name cannot start with a digit, and a product needs `*`.");
  }

  TokenKind ScanString() {
    const size_t start = at_++;
    for (; at_ < text_.size() && Peek() != '\n' && Peek() != '\r'; ++at_) {
      if (Peek() == '"') {
        ++at_;
        return TokenKind::kString;
      }
      if (Peek() == '\\' && (Peek(1) == '"' || Peek(1) == '\\')) ++at_;
    }
    throw source_.ErrorAt(From(start), "this text is never closed: expected `\"` on the same line");
  }

  TokenKind ScanWord() {
    const size_t start = at_;
    while (AtNameCharacter()) at_ = utf8::Advance(text_, at_);
    const std::string_view word = text_.substr(start, at_ - start);
    for (int kind = kFirstKeyword; kind < kFirstSymbol; ++kind) {
      const std::string_view keyword = kSpellings[kind - kFirstKeyword];
      if (word[0] == keyword[0] && word == keyword) return static_cast<TokenKind>(kind);
    }
    return absl::ascii_isupper(word[0]) ? TokenKind::kConstructor : TokenKind::kName;
  }

  const Source& source_;
  std::string_view text_;
  uint32_t base_;
  size_t at_ = 0;
  std::vector<Token> tokens_;
};

}  // namespace

std::string_view Spelling(TokenKind kind) {
  return kSpellings[static_cast<int>(kind) - kFirstKeyword];
}

std::vector<Token> Lex(const Source& source, Span span) { return Lexer(source, span).Run(); }

}  // namespace limpid::syntax
