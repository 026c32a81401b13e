// Small operations on the text of cells.
#ifndef LIMPID_CORE_DATA_WORDS_H_
#define LIMPID_CORE_DATA_WORDS_H_

#include <string>
#include <string_view>

namespace limpid::data {

constexpr bool IsDigit(char c) { return c >= '0' && c <= '9'; }
constexpr bool IsLetter(char c) { return (c | 0x20) >= 'a' && (c | 0x20) <= 'z'; }
constexpr bool IsAscii(char c) { return static_cast<unsigned char>(c) < 0x80; }

// False for most bytes that Trim would leave at either end of a cell.
constexpr bool MayBePadding(char c) { return static_cast<signed char>(c) <= ' '; }

// Without the spaces and invisible characters at its ends.
std::string_view Trim(std::string_view text);

// A word list is entries with a bar after each: "one|two|".

// Whether the word, in any case, is an entry of a lower-case list.
bool IsListed(std::string_view word, std::string_view list);
// Whether any run of letters in the text is.
bool HasListedWord(std::string_view text, std::string_view list);
// Takes the first entry that the text starts with off it, and returns that entry or "".
std::string_view TakeListed(std::string_view& text, std::string_view list);

// Takes the run of letters, of any script, that the text starts with off it.
std::string_view TakeWord(std::string_view& text);

bool Has(std::string_view text, char c);
bool IsAllOf(std::string_view text, std::string_view allowed);
bool HasDigit(std::string_view text);
// How many digits the text starts with.
size_t CountDigits(std::string_view text);
// Plain appending would double the memory that a whole file's text takes.
void AppendExactly(std::string& text, std::string_view more);

}  // namespace limpid::data

#endif  // LIMPID_CORE_DATA_WORDS_H_
