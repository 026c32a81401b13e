// What the readers tell the author: notes on their decisions, and faults.
#ifndef LIMPID_CORE_DATA_NOTES_H_
#define LIMPID_CORE_DATA_NOTES_H_

#include <cstdint>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

namespace limpid::data {

// A part of a sentence. It is a few words of code at each use, where absl::StrCat is hundreds, and
// the readers have much to say.
class Part {
 public:
  // NOLINTBEGIN(google-explicit-constructor)
  Part(std::string_view text) : text_(text.empty() ? "" : text.data()), size_(text.size()) {}
  Part(const std::string& text) : Part(std::string_view(text)) {}
  Part(const char* text) : Part(std::string_view(text)) {}
  Part(size_t number) : size_(number) {}
  // NOLINTEND(google-explicit-constructor)

  // `how` is the letter after the percent sign: see Say.
  void AppendTo(std::string& out, char how) const;

 private:
  const char* text_ = nullptr;  // Null for a number.
  size_t size_;
};

using Parts = std::initializer_list<Part>;

// Fills in a sentence. %s is a part as it is; %q is a part in quotes, on one line and cut short if
// it is long; %n is a number with the noun after it, which takes an "s" unless the number is 1.
std::string Say(const char* format, Parts parts);

// `"a"`, `"a" and "b"`, `"a", "b" and "c"`; past `most`, `"a", "b" and 7 more`.
std::string QuoteAll(const std::vector<std::string_view>& items, size_t most);

class Notes {
 public:
  // A sheet has rows where a file has lines, so its notes say "row" where their formats say "line".
  explicit Notes(bool of_sheet = false) : of_sheet_(of_sheet) {}

  // `line 4` or `lines 4 to 9`.
  [[nodiscard]] std::string Lines(uint32_t first, uint32_t last) const;

  void Add(const char* format, Parts parts = {});
  // Columns that get the same remark share one note: `In "a" and "b", <remark>`.
  void AddFor(std::string_view column, const char* format, Parts parts = {});
  std::vector<std::string> Finish();

 private:
  struct Entry {
    std::string text;
    std::vector<std::string_view> columns;
  };

  [[nodiscard]] std::string Sentence(const char* format, Parts parts) const;

  bool of_sheet_;
  std::vector<Entry> entries_;
};

// Counts things of one kind for a note, such as "Trimmed %n cell, %s line %s."
struct Sighting {
  uint32_t count = 0;
  uint32_t first_line = 0;

  void Add(uint32_t line) {
    if (count++ == 0) first_line = line;
  }

  void Note(Notes& notes, const char* format) const {
    if (count > 0) notes.Add(format, {count, count == 1 ? "on" : "the first on", first_line});
  }
};

// Both throw Error, whose file ReadContents fills in. What follows a line break in the sentence
// becomes the help.
[[noreturn]] void Fail(uint32_t line, const char* format, Parts parts = {});
[[noreturn]] void FailAt(std::string_view text, size_t offset, const char* format,
                         Parts parts = {});

// Lines end with LF, CR or CR LF.
uint32_t CountLineEnds(std::string_view text);

}  // namespace limpid::data

#endif  // LIMPID_CORE_DATA_NOTES_H_
