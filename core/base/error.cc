#include "core/base/error.h"

#include "absl/strings/str_cat.h"

namespace limpid {

std::string Error::Render() const {
  std::string out = file;
  if (line != 0) absl::StrAppend(&out, ":", line);
  if (column != 0) absl::StrAppend(&out, ":", column);
  absl::StrAppend(&out, out.empty() ? "" : ": ", summary);
  if (!excerpt.empty()) absl::StrAppend(&out, "\n", excerpt);
  if (!help.empty()) absl::StrAppend(&out, "\n", help);
  return out;
}

}  // namespace limpid
