#include "core/data/splitting/line.h"

#include <algorithm>

#include "core/base/utf8.h"
#include "core/data/finding/row.h"
#include "core/data/words.h"

namespace limpid::data {
namespace {

bool IsGap(char c) { return c == ' ' || c == '\t'; }

size_t WordEnd(std::string_view text, size_t start) {
  size_t end = start;
  if (text[start] == '"') {
    const size_t close = text.find('"', start + 1);
    if (close != std::string_view::npos) end = close;
  }
  while (end < text.size() && !IsGap(text[end])) ++end;
  return end;
}

}  // namespace

bool IsValue(std::string_view word) {
  const CellKind kind = KindOf(word);
  return kind != CellKind::kText && kind != CellKind::kEmpty;
}

Line::Line(std::string_view whole) : text(whole) {
  uint32_t place = 0;
  for (size_t at = 0; at < text.size();) {
    if (IsGap(text[at])) {
      place = text[at++] == '\t' ? (place | 7) + 1 : place + 1;
      continue;
    }
    const std::string_view word = text.substr(at, WordEnd(text, at) - at);
    const bool joined = !words.empty() && text[at - 1] == ' ' && !IsGap(text[at - 2]);
    const auto end = static_cast<uint32_t>(place + utf8::Length(word));
    words.push_back({{place, end}, word, IsValue(word), joined});
    values += words.back().value ? 1 : 0;
    phrases += joined ? 0 : 1;
    place = end;
    at += word.size();
  }
}

bool Line::IsBlank() const {
  const std::string_view trimmed = Trim(text);
  return trimmed.empty() || (trimmed.size() >= 3 && IsAllOf(trimmed, "-=_+ "));
}

Line Line::Uncommented() const {
  Line line = *this;
  if (words.empty() || words[0].from > 0 || (text[0] != '#' && !IsComment(text))) return line;
  Word& first = line.words[0];
  const size_t marker = std::min(first.text.find_first_not_of("#%/"), first.text.size());
  first.text.remove_prefix(marker);
  first.from += marker;
  if (first.text.empty()) {
    line.values -= first.value ? 1 : 0;
    line.words.erase(line.words.begin());
    if (line.words.empty() || !line.words[0].joined) --line.phrases;
    if (!line.words.empty()) line.words[0].joined = false;
  }
  line.text = line.words.empty() ? "" : text.substr(line.words[0].text.data() - text.data());
  return line;
}

void Extend(std::string_view& cell, std::string_view word) {
  const char* start = cell.empty() ? word.data() : cell.data();
  cell = {start, static_cast<size_t>(word.data() + word.size() - start)};
}

}  // namespace limpid::data
