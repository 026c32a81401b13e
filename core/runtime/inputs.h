// Datasets as values, each part with the vertex of its input.
#ifndef LIMPID_CORE_RUNTIME_INPUTS_H_
#define LIMPID_CORE_RUNTIME_INPUTS_H_

#include "core/data/dataset.h"
#include "core/runtime/context.h"

namespace limpid::runtime {

// Which parts of the datasets are inputs. data::Positions gives the order with structure.
enum class Addressing : uint8_t { kNone, kScalars, kStructure };

// The value points into the dataset. With structure, the dataset must be a tree.
Value Instantiate(Context& context, const data::Dataset& dataset, Addressing addressing);

// One scalar of the context's datasets.
Value InputValue(const Context& context, uint32_t input);

}  // namespace limpid::runtime

#endif  // LIMPID_CORE_RUNTIME_INPUTS_H_
