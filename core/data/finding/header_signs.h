// The signs, within a single row, that it belongs to a header.
#ifndef LIMPID_CORE_DATA_FINDING_HEADER_SIGNS_H_
#define LIMPID_CORE_DATA_FINDING_HEADER_SIGNS_H_

#include <cstddef>

#include "core/data/finding/shape.h"

namespace limpid::data {

// What the numbers past a row's first cell have in common.
struct Series {
  size_t count = 0;
  bool years = true;
  bool even = true;  // They go up, or down, in equal steps.
  double step = 0;
};

Series SeriesIn(const Row& row);

// How many different names a row would give. A corner that is left empty counts as one.
size_t CountNames(const Row& row);

// Whether most of its text in columns of values is like "kg" or "(%)".
bool HasUnits(const Row& row, const Shape& shape);

// Whether a row under the names says more about the columns, as opposed to "Ann, absent".
bool IsAnnotation(const Row& row, const Shape& shape);

}  // namespace limpid::data

#endif  // LIMPID_CORE_DATA_FINDING_HEADER_SIGNS_H_
