// Numbers as text, the same in the core as in the JavaScript around it.
#ifndef LIMPID_CORE_BASE_NUMBER_TEXT_H_
#define LIMPID_CORE_BASE_NUMBER_TEXT_H_

#include <string>
#include <string_view>

namespace limpid {

// The shortest text that reads back as the number, exactly as JavaScript's String(number) gives it.
std::string NumberToText(double number);

// The double nearest to a decimal, or an infinity. The caller has checked that the text is digits,
// with at most a minus before them, a point among them and an exponent after them.
double TextToNumber(std::string_view text);

}  // namespace limpid

#endif  // LIMPID_CORE_BASE_NUMBER_TEXT_H_
