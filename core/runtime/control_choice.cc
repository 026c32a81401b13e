// `Choice`: its options, and which of them a setting or the author's value stands for.
#include <algorithm>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "absl/strings/str_cat.h"
#include "core/base/suggest.h"
#include "core/data/read.h"
#include "core/runtime/control_reader.h"
#include "core/runtime/record.h"

namespace limpid::runtime {
namespace {

// Positions in the list of options, rising.
using Picks = std::vector<uint32_t>;

// As JavaScript spells the scalar's JSON form.
std::string Spelled(const Context& context, Value scalar) {
  if (scalar.Is(Tag::kText)) return std::string(scalar.text());
  if (scalar.IsBoolean()) return scalar.Is(Tag::kTrue) ? "true" : "false";
  return scalar.Is(Tag::kMissing) ? "" : context.Show(scalar);
}

void WriteScalar(const Context& context, Value scalar, JsonWriter& json) {
  if (scalar.Is(Tag::kNumber)) {
    json.Number(scalar.number());
  } else if (scalar.IsBoolean()) {
    json.Boolean(scalar.Is(Tag::kTrue));
  } else {
    json.Text(Spelled(context, scalar));
  }
}

class Options {
 public:
  explicit Options(const Context& context) : context_(context) {}

  // A repeat is dropped.
  void Add(Value value, Value label) {
    if (!positions_.try_emplace(Spelled(context_, value), values_.size()).second) return;
    values_.push_back(value);
    labels_.push_back(Spelled(context_, label));
  }

  [[nodiscard]] uint32_t size() const { return static_cast<uint32_t>(values_.size()); }
  [[nodiscard]] Value operator[](uint32_t position) const { return values_[position]; }

  // By its value, then its label, then another spelling of a number, a date or a truth value.
  [[nodiscard]] std::optional<uint32_t> Find(std::string_view text) const {
    if (const auto found = positions_.find(std::string(text)); found != positions_.end()) {
      return found->second;
    }
    const auto labelled = std::find(labels_.begin(), labels_.end(), text);
    if (labelled != labels_.end()) return labelled - labels_.begin();
    const auto read = [&](data::ColumnType type) { return data::ReadCell(text, type); };
    const std::optional<double> number = read(data::ColumnType::kNumber);
    const std::optional<double> date = read(data::ColumnType::kDate);
    const std::optional<double> truth = read(data::ColumnType::kBoolean);
    for (uint32_t i = 0; i < size(); ++i) {
      const Value value = values_[i];
      if (value.IsBoolean()      ? truth == (value.Is(Tag::kTrue) ? 1 : 0)
          : value.Is(Tag::kDate) ? date == value.number()
                                 : value.Is(Tag::kNumber) && number == value.number()) {
        return i;
      }
    }
    return std::nullopt;
  }

  [[nodiscard]] std::string Advice(std::string_view wrong) const {
    if (values_.empty()) return "It has no options.";
    std::vector<std::string> spellings;
    for (const Value value : values_) spellings.push_back(Spelled(context_, value));
    const std::vector<std::string_view> names(spellings.begin(), spellings.end());
    const std::string guess = values_[0].Is(Tag::kText) ? DidYouMean(wrong, names) : "";
    return guess.empty() ? absl::StrCat("Its options are ", Quoted(names), ".") : guess;
  }

  void Write(JsonWriter& json) const {
    json.Open('[');
    for (uint32_t i = 0; i < size(); ++i) {
      WriteScalar(context_, values_[i], json.Open('{').Key("value"));
      json.Key("label").Text(labels_[i]);
      if (values_[i].Is(Tag::kDate)) json.Key("date").Boolean(true);
      json.Close('}');
    }
    json.Close(']');
  }

 private:
  const Context& context_;
  std::vector<Value> values_;
  std::vector<std::string> labels_;
  absl::flat_hash_map<std::string, uint32_t> positions_;
};

// One text, as a command line gives it, may hold several values between commas.
std::vector<std::string> SeveralIn(std::string_view text, const Options& options) {
  std::vector<std::string> texts;
  while (!text.empty()) {
    // A value may hold commas itself, so the longest that is an option wins.
    size_t end = text.size();
    while (!options.Find(text.substr(0, end)) && text.find(',') < end) {
      end = text.rfind(',', end - 1);
    }
    texts.emplace_back(text.substr(0, end));
    text.remove_prefix(std::min(text.size(), text.find_first_not_of(", ", end)));
  }
  return texts;
}

}  // namespace

Value ControlReader::ReadChoice() {
  AllowOnly({"label", "options", "value", "multiple", "buttons"});
  const bool multiple = Flag("multiple");
  const Value list = Field("options").value_or(Value::Missing());
  if (!list.IsList()) BadField("options", "a list", list);
  Options options(context_);
  ForEach(list, [&](Value item, Vertex) {
    context_.clock.Work();
    const auto part = [&](std::string_view name) {
      const auto slot = item.IsRecord() ? ShapeOf(item).Find(name) : std::nullopt;
      const Value found = slot ? FieldOf(item, *slot) : item;
      if (!found.IsScalar()) {
        BadField("options", "numbers, texts, dates or `{ value, label }` records", found);
      }
      return found;
    };
    if (!item.Is(Tag::kMissing)) options.Add(part("value"), part("label"));
  });

  // Nothing if there were texts, and none of them is on offer.
  const auto pick = [&](const std::vector<std::string>& texts, bool strict) {
    Picks picks;
    for (const std::string& text : texts) {
      const std::optional<uint32_t> found = options.Find(text);
      if (!found && strict) {
        Refuse(absl::StrCat("`", text, "`"), "that is not one of its options",
               options.Advice(text));
      }
      if (found) picks.insert(std::lower_bound(picks.begin(), picks.end(), *found), *found);
    }
    picks.erase(std::unique(picks.begin(), picks.end()), picks.end());
    return picks.empty() && !(multiple && texts.empty()) ? std::nullopt : std::optional(picks);
  };

  std::optional<Picks> picks;
  if (setting_ != nullptr) {
    picks = pick(!multiple        ? std::vector{std::string(SettingText())}
                 : setting_->list ? setting_->texts
                                  : SeveralIn(SettingText(), options),
                 setting_->fresh);
  }
  if (const std::optional<Value> authors = Field("value"); authors && !picks) {
    std::vector<std::string> texts;
    const auto add = [&](Value item, Vertex) {
      if (!item.IsScalar()) BadField("value", "one of the options", item);
      texts.push_back(Spelled(context_, item));
    };
    multiple && authors->IsList() ? (void)ForEach(*authors, add) : add(*authors, 0);
    picks = pick(texts, !context_.controls.disturbed);
  }
  if (!picks) {
    picks.emplace();
    for (uint32_t i = 0; i < options.size() && (multiple || i == 0); ++i) picks->push_back(i);
  }

  json_.Key("kind").Text("choice").Key("multiple").Boolean(multiple);
  options.Write(json_.Key("buttons").Boolean(Flag("buttons")).Key("options"));
  json_.Key("value");
  if (!multiple) {
    const Value value = picks->empty() ? Value::Missing() : options[picks->front()];
    picks->empty() ? (void)json_.Raw("null") : WriteScalar(context_, value, json_);
    return Handed(value);
  }
  json_.Open('[');
  const Vertex cell = context_.recorder.influence() ? basis_ : graph::kConstant;
  const uint32_t mark = context_.collector.mark();
  for (const uint32_t position : *picks) {
    WriteScalar(context_, options[position], json_);
    context_.collector.Add(Handed(options[position]), cell);
  }
  json_.Close(']');
  return context_.collector.Finish(mark, Value::Nil(cell));
}

}  // namespace limpid::runtime
