// Opens an explanation as far as its bounds allow, and writes it.
#include <algorithm>

#include "absl/strings/str_cat.h"
#include "core/base/calendar.h"
#include "core/base/json_writer.h"
#include "core/figure/describe.h"
#include "core/figure/explainer.h"
#include "core/figure/naming.h"

namespace limpid::figure {
namespace {

using runtime::Context;
using runtime::Tag;
using runtime::Value;

constexpr size_t kMostNodes = 600;
constexpr size_t kDeepest = 40;
// An operation with more terms than this shows runs of them instead.
constexpr size_t kMostTerms = 50;

std::string JsonOf(const Context& context, Value value) {
  JsonWriter json;
  if (value.Is(Tag::kNumber)) return json.Number(value.number()).Finish();
  if (value.Is(Tag::kDate)) return json.Text(IsoDate(value.number())).Finish();
  if (value.Is(Tag::kText)) return json.Text(value.text()).Finish();
  if (value.IsBoolean()) return json.Boolean(value.Is(Tag::kTrue)).Finish();
  if (value.Is(Tag::kMissing)) return "null";
  if (!value.IsScalar() && !value.IsFunction()) return json.Text(context.Describe(value)).Finish();
  json.Open('{').Key("$").Text(value.IsFunction() ? "function" : context.Show(value));
  return json.Close('}').Finish();
}

// What an operation gives for some of its terms alone, as JSON.
std::string PartialValue(const Operation& operation, absl::Span<const Value> terms) {
  if (operation.op == "count") return absl::StrCat(terms.size());
  if (operation.op == "+") {
    double total = 0;
    for (const Value term : terms) total += term.number();
    return JsonWriter().Number(total).Finish();
  }
  std::string text;
  for (const Value& term : terms) {
    absl::StrAppend(&text, &term == terms.begin() ? "" : operation.args[0].text(), term.text());
  }
  return JsonWriter().Text(text).Finish();
}

}  // namespace

struct Explainer::Node {
  Part part;
  Origin origin;
  size_t depth = 0;
  std::string_view op = {};
  size_t terms = 0;
  bool folded = false;
  bool repeat = false;
  size_t first_child = 0;
  size_t end_child = 0;
  // Its first term, if all its terms read the same.
  std::optional<Value> like = std::nullopt;
};

class Explainer::Tree {
 public:
  Tree(Explainer& explainer, const Context& context) : explainer_(explainer), context_(context) {}

  std::string Finish(Node root) {
    nodes_.push_back(std::move(root));
    for (size_t index = 0; index < nodes_.size(); ++index) {
      if (nodes_[index].origin >= Origin::kStep && !nodes_[index].folded) Visit(index);
    }
    Write(nodes_[0], true);
    return json_.Finish();
  }

  [[nodiscard]] Node NodeOf(Value value, size_t depth = 0) const {
    const Peeled peeled = Peel(context_, value);
    const Origin origin = OriginOf(context_, peeled.value);
    Part part{JsonOf(context_, peeled.value), peeled.value.vertex(), origin == Origin::kChosen};
    if (!peeled.notes.empty()) part.noted = peeled.notes[0]->vertex;
    return {std::move(part), origin, depth};
  }

 private:
  void Visit(size_t index) {
    const auto [first, fresh] = visited_.try_emplace(KeyOf(nodes_[index].part), index);
    Node node = nodes_[index];
    if (fresh) {
      const Operation operation = Open(context_, node.part);
      Describe(node, operation);
      node.folded = node.depth >= kDeepest || nodes_.size() >= kMostNodes;
      node.first_child = nodes_.size();
      if (!node.folded && node.origin != Origin::kConstant) AddChildren(node, operation);
      node.end_child = nodes_.size();
      const auto terms = absl::MakeSpan(operation.args).subspan(operation.leading);
      const bool many = operation.op == "+" ? terms.size() > 1 : operation.op == "count";
      if (!node.folded && many && Alike(context_, terms)) node.like = terms[0];
    } else {
      const Node& earlier = nodes_[first->second];
      node.origin = earlier.origin;
      node.op = earlier.op;
      node.terms = earlier.terms;
      node.folded = node.repeat = true;
    }
    nodes_[index] = std::move(node);
  }

  static void Describe(Node& node, const Operation& operation) {
    node.op = operation.op;
    node.terms = operation.args.size() - operation.leading;
    // Only named constants were inspected on the way to it.
    if (node.part.chosen && node.terms == 0) node.origin = Origin::kConstant;
  }

  void AddChildren(const Node& node, const Operation& operation) {
    const size_t depth = node.depth + 1;
    if (node.part.chosen) nodes_.push_back({{node.part.value}, Origin::kConstant, depth});
    const size_t shown = node.terms > kMostTerms ? operation.leading : operation.args.size();
    for (size_t i = 0; i < shown; ++i) nodes_.push_back(NodeOf(operation.args[i], depth));

    size_t run = 10;
    while (node.terms > run * kMostTerms) run *= 10;
    for (size_t at = 0; shown + at < operation.args.size(); at += run) {
      const auto terms = absl::MakeSpan(operation.args).subspan(shown + at, run);
      const Part& whole = node.part;
      Part part{whole.chosen ? whole.value : PartialValue(operation, terms), whole.vertex,
                whole.chosen, whole.begin + at, whole.begin + at + terms.size()};
      nodes_.push_back({std::move(part), node.origin, depth, operation.op, terms.size(), true});
    }
  }

  // A sample of a list's items is written without samples of its own.
  void Write(const Node& node, bool with_samples) {
    json_.Open('{').Key("value").Raw(node.part.value);
    if (node.origin == Origin::kInput) {
      const uint32_t input = graph::InputOf(node.part.vertex);
      json_.Key("input").Text(data::PathOfInput(context_.datasets, input)).Key("id").Number(input);
    } else if (node.origin == Origin::kControl) {
      const runtime::Step& step = *context_.recorder.FindStep(node.part.vertex);
      json_.Key("control").Text(step.args[0].text()).Key("label").Text(step.args[1].text());
    } else if (node.origin >= Origin::kStep) {
      WriteOperation(node);
    }
    WriteNaming(node, with_samples && !node.folded);
    json_.Close('}');
  }

  void WriteOperation(const Node& node) {
    if (node.folded) {
      json_.Key("folded").Open('{').Key("op").Text(node.op);
      json_.Key("terms").Number(static_cast<double>(node.terms));
      json_.Key("repeat").Boolean(node.repeat).Close('}');
    } else {
      json_.Key("op").Text(node.op).Key("args").Open('[');
      for (size_t i = node.first_child; i < node.end_child; ++i) Write(nodes_[i], true);
      json_.Close(']');
      if (node.terms > kMostTerms) json_.Key("terms").Number(static_cast<double>(node.terms));
      if (node.like) WriteSample(*node.like, "like");
    }
    json_.Key("ref").Number(explainer_.Refer(node.part));
  }

  void WriteNaming(const Node& node, bool with_samples) {
    const runtime::Step* noted = context_.recorder.FindStep(node.part.noted);
    Naming naming = noted != nullptr ? NamingOf(context_, Peel(context_, noted->result)) : Naming{};
    if (naming.name.empty() && node.origin == Origin::kControl) {
      naming.name = context_.recorder.FindStep(node.part.vertex)->args[1].text();
    }
    if (!naming.name.empty()) json_.Key("name").Text(naming.name);
    if (naming.function) json_.Key("given").Texts(naming.given);
    if (!naming.statistic.empty()) {
      json_.Key("statistic").Open('{').Key("name").Text(naming.statistic);
      if (naming.share) json_.Key("share").Number(*naming.share);
      // What these were found from is no part of their arithmetic.
      const bool picks = naming.statistic == "median" || naming.statistic == "quantile" ||
                         naming.statistic == "minimum" || naming.statistic == "maximum";
      if (naming.items && with_samples) WriteItems(*naming.items, picks);
      json_.Close('}');
    }
    if (node.part.place) naming.code.insert(naming.code.begin(), *node.part.place);
    if (!naming.code.empty()) WriteCode(context_.program.sources, naming.code, json_.Key("code"));
  }

  void WriteItems(Value list, bool picks) {
    if (list.IsScalar()) WriteSample(list, "like");
    if (!list.IsList()) return;
    std::vector<Value> items;
    runtime::ForEach(list, [&](Value item, runtime::Vertex) {
      if (!item.Is(Tag::kMissing)) items.push_back(item);
    });
    if (!items.empty() && !items[0].IsScalar()) return;
    json_.Key("values").Number(static_cast<double>(items.size()));
    if (Alike(context_, items)) WriteSample(items[0], "like");
    if (!picks || items.size() > kMostTerms) return;
    json_.Key("items").Open('[');
    for (const Value item : items) WriteSample(item);
    json_.Close(']');
  }

  void WriteSample(Value value, std::string_view key = {}) {
    Node node = NodeOf(value);
    node.folded = node.origin >= Origin::kStep;
    if (node.folded) Describe(node, Open(context_, node.part));
    if (!key.empty()) json_.Key(key);
    Write(node, false);
  }

  Explainer& explainer_;
  const Context& context_;
  std::vector<Node> nodes_;
  // The first node of each operation.
  absl::flat_hash_map<std::string, uint32_t> visited_;
  JsonWriter json_;
};

std::string Explainer::Explain(const Context& context, Value value, syntax::Span place) {
  Tree tree(*this, context);
  Node root = tree.NodeOf(value);
  root.part.place = place;
  return tree.Finish(std::move(root));
}

std::string Explainer::Expand(const Context& context, uint32_t reference) {
  return Tree(*this, context).Finish({Find(reference), Origin::kStep});
}

}  // namespace limpid::figure
