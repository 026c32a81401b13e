// The paths of one side of a figure: its inputs, or its outputs.
#ifndef LIMPID_CORE_FIGURE_PATH_SPACE_H_
#define LIMPID_CORE_FIGURE_PATH_SPACE_H_

#include <optional>
#include <string>
#include <vector>

#include "absl/types/span.h"
#include "core/data/dataset.h"
#include "core/data/positions.h"
#include "core/graph/selection.h"

namespace limpid::figure {

// It refers to the datasets or the tree that it is given.
class PathSpace {
 public:
  void Add(const data::Dataset& dataset, bool structure);
  void SetResult(const data::Tree& tree, bool structure);

  [[nodiscard]] uint32_t size() const { return size_; }
  // Every position at or below the paths. Throws Error for a path that names nothing.
  [[nodiscard]] graph::Selection Select(absl::Span<const std::string> paths) const;
  [[nodiscard]] std::string PathOf(uint32_t position) const;

 private:
  // A dataset or the result. A table needs no list of its positions.
  struct Root {
    const data::Dataset* dataset;
    uint32_t first;
    std::optional<data::Positions> positions;
  };

  [[nodiscard]] data::Range Resolve(std::string_view path) const;

  std::vector<Root> roots_;
  uint32_t size_ = 0;
};

}  // namespace limpid::figure

#endif  // LIMPID_CORE_FIGURE_PATH_SPACE_H_
