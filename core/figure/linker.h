// Gathers a program's modules and datasets, and compiles it.
//
// The core reads no files. It says which it wants, and the host supplies them, in as many rounds
// as the imports are deep.
#ifndef LIMPID_CORE_FIGURE_LINKER_H_
#define LIMPID_CORE_FIGURE_LINKER_H_

#include <deque>
#include <optional>
#include <string>
#include <vector>

#include "core/base/arena.h"
#include "core/compile/names.h"
#include "core/compile/program.h"
#include "core/data/dataset.h"
#include "core/figure/library.h"
#include "core/figure/request.h"
#include "core/syntax/tree.h"

namespace limpid::figure {

struct Linked {
  // A unit whose value is the result or, under its key, part of an article's.
  struct Result {
    std::string key;
    size_t unit;
    syntax::Span span;
  };

  compile::Program program;
  std::vector<Result> results = {};
  bool article = false;
  // The global of each dataset.
  std::vector<uint32_t> globals = {};
};

// A `.fld` dataset, which has to be evaluated before it has contents.
struct DataProgram {
  size_t dataset;
  Linked linked;
};

// All that it takes to compile a program again, which is none of its data.
struct ProgramFiles {
  Request request;
  std::vector<data::File> imported = {};
};

class Linker {
 public:
  // This and the methods below throw Error.
  explicit Linker(Request request);

  // The files that are named so far and have been neither supplied nor refused.
  std::vector<std::string> Wanted();
  void Supply(data::File file);
  [[noreturn]] void Refuse(std::string_view path, std::string_view reason) const;

  // These two are for when nothing is wanted. The first gives each dataset's file, with the options
  // that its declaration has for it, so that the host can decode it before the second reads it.
  std::deque<Binding>& CompileProgram();
  Linked Link(data::Datasets& datasets, std::vector<DataProgram>& data_programs);

  ProgramFiles TakeFiles() { return std::move(files_); }
  // The program with notes (core/compile/annotate.h). Its datasets are in the same order.
  static Linked LinkAnnotated(const ProgramFiles& files);

 private:
  struct Module {
    std::string path;
    syntax::Unit unit;
    std::optional<compile::Names> names = std::nullopt;
    bool compiling = false;
  };

  // A file that a declaration names, and the first place that does.
  struct Named {
    std::string path;
    syntax::Span span;
    bool module;
    size_t uses = 0;
    std::optional<data::File> file = std::nullopt;
  };

  syntax::Unit ParseFile(std::string name, std::string text, bool library = false);
  void Note(const syntax::Unit& unit);
  Named* FindNamed(std::string_view path, bool module);
  Binding* FindBinding(std::string_view name);
  Module& ModuleFor(const syntax::Source& source, const syntax::Import& import);
  void CompileUnit(const syntax::Unit& unit, compile::Names& names);
  void Declare(const syntax::Source& source, const syntax::DatasetDeclaration& declaration,
               compile::Names& names);
  DataProgram CompileData(size_t dataset, data::File file);
  [[noreturn]] void Fail(syntax::Span span, std::string summary, std::string help = {}) const;

  ProgramFiles files_;
  Linked linked_;
  Library library_;
  Arena arena_;
  // Those from outside, then those declared. A deque, since names point into it.
  std::deque<Binding> bindings_;
  size_t outside_ = 0;
  bool compiled_ = false;
  compile::Names outside_names_;
  std::vector<syntax::Unit> preludes_;
  std::vector<syntax::Unit> sections_;
  std::deque<Module> modules_;
  std::deque<Named> named_;
};

}  // namespace limpid::figure

#endif  // LIMPID_CORE_FIGURE_LINKER_H_
