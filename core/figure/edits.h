// A reader's changes to cells. They are made in the datasets themselves, and can be undone.
#ifndef LIMPID_CORE_FIGURE_EDITS_H_
#define LIMPID_CORE_FIGURE_EDITS_H_

#include <cstdint>
#include <string>
#include <vector>

#include "core/data/dataset.h"

namespace limpid::figure {

struct Edit {
  uint32_t input;
  std::string text;

  bool operator==(const Edit&) const = default;
};

class Edits {
 public:
  // Undoes the present edits and makes these. If one does not fit its cell, it throws Error and
  // nothing has changed.
  void Replace(data::Datasets& datasets, std::vector<Edit> edits);

  [[nodiscard]] const std::vector<Edit>& current() const { return edits_; }
  // What was typed into a cell, or null.
  [[nodiscard]] const std::string* Find(uint32_t input) const;

 private:
  // What a cell holds. A table's cell uses one of the first two, and a tree's the last.
  struct Contents {
    uint32_t input;
    double number = 0;
    data::TextRef text = {};
    data::Node node = {};
  };

  static Contents Read(data::Datasets& datasets, const Edit& edit, const Contents& original);
  static Contents Get(const data::Datasets& datasets, uint32_t input);
  static void Put(data::Datasets& datasets, const Contents& contents);

  std::vector<Edit> edits_;
  std::vector<Contents> originals_;
  // What each of the edits put in its cell.
  std::vector<Contents> changes_;
};

}  // namespace limpid::figure

#endif  // LIMPID_CORE_FIGURE_EDITS_H_
