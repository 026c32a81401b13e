// "Did you mean ...?"
#ifndef LIMPID_CORE_BASE_SUGGEST_H_
#define LIMPID_CORE_BASE_SUGGEST_H_

#include <string>
#include <string_view>

#include "absl/types/span.h"

namespace limpid {

// The candidate that `wrong` is most likely a slip for (the first, on a tie), or "" if none is
// close. Case, spaces and underscores count for nothing. It never suggests `wrong` itself.
std::string Suggest(std::string_view wrong, absl::Span<const std::string_view> candidates);

// "Did you mean `x`?", or nothing if no candidate is close.
std::string DidYouMean(std::string_view wrong, absl::Span<const std::string_view> candidates);

// "`a`, `b`, `c`", cut short with "and 3 more" if there are many.
std::string Quoted(absl::Span<const std::string_view> names);

}  // namespace limpid

#endif  // LIMPID_CORE_BASE_SUGGEST_H_
