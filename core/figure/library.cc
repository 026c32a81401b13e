#include "core/figure/library.h"

#include "absl/container/flat_hash_set.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/strip.h"
#include "core/base/json_writer.h"
#include "core/compile/compile.h"
#include "core/syntax/parse.h"

namespace limpid::figure {
namespace {

constexpr LibraryFile kFiles[] = {
#include "library_files.inc"
};

// The `--` lines directly above the line that holds the offset.
std::string CommentAbove(std::string_view text, size_t offset) {
  std::string comment;
  for (size_t end = text.rfind('\n', offset); end != std::string_view::npos && end > 0;) {
    const size_t before = text.rfind('\n', end - 1);
    absl::string_view line = text.substr(before + 1, end - before - 1);
    if (!absl::ConsumePrefix(&line, "-- ")) break;
    comment = absl::StrCat(line, comment.empty() ? "" : " ", comment);
    end = before;
  }
  return comment;
}

}  // namespace

absl::Span<const LibraryFile> LibraryFiles() { return kFiles; }

std::string_view ModuleDefining(std::string_view name) {
  const std::string head = absl::StrCat("\nlet ", name, " ");
  for (const LibraryFile& file : kFiles) {
    if (!file.standard && file.text.find(head) != std::string_view::npos) return file.name;
  }
  return {};
}

const Library& Library::Get() {
  static const Library* const library = [] {
    auto* built = new Library;
    for (const LibraryFile& file : kFiles) {
      if (!file.standard) continue;
      const syntax::Source& source =
          built->program.sources.Add(std::string(file.name), std::string(file.text), true);
      Arena arena;
      compile::Compile(syntax::Parse(source, source.whole(), arena), built->names, built->program);
    }
    return built;
  }();
  return *library;
}

std::string DescribeLibrary() {
  JsonWriter json;
  json.Open('[');
  for (const LibraryFile& file : kFiles) {
    const syntax::Source source{.name = std::string(file.name), .text = std::string(file.text)};
    Arena arena;
    absl::flat_hash_set<std::string_view> seen;
    for (const syntax::Clause& clause : syntax::Parse(source, source.whole(), arena).definitions) {
      const std::string_view name = clause.name.empty() ? clause.patterns[0]->name : clause.name;
      const std::string comment = CommentAbove(source.text, clause.span.begin);
      if (comment.empty() || !seen.insert(name).second) continue;
      json.Open('{').Key("name").Text(name).Key("module").Text(file.standard ? "" : file.name);
      json.Key("usage").Text(source.At(clause.span)).Key("doc").Text(comment).Close('}');
    }
  }
  return json.Close(']').Finish();
}

}  // namespace limpid::figure
