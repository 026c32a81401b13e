// A stable sort of row numbers that compares plain doubles wherever it can.
#ifndef LIMPID_CORE_BASE_SORT_H_
#define LIMPID_CORE_BASE_SORT_H_

#include <cstdint>
#include <string_view>
#include <vector>

#include "absl/functional/function_ref.h"

namespace limpid {

// A number that orders texts as their first few bytes do.
double RankOfText(std::string_view text);

// The rows in order of their ranks, with NaN last in either direction. Rows of equal rank are
// ordered by `tie`, which is negative if its first row is the lesser, and then by their numbers.
std::vector<uint32_t> SortedRows(uint32_t rows, bool descending,
                                 absl::FunctionRef<double(uint32_t)> rank,
                                 absl::FunctionRef<int(uint32_t, uint32_t)> tie);

}  // namespace limpid

#endif  // LIMPID_CORE_BASE_SORT_H_
