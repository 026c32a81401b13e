// A number for each distinct text that a run compares or groups by a column at a time.
#ifndef LIMPID_CORE_RUNTIME_COLUMNS_DICTIONARY_H_
#define LIMPID_CORE_RUNTIME_COLUMNS_DICTIONARY_H_

#include <string_view>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "core/runtime/record.h"

namespace limpid::runtime {

class Dictionary {
 public:
  explicit Dictionary(Heap& heap) : heap_(heap) {}

  // Codes count from 0. They are doubles so that every scalar in a column is one.
  double CodeOf(std::string_view text);
  [[nodiscard]] Value TextOf(double code) const { return texts_[static_cast<uint32_t>(code)]; }
  // By row, with NaN for a missing cell. A column is coded when it is first asked for.
  const double* CodesOf(const TableView& table, const TableView::Column& column);

  void Mark() const { heap_.Mark(texts_); }

 private:
  Heap& heap_;
  absl::flat_hash_map<std::string_view, uint32_t> codes_;
  std::vector<Value> texts_;
};

}  // namespace limpid::runtime

#endif  // LIMPID_CORE_RUNTIME_COLUMNS_DICTIONARY_H_
