// The standard modules of core/library, which the build embeds.
#ifndef LIMPID_CORE_FIGURE_LIBRARY_H_
#define LIMPID_CORE_FIGURE_LIBRARY_H_

#include <string_view>
#include <vector>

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

// The standard names, for one program. Each top-level definition is compiled into that program
// when it is first named, so a program pays only for what it uses.
class Library final : private compile::Supplier {
 public:
  // The program must have no sources yet.
  explicit Library(compile::Program& program);
  Library(const Library&) = delete;
  Library& operator=(const Library&) = delete;
  ~Library() = default;

  [[nodiscard]] const compile::Names& names() const { return names_; }

 private:
  void Supply(std::string_view name) override;
  void List(std::vector<std::string_view>& names) const override;

  compile::Program& program_;
  compile::Names names_;
};

}  // namespace limpid::figure

#endif  // LIMPID_CORE_FIGURE_LIBRARY_H_
