// Errors and datasets as the JSON of their types in web/engine/types.ts, and tables for the pane.
#ifndef LIMPID_CORE_FIGURE_DESCRIBE_H_
#define LIMPID_CORE_FIGURE_DESCRIBE_H_

#include <deque>
#include <string>
#include <vector>

#include "absl/types/span.h"
#include "core/base/error.h"
#include "core/base/json_writer.h"
#include "core/data/dataset.h"
#include "core/figure/edits.h"
#include "core/figure/request.h"
#include "core/syntax/source.h"

namespace limpid::figure {

std::string DescribeErrors(absl::Span<const Error> errors);

std::string DescribePlaces(absl::Span<const Error> places);

// Each dataset's name, file and reader options.
std::string DescribeBindings(const std::deque<Binding>& bindings);

// The text of each span with its file and line. One that lies within an earlier one is left out.
void WriteCode(const syntax::Sources& sources, absl::Span<const syntax::Span> spans,
               JsonWriter& json);

// A tree's nodes are not included.
std::string DescribeDatasets(absl::Span<const data::Dataset> datasets);

// These two are for a table, and throw Error otherwise.
std::string DescribeRows(const data::Dataset& dataset, absl::Span<const uint32_t> rows,
                         const Edits& edits);
std::vector<uint32_t> OrderOfRows(const data::Dataset& dataset, size_t column, bool descending);

// A column's spelling. For a text column also its distinct values, of which the first is null for
// missing cells, and in `codes` each row's place among them.
std::string DescribeColumn(const data::Table& table, const data::Column& column,
                           std::vector<uint32_t>& codes);

}  // namespace limpid::figure

#endif  // LIMPID_CORE_FIGURE_DESCRIBE_H_
