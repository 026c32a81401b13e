// Numbers as text, the same in the core as in the JavaScript around it.
#ifndef LIMPID_CORE_BASE_NUMBER_TEXT_H_
#define LIMPID_CORE_BASE_NUMBER_TEXT_H_

#include <string>

namespace limpid {

// The shortest text that reads back as the number, exactly as JavaScript's String(number) gives it.
std::string NumberToText(double number);

}  // namespace limpid

#endif  // LIMPID_CORE_BASE_NUMBER_TEXT_H_
