#include "core/data/json/json_tree.h"

#include "core/data/typing/date_cell.h"
#include "core/data/typing/number_cell.h"
#include "core/data/words.h"

namespace limpid::data {
namespace {

using namespace std::string_view_literals;

// How the engine spells, inside a JavaScript value, what JSON cannot.
constexpr std::string_view kDateTag = "\0date:"sv;
constexpr std::string_view kNumberTag = "\0number:"sv;

void AddLiteralString(std::string_view text, TreeBuilder& tree) {
  if (text.starts_with(kDateTag)) {
    const std::string_view time = text.substr(kDateTag.size());
    const bool valid = IsAllOf(time.substr(time.starts_with('-') ? 1 : 0), "0123456789");
    tree.Scalar(valid ? Kind::kDate : Kind::kMissing, valid ? TextToNumber(time) : 0);
  } else if (text.starts_with(kNumberTag)) {
    tree.Scalar(Kind::kNumber, Has(text, '-') ? -HUGE_VAL : HUGE_VAL);
  } else {
    tree.Scalar(Kind::kText, text);
  }
}

bool IsTooLong(std::string_view number) {
  const std::optional<NumberCell> cell = number.size() > 15 ? ParseNumber(number) : std::nullopt;
  return cell && (cell->traits & NumberCell::kTooLong) != 0;
}

}  // namespace

Tree JsonToTree(const Json& json, const Options& options, Notes& notes) {
  const bool literal = options.shape == Options::Shape::kLiteral;
  TreeBuilder tree;
  std::vector<uint32_t> open;
  std::vector<std::string_view> dates;
  std::vector<std::string_view> too_long;
  size_t missing = 0;
  for (uint32_t node = json.root; node < json.nodes.size(); ++node) {
    if (!open.empty() && json.nodes[open.back()].type == Json::Type::kObject) {
      tree.Key(json.Key(node));
    }
    const Json::Type type = json.nodes[node].type;
    const std::string_view text = json.IsScalar(node) ? json.Text(node) : "";
    const bool infer = !literal && !options.all_text;
    if (!json.IsScalar(node)) {
      tree.Open(type == Json::Type::kArray ? Kind::kList : Kind::kRecord);
      open.push_back(node);
    } else if (type == Json::Type::kNull || options.IsMissing(text)) {
      tree.Scalar(Kind::kMissing);
      missing += type == Json::Type::kNull ? 0 : 1;
    } else if (type == Json::Type::kBoolean) {
      tree.Scalar(Kind::kBoolean, text == "true" ? 1 : 0);
    } else if (type == Json::Type::kNumber && !literal && IsTooLong(text)) {
      tree.Scalar(Kind::kText, too_long.emplace_back(text));
    } else if (type == Json::Type::kNumber) {
      tree.Scalar(Kind::kNumber, TextToNumber(text));
    } else if (literal) {
      AddLiteralString(text, tree);
    } else if (const auto date = infer ? ParseIsoDate(text) : std::nullopt) {
      tree.Scalar(Kind::kDate, *date);
      dates.push_back(text);
    } else {
      tree.Scalar(Kind::kText, text);
    }
    for (; !open.empty() && json.nodes[open.back()].end == node + 1; open.pop_back()) tree.Close();
  }
  if (!dates.empty()) {
    notes.Add(R"(Read %n string such as %q as a date. To keep text, set types: "text".)",
              {dates.size(), dates[0]});
  }
  if (!too_long.empty()) {
    notes.Add("Kept as text, with more digits than a number can hold: %s.",
              {QuoteAll(too_long, 3)});
  }
  if (missing > 0) notes.Add("Read %n value that the option missing names as missing.", {missing});
  return tree.Finish();
}

}  // namespace limpid::data
