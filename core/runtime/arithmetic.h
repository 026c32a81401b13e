// What the primitives over numbers compute, for both machines.
#ifndef LIMPID_CORE_RUNTIME_ARITHMETIC_H_
#define LIMPID_CORE_RUNTIME_ARITHMETIC_H_

#include "core/compile/primitives.h"

namespace limpid::runtime {

double Unary(compile::Primitive primitive, double x);
// NaN for operands that the language refuses, such as `div`'s zero.
double Binary(compile::Primitive primitive, double a, double b);

constexpr bool Divides(compile::Primitive primitive) {
  return primitive == compile::Primitive::kDivide ||
         (primitive >= compile::Primitive::kDiv && primitive <= compile::Primitive::kRem);
}

}  // namespace limpid::runtime

#endif  // LIMPID_CORE_RUNTIME_ARITHMETIC_H_
