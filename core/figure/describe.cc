#include "core/figure/describe.h"

#include <algorithm>
#include <cmath>

#include "absl/container/flat_hash_map.h"
#include "core/base/json_writer.h"
#include "core/base/sort.h"
#include "core/base/utf8.h"

namespace limpid::figure {
namespace {

const data::Table& TableOf(const data::Dataset& dataset) {
  if (!dataset.contents.table) throw Error{"this dataset is not a table"};
  return *dataset.contents.table;
}

void DescribeTable(const data::Table& table, JsonWriter& json) {
  constexpr std::string_view kTypes[] = {"number", "text", "date", "boolean"};
  uint32_t withheld = 0;
  json.Key("rows").Number(table.rows).Key("columns").Open('[');
  for (const data::Column& column : table.columns) {
    json.Open('{').Key("name").Text(column.name);
    json.Key("type").Text(column.geometry ? "geometry" : kTypes[static_cast<size_t>(column.type)]);
    if (!column.letter.empty()) json.Key("letter").Text(column.letter);
    json.Close('}');
    withheld += std::count(column.withheld.begin(), column.withheld.end(), 1);
  }
  json.Close(']');
  if (!table.origin.sheet.empty()) json.Key("sheet").Text(table.origin.sheet);
  if (withheld == 0 && table.dropped.empty()) return;
  json.Key("withheld").Open('{').Key("cells").Number(withheld);
  json.Key("columns").Texts(table.dropped).Close('}');
}

}  // namespace

std::string DescribeErrors(absl::Span<const Error> errors) {
  JsonWriter json;
  json.Open('[');
  for (const Error& error : errors) {
    json.Open('{').Key("message").Text(error.Render());
    json.Key("summary").Text(error.help.empty() ? error.summary
                                                : error.summary + "\n" + error.help);
    if (!error.file.empty()) json.Key("file").Text(error.file);
    if (error.line != 0) json.Key("line").Number(error.line);
    if (error.column != 0) json.Key("column").Number(error.column);
    json.Close('}');
  }
  return json.Close(']').Finish();
}

std::string DescribePlaces(absl::Span<const Error> places) {
  JsonWriter json;
  json.Open('[');
  for (const Error& place : places) {
    json.Open('{').Key("file").Text(place.file).Key("line").Number(place.line);
    json.Key("column").Number(place.column).Key("excerpt").Text(place.excerpt).Close('}');
  }
  return json.Close(']').Finish();
}

std::string DescribeBindings(const std::deque<Binding>& bindings) {
  JsonWriter json;
  json.Open('[');
  for (const Binding& binding : bindings) {
    json.Open('{').Key("name").Text(binding.name).Key("file").Text(binding.file.name);
    if (!binding.file.options.empty()) json.Key("options").Raw(binding.file.options);
    json.Close('}');
  }
  return json.Close(']').Finish();
}

void WriteCode(const syntax::Sources& sources, absl::Span<const syntax::Span> spans,
               JsonWriter& json) {
  constexpr size_t kLongest = 1000;
  json.Open('[');
  for (const syntax::Span& span : spans) {
    const auto covers = [&](syntax::Span other) {
      return other.begin <= span.begin && span.end <= other.end;
    };
    if (std::any_of(spans.begin(), &span, covers)) continue;
    const syntax::Source& source = sources.Of(span);
    const Error place = source.ErrorAt(span, "");
    const std::string_view text = source.At(span);
    const size_t cut = utf8::Advance(text, 0, kLongest);
    json.Open('{').Key("file").Text(place.file).Key("line").Number(place.line);
    json.Key("column").Number(place.column).Key("text");
    json.Text(std::string(text.substr(0, cut)) + (cut < text.size() ? "..." : "")).Close('}');
  }
  json.Close(']');
}

std::string DescribeDatasets(absl::Span<const data::Dataset> datasets) {
  JsonWriter json;
  json.Open('[');
  for (const data::Dataset& dataset : datasets) {
    const auto& table = dataset.contents.table;
    json.Open('{').Key("name").Text(dataset.name).Key("kind").Text(table ? "table" : "tree");
    if (!dataset.file.empty()) json.Key("file").Text(dataset.file);
    json.Key("first").Number(dataset.first).Key("end").Number(dataset.first + dataset.size());
    json.Key("notes").Texts(table ? table->notes : dataset.contents.tree_notes);
    if (!dataset.file.empty() && !dataset.options.empty()) json.Key("options").Raw(dataset.options);
    if (table) DescribeTable(*table, json);
    json.Close('}');
  }
  return json.Close(']').Finish();
}

std::string DescribeRows(const data::Dataset& dataset, absl::Span<const uint32_t> rows,
                         const Edits& edits) {
  const data::Table& table = TableOf(dataset);
  JsonWriter json;
  std::vector<uint32_t> withheld;
  json.Open('{').Key("cells").Open('[');
  for (const uint32_t row : rows) {
    if (row >= table.rows) throw Error{"the table has no such row"};
    auto input = static_cast<uint32_t>(dataset.first + row * table.columns.size());
    for (size_t i = 0; i < table.columns.size(); ++i) {
      const std::vector<uint8_t>& flags = table.columns[i].withheld;
      if (!flags.empty() && flags[row] == 1) withheld.push_back(input + i);
    }
    json.Open('[');
    for (const std::string& spelled : table.Spelled(row)) {
      const std::string* typed = edits.Find(input++);
      json.Text(typed != nullptr ? *typed : spelled);
    }
    json.Close(']');
  }
  json.Close(']').Key("lines").Open('[');
  for (const uint32_t row : rows) json.Number(table.Line(row));
  if (!withheld.empty()) json.Close(']').Key("withheld").Open('[');
  for (const uint32_t input : withheld) json.Number(input);
  return json.Close(']').Close('}').Finish();
}

std::vector<uint32_t> OrderOfRows(const data::Dataset& dataset, size_t index, bool descending) {
  const data::Table& table = TableOf(dataset);
  if (index >= table.columns.size()) throw Error{"the table has no such column"};
  const data::Column& column = table.columns[index];
  const bool text = column.type == data::ColumnType::kText;
  const auto rank = [&](uint32_t row) -> double {
    if (!text) return column.numbers[row];
    const data::TextRef ref = column.texts[row];
    return ref.length == data::TextRef::kMissing ? NAN : RankOfText(table.Text(ref));
  };
  const auto tie = [&](uint32_t a, uint32_t b) {
    return text ? table.Text(column.texts[a]).compare(table.Text(column.texts[b])) : 0;
  };
  return SortedRows(table.rows, descending, rank, tie);
}

std::string DescribeColumn(const data::Table& table, const data::Column& column,
                           std::vector<uint32_t>& codes) {
  JsonWriter json;
  json.Open('{');
  if (column.spelling.decimal_comma) json.Key("decimalComma").Boolean(true);
  if (const auto order = column.spelling.order)
    json.Key("dateOrder").Number(static_cast<int>(*order));
  if (column.type != data::ColumnType::kText) return json.Close('}').Finish();
  json.Key("texts").Open('[').Raw("null");
  absl::flat_hash_map<std::string_view, uint32_t> seen;
  codes.assign(table.rows, 0);
  for (uint32_t row = 0; row < table.rows; ++row) {
    if (column.texts[row].length == data::TextRef::kMissing) continue;
    const auto [found, fresh] = seen.try_emplace(table.Text(column.texts[row]), seen.size() + 1);
    if (fresh) json.Text(found->first);
    codes[row] = found->second;
  }
  return json.Close(']').Close('}').Finish();
}

}  // namespace limpid::figure
