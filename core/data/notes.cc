#include "core/data/notes.h"

#include <algorithm>

#include "absl/strings/str_cat.h"
#include "core/base/error.h"
#include "core/base/utf8.h"
#include "core/data/words.h"

namespace limpid::data {
namespace {

constexpr size_t kLongestQuote = 80;
// A wide table with something to say of every column must not bury the notes that matter.
constexpr size_t kMostColumnsNamed = 6;
constexpr size_t kRecentNotes = 64;

// Appends whole characters, about `most` bytes of them, with control characters as spaces.
void AppendShown(std::string_view text, size_t most, std::string& out) {
  for (size_t i = 0; i < text.size(); ++i) {
    if (i >= most && !utf8::IsContinuation(text[i])) {
      out += "…";
      return;
    }
    out += IsAscii(text[i]) && text[i] < ' ' ? ' ' : text[i];
  }
}

Error MakeError(uint32_t line, const char* format, Parts parts) {
  Error error{.summary = Say(format, parts), .line = line};
  if (const size_t end = error.summary.find('\n'); end != std::string::npos) {
    error.help = error.summary.substr(end + 1);
    error.summary.resize(end);
  }
  return error;
}

}  // namespace

void Part::AppendTo(std::string& out, char how) const {
  if (text_ == nullptr) {
    absl::StrAppend(&out, size_);
  } else if (how == 'q') {
    out += '"';
    AppendShown({text_, size_}, kLongestQuote, out);
    out += '"';
  } else {
    out.append(text_, size_);
  }
}

std::string Say(const char* format, Parts parts) {
  std::string out;
  const Part* part = parts.begin();
  for (const char* at = format; *at != '\0'; ++at) {
    if (*at != '%' || part == parts.end()) {
      out += *at;
      continue;
    }
    const size_t start = out.size();
    (part++)->AppendTo(out, *++at);
    if (*at != 'n') continue;
    const bool one = out.size() == start + 1 && out.back() == '1';
    out += *++at;
    while (IsLetter(at[1])) out += *++at;
    if (!one) out += 's';
  }
  return out;
}

std::string QuoteAll(const std::vector<std::string_view>& items, size_t most) {
  const size_t shown = items.size() > most ? most - 1 : items.size();
  std::string out;
  for (size_t i = 0; i < shown; ++i) {
    out += Say(i == 0 ? "%q" : i + 1 == items.size() ? " and %q" : ", %q", {items[i]});
  }
  if (shown < items.size()) out += Say(" and %s more", {items.size() - shown});
  return out;
}

std::string Notes::Sentence(const char* format, Parts parts) const {
  std::string words = format;
  for (size_t at = 0; of_sheet_ && at < words.size(); ++at) {
    const std::string_view rest = std::string_view(words).substr(at);
    if (at > 0 && IsLetter(words[at - 1])) continue;
    if (rest.starts_with("line"))
      words.replace(at, 4, "row");
    else if (rest.starts_with("Line"))
      words.replace(at, 4, "Row");
  }
  return Say(words.c_str(), parts);
}

std::string Notes::Lines(uint32_t first, uint32_t last) const {
  return Sentence(first >= last ? "line %s" : "lines %s to %s", {first, last});
}

void Notes::Add(const char* format, Parts parts) {
  entries_.push_back({Sentence(format, parts), {}});
}

void Notes::AddFor(std::string_view column, const char* format, Parts parts) {
  std::string text = Sentence(format, parts);
  for (size_t i = entries_.size() - std::min(entries_.size(), kRecentNotes); i < entries_.size();
       ++i) {
    if (entries_[i].text != text) continue;
    entries_[i].columns.push_back(column);
    return;
  }
  entries_.push_back({std::move(text), {column}});
}

std::vector<std::string> Notes::Finish() {
  std::vector<std::string> out;
  out.reserve(entries_.size());
  for (const Entry& entry : entries_) {
    out.push_back(entry.columns.empty()
                      ? entry.text
                      : Say("In %s, %s", {QuoteAll(entry.columns, kMostColumnsNamed), entry.text}));
  }
  return out;
}

void Fail(uint32_t line, const char* format, Parts parts) { throw MakeError(line, format, parts); }

void FailAt(std::string_view text, size_t offset, const char* format, Parts parts) {
  const std::string_view before = text.substr(0, offset);
  Error error = MakeError(CountLineEnds(before) + 1, format, parts);
  std::string_view lead = before.substr(before.find_last_of("\r\n") + 1);
  error.column = utf8::Length(lead) + 1;

  std::string shown;
  if (lead.size() > kLongestQuote / 2) {
    lead.remove_prefix(lead.size() - kLongestQuote / 2);
    while (!lead.empty() && utf8::IsContinuation(lead.front())) lead.remove_prefix(1);
    shown = "…";
  }
  AppendShown(lead, kLongestQuote, shown);
  const std::string indent(utf8::Length(shown), ' ');
  const std::string_view rest = text.substr(before.size(), 2 * kLongestQuote);
  AppendShown(rest.substr(0, rest.find_first_of("\r\n")), kLongestQuote - lead.size(), shown);
  const std::string gutter(Say("%s", {error.line}).size(), ' ');
  error.excerpt = Say(" %s | %s\n %s | %s^", {error.line, shown, gutter, indent});
  throw std::move(error);
}

uint32_t CountLineEnds(std::string_view text) {
  uint32_t count = 0;
  char last = '\0';
  for (const char c : text) {
    count += static_cast<uint32_t>(c == '\r' || (c == '\n' && last != '\r'));
    last = c;
  }
  return count;
}

}  // namespace limpid::data
