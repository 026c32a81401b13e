// The signs that a row belongs to a header.
#ifndef LIMPID_CORE_DATA_FINDING_HEADER_SIGNS_H_
#define LIMPID_CORE_DATA_FINDING_HEADER_SIGNS_H_

#include <cstddef>
#include <vector>

#include "core/data/finding/shape.h"

namespace limpid::data {

// What the numbers past a row's first cell have in common.
struct Series {
  size_t count = 0;
  bool years = true;
  bool even = true;  // They go up, or down, in equal steps, but for one in eight.
  double step = 0;
};

Series SeriesIn(const Row& row);

// How many different names a row would give. A corner that is left empty counts as one.
size_t CountNames(const Row& row);

// Whether most of its text in columns of values is like "kg" or "(%)".
bool HasUnits(const Row& row, const Shape& shape);

// Whether it has words and no values over every column of values, some of which `main` leaves
// unnamed.
bool NamesUnnamedColumns(const Row& row, const Row& main, const Shape& shape);

// Whether its only numbers are scales, such as the 1000 of ";Count;1000;Per cent".
bool HasScaleAsUnit(const Row& row, const Row& next, const Shape& shape);

// Whether the row at `index` is a further line of the names in row `main`, judged by its words
// alone.
bool ContinuesHeader(const std::vector<Row>& rows, size_t main, size_t index);

// Whether a cell under a survey's question only says that answers follow.
bool IsSurveyFiller(std::string_view cell);

// Whether a row under the names says more about the columns, as opposed to "Ann, absent".
bool IsAnnotation(const Row& row, const Shape& shape);

}  // namespace limpid::data

#endif  // LIMPID_CORE_DATA_FINDING_HEADER_SIGNS_H_
