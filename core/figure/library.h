// The standard modules of core/library, which the build embeds.
#ifndef LIMPID_CORE_FIGURE_LIBRARY_H_
#define LIMPID_CORE_FIGURE_LIBRARY_H_

#include <string>
#include <string_view>

#include "absl/types/span.h"
#include "core/compile/names.h"
#include "core/compile/program.h"

namespace limpid::figure {

struct LibraryFile {
  std::string_view name;
  // Whether its names are in scope without an import.
  bool standard;
  std::string_view text;
};

absl::Span<const LibraryFile> LibraryFiles();

// The module that has to be imported for a name, or nothing.
std::string_view ModuleDefining(std::string_view name);

// What every program starts from. It is compiled once.
struct Library {
  compile::Program program;
  compile::Names names;

  static const Library& Get();
};

}  // namespace limpid::figure

#endif  // LIMPID_CORE_FIGURE_LIBRARY_H_
