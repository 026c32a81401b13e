#include "core/data/words.h"

#include <algorithm>

#include "absl/strings/ascii.h"

namespace limpid::data {
namespace {

// No-break, thin, zero-width and ideographic spaces, and a stray byte-order mark.
constexpr std::string_view kInvisible = "\u00A0|\u202F|\u2009|\u200B|\u3000|\uFEFF|";

std::string_view TakeEntry(std::string_view& list) {
  size_t size = 0;
  while (list[size] != '|') ++size;
  const std::string_view entry(list.data(), size);
  list.remove_prefix(size + 1);
  return entry;
}

// Old exports pad with NUL, and end with Control-Z.
bool IsSpace(char c) { return absl::ascii_isspace(c) || c == '\0' || c == '\x1A'; }

size_t PaddingAtEnd(std::string_view text) {
  if (IsAscii(text.back())) return IsSpace(text.back()) ? 1 : 0;
  for (std::string_view list = kInvisible; !list.empty();) {
    if (const std::string_view space = TakeEntry(list); text.ends_with(space)) return space.size();
  }
  return 0;
}

}  // namespace

std::string_view Trim(std::string_view text) {
  while (!text.empty() && MayBePadding(text.front())) {
    if (IsSpace(text.front())) {
      text.remove_prefix(1);
    } else if (TakeListed(text, kInvisible).empty()) {
      break;
    }
  }
  while (!text.empty() && PaddingAtEnd(text) > 0) text.remove_suffix(PaddingAtEnd(text));
  return text;
}

bool IsListed(std::string_view word, std::string_view list) {
  const auto same = [](char a, char b) { return absl::ascii_tolower(a) == b; };
  while (!list.empty()) {
    const std::string_view entry = TakeEntry(list);
    if (std::equal(word.begin(), word.end(), entry.begin(), entry.end(), same)) return true;
  }
  return false;
}

bool HasListedWord(std::string_view text, std::string_view list) {
  while (!text.empty()) {
    const std::string_view word = TakeWord(text);
    if (word.empty()) {
      text.remove_prefix(1);
    } else if (IsListed(word, list)) {
      return true;
    }
  }
  return false;
}

std::string_view TakeListed(std::string_view& text, std::string_view list) {
  while (!list.empty() && !text.empty()) {
    const std::string_view entry = TakeEntry(list);
    if (entry[0] != text[0] || !text.starts_with(entry)) continue;
    text.remove_prefix(entry.size());
    return entry;
  }
  return {};
}

std::string_view TakeWord(std::string_view& text) {
  size_t size = 0;
  while (size < text.size() && (IsLetter(text[size]) || !IsAscii(text[size]))) ++size;
  const std::string_view word(text.data(), size);
  text.remove_prefix(size);
  return word;
}

bool Has(std::string_view text, char c) { return text.find(c) != std::string_view::npos; }

bool IsAllOf(std::string_view text, std::string_view allowed) {
  return text.find_first_not_of(allowed) == std::string_view::npos;
}

bool HasDigit(std::string_view text) { return std::any_of(text.begin(), text.end(), IsDigit); }

size_t CountDigits(std::string_view text) {
  return std::find_if_not(text.begin(), text.end(), IsDigit) - text.begin();
}

void AppendExactly(std::string& text, std::string_view more) {
  if (text.size() + more.size() > text.capacity()) {
    std::string grown;
    grown.reserve(text.size() + more.size());
    text.swap(grown.append(text));
  }
  text.append(more);
}

}  // namespace limpid::data
