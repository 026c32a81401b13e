// The named inputs of a program, and the ids of their scalars.
#ifndef LIMPID_CORE_DATA_DATASET_H_
#define LIMPID_CORE_DATA_DATASET_H_

#include <cstdint>
#include <string>
#include <vector>

#include "absl/types/span.h"
#include "core/data/read.h"

namespace limpid::data {

struct Dataset {
  std::string name;
  std::string file;  // Empty if it was given as a value.
  Contents contents;
  // Its inputs are numbered from here in document order; in a table, row by row.
  uint32_t first = 0;
  // The JSON of the reader options that its file was read with, or empty.
  std::string options = {};

  [[nodiscard]] uint32_t size() const;
};

using Datasets = std::vector<Dataset>;

// Sets each dataset's `first`, and returns how many inputs there are. Throws Error for too many.
uint32_t NumberInputs(Datasets& datasets);

// The index of the dataset that holds an input.
size_t DatasetOf(absl::Span<const Dataset> datasets, uint32_t input);

std::string PathOfInput(absl::Span<const Dataset> datasets, uint32_t input);

// For people: "sales.csv, row 3 (line 4), column `units`", or
// "sales.xlsx, Data1!C14, column `units`".
std::string PlaceOfInput(const Datasets& datasets, uint32_t input);

constexpr Kind KindOf(ColumnType type) {
  constexpr Kind kKinds[] = {Kind::kNumber, Kind::kText, Kind::kDate, Kind::kBoolean};
  return kKinds[static_cast<size_t>(type)];
}

// The table as a list of records.
Tree TreeOf(const Table& table);

}  // namespace limpid::data

#endif  // LIMPID_CORE_DATA_DATASET_H_
