#include "core/base/suggest.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <numeric>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"

namespace limpid {
namespace {

// Longer names are compared by their start, which bounds the work.
constexpr size_t kLongest = 64;

std::string Fold(std::string_view name) {
  std::string out;
  for (const char c : name.substr(0, kLongest)) {
    if (c != ' ' && c != '_') out += absl::ascii_tolower(c);
  }
  return out;
}

// How many insertions, deletions, replacements and swaps of neighbours turn one into the other.
size_t Distance(std::string_view a, std::string_view b) {
  std::array<size_t, kLongest + 1> older = {};
  std::array<size_t, kLongest + 1> old = {};
  std::array<size_t, kLongest + 1> row = {};
  std::iota(row.begin(), row.end(), 0);
  for (size_t i = 1; i <= a.size(); ++i) {
    older = old;
    old = row;
    row[0] = i;
    for (size_t j = 1; j <= b.size(); ++j) {
      row[j] = std::min({old[j] + 1, row[j - 1] + 1, old[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
      const bool swapped = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
      if (swapped) row[j] = std::min(row[j], older[j - 2] + 1);
    }
  }
  return row[b.size()];
}

}  // namespace

std::string Suggest(std::string_view wrong, absl::Span<const std::string_view> candidates) {
  const std::string folded = Fold(wrong);
  std::string_view best;
  size_t least = SIZE_MAX;
  for (const std::string_view candidate : candidates) {
    if (candidate == wrong) continue;
    const std::string other = Fold(candidate);
    const size_t distance = Distance(folded, other);
    const bool slip = distance <= std::max(folded.size(), other.size()) / 3;
    const bool cut_short = folded.size() >= 4 && other.starts_with(folded);
    if ((slip || cut_short) && distance < least) {
      best = candidate;
      least = distance;
    }
  }
  return std::string(best);
}

std::string DidYouMean(std::string_view wrong, absl::Span<const std::string_view> candidates) {
  const std::string closest = Suggest(wrong, candidates);
  return closest.empty() ? "" : absl::StrCat("Did you mean `", closest, "`?");
}

std::string Quoted(absl::Span<const std::string_view> names) {
  constexpr size_t kMost = 12;
  std::string quoted;
  for (const std::string_view name : names.subspan(0, kMost)) {
    absl::StrAppend(&quoted, quoted.empty() ? "`" : ", `", name, "`");
  }
  if (names.size() > kMost) absl::StrAppend(&quoted, " and ", names.size() - kMost, " more");
  return quoted;
}

}  // namespace limpid
