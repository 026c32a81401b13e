#include "core/figure/library.h"

#include "absl/strings/str_cat.h"
#include "core/compile/compile.h"
#include "core/syntax/parse.h"

namespace limpid::figure {
namespace {

constexpr LibraryFile kFiles[] = {
#include "library_files.inc"
};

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

}  // namespace limpid::figure
