// Source texts, places in them, and errors that point at a place.
#ifndef LIMPID_CORE_SYNTAX_SOURCE_H_
#define LIMPID_CORE_SYNTAX_SOURCE_H_

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/error.h"

namespace limpid::syntax {

// All of a program's sources share one range of offsets, so a span also tells its file.
struct Span {
  uint32_t begin = 0;
  uint32_t end = 0;

  [[nodiscard]] Span To(Span last) const { return {begin, last.end}; }
};

struct Source {
  std::string name;
  std::string text;
  // Part of Limpid: it may name primitives, and a fault inside it is laid at its caller.
  bool library = false;
  uint32_t base = 0;

  [[nodiscard]] Span whole() const { return {base, base + static_cast<uint32_t>(text.size())}; }
  [[nodiscard]] std::string_view At(Span span) const {
    return std::string_view(text).substr(span.begin - base, span.end - span.begin);
  }
  [[nodiscard]] Error ErrorAt(Span span, std::string summary, std::string help = {}) const;
};

class Sources {
 public:
  // The source lives as long as any copy of this object does.
  const Source& Add(std::string name, std::string text, bool library = false);
  [[nodiscard]] const Source& Of(Span span) const;

 private:
  std::vector<std::shared_ptr<const Source>> sources_;
};

// "1 argument", "2 arguments".
std::string Count(size_t count, std::string_view noun);

}  // namespace limpid::syntax

#endif  // LIMPID_CORE_SYNTAX_SOURCE_H_
