// Numbers and dates as an author asks for them.
//
// Rounding works on the shortest decimal digits of a number, as a spreadsheet's does, so 1.005
// rounds to 1.01 although the nearest double is a little below it.
#ifndef LIMPID_CORE_RUNTIME_FORMAT_H_
#define LIMPID_CORE_RUNTIME_FORMAT_H_

#include <optional>
#include <string>
#include <string_view>

namespace limpid::runtime {

// Halves go away from zero. `places` may be negative.
double RoundTo(int places, double number);

// Each gives nothing if the specification is malformed. docs/library.md lists the forms.
std::optional<std::string> FormatNumber(std::string_view spec, double number);
std::optional<std::string> FormatDate(std::string_view spec, double milliseconds);

}  // namespace limpid::runtime

#endif  // LIMPID_CORE_RUNTIME_FORMAT_H_
