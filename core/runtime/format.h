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

// How a language spells numbers and dates. The table is "\nkey=value" for each entry, and
// web/engine/symbol-table.ts lists the keys. An entry that is left out is English.
class Symbols {
 public:
  explicit Symbols(std::string_view table = {}) : table_(table) {}

  [[nodiscard]] std::string_view Get(std::string_view key, std::string_view english) const;
  // The text with the language's own digits.
  [[nodiscard]] std::string Numerals(std::string_view text) const;

 private:
  std::string_view table_;
};

// Halves go away from zero. `places` may be negative.
double RoundTo(int places, double number);

// Each gives nothing if the specification is malformed. docs/library.md lists the forms. With
// symbols, `s` abbreviates as the language does and a date's style can be named.
std::optional<std::string> FormatNumber(std::string_view spec, double number,
                                        const Symbols* symbols = nullptr);
std::optional<std::string> FormatDate(std::string_view spec, double milliseconds,
                                      const Symbols* symbols = nullptr);

}  // namespace limpid::runtime

#endif  // LIMPID_CORE_RUNTIME_FORMAT_H_
