// What the library needs to check its arguments, and to say what a result depends on.
#include <algorithm>
#include <string>
#include <vector>

#include "core/base/suggest.h"
#include "core/runtime/primitives.h"

namespace limpid::runtime {
namespace {

using compile::Primitive;

// The first item of a list, depending on them all. It is explained as itself or, if that says
// nothing, as chosen by the others.
Value FirstOfAll(const Call& call) {
  Context& context = call.context;
  Value first;
  Value rest;
  if (!Uncons(call.List(0), first, rest)) return Value::Missing(call.args[0].vertex());
  if (context.recorder.explaining() && first.vertex() != graph::kConstant) return first;
  const bool influence = context.recorder.influence();
  Vertex all = graph::kConstant;
  const Vertex end = ForEach(call.args[0], [&](Value item, Vertex cell) {
    all = context.Join(influence ? context.Join(all, cell) : all, item.vertex());
    context.clock.Work();
  });
  return context.recorder.Steered(first.With(context.recorder.ChosenBy(all)), end);
}

// The name in the list that is nearest to a misspelt one, or an empty text.
Value Nearest(const Call& call) {
  std::vector<std::string_view> names;
  ForEach(call.List(1), [&](Value name, Vertex) {
    if (name.Is(Tag::kText)) names.push_back(name.text());
  });
  return call.context.heap.Text({Suggest(call.Text(0), names)});
}

}  // namespace

std::string_view KindOf(const Context& context, Value value) {
  if (value.IsList()) return "list";
  if (value.IsRecord()) return "record";
  if (value.IsFunction()) return "function";
  if (value.IsBoolean()) return "truth value";
  switch (value.tag()) {
    case Tag::kNumber:
      return "number";
    case Tag::kDate:
      return "date";
    case Tag::kText:
      return "text";
    case Tag::kMissing:
      return "Missing";
    case Tag::kTuple:
      return "tuple";
    case Tag::kData:
      return context.program.constructors[value.spare()].name;
    default:
      return "matrix";
  }
}

Value CallSupportPrimitive(const Call& call) {
  Context& context = call.context;
  const Value value = call.args[0];
  switch (call.primitive) {
    case Primitive::kKind: {
      const Value kind = Value::Text(KindOf(context, value), value.vertex());
      return value.IsScalar() ? call.Derive(kind) : kind;
    }
    // Both keep a value's influence and drop its dependence. `given` drops its explanation too.
    case Primitive::kUnlinked:
      return context.recorder.policy() == Policy::kDependence ? value.With(graph::kConstant)
                                                              : value;
    case Primitive::kGiven:
      return context.recorder.influence() ? value : value.With(graph::kConstant);
    case Primitive::kFirstOfAll:
      return FirstOfAll(call);
    case Primitive::kDescribe:
      return context.heap.Text({context.Describe(value)});
    case Primitive::kSuggest:
      return Nearest(call);
    // The message's first line is the summary, and the rest is help.
    case Primitive::kWarn: {
      const std::string message =
          value.Is(Tag::kText) ? std::string(value.text()) : context.Show(value);
      const size_t end = std::min(message.find('\n'), message.size());
      context.Warn(message.substr(0, end), message.substr(std::min(end + 1, message.size())));
      return call.args[1];
    }
    default:
      context.Fail(std::string(call.Text(0)), {}, call.Text(1));
  }
}

}  // namespace limpid::runtime
