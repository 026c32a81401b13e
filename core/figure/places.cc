#include "core/figure/places.h"

#include <optional>
#include <string>

#include "core/base/number_text.h"
#include "core/data/path.h"
#include "core/runtime/record.h"

namespace limpid::figure {
namespace {

using runtime::Context;
using runtime::Tag;
using runtime::Value;

// Takes a step that is an index below the size, or else gives nothing.
std::optional<uint32_t> IndexIn(const std::string& step, uint32_t size) {
  if (step.empty() || step.find_first_not_of("0123456789") != std::string::npos) return {};
  const double index = TextToNumber(step);
  return index < size ? std::optional(static_cast<uint32_t>(index)) : std::nullopt;
}

// The part that a step names in the JSON form. A cell and an argument take a second step.
std::optional<Value> PartAt(const Context& context, Value value, const std::string& step,
                            data::PathReader& path) {
  const auto next = [&] { return path.done() ? "" : path.TakeStep(); };
  if (value.Is(Tag::kData) && context.ArityOf(value) == 1 && value.parts()[0].IsRecord()) {
    value = value.parts()[0];
  }
  if (value.IsRecord()) {
    const std::optional<uint32_t> slot = ShapeOf(value).Find(step);
    return slot ? std::optional(FieldOf(value, *slot)) : std::nullopt;
  }
  if (value.IsList()) {
    std::optional<Value> item;
    const std::optional<uint32_t> index = IndexIn(step, SizeOf(value));
    for (uint32_t i = 0; index && i <= *index; ++i) Uncons(value, item.emplace(), value);
    return item;
  }
  if (value.Is(Tag::kMatrix)) {
    const runtime::Matrix& matrix = *value.As<runtime::Matrix>();
    const std::optional<uint32_t> row = IndexIn(step, matrix.height());
    const std::optional<uint32_t> column = IndexIn(next(), matrix.width());
    return row && column ? std::optional(*matrix.Find(*row + 1, *column + 1)) : std::nullopt;
  }
  if (!value.Is(Tag::kData) && !value.Is(Tag::kTuple)) return std::nullopt;
  const auto index = IndexIn(value.Is(Tag::kData) ? next() : step, context.ArityOf(value));
  return index ? std::optional(value.parts()[*index]) : std::nullopt;
}

}  // namespace

// The parts of a note stay in force below it until another note takes over. So the `x` of a row
// that a short form built is laid at the `x` in that call's record.
Placed PlaceOf(const Run& run, std::string_view path) {
  const Context& context = run.context();
  const syntax::Span result = ResultSpanOf(run.linked(), path);
  Placed placed{run.result(), result, result};
  const compile::Note* note = nullptr;
  // Returns whether the value has a note of its own.
  const auto enter = [&](Value value, bool takes_place) {
    const std::optional<uint32_t> index = context.notes.PlaceOf(value);
    if (index) note = &context.program.notes[*index];
    if (index && takes_place) placed.span = placed.expression = note->span;
    return index.has_value();
  };

  bool own = enter(placed.value, true);
  for (data::PathReader reader(path); !reader.done();) {
    const Value whole = placed.value;
    if (whole.Is(Tag::kData) && context.ArityOf(whole) == 1) enter(whole.parts()[0], false);
    const std::string step = reader.TakeStep();
    bool field = false;
    for (uint32_t i = 0; note != nullptr && i < note->parts.size(); ++i) {
      const auto& [key, span] = note->parts[i];
      if (key.empty() ? !own || IndexIn(step, i + 1) != i : key != step) continue;
      placed.span = span;
      placed.expression = note->kind == compile::Note::Kind::kCall ? note->span : span;
      field = !key.empty();
    }
    const std::optional<Value> part = PartAt(context, whole, step, reader);
    if (!part) break;
    placed.value = *part;
    // What is said of a field is about the field, unless it holds a chart or a mark.
    own = enter(*part, !field || !reader.done() || part->Is(Tag::kData));
  }
  return placed;
}

syntax::Span ResultSpanOf(const Linked& linked, std::string_view path) {
  if (linked.results.empty()) throw Error{"the figure has no result"};
  data::PathReader reader(path);
  const std::string section = linked.article && !reader.done() ? reader.TakeStep() : "";
  for (const Linked::Result& result : linked.results) {
    if (result.key == section) return result.span;
  }
  return linked.results[0].span;
}

}  // namespace limpid::figure
