// Numbers the positions of a tree, and turns paths into those numbers and back.
//
// Ordinarily the positions are the scalars. With structure they are, in document order: a list's
// cells (`/3/~cell`), each before its item, then its end (`/~end`); a record, tuple or constructor
// itself, before its parts; and a matrix, then its dimensions (`/~rows`, `/~columns`).
#ifndef LIMPID_CORE_DATA_POSITIONS_H_
#define LIMPID_CORE_DATA_POSITIONS_H_

#include <cstdint>
#include <string>
#include <vector>

#include "core/data/path.h"
#include "core/data/tree.h"

namespace limpid::data {

struct Range {
  uint32_t begin;
  uint32_t end;
};

class Positions {
 public:
  Positions(const Tree& tree, bool structure);

  [[nodiscard]] uint32_t size() const;
  // The positions at or below the rest of the path.
  [[nodiscard]] Range Resolve(PathReader& path) const;
  void AppendPathOf(std::string& path, uint32_t position) const;

 private:
  struct Position {
    uint32_t node;
    const char* suffix;
  };

  void Number(uint32_t node);

  const Tree& tree_;
  bool structure_;
  std::vector<Position> positions_;
  std::vector<Range> ranges_;  // For each node.
};

}  // namespace limpid::data

#endif  // LIMPID_CORE_DATA_POSITIONS_H_
