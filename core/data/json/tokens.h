// The tokens of JSON, with `//` and `/* */` comments allowed between them. A fault throws.
#ifndef LIMPID_CORE_DATA_JSON_TOKENS_H_
#define LIMPID_CORE_DATA_JSON_TOKENS_H_

#include <string>
#include <string_view>

#include "core/data/table.h"

namespace limpid::data {

class JsonTokens {
 public:
  explicit JsonTokens(std::string_view text) : text_(text) {}

  // Passes over spaces and comments, and gives the next character, or 0 at the end.
  char Peek();
  // The same, and takes that character if it is the one wanted.
  bool Take(char wanted);
  [[nodiscard]] uint32_t offset() const { return at_; }
  // Whether only padding is left.
  bool Done();

  // These start at the character that Peek gave. A string with escapes is undone into `unescaped`,
  // which is to follow the text.
  TextRef TakeString(std::string& unescaped);
  TextRef TakeNumber();
  TextRef TakeWord(std::string_view word);

  [[noreturn]] void Refuse(const char* expected) const;

 private:
  [[nodiscard]] char Here() const { return at_ < text_.size() ? text_[at_] : '\0'; }
  void TakeDigits();
  char32_t TakeCodeUnit();
  void TakeEscape(std::string& out);

  std::string_view text_;
  uint32_t at_ = 0;
};

}  // namespace limpid::data

#endif  // LIMPID_CORE_DATA_JSON_TOKENS_H_
