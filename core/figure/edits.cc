#include "core/figure/edits.h"

#include <algorithm>
#include <cmath>

#include "absl/strings/str_cat.h"
#include "core/base/error.h"
#include "core/data/path.h"
#include "core/data/words.h"

namespace limpid::figure {
namespace {

using data::ColumnType;

constexpr size_t kRoomForEdits = 4096;

// A cell of a table, or else a node of a tree. `Datasets` may be const.
template <typename Datasets>
auto Locate(Datasets& datasets, uint32_t input) {
  auto& dataset = datasets[data::DatasetOf(datasets, input)];
  auto& table = dataset.contents.table;
  auto& tree = dataset.contents.tree;
  struct Place {
    decltype(&table->columns[0]) column;
    size_t row;
    decltype(&tree.nodes[0]) node;
  };
  const uint32_t offset = input - dataset.first;
  if (!table) return Place{nullptr, 0, &tree.nodes[data::NodeOfScalar(tree, offset)]};
  return Place{&table->columns[offset % table->columns.size()], offset / table->columns.size(),
               nullptr};
}

// A missing value in a tree has no type to keep, so it takes that of what is typed.
ColumnType TypeOf(const data::Node& node, std::string_view typed) {
  for (const ColumnType type : {ColumnType::kNumber, ColumnType::kDate, ColumnType::kBoolean}) {
    if (node.kind == data::KindOf(type)) return type;
    if (node.kind == data::Kind::kMissing && data::ReadCell(typed, type)) return type;
  }
  return ColumnType::kText;
}

}  // namespace

Edits::Contents Edits::Get(const data::Datasets& datasets, uint32_t input) {
  const auto place = Locate(datasets, input);
  if (place.node != nullptr) return {.input = input, .node = *place.node};
  if (place.column->type == ColumnType::kText) {
    return {.input = input, .text = place.column->texts[place.row]};
  }
  return {.input = input, .number = place.column->numbers[place.row]};
}

void Edits::Put(data::Datasets& datasets, const Contents& contents) {
  const auto place = Locate(datasets, contents.input);
  if (place.node != nullptr) {
    *place.node = contents.node;
  } else if (place.column->type == ColumnType::kText) {
    place.column->texts[place.row] = contents.text;
  } else {
    place.column->numbers[place.row] = contents.number;
  }
}

Edits::Contents Edits::Read(data::Datasets& datasets, const Edit& edit, const Contents& original) {
  data::Contents& store = datasets[data::DatasetOf(datasets, edit.input)].contents;
  const data::Column* column = Locate(datasets, edit.input).column;
  const ColumnType type = column != nullptr ? column->type : TypeOf(original.node, edit.text);
  Contents contents{.input = edit.input, .node = original.node};
  bool missing = edit.text.empty();

  if (type != ColumnType::kText) {
    const std::optional<double> number =
        data::ReadCell(edit.text, type, column != nullptr ? column->spelling : data::Spelling{});
    if (!number) {
      throw Error{absl::StrCat("\"", edit.text, "\" is not ",
                               type == ColumnType::kNumber ? "a number"
                               : type == ColumnType::kDate ? "a date, such as 2024-03-01"
                                                           : "true or false")};
    }
    contents.node.number = contents.number = *number;
    missing = std::isnan(*number);
  } else if (!store.table) {
    contents.node.label = static_cast<uint32_t>(store.tree.labels.size());
    store.tree.labels.push_back(edit.text);
  } else if (!missing) {
    contents.text = {static_cast<uint32_t>(store.table->text.size()),
                     static_cast<uint32_t>(edit.text.size())};
    // Room for further edits, but not the doubling that a large file could not afford.
    std::string& text = store.table->text;
    if (text.size() + edit.text.size() > text.capacity()) {
      const size_t size = text.size();
      data::AppendExactly(text, std::string(edit.text.size() + kRoomForEdits, ' '));
      text.resize(size);
    }
    text += edit.text;
  }
  contents.node.kind = missing ? data::Kind::kMissing : data::KindOf(type);
  return contents;
}

void Edits::Replace(data::Datasets& datasets, std::vector<Edit> edits) {
  std::vector<Contents> originals;
  std::vector<Contents> changes;
  for (const Edit& edit : edits) {
    if (datasets.empty() || edit.input >= datasets.back().first + datasets.back().size()) {
      throw Error{"an edit names a cell that does not exist"};
    }
    const auto known = std::find_if(originals_.begin(), originals_.end(),
                                    [&](const Contents& cell) { return cell.input == edit.input; });
    originals.push_back(known != originals_.end() ? *known : Get(datasets, edit.input));
    // Reading a text adds it to the dataset, so an edit that stays is not read again.
    const auto same = std::find(edits_.begin(), edits_.end(), edit);
    changes.push_back(same != edits_.end() ? changes_[same - edits_.begin()]
                                           : Read(datasets, edit, originals.back()));
  }
  for (const Contents& original : originals_) Put(datasets, original);
  for (const Contents& change : changes) Put(datasets, change);
  originals_ = std::move(originals);
  changes_ = std::move(changes);
  edits_ = std::move(edits);
}

const std::string* Edits::Find(uint32_t input) const {
  const auto found = std::find_if(edits_.rbegin(), edits_.rend(),
                                  [&](const Edit& edit) { return edit.input == input; });
  return found == edits_.rend() ? nullptr : &found->text;
}

}  // namespace limpid::figure
