#include "core/data/dataset.h"

#include <cmath>

#include "absl/strings/str_cat.h"
#include "core/base/error.h"
#include "core/data/path.h"

namespace limpid::data {

uint32_t Dataset::size() const {
  const auto& table = contents.table;
  return table ? table->rows * static_cast<uint32_t>(table->columns.size()) : contents.tree.scalars;
}

uint32_t NumberInputs(Datasets& datasets) {
  uint64_t inputs = 0;
  for (Dataset& dataset : datasets) {
    dataset.first = static_cast<uint32_t>(inputs);
    inputs += dataset.size();
  }
  if (inputs > INT32_MAX) throw Error{"the datasets have more than two billion cells"};
  return static_cast<uint32_t>(inputs);
}

size_t DatasetOf(absl::Span<const Dataset> datasets, uint32_t input) {
  size_t index = datasets.size() - 1;
  while (datasets[index].first > input) --index;
  return index;
}

std::string PathOfInput(absl::Span<const Dataset> datasets, uint32_t input) {
  const Dataset& dataset = datasets[DatasetOf(datasets, input)];
  const uint32_t offset = input - dataset.first;
  std::string path;
  AppendStep(path, dataset.name);
  if (const auto& table = dataset.contents.table) {
    absl::StrAppend(&path, "/", offset / table->columns.size());
    AppendStep(path, table->columns[offset % table->columns.size()].name);
  } else {
    AppendPath(path, dataset.contents.tree, NodeOfScalar(dataset.contents.tree, offset));
  }
  return path;
}

std::string PlaceOfInput(const Datasets& datasets, uint32_t input) {
  const Dataset& dataset = datasets[DatasetOf(datasets, input)];
  std::string place =
      dataset.file.empty() ? absl::StrCat("the dataset `", dataset.name, "`") : dataset.file;
  const auto& table = dataset.contents.table;
  if (!table) return absl::StrCat(place, ", at ", PathOfInput(datasets, input));

  const auto columns = static_cast<uint32_t>(table->columns.size());
  const uint32_t row = (input - dataset.first) / columns;
  const Column& column = table->columns[(input - dataset.first) % columns];
  if (table->origin.sheet.empty()) {
    absl::StrAppend(&place, ", row ", row + 1);
    if (const uint32_t line = table->Line(row)) absl::StrAppend(&place, " (line ", line, ")");
  } else {
    absl::StrAppend(&place, ", ", table->Address(column, row));
  }
  return absl::StrCat(place, ", column `", column.name, "`");
}

Tree TreeOf(const Table& table) {
  TreeBuilder builder;
  builder.Open(Kind::kList);
  for (uint32_t row = 0; row < table.rows; ++row) {
    builder.Open(Kind::kRecord);
    for (const Column& column : table.columns) {
      builder.Key(column.name);
      const bool text = column.type == ColumnType::kText;
      if (text ? column.texts[row].length == TextRef::kMissing : std::isnan(column.numbers[row])) {
        builder.Scalar(Kind::kMissing);
      } else if (text) {
        builder.Scalar(Kind::kText, table.Text(column.texts[row]));
      } else {
        builder.Scalar(KindOf(column.type), column.numbers[row]);
      }
    }
    builder.Close();
  }
  builder.Close();
  return builder.Finish();
}

}  // namespace limpid::data
