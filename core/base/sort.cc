#include "core/base/sort.h"

#include <algorithm>
#include <cmath>

namespace limpid {

double RankOfText(std::string_view text) {
  double rank = 0;
  for (size_t i = 0; i < 6; ++i) {
    rank = rank * 256 + (i < text.size() ? static_cast<uint8_t>(text[i]) : 0);
  }
  return rank;
}

std::vector<uint32_t> SortedRows(uint32_t rows, bool descending,
                                 absl::FunctionRef<double(uint32_t)> rank,
                                 absl::FunctionRef<int(uint32_t, uint32_t)> tie) {
  struct Entry {
    double rank;
    uint32_t row;
  };
  std::vector<Entry> entries;
  entries.reserve(rows);
  std::vector<uint32_t> order;
  order.reserve(rows);
  for (uint32_t row = 0; row < rows; ++row) {
    const double value = rank(row);
    if (std::isnan(value)) {
      order.push_back(row);
    } else {
      entries.push_back({descending ? -value : value, row});
    }
  }
  std::sort(entries.begin(), entries.end(), [&](const Entry& a, const Entry& b) {
    if (a.rank != b.rank) return a.rank < b.rank;
    const int sign = descending ? tie(b.row, a.row) : tie(a.row, b.row);
    return sign != 0 ? sign < 0 : a.row < b.row;
  });
  order.insert(order.begin(), entries.size(), 0);
  std::transform(entries.begin(), entries.end(), order.begin(), [](Entry e) { return e.row; });
  return order;
}

}  // namespace limpid
