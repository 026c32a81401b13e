// One `control` declaration while it is evaluated: what its three kinds have in common.
#ifndef LIMPID_CORE_RUNTIME_CONTROL_READER_H_
#define LIMPID_CORE_RUNTIME_CONTROL_READER_H_

#include <optional>
#include <string>
#include <string_view>

#include "core/base/json_writer.h"
#include "core/runtime/context.h"

namespace limpid::runtime {

// Its methods throw an Error that names the control.
class ControlReader {
 public:
  ControlReader(Context& context, const compile::Control& control, Value fields);

  // Returns the control's value, and adds its description to the context's.
  Value Read(std::string_view constructor);

 private:
  // Each adds the fields of its kind to the description. The first is in control_choice.cc.
  Value ReadChoice();
  Value ReadSlider();
  Value ReadToggle();

  void AllowOnly(absl::Span<const std::string_view> names) const;
  // Nothing if the field is absent or Missing.
  [[nodiscard]] std::optional<Value> Field(std::string_view name) const;
  [[nodiscard]] std::optional<double> NumberField(std::string_view name) const;
  [[nodiscard]] bool Flag(std::string_view name) const;
  // The one text of a setting that may not be a list.
  [[nodiscard]] std::string_view SettingText() const;
  // The value as the program sees it, with the vertex that the policy calls for.
  Value Handed(Value value);

  [[noreturn]] void BadField(std::string_view name, std::string_view what, Value found) const;
  [[noreturn]] void Refuse(std::string_view shown, std::string_view reason,
                           std::string_view help = {}) const;

  Context& context_;
  const compile::Control& control_;
  Value fields_;
  const Setting* setting_ = nullptr;
  Value label_ = Value::Missing();
  Vertex basis_ = graph::kConstant;
  JsonWriter json_;
};

}  // namespace limpid::runtime

#endif  // LIMPID_CORE_RUNTIME_CONTROL_READER_H_
