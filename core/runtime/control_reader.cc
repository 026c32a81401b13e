#include "core/runtime/control_reader.h"

#include <algorithm>
#include <cmath>

#include "absl/strings/str_cat.h"
#include "core/base/number_text.h"
#include "core/base/suggest.h"
#include "core/data/read.h"
#include "core/runtime/outputs.h"
#include "core/runtime/primitives.h"
#include "core/runtime/record.h"

namespace limpid::runtime {
namespace {

bool IsWhole(double number) { return number == std::trunc(number); }

// 1 between whole numbers, and otherwise a power of ten that gives 100 to 1,000 positions.
double UsualStep(double min, double max, double value) {
  if (min == max || (IsWhole(min) && IsWhole(max) && IsWhole(value) && max - min > 1)) return 1;
  const auto power = static_cast<int>(std::floor(std::log(max - min) / std::log(10.0) + 1e-9));
  return TextToNumber(absl::StrCat("1e", power - 2));
}

bool IsOnStep(double value, double min, double step) {
  const double steps = (value - min) / step;
  return std::abs(steps - std::round(steps)) < 1e-6;
}

}  // namespace

Value CallControlPrimitive(const Call& call) {
  Context& context = call.context;
  const compile::Control& control =
      context.program.controls[static_cast<size_t>(call.args[0].number())];
  const Value declared = call.args[1];
  const bool wraps = declared.Is(Tag::kData) && context.ArityOf(declared) == 1;
  const std::string_view kind = wraps ? context.program.constructors[declared.spare()].name : "";
  if ((kind != "Choice" && kind != "Slider" && kind != "Toggle") ||
      !declared.parts()[0].IsRecord()) {
    context.Expected(absl::StrCat("`Choice { ... }`, `Slider { ... }` or `Toggle { ... }` for the "
                                  "control `",
                                  control.name, "`"),
                     declared);
  }
  const Value fields = context.recorder.Steered(declared.parts()[0], declared.vertex());
  return ControlReader(context, control, fields).Read(kind);
}

ControlReader::ControlReader(Context& context, const compile::Control& control, Value fields)
    : context_(context), control_(control), fields_(fields) {
  for (const Setting& setting : context.controls.settings) {
    if (setting.name == control.name) setting_ = &setting;
  }
}

Value ControlReader::Read(std::string_view constructor) {
  Controls& controls = context_.controls;
  if (context_.recorder.influence()) {
    const Outputs parts = Flatten(context_, fields_, /*structure=*/true);
    for (const Vertex part : parts.vertices) basis_ = context_.Join(basis_, part);
  }
  controls.basis = context_.Join(controls.basis, basis_);
  label_ = Field("label").value_or(Value::Text(control_.name));
  if (!label_.Is(Tag::kText)) BadField("label", "text", label_);

  json_.Open('{').Key("name").Text(control_.name).Key("label").Text(label_.text());
  if (control_.section) json_.Key("section").Number(*control_.section);
  const Value value = constructor == "Choice"   ? ReadChoice()
                      : constructor == "Slider" ? ReadSlider()
                                                : ReadToggle();
  controls.described.push_back(json_.Close('}').Finish());
  controls.disturbed = controls.disturbed || setting_ != nullptr;
  return value;
}

Value ControlReader::ReadSlider() {
  AllowOnly({"label", "min", "max", "step", "value", "format", "prefix", "suffix"});
  const auto bound = [&](std::string_view name) {
    const std::optional<double> number = NumberField(name);
    if (!number) BadField(name, "a number", Value::Missing());
    return *number;
  };
  const double min = bound("min");
  const double max = bound("max");
  if (max < min) BadField("max", "at least `min`", Value::Number(max));
  const double authors = NumberField("value").value_or(min);
  const std::optional<double> step = NumberField("step");
  if (step && *step <= 0) BadField("step", "above 0", Value::Number(*step));

  const std::string allowed =
      absl::StrCat("it takes a number from ", NumberToText(min), " to ", NumberToText(max),
                   step ? " in steps of " + NumberToText(*step) : "");
  double value = authors;
  if (setting_ != nullptr) {
    const std::string_view text = SettingText();
    value = data::ReadCell(text, data::ColumnType::kNumber).value_or(NAN);
    // The ends and the author's value may come from the data, and then fall between two steps.
    const bool on_step = !step || IsOnStep(value, min, *step) || value == max || value == authors;
    if (setting_->fresh && !(value >= min && value <= max && on_step)) Refuse(text, allowed);
    if (std::isnan(value)) value = authors;
  } else if (!context_.controls.disturbed && (value < min || value > max)) {
    Refuse(NumberToText(value), allowed);
  }
  value = std::clamp(value, min, max);

  json_.Key("kind").Text("slider").Key("value").Number(value);
  json_.Key("min").Number(min).Key("max").Number(max);
  json_.Key("step").Number(step ? *step : UsualStep(min, max, authors));
  for (const std::string_view name : {"format", "prefix", "suffix"}) {
    const std::optional<Value> text = Field(name);
    if (text && !text->Is(Tag::kText)) BadField(name, "text", *text);
    if (text) json_.Key(name).Text(text->text());
  }
  return Handed(Value::Number(value));
}

Value ControlReader::ReadToggle() {
  AllowOnly({"label", "value"});
  bool value = Flag("value");
  if (setting_ != nullptr) {
    const std::string_view text = SettingText();
    const double read = data::ReadCell(text, data::ColumnType::kBoolean).value_or(NAN);
    if (!std::isnan(read)) {
      value = read != 0;
    } else if (setting_->fresh) {
      Refuse(text, "it takes true or false");
    }
  }
  json_.Key("kind").Text("toggle").Key("value").Boolean(value);
  return Handed(Value::Boolean(value));
}

void ControlReader::AllowOnly(absl::Span<const std::string_view> names) const {
  const Shape& shape = ShapeOf(fields_);
  for (uint32_t slot = 0; slot < shape.size(); ++slot) {
    const std::string_view name = shape.key(slot).text();
    if (std::find(names.begin(), names.end(), name) != names.end()) continue;
    std::string help = DidYouMean(name, names);
    if (help.empty()) help = absl::StrCat("Its fields are ", Quoted(names), ".");
    context_.Fail(absl::StrCat("the control `", control_.name, "` has no use for `", name, "`"), {},
                  help);
  }
}

std::optional<Value> ControlReader::Field(std::string_view name) const {
  const std::optional<uint32_t> slot = ShapeOf(fields_).Find(name);
  if (!slot || FieldOf(fields_, *slot).Is(Tag::kMissing)) return std::nullopt;
  return FieldOf(fields_, *slot);
}

std::optional<double> ControlReader::NumberField(std::string_view name) const {
  const std::optional<Value> field = Field(name);
  if (!field) return std::nullopt;
  if (!field->Is(Tag::kNumber) || !std::isfinite(field->number())) {
    BadField(name, "a number", *field);
  }
  return field->number();
}

bool ControlReader::Flag(std::string_view name) const {
  const Value field = Field(name).value_or(Value::Boolean(false));
  if (!field.IsBoolean()) BadField(name, "`True` or `False`", field);
  return field.Is(Tag::kTrue);
}

std::string_view ControlReader::SettingText() const {
  if (setting_->list && setting_->fresh) Refuse("a list", "it takes one value");
  return setting_->texts.empty() ? std::string_view() : setting_->texts[0];
}

Value ControlReader::Handed(Value value) {
  Recorder& recorder = context_.recorder;
  if (recorder.explaining()) {
    return recorder.Always(compile::Primitive::kControl, value,
                           {Value::Text(control_.name), label_});
  }
  return recorder.Steered(value.With(graph::kConstant), basis_);
}

void ControlReader::BadField(std::string_view name, std::string_view what, Value found) const {
  context_.Expected(absl::StrCat(what, " as `", name, "` of the control `", control_.name, "`"),
                    found);
}

void ControlReader::Refuse(std::string_view shown, std::string_view reason,
                           std::string_view help) const {
  context_.Fail(absl::StrCat("the control `", control_.name, "` cannot be ",
                             shown.empty() ? "empty" : shown, ": ", reason),
                {}, help);
}

}  // namespace limpid::runtime
