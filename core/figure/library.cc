#include "core/figure/library.h"

#include <algorithm>
#include <string>

#include "absl/strings/str_cat.h"
#include "core/compile/compile.h"
#include "core/syntax/parse.h"

namespace limpid::figure {
namespace {

constexpr LibraryFile kFiles[] = {
#include "library_files.inc"
};

// A `let` at the start of a line, up to the next one. It goes by the first name that it defines.
struct Definition {
  std::string_view name;
  const syntax::Source* source;
  syntax::Span span;
};

struct StandardModules {
  StandardModules() {
    constexpr std::string_view kStart = "\nlet ";
    for (const LibraryFile& file : kFiles) {
      if (!file.standard) continue;
      const syntax::Source& source =
          sources.Add(std::string(file.name), std::string(file.text), true);
      const auto offset = [&](size_t at) { return source.base + static_cast<uint32_t>(at); };
      for (size_t at = file.text.find(kStart), end = 0; at < file.text.size(); at = end) {
        end = std::min(file.text.find(kStart, at + 1), file.text.size());
        const std::string_view rest = file.text.substr(at + kStart.size());
        definitions.push_back(
            {rest.substr(0, rest.find_first_of(" \n")), &source, {offset(at), offset(end)}});
      }
    }
  }

  syntax::Sources sources;
  std::vector<Definition> definitions;
};

const StandardModules& Standard() {
  static const auto* const kStandard = new StandardModules;
  return *kStandard;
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

Library::Library(compile::Program& program) : program_(program), names_{.supplier = this} {
  program.sources = Standard().sources;
}

void Library::Supply(std::string_view name) {
  for (const Definition& definition : Standard().definitions) {
    if (definition.name != name) continue;
    Arena arena;
    compile::Compile(syntax::Parse(*definition.source, definition.span, arena), names_, program_);
    return;
  }
}

void Library::List(std::vector<std::string_view>& names) const {
  for (const Definition& definition : Standard().definitions) {
    if (definition.name[0] != '_') names.push_back(definition.name);
  }
}

}  // namespace limpid::figure
