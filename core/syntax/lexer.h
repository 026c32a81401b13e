// Text to tokens.
#ifndef LIMPID_CORE_SYNTAX_LEXER_H_
#define LIMPID_CORE_SYNTAX_LEXER_H_

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/syntax/source.h"

namespace limpid::syntax {

enum class TokenKind : uint8_t {
  kEnd,
  kNumber,
  kString,
  kName,
  kConstructor,
  // Keywords.
  kLet,
  kIn,
  kFun,
  kIf,
  kThen,
  kElse,
  kMatch,
  kAs,
  // Punctuation.
  kOpenParen,
  kOpenBracket,
  kOpenBrace,
  kOpenMatrix,
  kOpenDictionary,
  kCloseParen,
  kCloseBracket,
  kCloseBrace,
  kCloseMatrix,
  kCloseDictionary,
  kComma,
  kSemicolon,
  kDot,
  kDotDot,
  kSpread,
  kBar,
  kEquals,
  kColonEquals,
  kArrow,
  kBackArrow,
  // Operators.
  kBacktick,
  kBang,
  kPower,
  kTimes,
  kDivide,
  kPlus,
  kMinus,
  kColon,
  kAppend,
  kEqual,
  kNotEqual,
  kLess,
  kLessEqual,
  kGreater,
  kGreaterEqual,
  kAnd,
  kOr,
  kPipe,
};

struct Token {
  TokenKind kind = TokenKind::kEnd;
  Span span;
};

// How a keyword, a punctuation mark or an operator is written.
std::string_view Spelling(TokenKind kind);

// The tokens of one span of a source, ending in kEnd. Throws Error.
std::vector<Token> Lex(const Source& source, Span span);

// The values of literal tokens.
double NumberValue(const Source& source, Token token);
std::string StringValue(const Source& source, Token token);

}  // namespace limpid::syntax

#endif  // LIMPID_CORE_SYNTAX_LEXER_H_
