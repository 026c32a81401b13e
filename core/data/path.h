// JSON Pointers into the JSON form of a tree.
#ifndef LIMPID_CORE_DATA_PATH_H_
#define LIMPID_CORE_DATA_PATH_H_

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/data/tree.h"

namespace limpid::data {

void AppendStep(std::string& path, std::string_view step);
void AppendPath(std::string& path, const Tree& tree, uint32_t node);

uint32_t NodeOfScalar(const Tree& tree, uint32_t scalar);

// Whether the node is a constructor of one record. Paths treat the two as one.
bool WrapsRecord(const Tree& tree, uint32_t node);

// Takes a path apart step by step. Its methods throw Error if the path names nothing.
class PathReader {
 public:
  explicit PathReader(std::string_view path);

  [[nodiscard]] bool done() const { return rest_.empty(); }
  [[nodiscard]] std::string_view rest() const { return rest_; }

  // Takes any step, and gives it without its escapes.
  std::string TakeStep();
  // Takes a step that is one of the names, and returns which.
  size_t TakeName(const std::vector<std::string_view>& names);
  uint32_t TakeIndex(uint32_t size);
  // Takes a step from a node to its child, or to the run of its arguments if the path ends in
  // "args". Returns the first and last of those nodes.
  std::pair<uint32_t, uint32_t> TakeChildren(const Tree& tree, uint32_t node);

  [[noreturn]] void Fail(std::string_view reason, std::string help = {}) const;

 private:
  std::string_view path_;
  std::string_view rest_;
};

}  // namespace limpid::data

#endif  // LIMPID_CORE_DATA_PATH_H_
