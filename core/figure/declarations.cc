#include "core/figure/declarations.h"

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/strip.h"
#include "core/base/json_writer.h"
#include "core/data/options.h"

namespace limpid::figure {
namespace {

void WriteLiteral(const syntax::Source& source, const syntax::Expr& expr, JsonWriter& json) {
  using Kind = syntax::Expr::Kind;
  if (expr.kind == Kind::kNumber) {
    json.Number(expr.number);
  } else if (expr.kind == Kind::kString) {
    json.Text(expr.name);
  } else if (expr.kind == Kind::kConstructor && (expr.name == "True" || expr.name == "False")) {
    json.Boolean(expr.name == "True");
  } else if (expr.kind == Kind::kList) {
    json.Open('[');
    for (const syntax::Expr* item : expr.items) WriteLiteral(source, *item, json);
    json.Close(']');
  } else if (expr.kind == Kind::kRecord) {
    json.Open('{');
    for (size_t i = 0; i < expr.items.size(); i += 2) {
      WriteLiteral(source, *expr.items[i + 1], json.Key(expr.items[i]->name));
    }
    json.Close('}');
  } else {
    throw source.ErrorAt(expr.span, "a reader option must be written out, not computed",
                         "Use text in quotes, a number, `True` or `False`.");
  }
}

}  // namespace

std::string_view BaseName(std::string_view path) {
  return path.substr(path.find_last_of("/\\") + 1);
}

std::string ResolvePath(std::string_view from, std::string_view path) {
  const bool has_scheme_or_drive = path.substr(0, path.find('/')).ends_with(':');
  if (path.starts_with('/') || has_scheme_or_drive) return std::string(path);
  std::string_view folder = from.substr(0, from.size() - BaseName(from).size());
  while (true) {
    if (absl::ConsumePrefix(&path, "./")) continue;
    if (folder.empty()) break;
    const std::string_view last = BaseName(folder.substr(0, folder.size() - 1));
    const std::string_view parent = folder.substr(0, folder.size() - 1 - last.size());
    const bool is_root = last.empty() || last.ends_with(':') || parent.ends_with("//");
    if (is_root || last == ".." || (last != "." && !absl::ConsumePrefix(&path, "../"))) break;
    folder = parent;
  }
  return absl::StrCat(folder, path);
}

std::string OptionsOf(const syntax::Source& source, const syntax::DatasetDeclaration& declaration) {
  JsonWriter json;
  if (declaration.options == nullptr) return "";
  WriteLiteral(source, *declaration.options, json);
  std::string options = json.Finish();
  try {
    (void)data::ParseOptions(options);
  } catch (const Error& error) {
    throw source.ErrorAt(declaration.options->span, error.summary, error.help);
  }
  return options;
}

}  // namespace limpid::figure
