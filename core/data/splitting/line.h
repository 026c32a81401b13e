// A line of space-aligned text, as words with their places.
#ifndef LIMPID_CORE_DATA_SPLITTING_LINE_H_
#define LIMPID_CORE_DATA_SPLITTING_LINE_H_

#include <cstdint>
#include <string_view>
#include <vector>

namespace limpid::data {

// Places count characters, with a tab stop at every eighth.
struct Extent {
  uint32_t from = 0;
  uint32_t to = 0;

  [[nodiscard]] bool Overlaps(Extent other) const { return from < other.to && other.from < to; }
};

struct Word : Extent {
  std::string_view text;  // With its quotes, inside which it may have spaces.
  bool value = false;     // A number, a date, or a mark for a missing one.
  bool joined = false;    // One space parts it from the word before, so the two make a phrase.
};

struct Line {
  explicit Line(std::string_view whole);

  // Empty, or drawn with dashes or the like.
  [[nodiscard]] bool IsBlank() const;
  // The same line without a comment's marker.
  [[nodiscard]] Line Uncommented() const;

  std::string_view text;
  std::vector<Word> words;
  size_t values = 0;
  size_t phrases = 0;
};

bool IsValue(std::string_view word);

// Makes a cell reach to the end of a later word of its line.
void Extend(std::string_view& cell, std::string_view word);

}  // namespace limpid::data

#endif  // LIMPID_CORE_DATA_SPLITTING_LINE_H_
