#include "core/runtime/heap.h"

#include "absl/strings/str_cat.h"
#include "core/base/error.h"
#include "core/base/number_text.h"

namespace limpid::runtime {

Value Heap::Text(absl::Span<const std::string_view> pieces) {
  double size = 0;
  for (const std::string_view piece : pieces) size += static_cast<double>(piece.size());
  RequireSize(size, 1);
  char* const start = Array<char>(static_cast<size_t>(size));
  char* end = start;
  for (const std::string_view piece : pieces) end = std::copy(piece.begin(), piece.end(), end);
  return Value::Text({start, static_cast<size_t>(size)});
}

void* Heap::Grow(size_t bytes) {
  Require(static_cast<double>(bytes));
  return arena_.Allocate(bytes);
}

void Heap::Require(double bytes) const {
  const double used = static_cast<double>(arena_.reserved()) + static_cast<double>(tape_.bytes()) +
                      static_cast<double>(charged_);
  if (used + bytes <= megabytes_ * (1 << 20)) return;
  throw Error{
      .summary = absl::StrCat("the program needs more than its memory limit of ",
                              NumberToText(megabytes_), " MB"),
      .help = "Look for a recursion that never ends, or a list that is larger than you meant."};
}

void Heap::RequireSize(double size, size_t bytes_each) const {
  if (size > kMaxSize) {
    throw Error{absl::StrCat("this is too large for the memory limit: it would have ",
                             NumberToText(size), bytes_each == 1 ? " bytes" : " items",
                             absl::StrCat(", and the most is ", kMaxSize))};
  }
  Require(size * static_cast<double>(bytes_each));
}

}  // namespace limpid::runtime
