#include "core/compile/primitives.h"

#include <iterator>

namespace limpid::compile {
namespace {

struct Signature {
  std::string_view name;
  uint32_t arity;
};

constexpr Signature kSignatures[] = {
#define LIMPID_SIGNATURE(enumerator, name, arity) {name, arity},
    LIMPID_PRIMITIVES(LIMPID_SIGNATURE)
#undef LIMPID_SIGNATURE
};

}  // namespace

std::string_view NameOf(Primitive primitive) {
  return kSignatures[static_cast<size_t>(primitive)].name;
}

uint32_t ArityOf(Primitive primitive) { return kSignatures[static_cast<size_t>(primitive)].arity; }

std::optional<Primitive> FindPrimitive(std::string_view name) {
  for (size_t i = 0; i < std::size(kSignatures); ++i) {
    if (kSignatures[i].name == name) return static_cast<Primitive>(i);
  }
  return std::nullopt;
}

}  // namespace limpid::compile
