// Words and signs that stand for a missing value or for a truth value.
#ifndef LIMPID_CORE_DATA_TYPING_MISSING_H_
#define LIMPID_CORE_DATA_TYPING_MISSING_H_

#include <cstdint>
#include <optional>
#include <string_view>

namespace limpid::data {

// How surely a cell marks a missing value.
enum class MissingSign : uint8_t {
  kNone,
  kLetter,  // "x", "F": among numbers that outnumber it.
  kUsual,   // "..", "NA": among numbers or dates.
  kCertain  // "#N/A": even among text.
};

// Both take a trimmed cell.
MissingSign MissingSignOf(std::string_view cell);
// "Yes" and "No" are as often categories, so they count only when `asked`.
std::optional<bool> ParseBoolean(std::string_view cell, bool asked);

}  // namespace limpid::data

#endif  // LIMPID_CORE_DATA_TYPING_MISSING_H_
