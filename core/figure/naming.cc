#include "core/figure/naming.h"

#include <algorithm>

namespace limpid::figure {
namespace {

using compile::Note;
using runtime::Context;
using runtime::Step;
using runtime::Tag;
using runtime::Value;

constexpr size_t kMostDefinitions = 4;
// Deeper arithmetic is too long to stand in a phrase.
constexpr int kDeepestAlike = 4;

// A table's column, or a whole nested dataset.
std::pair<size_t, size_t> ColumnOf(const Context& context, Value input) {
  const uint32_t id = graph::InputOf(input.vertex());
  const size_t index = data::DatasetOf(context.datasets, id);
  const data::Dataset& dataset = context.datasets[index];
  const auto& table = dataset.contents.table;
  return {index, table ? (id - dataset.first) % table->columns.size() : 0};
}

bool ReadTheSame(const Context& context, Value first, Value second, int depth) {
  const Peeled a = Peel(context, first);
  const Peeled b = Peel(context, second);
  const Naming a_naming = NamingOf(context, a);
  const Naming b_naming = NamingOf(context, b);
  if (a_naming.name != b_naming.name || a_naming.given != b_naming.given) return false;
  if (!a_naming.name.empty()) return true;

  const Origin origin = OriginOf(context, a.value);
  const Origin other = OriginOf(context, b.value);
  if (origin == Origin::kInput || other == Origin::kInput) {
    return origin == other && ColumnOf(context, a.value) == ColumnOf(context, b.value);
  }
  if (origin != other || origin == Origin::kChosen) return false;
  if (origin == Origin::kConstant) return runtime::SameScalar(a.value, b.value);
  const Step& x = *context.recorder.FindStep(a.value.vertex());
  const Step& y = *context.recorder.FindStep(b.value.vertex());
  if (origin == Origin::kControl) return runtime::SameScalar(x.args[0], y.args[0]);
  const auto same = [&](Value p, Value q) {
    return p.IsScalar() && q.IsScalar() && ReadTheSame(context, p, q, depth + 1);
  };
  return depth < kDeepestAlike && x.primitive == y.primitive &&
         std::equal(x.args.begin(), x.args.end(), y.args.begin(), same);
}

}  // namespace

Naming NamingOf(const Context& context, const Peeled& peeled) {
  Naming naming;
  Note::Kind best = Note::Kind::kPlace;
  for (const Step* step : peeled.notes) {
    const Note& note = context.program.notes[NoteOf(*step)];
    const Value given = step->args[2];
    if (note.kind < best) {
      best = note.kind;
      naming.name = note.name;
      naming.function = note.kind == Note::Kind::kFunction;
      naming.given.clear();
      runtime::ForEach(given, [&](Value arg, runtime::Vertex) {
        if (naming.function && arg.Is(Tag::kText)) {
          naming.given.push_back(arg.text());
        }
      });
    }
    if (note.kind != Note::Kind::kStatistic) {
      const auto same = [&](syntax::Span span) { return span.begin == note.span.begin; };
      const bool fresh = std::none_of(naming.code.begin(), naming.code.end(), same);
      if (fresh && naming.code.size() < kMostDefinitions) naming.code.push_back(note.span);
    } else {
      if (naming.statistic.empty()) naming.statistic = note.name;
      runtime::ForEach(given, [&](Value arg, runtime::Vertex) {
        if (arg.Is(Tag::kNumber) && note.name == "quantile") naming.share = arg.number();
        if (arg.IsList() || !naming.items) naming.items = arg;
      });
      // Any further names are those of the item that it picked.
      if (naming.items) break;
    }
  }
  return naming;
}

bool Alike(const Context& context, absl::Span<const Value> values) {
  return !values.empty() && std::all_of(values.begin(), values.end(), [&](Value value) {
    return value.IsScalar() && ReadTheSame(context, values[0], value, 0);
  });
}

}  // namespace limpid::figure
