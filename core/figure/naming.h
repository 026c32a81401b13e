// What a value of an explanation run is called, from the notes that it passed through.
#ifndef LIMPID_CORE_FIGURE_NAMING_H_
#define LIMPID_CORE_FIGURE_NAMING_H_

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/figure/derivation.h"

namespace limpid::figure {

struct Naming {
  // The author's name for it, or else the library's. Empty if it has neither.
  std::string_view name = {};
  // Whether that is one of the author's functions.
  bool function = false;
  // If so, the texts among its arguments, as in `output "Coal" rows`.
  std::vector<std::string_view> given = {};
  // What the library calls it, and the list or the one value that it was found from.
  std::string_view statistic = {};
  std::optional<runtime::Value> items = std::nullopt;
  // For a quantile: the share of the items that lie below it.
  std::optional<double> share = std::nullopt;
  // The author's definitions that it came through, the last first.
  std::vector<syntax::Span> code = {};
};

Naming NamingOf(const runtime::Context& context, const Peeled& peeled);

// Whether the values would all read the same in words: the same name, the same column, or the same
// arithmetic on those.
bool Alike(const runtime::Context& context, absl::Span<const runtime::Value> values);

}  // namespace limpid::figure

#endif  // LIMPID_CORE_FIGURE_NAMING_H_
