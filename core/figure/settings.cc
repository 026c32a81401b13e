#include "core/figure/settings.h"

#include <algorithm>

#include "absl/strings/str_cat.h"
#include "core/base/suggest.h"

namespace limpid::figure {
namespace {

using runtime::Setting;

void RequireControl(const compile::Program& program, std::string_view name) {
  std::vector<std::string_view> names;
  for (const compile::Control& control : program.controls) names.push_back(control.name);
  if (std::find(names.begin(), names.end(), name) != names.end()) return;
  std::string help = DidYouMean(name, names);
  if (help.empty()) {
    help = names.empty() ? "The program declares none."
                         : absl::StrCat("The controls are ", Quoted(names), ".");
  }
  throw Error{.summary = absl::StrCat("there is no control named `", name, "`"), .help = help};
}

}  // namespace

std::vector<Setting> Changed(const compile::Program& program, std::vector<Setting> earlier,
                             std::vector<Setting> changes) {
  for (Setting& setting : earlier) setting.fresh = false;
  for (Setting& change : changes) {
    RequireControl(program, change.name);
    std::erase_if(earlier, [&](const Setting& setting) { return setting.name == change.name; });
    if (change.list || !change.texts.empty()) earlier.push_back(std::move(change));
  }
  return earlier;
}

}  // namespace limpid::figure
