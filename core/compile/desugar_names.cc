// What names and literals refer to.
#include <algorithm>

#include "absl/strings/str_cat.h"
#include "core/base/suggest.h"
#include "core/compile/desugarer.h"

namespace limpid::compile {
namespace {

// Looking for a close name is slow, and nobody reads past this many warnings.
constexpr size_t kMaxSuggestions = 50;

// What people bring from other languages.
std::string_view Borrowed(std::string_view name) {
  if (name == "true") return "True";
  if (name == "false") return "False";
  if (name == "null" || name == "NA" || name == "NaN" || name == "nan") return "Missing";
  if (name == "avg" || name == "average") return "mean";
  if (name == "len") return "length";
  if (name == "reduce") return "foldl";
  if (name == "unique" || name == "distinct") return "nub";
  if (name == "show" || name == "toString" || name == "str") return "toText";
  if (name == "Just") return "Some";
  if (name == "Nothing") return "None";
  return "";
}

std::string Advice(std::string_view name, absl::Span<const std::string_view> candidates) {
  const std::string_view meant = Borrowed(name);
  return meant.empty() ? DidYouMean(name, candidates) : absl::StrCat("Did you mean `", meant, "`?");
}

}  // namespace

const core::Term* Desugarer::Variable(std::string_view name, syntax::Span span) {
  if (const core::Term* local = scope_.Find(name, span)) return local;
  const Meaning* meaning = names_.Find(name, source_.library);
  if (meaning == nullptr) return Unbound(name, span);
  return Make(meaning->is_function ? Kind::kFunction : Kind::kGlobal, span, meaning->index);
}

std::string Desugarer::DefinedLater(std::string_view name, syntax::Span span) const {
  for (const Clauses definitions : open_lets_) {
    for (const syntax::Clause& clause : definitions) {
      const bool is_value = clause.name.empty();
      const bool in_pattern = clause.patterns[0]->kind == syntax::Pattern::Kind::kVariable &&
                              clause.patterns[0]->name == name;
      if (clause.name == "dataset" && in_pattern)
        return "A `dataset` declaration goes before the first `let`.";
      if (clause.name == "control" && in_pattern)
        return "After a `let`, a control must start with `Choice`, `Slider` or `Toggle`.";
      if (is_value ? !in_pattern : clause.name != name) continue;
      if (clause.span.begin > span.begin) {
        return absl::StrCat("It is defined at line ", source_.ErrorAt(clause.span, "").line,
                            ", and a name can be used only after its definition.");
      }
      return absl::StrCat("A value cannot refer to itself. For a recursive function, write `", name,
                          " x = ...`.");
    }
  }
  return "";
}

const core::Term* Desugarer::Unbound(std::string_view name, syntax::Span span) {
  std::string help = name == "_" ? "`_` stands for a value only in a pattern." : "";
  if (help.empty() && program_.faults.size() < kMaxSuggestions) {
    help = DefinedLater(name, span);
    std::vector<std::string_view> candidates;
    scope_.ListNames(candidates);
    for (const Names* names = &names_; names != nullptr; names = names->outer) {
      const auto sorted = static_cast<std::ptrdiff_t>(candidates.size());
      if (names->supplier != nullptr) {
        names->supplier->List(candidates);
      } else {
        for (const auto& [candidate, meaning] : names->own) candidates.push_back(candidate);
      }
      // A hash table's order would make the suggestion differ from run to run.
      std::sort(candidates.begin() + sorted, candidates.end());
    }
    if (help.empty()) help = Advice(name, candidates);
  }
  program_.faults.push_back({span, absl::StrCat("`", name, "` is not defined"), std::move(help)});
  return Make(Kind::kFail, span, static_cast<uint32_t>(program_.faults.size() - 1));
}

std::optional<Primitive> Desugarer::PrimitiveBehind(const syntax::Expr& function) const {
  if (function.kind != syntax::Expr::Kind::kVariable || scope_.Has(function.name)) {
    return std::nullopt;
  }
  if (const Meaning* meaning = names_.Find(function.name, source_.library)) {
    return meaning->is_function ? program_.functions[meaning->index].primitive : std::nullopt;
  }
  if (source_.library && function.name[0] == '_') return FindPrimitive(function.name.substr(1));
  return std::nullopt;
}

uint32_t Desugarer::ConstructorNamed(std::string_view name, syntax::Span span) const {
  // An author's constructor hides a built-in one, but not from the library.
  const std::optional<uint32_t> found = program_.FindConstructor(name);
  if (found && !source_.library) return *found;
  std::vector<std::string_view> candidates;
  for (const Constructor& constructor : program_.constructors) {
    if (constructor.name == name) return static_cast<uint32_t>(candidates.size());
    candidates.push_back(constructor.name);
  }
  scope_.ListNames(candidates);
  std::string help = Advice(name, candidates);
  if (help.empty()) {
    help =
        "Other names start with a small letter. Declare a constructor of your own at the top of "
        "the file, with `datatype`.";
  }
  span.end = span.begin + static_cast<uint32_t>(name.size());
  throw source_.ErrorAt(span, absl::StrCat("there is no constructor named `", name, "`"), help);
}

uint32_t Desugarer::AddConstant(Constant constant) {
  program_.constants.push_back(constant);
  return static_cast<uint32_t>(program_.constants.size() - 1);
}

uint32_t Desugarer::AddText(std::string_view text) {
  program_.texts.emplace_back(text);
  return AddConstant({Constant::Kind::kText, static_cast<uint32_t>(program_.texts.size() - 1)});
}

}  // namespace limpid::compile
