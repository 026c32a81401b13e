#include "core/data/json/tokens.h"

#include <algorithm>

#include "core/base/utf8.h"
#include "core/data/notes.h"
#include "core/data/words.h"

namespace limpid::data {
char JsonTokens::Peek() {
  for (;; ++at_) {
    const char c = Here();
    if (c == ' ' || c == '\n' || c == '\r' || c == '\t') continue;
    if (c != '/') return c;
    const std::string_view rest = text_.substr(at_);
    if (rest.starts_with("//")) {
      at_ += std::min(rest.find_first_of("\r\n"), rest.size()) - 1;
    } else if (const size_t end = rest.find("*/", 2);
               rest.starts_with("/*") && end != std::string_view::npos) {
      at_ += end + 1;
    } else {
      return c;
    }
  }
}

bool JsonTokens::Take(char wanted) {
  if (Peek() != wanted) return false;
  ++at_;
  return true;
}

bool JsonTokens::Done() { return MayBePadding(Peek()) && Trim(text_.substr(at_)).empty(); }

char32_t JsonTokens::TakeCodeUnit() {
  char32_t unit = 0;
  for (int i = 0; i < 4; ++i, ++at_) {
    const char c = Here();
    if (!IsDigit(c) && !Has("abcdefABCDEF", c)) Refuse("four hexadecimal digits after \\u");
    unit = unit * 16 + (IsDigit(c) ? c - '0' : (c | 0x20) - 'a' + 10);
  }
  return unit;
}

// After the backslash. Half of a surrogate pair becomes the replacement character.
void JsonTokens::TakeEscape(std::string& out) {
  const size_t which = std::string_view("\"\\/bfnrtu").find(Here());
  if (which == std::string_view::npos) Refuse(R"(an escape such as \n, or \\ for a backslash)");
  if (text_[at_++] != 'u') return out.push_back("\"\\/\b\f\n\r\t"[which]);
  char32_t code = TakeCodeUnit();
  if (code >> 10 == 0x36 && text_.substr(at_).starts_with("\\u")) {
    at_ += 2;
    const char32_t low = TakeCodeUnit();
    if (low >> 10 == 0x37) {
      code = 0x10000 + ((code & 0x3FF) << 10 | (low & 0x3FF));
    } else {
      at_ -= 6;
    }
  }
  utf8::Append(out, code >> 11 == 0x1B ? 0xFFFD : code);
}

TextRef JsonTokens::TakeString(std::string& unescaped) {
  const uint32_t start = ++at_;
  const size_t before = unescaped.size();
  for (uint32_t from = start;; from = at_) {
    while (static_cast<unsigned char>(Here()) >= ' ' && Here() != '"' && Here() != '\\') ++at_;
    const char stop = Here();
    if (stop != '"' && stop != '\\') Refuse("the string's closing quote");
    const std::string_view run = text_.substr(from, at_++ - from);
    if (stop == '"' && from == start) return {start, static_cast<uint32_t>(run.size())};
    unescaped += run;
    if (stop == '"') break;
    TakeEscape(unescaped);
  }
  return {static_cast<uint32_t>(text_.size() + before),
          static_cast<uint32_t>(unescaped.size() - before)};
}

void JsonTokens::TakeDigits() {
  if (!IsDigit(Here())) Refuse("a digit");
  while (IsDigit(Here())) ++at_;
}

TextRef JsonTokens::TakeNumber() {
  const uint32_t start = at_;
  if (Here() == '-') ++at_;
  const uint32_t whole = at_;
  TakeDigits();
  if (text_[whole] == '0' && at_ > whole + 1) {
    at_ = whole;
    Refuse("a number with no leading zero");
  }
  if (Here() == '.') {
    ++at_;
    TakeDigits();
  }
  if (Here() == 'e' || Here() == 'E') {
    ++at_;
    if (Here() == '+' || Here() == '-') ++at_;
    TakeDigits();
  }
  return {start, at_ - start};
}

TextRef JsonTokens::TakeWord(std::string_view word) {
  if (!text_.substr(at_).starts_with(word)) Refuse("a value");
  const TextRef taken = {at_, static_cast<uint32_t>(word.size())};
  at_ += taken.length;
  return taken;
}

void JsonTokens::Refuse(const char* expected) const {
  const std::string_view rest = Trim(text_.substr(at_));
  const char* help = "";
  if (rest.empty()) help = "The file may have been cut short.";
  if (rest.starts_with("NaN") || rest.starts_with("Inf"))
    help = "JSON has no such number; write null.";
  if (rest.starts_with('\'')) help = "Strings and keys take double quotes.";
  if (!rest.empty() && Has("]}", rest[0]) && Trim(text_.substr(0, at_)).ends_with(',')) {
    help = "JSON allows no comma after the last item.";
  }
  FailAt(text_, rest.empty() ? text_.find_last_not_of(" \t\r\n") + 1 : at_,
         "this is not valid JSON: expected %s\n%s", {expected, help});
}

}  // namespace limpid::data
