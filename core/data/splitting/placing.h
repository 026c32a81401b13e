// Puts the words of a line of aligned text into its columns.
#ifndef LIMPID_CORE_DATA_SPLITTING_PLACING_H_
#define LIMPID_CORE_DATA_SPLITTING_PLACING_H_

#include <optional>
#include <string_view>
#include <vector>

#include "core/data/splitting/gutters.h"
#include "core/data/splitting/line.h"

namespace limpid::data {

// One for each span.
using Cells = std::vector<std::string_view>;

// Nothing, unless the line is a row of data.
std::optional<Cells> PlaceData(const Line& line, const Spans& spans);

// Adds the columns that a row of data has beyond the usual ones.
void AddStrayColumns(const Line& line, Spans& spans);

// Nothing, unless the line could name the columns. `strict` is for when another line already does.
std::optional<Cells> PlaceHeading(const Line& line, const Spans& spans, bool strict);

}  // namespace limpid::data

#endif  // LIMPID_CORE_DATA_SPLITTING_PLACING_H_
