#include "core/figure/linker.h"

#include <algorithm>
#include <utility>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "core/base/suggest.h"
#include "core/compile/compile.h"
#include "core/figure/declarations.h"
#include "core/syntax/parse.h"

namespace limpid::figure {
namespace {

// Imports recurse, and odd spellings of one path could make a cycle look endless.
constexpr size_t kMaxModules = 500;

void RequireNoResult(const syntax::Unit& module) {
  if (module.result == nullptr) return;
  throw module.source->ErrorAt(module.result->span,
                               "expected only definitions in a module, but found an expression",
                               "A module is a run of `let ...;`.");
}

void RequireResult(const syntax::Unit& unit) {
  if (unit.result != nullptr) return;
  throw unit.source->ErrorAt(
      unit.end, "expected an expression, but found the end of the program",
      "A program ends with its result: a chart, a table or any other value.");
}

}  // namespace

Linker::Linker(Request request)
    : linked_{.program = {}, .article = request.sections.has_value()},
      library_(linked_.program),
      outside_(request.data.size()),
      outside_names_{&library_.names()} {
  std::vector<Binding> data = std::exchange(request.data, {});
  files_.request = request;
  for (const Binding& binding : data) files_.request.data.push_back({binding.name});
  linked_.program.lang = std::move(request.lang);
  linked_.program.symbols = std::move(request.symbols);
  for (Binding& binding : data) {
    linked_.globals.push_back(linked_.program.globals);
    outside_names_.own[bindings_.emplace_back(std::move(binding)).name] = {
        .index = linked_.program.globals++};
  }
  for (SourceFile& module : request.modules) {
    preludes_.push_back(ParseFile(std::move(module.name), std::move(module.text)));
    RequireNoResult(preludes_.back());
  }
  const syntax::Source& source =
      linked_.program.sources.Add(std::move(request.program.name), std::move(request.program.text));
  const auto size = static_cast<uint32_t>(source.text.size());
  for (const syntax::Span range : request.sections.value_or(std::vector<syntax::Span>{{0, size}})) {
    if (range.begin > range.end || range.end > size) throw Error{"a section is outside the source"};
    sections_.push_back(
        syntax::Parse(source, {source.base + range.begin, source.base + range.end}, arena_));
    Note(sections_.back());
    if (!linked_.article) RequireResult(sections_.back());
  }
}

syntax::Unit Linker::ParseFile(std::string name, std::string text, bool library) {
  const syntax::Source& source =
      linked_.program.sources.Add(std::move(name), std::move(text), library);
  syntax::Unit unit = syntax::Parse(source, source.whole(), arena_);
  Note(unit);
  return unit;
}

void Linker::Note(const syntax::Unit& unit) {
  const auto name = [&](std::string_view written, syntax::Span span, bool module) {
    std::string path = ResolvePath(unit.source->name, written);
    Named* named = FindNamed(path, module);
    if (named == nullptr) named = &named_.emplace_back(Named{std::move(path), span, module});
    ++named->uses;
  };
  for (const syntax::Import& import : unit.imports) {
    if (modules_.size() > kMaxModules) Fail(import.span, "the program imports too many modules");
    if (import.is_path) name(import.name, import.span, true);
  }
  for (const syntax::DatasetDeclaration& dataset : unit.datasets) {
    if (FindBinding(dataset.name) == nullptr) name(dataset.path, dataset.span, false);
  }
}

Linker::Named* Linker::FindNamed(std::string_view path, bool module) {
  const auto found = std::find_if(named_.begin(), named_.end(), [&](const Named& named) {
    return named.path == path && named.module == module;
  });
  return found == named_.end() ? nullptr : &*found;
}

Binding* Linker::FindBinding(std::string_view name) {
  const auto found = std::find_if(bindings_.begin(), bindings_.end(),
                                  [&](const Binding& binding) { return binding.name == name; });
  return found == bindings_.end() ? nullptr : &*found;
}

std::vector<std::string> Linker::Wanted() {
  std::vector<std::string> paths;
  for (const Named& named : named_) {
    const bool listed = std::find(paths.begin(), paths.end(), named.path) != paths.end();
    if (!named.file && !listed) paths.push_back(named.path);
  }
  return paths;
}

void Linker::Supply(data::File file) {
  if (Named* named = FindNamed(file.name, true); named != nullptr && !named->file) {
    named->file.emplace();
    files_.imported.push_back(file);
    modules_.push_back({file.name, ParseFile(file.name, file.bytes)});
    RequireNoResult(modules_.back().unit);
  }
  if (Named* named = FindNamed(file.name, false)) named->file = std::move(file);
}

void Linker::Refuse(std::string_view path, std::string_view reason) const {
  std::string summary = absl::StrCat("cannot read `", path, "`: ", reason);
  for (const Named& named : named_) {
    if (named.path == path) Fail(named.span, summary);
  }
  throw Error{summary};
}

void Linker::Fail(syntax::Span span, std::string summary, std::string help) const {
  throw linked_.program.Locate({span, std::move(summary), std::move(help)});
}

Linker::Module& Linker::ModuleFor(const syntax::Source& source, const syntax::Import& import) {
  const std::string path = import.is_path ? ResolvePath(source.name, import.name) : import.name;
  for (Module& module : modules_) {
    if (module.path == path && module.unit.source->library != import.is_path) return module;
  }
  std::vector<std::string_view> names;
  for (const LibraryFile& file : LibraryFiles()) {
    if (file.standard) continue;
    if (file.name == path) {
      return modules_.emplace_back(Module{path, ParseFile(path, std::string(file.text), true)});
    }
    names.push_back(file.name);
  }
  std::string help = DidYouMean(path, names);
  if (help.empty())
    help = absl::StrCat("For a file of your own, write `import \"./", path, ".fld\";`.");
  Fail(import.span, absl::StrCat("there is no module named `", path, "`"), help);
}

// A module sees the library, the datasets from outside and its own imports. Importing it brings in
// all that it defines or imports.
void Linker::CompileUnit(const syntax::Unit& unit, compile::Names& names) {
  for (const syntax::Import& import : unit.imports) {
    Module& module = ModuleFor(*unit.source, import);
    if (module.compiling) {
      Fail(import.span, absl::StrCat("`", module.path, "` imports itself, by way of this import"));
    }
    if (!module.names) {
      module.compiling = true;
      module.names = {module.unit.source->library ? &library_.names() : &outside_names_};
      CompileUnit(module.unit, *module.names);
      module.compiling = false;
    }
    for (const auto& [name, meaning] : module.names->own) {
      if (!outside_names_.own.contains(name)) names.own[name] = meaning;
    }
  }
  for (const auto& dataset : unit.datasets) Declare(*unit.source, dataset, names);
  compile::Compile(unit, names, linked_.program);
}

void Linker::Declare(const syntax::Source& source, const syntax::DatasetDeclaration& declaration,
                     compile::Names& names) {
  const std::string path = ResolvePath(source.name, declaration.path);
  Binding* binding = FindBinding(declaration.name);
  size_t index = 0;
  while (index < bindings_.size() && &bindings_[index] != binding) ++index;
  if (binding == nullptr) {
    Named& named = *FindNamed(path, false);
    // NOLINTNEXTLINE(bugprone-unchecked-optional-access): nothing is wanted any more.
    data::File file = --named.uses == 0 ? std::move(*named.file) : *named.file;
    binding = &bindings_.emplace_back(Binding{declaration.name, std::move(file)});
    linked_.globals.push_back(linked_.program.globals++);
  } else if (index >= outside_ && binding->file.name != path) {
    Fail(declaration.span, absl::StrCat("the dataset `", declaration.name,
                                        "` is already declared, as ", binding->file.name));
  }
  // A declaration's options describe its own file, so another file bound in its place ignores them.
  if (binding->file.options.empty() && BaseName(binding->file.name) == BaseName(path)) {
    binding->file.options = OptionsOf(source, declaration);
  }
  names.own[binding->name] = {.index = linked_.globals[index]};
}

DataProgram Linker::CompileData(size_t dataset, data::File file) {
  const syntax::Unit unit = ParseFile(std::move(file.name), std::move(file.bytes));
  RequireResult(unit);
  if (!unit.imports.empty() || !unit.datasets.empty()) {
    Fail(unit.imports.empty() ? unit.datasets[0].span : unit.imports[0].span,
         "a data file is one expression, and cannot name other files");
  }
  // It shares the program's constructors, so that the program can match on what it holds.
  Linked linked{};
  Library library(linked.program);
  linked.program.sources = linked_.program.sources;
  linked.program.constructors = linked_.program.constructors;
  compile::Names names{&library.names()};
  compile::Compile(unit, names, linked.program);
  linked.results = {{"", linked.program.units.size() - 1, unit.result->span}};
  linked_.program.constructors = linked.program.constructors;
  return {dataset, std::move(linked)};
}

std::deque<Binding>& Linker::CompileProgram() {
  if (std::exchange(compiled_, true)) return bindings_;
  compile::Names names{&outside_names_};
  for (const syntax::Unit& module : preludes_) CompileUnit(module, names);
  for (const auto& [name, meaning] : outside_names_.own) names.own.erase(name);
  for (size_t i = 0; i < sections_.size(); ++i) {
    CompileUnit(sections_[i], names);
    for (compile::Control& control : linked_.program.controls) {
      if (linked_.article && !control.section) control.section = i;
    }
    if (sections_[i].result == nullptr) continue;
    linked_.results.push_back(
        {absl::StrCat(i), linked_.program.units.size() - 1, sections_[i].result->span});
  }

  for (compile::Fault& fault : linked_.program.faults) {
    const std::string_view module =
        ModuleDefining(linked_.program.sources.Of(fault.span).At(fault.span));
    if (!module.empty() && !absl::StartsWith(fault.help, "It is defined")) {
      fault.help =
          absl::StrCat("It is in a module: add `import ", module, ";` at the top of the file.");
    }
  }
  return bindings_;
}

Linked Linker::LinkAnnotated(const ProgramFiles& files) {
  Linker linker(files.request);
  linker.linked_.program.annotated = true;
  for (const data::File& module : files.imported) linker.Supply(module);
  for (const std::string& dataset : linker.Wanted()) linker.Supply({dataset, "", ""});
  linker.CompileProgram();
  return std::move(linker.linked_);
}

Linked Linker::Link(data::Datasets& datasets, std::vector<DataProgram>& data_programs) {
  for (Binding& binding : CompileProgram()) {
    data::Dataset dataset{.name = binding.name,
                          .file = binding.file.name,
                          .contents = {},
                          .options = binding.file.options};
    if (binding.table) {
      dataset.contents.table = std::move(binding.table);
    } else if (absl::EndsWithIgnoreCase(binding.file.name, ".fld")) {
      data_programs.push_back(CompileData(datasets.size(), std::move(binding.file)));
    } else {
      dataset.contents = data::ReadContents(std::move(binding.file));
    }
    datasets.push_back(std::move(dataset));
  }
  return std::move(linked_);
}

}  // namespace limpid::figure
