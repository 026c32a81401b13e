// The JSON parser calls strtod for every decimal. The C library's works in 128-bit floats, which
// WebAssembly lacks, and doubled the time to read a file of 200,000 records. This one is as exact.
// The linker sends those calls here (--wrap).
// It reads decimals only: of hexadecimals, "inf" and "nan" it takes what a decimal would.
#include <cerrno>
#include <cmath>
#include <string_view>

#include "core/base/number_text.h"
#include "core/data/words.h"

namespace {

const char* PastDigits(const char* at) {
  while (limpid::data::IsDigit(*at)) ++at;
  return at;
}

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming,bugprone-reserved-identifier)
extern "C" double __wrap_strtod(const char* text, char** end) {
  const char* first = text;
  while (*first == ' ' || (*first >= '\t' && *first <= '\r')) ++first;
  const bool negative = *first == '-';
  if (negative || *first == '+') ++first;
  const char* const point = PastDigits(first);
  const char* last = *point == '.' ? PastDigits(point + 1) : point;
  const bool has_digits = point != first || last > point + 1;
  if (*last == 'e' || *last == 'E') {
    const char* const exponent = last + (last[1] == '+' || last[1] == '-' ? 2 : 1);
    if (limpid::data::IsDigit(*exponent)) last = PastDigits(exponent);
  }
  if (end != nullptr) *end = const_cast<char*>(has_digits ? last : text);
  if (!has_digits) return 0;
  const double size = limpid::TextToNumber({first, static_cast<size_t>(last - first)});
  if (std::isinf(size)) errno = ERANGE;
  return negative ? -size : size;
}
