// Digits other than 0 to 9: the full-width ones of East Asian text, and the Arabic and Persian.
#ifndef LIMPID_CORE_DATA_TYPING_DIGITS_H_
#define LIMPID_CORE_DATA_TYPING_DIGITS_H_

#include <string>
#include <string_view>

namespace limpid::data {

bool HasOtherDigits(std::string_view text);

// With those digits, and the signs that go with them, in ASCII.
std::string WithAsciiDigits(std::string_view text);

}  // namespace limpid::data

#endif  // LIMPID_CORE_DATA_TYPING_DIGITS_H_
