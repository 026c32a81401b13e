#include "core/data/read.h"

#include "core/base/error.h"
#include "core/data/decoding/decode.h"
#include "core/data/decoding/signature.h"
#include "core/data/finding/delimited.h"
#include "core/data/json/json_shape.h"
#include "core/data/json/json_stat.h"
#include "core/data/json/json_table.h"
#include "core/data/json/json_tree.h"
#include "core/data/packed/packed.h"
#include "core/data/typing/date_cell.h"
#include "core/data/typing/digits.h"
#include "core/data/typing/missing.h"
#include "core/data/typing/number_cell.h"
#include "core/data/words.h"

namespace limpid::data {
namespace {

// `[{"a"` or `{"a"`, but not the header `[id],[name]`.
bool StartsAsJson(std::string_view text) {
  text = Trim(text);
  const size_t inside = text.find_first_not_of("[{ \t\r\n");
  if (inside == 0 || inside == std::string_view::npos) return false;
  return text[inside] == '"' ||
         (!IsLetter(text[inside]) && Has("]}", text.back()) && Has("-]}0123456789", text[inside]));
}

Contents ReadJson(Json json, const Options& options, bool want_table, Notes& notes) {
  Contents contents;
  const bool either = options.shape == Options::Shape::kEither;
  if (want_table || options.shape == Options::Shape::kTable || (either && IsFlatTable(json))) {
    contents.table = JsonToTable(std::move(json), options, notes);
    return contents;
  }
  if (!options.types.empty()) {
    Fail(0,
         "the option types names columns, but this JSON is not a flat table\n"
         R"(To read the table in it, set shape: "table".)");
  }
  if (either && !FindJsonStats(json).empty()) {
    notes.Add(
        R"(This is JSON-stat, handed over as it is written. To read it as a table, set shape: "table".)");
  }
  contents.tree = JsonToTree(json, options, notes);
  contents.tree_notes = notes.Finish();
  return contents;
}

// The host acts on these options, and hands a file over as it is only if they do not fit it.
void RefuseHostOptions(const std::string& text, const Options& options) {
  if (!options.sheet.empty()) Fail(0, "the option sheet is for a workbook, but this file is text");
  if (options.shape == Options::Shape::kFeatures) {
    if (StartsAsJson(text)) ParseJson(text, /*lines=*/false);  // It names a fault, with its place.
    Fail(0, R"(shape: "features" is for GeoJSON or TopoJSON, and this file is neither)");
  }
  if (!options.object.empty()) {
    Fail(0, R"(the option object chooses among a TopoJSON file's features: set shape: "features")");
  }
}

Contents ReadText(File& file, bool want_table) {
  if (file.bytes.size() > kMaxFileBytes) {
    Fail(0, "the file is too large: it has %s MB, and the limit is %s MB",
         {(file.bytes.size() + 999'999) / 1'000'000, kMaxFileBytes / 1'000'000});
  }
  const Options options = ParseOptions(std::move(file.options));
  Notes notes;
  if (options.shape == Options::Shape::kLiteral) {
    return ReadJson(ParseJson(std::move(file.bytes), false), options, want_table, notes);
  }
  Contents contents;
  if (IsPacked(file.bytes)) {
    contents.table = ReadPacked(file.bytes, options);
    return contents;
  }
  RefuseBinary(file.bytes);
  std::string text = Decode(std::move(file.bytes),
                            file.decoded ? std::string_view("utf-8") : options.encoding, notes);
  RefuseOtherText(text);
  RefuseHostOptions(text, options);

  const std::string_view extension = std::string_view(file.name).substr(file.name.rfind('.') + 1);
  const bool lines = IsListed(extension, "jsonl|ndjson|");
  const bool named_csv = IsListed(extension, "csv|tsv|");
  if (!options.delimiter &&
      (lines || IsListed(extension, "json|geojson|topojson|") || StartsAsJson(text))) {
    Json json = ParseJson(std::move(text), lines);
    if (named_csv && !IsFlatTable(json)) {
      FailAt(json.text, json.nodes[1].text.offset,
             "this is JSON, not the table that its name promises\n"
             "A download may have saved an error message in place of the data. If not, rename it "
             "to .json.");
    }
    if (named_csv) notes.Add("The file is read as JSON, in spite of its name.");
    return ReadJson(std::move(json), options, want_table, notes);
  }
  contents.table = ReadDelimited(std::move(text), named_csv, options, notes);
  return contents;
}

Contents Read(File& file, bool want_table) {
  try {
    return ReadText(file, want_table);
  } catch (Error& error) {
    error.file = file.name;
    throw;
  }
}

std::optional<double> ReadTypedDate(std::string_view text, std::optional<DateOrder> order) {
  const std::optional<DateCell> cell = ParseDate(text);
  if (!cell) return std::nullopt;
  const auto [dmy, mdy, ymd] = cell->values;
  const double date = order                           ? cell->values[static_cast<size_t>(*order)]
                      : std::isnan(dmy)               ? mdy
                      : std::isnan(mdy) || dmy == mdy ? dmy
                                                      : kNoValue;
  return std::isnan(date) ? std::nullopt : std::optional(date);
}

}  // namespace

Contents ReadContents(File file) { return Read(file, /*want_table=*/false); }

Table ReadTable(File file) {
  std::optional<Table> table = Read(file, /*want_table=*/true).table;
  return table ? std::move(*table) : Table{};
}

std::optional<double> ReadCell(std::string_view typed, ColumnType type, Spelling spelling) {
  if (HasOtherDigits(typed)) return ReadCell(WithAsciiDigits(typed), type, spelling);
  const std::string_view text = Trim(typed);
  if (text.empty() || MissingSignOf(text) >= MissingSign::kUsual) return kNoValue;
  if (type == ColumnType::kBoolean) return ParseBoolean(text, /*asked=*/true);
  if (type == ColumnType::kDate) return ReadTypedDate(text, spelling.order);
  const std::optional<NumberCell> cell = ParseNumber(text);
  if (!cell || !cell->unit.empty()) return std::nullopt;
  const size_t usual = spelling.decimal_comma ? 1 : 0;
  return cell->values[std::isnan(cell->values[usual]) ? 1 - usual : usual];
}

}  // namespace limpid::data
