#include "core/data/json/json_table.h"

#include "absl/container/flat_hash_map.h"
#include "core/data/finding/names.h"
#include "core/data/json/json_shape.h"
#include "core/data/json/json_stat.h"
#include "core/data/typing/infer.h"
#include "core/data/words.h"

namespace limpid::data {
namespace {

using Form = JsonPlace::Form;
using Type = Json::Type;

constexpr uint32_t Bit(Type type) { return 1U << static_cast<int>(type); }

class TableBuilder {
 public:
  TableBuilder(const Json& json, Table& table, Notes& notes)
      : json_(json), table_(table), notes_(notes) {}

  void Read(JsonPlace place, const Options& options) {
    if (place.form == Form::kColumns) {
      ReadColumns(place.node);
    } else if (place.form == Form::kRows) {
      ReadRows(place.node, options);
    } else if (place.form == Form::kOneRecord) {
      ReadRecord(place.node);
    } else {
      if (place.form != Form::kRecords) AddColumn(place.form == Form::kValues ? "value" : "key");
      for (const uint32_t child : json_.Children(place.node)) {
        if (place.form == Form::kValues) Put(0, table_.rows, child);
        if (place.form == Form::kKeyedRecords) PutKey(child);
        ReadRecord(child);
      }
    }
  }

  // Returns the text that has to follow the JSON's own.
  std::string Finish(std::vector<Source>& sources) {
    uint32_t seen = 0;
    for (const uint32_t types : types_) seen |= types;
    // A null in place of an object leaves its fields missing, and needs no column of its own.
    for (size_t i = types_.size(); i-- > 0;) {
      if (types_[i] != Bit(Type::kNull) || !objects_.contains(table_.columns[i].name)) continue;
      table_.columns.erase(table_.columns.begin() + static_cast<ptrdiff_t>(i));
      types_.erase(types_.begin() + static_cast<ptrdiff_t>(i));
    }
    for (size_t i = 0; i < types_.size(); ++i) {
      table_.columns[i].texts.resize(table_.rows);
      table_.origin.cells.push_back(table_.columns[i].texts);
      sources.push_back((types_[i] & (Bit(Type::kNumber) | Bit(Type::kBoolean))) != 0
                            ? Source::kJsonValues
                            : Source::kJsonStrings);
    }
    if (!objects_.empty()) {
      notes_.Add("The fields of nested objects are columns, with dots in their names.");
    }
    if ((seen & Bit(Type::kArray)) != 0) {
      notes_.Add("Lists inside the records are kept as JSON text.");
    }
    if (cells_ < uint64_t{table_.rows} * types_.size()) {
      notes_.Add("Where a record lacks a field that others have, the cell is missing.");
    }
    return std::move(added_);
  }

 private:
  uint32_t AddColumn(std::string_view name) {
    table_.columns.emplace_back().name = name;
    types_.push_back(0);
    return types_.size() - 1;
  }

  void Put(uint32_t column, uint32_t row, uint32_t node) {
    std::vector<TextRef>& cells = table_.columns[column].texts;
    cells.resize(row);
    cells.push_back(json_.nodes[node].type == Type::kNull ? TextRef{} : json_.nodes[node].text);
    types_[column] |= Bit(json_.nodes[node].type);
    ++cells_;
  }

  void PutKey(uint32_t node) {
    table_.columns[0].texts.push_back({static_cast<uint32_t>(json_.text.size() + added_.size()),
                                       static_cast<uint32_t>(json_.Key(node).size())});
    added_ += json_.Key(node);
    ++cells_;
  }

  void EndRow(uint32_t node) {
    const uint32_t offset = json_.nodes[node].text.offset;
    if (offset < json_.source_size) {
      line_ += CountLineEnds({json_.text.data() + counted_, offset - counted_});
      counted_ = offset;
    }
    table_.origin.SetLine(table_.rows++, line_);
    // Records that share no keys would make a table as large as the square of the file.
    if (uint64_t{table_.rows} * types_.size() > 100 * cells_ + 10'000'000) {
      Fail(line_,
           "the records have too few fields in common to make a table\n"
           R"(To use them as they are, set shape: "value".)");
    }
  }

  // The column for a field of the object whose own name, with a dot, is the prefix.
  uint32_t ColumnFor(const std::string& prefix, uint32_t node) {
    const uint32_t key = json_.nodes[node].key;
    if (prefix.empty()) {
      by_key_.resize(json_.keys.size());
      if (by_key_[key] == 0) by_key_[key] = AddColumn(json_.Key(node)) + 1;
      return by_key_[key] - 1;
    }
    const std::string name = Say("%s%s", {prefix, json_.Key(node)});
    const auto [entry, added] = by_name_.try_emplace(name, types_.size());
    if (added) AddColumn(name);
    if (table_.columns[entry->second].texts.size() > table_.rows) {
      Fail(line_, "two nested fields would both be called %q", {name});
    }
    return entry->second;
  }

  void ReadRecord(uint32_t record) {
    std::string prefix;
    std::vector<uint32_t> open;
    for (uint32_t node = record + 1; node < json_.nodes[record].end;) {
      if (json_.nodes[node].type == Type::kObject) {
        objects_.try_emplace(prefix.append(json_.Key(node)), 0);
        prefix += '.';
        open.push_back(node++);
      } else {
        Put(ColumnFor(prefix, node), table_.rows, node);
        node = json_.nodes[node].end;
      }
      for (; !open.empty() && json_.nodes[open.back()].end == node; open.pop_back()) {
        prefix.resize(prefix.size() - json_.Key(open.back()).size() - 1);
      }
    }
    EndRow(record);
  }

  void RequireLength(uint32_t node, size_t length, const char* what, Part name) {
    if (CountChildren(json_, node) == length) return;
    FailAt(json_.text, json_.nodes[node].text.offset, what,
           {name, CountChildren(json_, node), length});
  }

  void ReadColumns(uint32_t node) {
    for (const uint32_t cell : json_.Children(node + 1)) EndRow(cell);
    for (const uint32_t list : json_.Children(node)) {
      RequireLength(list, table_.rows, "ragged columns: %q has %n value, but the first has %s",
                    json_.Key(list));
      const uint32_t column = AddColumn(json_.Key(list));
      for (const uint32_t cell : json_.Children(list)) Put(column, cell - list - 1, cell);
    }
  }

  // The names are in a list beside the rows, as pandas puts them, or in a first row of strings.
  [[nodiscard]] std::optional<uint32_t> FindNames(uint32_t rows, const Options& options) const {
    const auto names_columns = [&](uint32_t list) {
      for (const uint32_t cell : json_.Children(list)) {
        if (json_.nodes[cell].type != Type::kString) return false;
      }
      return json_.nodes[list].end - list == json_.nodes[rows + 1].end - rows - 1;
    };
    for (uint32_t node = 1; node < json_.nodes.size();
         node = node == rows ? json_.nodes[rows].end : node + 1) {
      if (json_.nodes[node].type == Type::kArray && json_.Key(node) == "columns" &&
          names_columns(node)) {
        return node;
      }
    }
    const bool first = options.header ? *options.header > 0 : names_columns(rows + 1);
    return first ? std::optional(rows + 1) : std::nullopt;
  }

  void ReadRows(uint32_t node, const Options& options) {
    const std::optional<uint32_t> names = FindNames(node, options);
    for (const uint32_t cell : json_.Children(names.value_or(node + 1))) {
      AddColumn(names ? json_.Text(cell) : "");
    }
    if (names == node + 1) notes_.Add("The first list is read as the header.");
    for (const uint32_t list : json_.Children(node)) {
      if (list == names) continue;
      RequireLength(list, types_.size(), "ragged %s: it has %n value, but the first has %s", "row");
      for (const uint32_t cell : json_.Children(list)) Put(cell - list - 1, table_.rows, cell);
      EndRow(list);
    }
  }

  const Json& json_;
  Table& table_;
  Notes& notes_;
  std::vector<uint32_t> types_;   // For each column, a bit for each type that it holds.
  std::vector<uint32_t> by_key_;  // For each key, its column counted from 1, or 0.
  absl::flat_hash_map<std::string, uint32_t> by_name_;
  absl::flat_hash_map<std::string, uint32_t> objects_;  // As a set; a second type costs code.
  std::string added_;
  uint64_t cells_ = 0;
  uint32_t line_ = 1;
  uint32_t counted_ = 0;  // The offset that is on that line.
};

// As a JSON Pointer, without its escapes.
std::string PathTo(const Json& json, uint32_t target) {
  std::string path;
  for (uint32_t node = json.root; node != target;) {
    const bool object = json.nodes[node].type == Type::kObject;
    size_t index = 0;
    for (++node; json.nodes[node].end <= target; node = json.nodes[node].end) ++index;
    path += object ? Say("/%s", {json.Key(node)}) : Say("/%s", {index});
  }
  return path;
}

}  // namespace

Table JsonToTable(Json json, const Options& options, Notes& notes) {
  if (const std::vector<uint32_t> cubes = FindJsonStats(json); !cubes.empty()) {
    if (cubes.size() > 1) {
      notes.Add("The file has %n dataset. The one at %s is read.",
                {cubes.size(), PathTo(json, cubes[0])});
    }
    return JsonStatToTable(std::move(json), cubes[0], options, notes);
  }
  Table table;
  const std::optional<JsonPlace> place = FindJsonTable(json);
  const bool empty_list = json.nodes[json.root].type == Type::kArray && json.nodes.size() == 2;
  if (!place && !empty_list) {
    Fail(0, "the JSON holds no table: it has no list of records, rows or values");
  }
  if (place && place->node != json.root) {
    notes.Add("The table is the part at %s. The rest of the file is left out.",
              {PathTo(json, place->node)});
  }
  if (place && place->ragged_rival != 0) {
    notes.Add("The part at %s is larger, but its lists differ in length, so it makes no table.",
              {PathTo(json, place->ragged_rival)});
  }
  TableBuilder builder(json, table, notes);
  if (place) builder.Read(*place, options);
  std::vector<Source> sources;
  const std::string added = builder.Finish(sources);
  json.nodes = std::vector<Json::Node>();
  table.text = std::move(json.text);
  AppendExactly(table.text, added);
  MakeNamesDistinct(table, notes);
  InferTypes(table, sources, {}, options, notes);
  return table;
}

}  // namespace limpid::data
