#include "core/data/json/json_stat.h"

#include <algorithm>

#include "absl/container/flat_hash_map.h"
#include "core/data/finding/names.h"
#include "core/data/json/json_shape.h"
#include "core/data/typing/infer.h"
#include "core/data/typing/number_cell.h"
#include "core/data/words.h"

namespace limpid::data {
namespace {

constexpr uint64_t kMostCubeCells = 100'000'000;

// Version 1 keeps `id` and `size` inside `dimension`.
uint32_t ListOf(const Json& json, uint32_t dataset, std::string_view key) {
  for (const uint32_t owner : {dataset, json.Find(dataset, "dimension")}) {
    const uint32_t list = json.Find(owner, key);
    if (list != 0 && json.nodes[list].type == Json::Type::kArray) return list;
  }
  return 0;
}

struct Dimension {
  std::string name;
  std::vector<TextRef> codes;
  std::vector<TextRef> labels;
  bool labelled = false;  // Some label is not its code.
};

class CubeReader {
 public:
  CubeReader(const Json& json, uint32_t dataset, Table& table)
      : json_(json), dataset_(dataset), table_(table) {}

  // Returns the text that has to follow the JSON's own.
  std::string Read(std::vector<Source>& sources) {
    const uint32_t ids = ListOf(json_, dataset_, "id");
    const uint32_t sizes = ListOf(json_, dataset_, "size");
    if (CountChildren(json_, ids) != CountChildren(json_, sizes))
      Refuse(sizes, "its lists id and size differ in length");
    std::vector<Dimension> dimensions;
    uint64_t rows = 1;
    uint32_t size = sizes + 1;
    for (const uint32_t id : json_.Children(ids)) {
      dimensions.push_back(ReadDimension(id, Index(json_.Text(size))));
      size = json_.nodes[size].end;
      rows *= dimensions.back().codes.size();
      if (rows * (2 * dimensions.size() + 2) > kMostCubeCells) {
        Fail(0,
             "this JSON-stat has too many combinations to make a table\nAsk its publisher for a "
             "part of it.");
      }
    }
    table_.rows = rows;
    for (size_t i = 0; i < dimensions.size(); ++i) AddDimension(dimensions, i, /*codes=*/false);
    sources.resize(dimensions.size(), Source::kJsonStrings);
    AddCells("value");
    sources.push_back(Source::kJsonValues);
    AddCells("status");
    for (size_t i = 0; i < dimensions.size(); ++i) {
      if (dimensions[i].labelled && dimensions[i].codes.size() > 1)
        AddDimension(dimensions, i, /*codes=*/true);
    }
    sources.resize(table_.columns.size(), Source::kTyped);
    return std::move(added_);
  }

 private:
  [[noreturn]] void Refuse(uint32_t node, const char* why, Parts parts = {}) const {
    FailAt(json_.text, std::min(json_.nodes[node].text.offset, json_.source_size),
           "this JSON-stat is not sound: %s\n"
           R"(To use it as it is written, set shape: "value".)",
           {Say(why, parts)});
  }

  // UINT32_MAX if the text is not a count.
  static uint32_t Index(std::string_view text) {
    double value = 0;
    const bool whole = ParsePlainNumber(text, value) == kPlainWhole && value >= 0 && value < 1e9;
    return whole ? static_cast<uint32_t>(value) : UINT32_MAX;
  }

  TextRef KeyOf(uint32_t node) {
    added_ += json_.Key(node);
    const auto length = static_cast<uint32_t>(json_.Key(node).size());
    return {static_cast<uint32_t>(json_.text.size() + added_.size() - length), length};
  }

  // The categories' order is in `index`, as a list of codes or a place for each. A dimension of one
  // category may have only its label.
  Dimension ReadDimension(uint32_t id, uint32_t size) {
    const uint32_t node = json_.Find(json_.Find(dataset_, "dimension"), json_.Text(id));
    const uint32_t labels = json_.Find(json_.Find(node, "category"), "label");
    const uint32_t index = json_.Find(json_.Find(node, "category"), "index");
    const uint32_t order = index != 0 ? index : labels;
    if (order == 0 || CountChildren(json_, order) != size) {
      Refuse(id, "the dimension %q does not list as many categories as its size", {json_.Text(id)});
    }
    // An id such as "C02199V02655" is for machines.
    const uint32_t title = HasDigit(json_.Text(id)) ? json_.Find(node, "label") : 0;
    Dimension dimension = {
        std::string(json_.Text(title != 0 ? title : id)), std::vector<TextRef>(size), {}};
    const bool listed = json_.nodes[order].type == Json::Type::kArray;
    absl::flat_hash_map<std::string, uint32_t> places;
    uint32_t next = 0;
    for (const uint32_t category : json_.Children(order)) {
      const uint32_t place = listed || index == 0 ? next++ : Index(json_.Text(category));
      if (place >= size || dimension.codes[place].length != TextRef::kMissing) {
        Refuse(category, "the categories of %q are not numbered from 0", {json_.Text(id)});
      }
      dimension.codes[place] = listed ? json_.nodes[category].text : KeyOf(category);
      places[std::string(listed ? json_.Text(category) : json_.Key(category))] = place;
    }
    dimension.labels = dimension.codes;
    if (labels == 0 || json_.nodes[labels].type != Json::Type::kObject) return dimension;
    for (const uint32_t label : json_.Children(labels)) {
      const auto place = places.find(std::string(json_.Key(label)));
      if (place == places.end() || json_.nodes[label].type != Json::Type::kString) continue;
      dimension.labels[place->second] = json_.nodes[label].text;
      dimension.labelled |= json_.Text(label) != json_.Key(label);
    }
    return dimension;
  }

  void AddDimension(const std::vector<Dimension>& dimensions, size_t which, bool codes) {
    const std::vector<TextRef>& cells = codes ? dimensions[which].codes : dimensions[which].labels;
    size_t stride = 1;
    for (size_t i = which + 1; i < dimensions.size(); ++i) stride *= dimensions[i].codes.size();
    Column& column = table_.columns.emplace_back();
    column.name = dimensions[which].name + (codes ? "_code" : "");
    column.texts.resize(table_.rows);
    for (uint32_t row = 0; row < table_.rows; ++row)
      column.texts[row] = cells[row / stride % cells.size()];
  }

  // A list with a cell for each row, an object that has some rows' by number, or one cell for all.
  void AddCells(std::string_view key) {
    const uint32_t node = json_.Find(dataset_, key);
    if (node == 0 || json_.nodes[node].type == Json::Type::kNull) return;
    const auto cell = [&](uint32_t at) {
      return json_.nodes[at].type == Json::Type::kNull ? TextRef{} : json_.nodes[at].text;
    };
    const bool listed = json_.nodes[node].type == Json::Type::kArray;
    const uint32_t count = CountChildren(json_, node);
    const bool shared = json_.IsScalar(node) || (listed && count == 1 && key == "status");
    if (key == "status" && count == 0 && !shared) return;
    Column& column = table_.columns.emplace_back();
    column.name = key;
    column.texts.assign(table_.rows, shared ? cell(listed ? node + 1 : node) : TextRef{});
    if (shared) return;
    if (listed && count != table_.rows) {
      Refuse(node, "%q lists %s, but the sizes of its dimensions make %s",
             {key, count, table_.rows});
    }
    uint32_t next = 0;
    for (const uint32_t child : json_.Children(node)) {
      const uint32_t row = listed ? next++ : Index(json_.Key(child));
      if (row >= table_.rows)
        Refuse(child, "%q has an entry %q, which is not a place in the cube",
               {key, json_.Key(child)});
      column.texts[row] = cell(child);
    }
  }

  const Json& json_;
  uint32_t dataset_;
  Table& table_;
  std::string added_;
};

}  // namespace

std::vector<uint32_t> FindJsonStats(const Json& json) {
  std::vector<uint32_t> datasets;
  if (std::find(json.keys.begin(), json.keys.end(), "dimension") == json.keys.end())
    return datasets;
  for (uint32_t node = json.root; node < json.nodes.size();) {
    const uint32_t values = json.Find(node, "value");
    const bool found = values != 0 && !json.IsScalar(values) && json.Find(node, "dimension") != 0 &&
                       ListOf(json, node, "id") != 0 && ListOf(json, node, "size") != 0;
    if (found) datasets.push_back(node);
    node = found ? json.nodes[node].end : node + 1;
  }
  return datasets;
}

Table JsonStatToTable(Json json, uint32_t dataset, const Options& options, Notes& notes) {
  notes.Add(
      "The file is read as JSON-stat: a row for each value, and a column for each dimension.");
  Table table;
  std::vector<Source> sources;
  const std::string added = CubeReader(json, dataset, table).Read(sources);
  table.text = std::move(json.text);
  AppendExactly(table.text, added);
  for (const Column& column : table.columns) table.origin.cells.push_back(column.texts);
  MakeNamesDistinct(table, notes);
  InferTypes(table, sources, {}, options, notes);
  return table;
}

}  // namespace limpid::data
