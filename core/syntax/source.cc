#include "core/syntax/source.h"

#include <algorithm>

#include "absl/strings/str_cat.h"
#include "core/base/utf8.h"

namespace limpid::syntax {
namespace {

// The line with carets under bytes `begin` to `end` of it. A long line is cut around the fault.
std::string Excerpt(uint32_t number, std::string_view line, size_t begin, size_t end) {
  constexpr size_t kContext = 60;
  const size_t column = utf8::Length(line.substr(0, begin));
  const size_t from = utf8::Advance(line, 0, column > kContext + 20 ? column - kContext : 0);
  const size_t to = utf8::Advance(line, begin, kContext + 40);
  const std::string_view lead = from > 0 ? "..." : "";

  std::string shown =
      absl::StrCat(lead, line.substr(from, to - from), to < line.size() ? "..." : "");
  std::replace_if(
      shown.begin(), shown.end(), [](char c) { return c >= 0 && c < ' '; }, ' ');
  const size_t indent = lead.size() + utf8::Length(line.substr(from, begin - from));
  const size_t carets = utf8::Length(line.substr(begin, std::min(end, to) - begin));
  const std::string gutter = absl::StrCat(" ", number);
  return absl::StrCat(gutter, " | ", shown, "\n", std::string(gutter.size(), ' '), " | ",
                      std::string(indent, ' ') + std::string(std::max<size_t>(carets, 1), '^'));
}

}  // namespace

Error Source::ErrorAt(Span span, std::string summary, std::string help) const {
  const std::string_view all = text;
  const size_t at = std::min<size_t>(span.begin - base, all.size());
  size_t start = all.substr(0, 3) == "\xEF\xBB\xBF" && at >= 3 ? 3 : 0;
  uint32_t line = 1;
  for (size_t i = 0; i < at; ++i) {
    if (all[i] == '\n' || (all[i] == '\r' && all.substr(i + 1, 1) != "\n")) {
      ++line;
      start = i + 1;
    }
  }
  const size_t stop = std::min(all.find_first_of("\r\n", at), all.size());
  const std::string_view shown = all.substr(start, stop - start);
  return {
      .summary = std::move(summary),
      .file = name,
      .line = line,
      .column = static_cast<uint32_t>(utf8::Length(shown.substr(0, at - start)) + 1),
      .excerpt = Excerpt(line, shown, at - start, std::max<size_t>(span.end - base, at) - start),
      .help = std::move(help)};
}

const Source& Sources::Add(std::string name, std::string text, bool library) {
  // The gap of one keeps a span at the very end of a source out of the next.
  const uint32_t base = sources_.empty() ? 0 : sources_.back()->whole().end + 1;
  return *sources_.emplace_back(
      std::make_shared<const Source>(Source{std::move(name), std::move(text), library, base}));
}

const Source& Sources::Of(Span span) const {
  return **std::find_if(sources_.rbegin(), sources_.rend(),
                        [&](const auto& source) { return source->base <= span.begin; });
}

std::string Count(size_t count, std::string_view noun) {
  return absl::StrCat(count, " ", noun, count == 1 ? "" : "s");
}

}  // namespace limpid::syntax
