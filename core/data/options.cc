#include "core/data/options.h"

#include <algorithm>
#include <array>

#include "core/base/suggest.h"
#include "core/data/json/json.h"
#include "core/data/notes.h"
#include "core/data/typing/number_cell.h"
#include "core/data/words.h"

namespace limpid::data {
namespace {

constexpr std::array<std::string_view, 11> kNames = {"header", "skip",     "delimiter", "decimal",
                                                     "dates",  "encoding", "missing",   "types",
                                                     "shape",  "sheet",    "object"};
constexpr size_t kCommonOptions = 9;  // The rest are each for one format.

// One option's value, with the ways to read it.
struct Setting {
  const Json& json;
  uint32_t node;
  std::string_view name;

  [[nodiscard]] Json::Type type() const { return json.nodes[node].type; }
  [[nodiscard]] std::string_view text() const { return json.Text(node); }

  [[noreturn]] void Refuse(const char* wanted) const {
    Fail(0,
         type() == Json::Type::kString ? "the option %s must be %s, not %q"
                                       : "the option %s must be %s, not %s",
         {name, wanted, text()});
  }

  [[nodiscard]] uint32_t Count(const char* wanted) const {
    const double count = type() == Json::Type::kNumber ? TextToNumber(text()) : -1;
    if (count < 0 || count > 1e9 || count != std::floor(count)) Refuse(wanted);
    return static_cast<uint32_t>(count);
  }

  // The value's place among the choices.
  size_t Choice(std::initializer_list<std::string_view> choices, const char* wanted) const {
    const auto* found = std::find(choices.begin(), choices.end(), text());
    if (type() != Json::Type::kString || found == choices.end()) Refuse(wanted);
    return found - choices.begin();
  }
};

char ReadDelimiter(const Setting& setting) {
  const std::string_view text = setting.text();
  if (text.size() == 1 && !Has("\"\r\n\x1F", text[0]) && !IsDigit(text[0])) return text[0];
  return ",;\t\t| "[setting.Choice({"comma", "semicolon", "tab", "\\t", "pipe", "space"},
                                   R"(one character, such as ";", or "tab" or "space")")];
}

void AddMissing(const Setting& setting, Options& options) {
  if (setting.type() != Json::Type::kString && setting.type() != Json::Type::kNumber) {
    setting.Refuse("a text or a list of texts");
  }
  options.missing.emplace_back(Trim(setting.text()));
}

void ReadTypes(const Setting& setting, Options& options) {
  const Json& json = setting.json;
  if (setting.type() != Json::Type::kObject) {
    setting.Choice({"text"}, R"("text", or a type for each column, such as { zip: "text" })");
    options.all_text = true;
  }
  for (const uint32_t child : json.Children(setting.node)) {
    const size_t type = Setting{json, child, setting.name}.Choice(
        {"number", "text", "date", "boolean"},
        R"("number", "text", "date" or "boolean" for each column)");
    options.types.push_back({std::string(json.Key(child)), static_cast<ColumnType>(type)});
  }
}

void Apply(const Setting& setting, Options& options) {
  const std::string_view name = setting.name;
  if (name == "header") {
    options.header = setting.type() == Json::Type::kBoolean
                         ? static_cast<uint32_t>(setting.text() == "true")
                         : setting.Count("true, false or a number of rows");
  } else if (name == "skip") {
    options.skip = setting.Count("a number of lines");
  } else if (name == "delimiter") {
    options.delimiter = ReadDelimiter(setting);
  } else if (name == "decimal") {
    options.decimal_comma = setting.Choice({".", ","}, R"("." or ",")") == 1;
  } else if (name == "dates") {
    options.dates =
        static_cast<DateOrder>(setting.Choice({"dmy", "mdy", "ymd"}, R"("dmy", "mdy" or "ymd")"));
  } else if (name == "encoding") {
    if (setting.type() != Json::Type::kString) setting.Refuse(R"(a name, such as "utf-8")");
    options.encoding = setting.text();
  } else if (name == "missing") {
    if (setting.type() != Json::Type::kArray) AddMissing(setting, options);
    for (const uint32_t child : setting.json.Children(setting.node)) {
      AddMissing({setting.json, child, name}, options);
    }
  } else if (name == "types") {
    ReadTypes(setting, options);
  } else if (name == "sheet") {
    constexpr const char* kWanted = "a sheet's name, or its number from 1";
    const bool named = setting.type() == Json::Type::kString;
    if (named ? setting.text().empty() : setting.Count(kWanted) == 0) setting.Refuse(kWanted);
    options.sheet = named ? Say(R"("%s")", {setting.text()}) : std::string(setting.text());
  } else if (name == "object") {
    if (setting.type() != Json::Type::kString) setting.Refuse("the name of a TopoJSON object");
    options.object = setting.text();
  } else {
    options.shape = static_cast<Options::Shape>(setting.Choice(
        {"table", "value", "features", "literal"}, R"("table", "value" or "features")"));
  }
}

}  // namespace

bool Options::IsMissing(std::string_view cell) const {
  return std::find(missing.begin(), missing.end(), cell) != missing.end();
}

Options ParseOptions(std::string json_text) {
  Options options;
  if (json_text.empty()) return options;
  const Json json = ParseJson(std::move(json_text), /*lines=*/false);
  if (json.nodes[json.root].type != Json::Type::kObject) {
    Fail(0, R"(the reader options must be a record, such as { dates: "dmy" })");
  }
  for (const uint32_t node : json.Children(json.root)) {
    const std::string_view name = json.Key(node);
    if (std::find(kNames.begin(), kNames.end(), name) == kNames.end()) {
      const std::string close = Suggest(name, kNames);
      Fail(0, "there is no reader option %q\n%sThe options are %s.%s",
           {name, close.empty() ? close : Say("Did you mean %q? ", {close}),
            QuoteAll({kNames.begin(), kNames.begin() + kCommonOptions}, kCommonOptions),
            close.empty() ? R"( A workbook also takes "sheet", and TopoJSON "object".)" : ""});
    }
    if (json.nodes[node].type != Json::Type::kNull) Apply({json, node, name}, options);
  }
  return options;
}

}  // namespace limpid::data
