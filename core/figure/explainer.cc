#include "core/figure/explainer.h"

#include <algorithm>

#include "absl/strings/str_cat.h"
#include "core/base/calendar.h"
#include "core/base/json_writer.h"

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

class Explainer::Tree {
 public:
  Tree(Explainer& explainer, const Context& context) : explainer_(explainer), context_(context) {}

  void Add(Value value, size_t depth) {
    value = WithoutTrivialSums(context_, value);
    const Origin origin = OriginOf(context_, value);
    Add({JsonOf(context_, value), value.vertex(), origin == Origin::kChosen}, origin, depth);
  }
  void Add(Part part, Origin origin, size_t depth) {
    nodes_.push_back({.part = std::move(part), .origin = origin, .depth = depth});
  }

  std::string Finish() {
    for (size_t index = 0; index < nodes_.size(); ++index) {
      if (nodes_[index].origin >= Origin::kStep && !nodes_[index].folded) Visit(index);
    }
    Write(nodes_[0]);
    return json_.Finish();
  }

 private:
  struct Node {
    Part part;
    Origin origin;
    size_t depth;
    std::string_view op = {};
    size_t terms = 0;
    bool folded = false;
    bool repeat = false;
    size_t first_child = 0;
    size_t end_child = 0;
  };

  void Visit(size_t index) {
    const auto [first, fresh] = visited_.try_emplace(explainer_.Refer(nodes_[index].part), index);
    Node node = nodes_[index];
    if (fresh) {
      const Operation operation = Open(context_, node.part);
      node.op = operation.op;
      node.terms = operation.args.size() - operation.leading;
      node.folded = node.depth >= kDeepest || nodes_.size() >= kMostNodes;
      node.first_child = nodes_.size();
      if (!node.folded) AddChildren(node, operation);
      node.end_child = nodes_.size();
    } else {
      node.op = nodes_[first->second].op;
      node.terms = nodes_[first->second].terms;
      node.folded = node.repeat = true;
    }
    nodes_[index] = std::move(node);
  }

  void AddChildren(const Node& node, const Operation& operation) {
    const size_t depth = node.depth + 1;
    if (node.part.chosen) Add({node.part.value}, Origin::kConstant, depth);
    const size_t shown = node.terms > kMostTerms ? operation.leading : operation.args.size();
    for (size_t i = 0; i < shown; ++i) Add(operation.args[i], depth);

    size_t run = 10;
    while (node.terms > run * kMostTerms) run *= 10;
    for (size_t at = 0; shown + at < operation.args.size(); at += run) {
      const auto terms = absl::MakeSpan(operation.args).subspan(shown + at, run);
      Part part = node.part;
      part.begin += at;
      part.end = part.begin + terms.size();
      if (!part.chosen) part.value = PartialValue(operation, terms);
      nodes_.push_back({std::move(part), node.origin, depth, operation.op, terms.size(), true});
    }
  }

  void Write(const Node& node) {
    json_.Open('{').Key("value").Raw(node.part.value);
    if (node.origin == Origin::kInput) {
      const uint32_t input = graph::InputOf(node.part.vertex);
      json_.Key("input").Text(data::PathOfInput(context_.datasets, input)).Key("id").Number(input);
    } else if (node.folded) {
      json_.Key("folded").Open('{').Key("op").Text(node.op);
      json_.Key("terms").Number(static_cast<double>(node.terms));
      json_.Key("repeat").Boolean(node.repeat).Close('}');
    } else if (node.origin != Origin::kConstant) {
      json_.Key("op").Text(node.op).Key("args").Open('[');
      for (size_t child = node.first_child; child < node.end_child; ++child) Write(nodes_[child]);
      json_.Close(']');
      if (node.terms > kMostTerms) json_.Key("terms").Number(static_cast<double>(node.terms));
    }
    if (node.origin >= Origin::kStep) json_.Key("ref").Number(explainer_.Refer(node.part));
    json_.Close('}');
  }

  Explainer& explainer_;
  const Context& context_;
  std::vector<Node> nodes_;
  // The first node of each reference.
  absl::flat_hash_map<uint32_t, size_t> visited_;
  JsonWriter json_;
};

std::string Explainer::Explain(const Context& context, Value value) {
  Tree tree(*this, context);
  tree.Add(value, 0);
  return tree.Finish();
}

std::string Explainer::Expand(const Context& context, uint32_t reference) {
  Tree tree(*this, context);
  tree.Add(Find(reference), Origin::kStep, 0);
  return tree.Finish();
}

graph::Selection Explainer::InputsOf(const Context& context, uint32_t reference) const {
  return InputsBehind(context, Open(context, Find(reference)).args);
}

uint32_t Explainer::Refer(const Part& part) {
  const auto [found, fresh] =
      references_.try_emplace(absl::StrCat(part.vertex, " ", part.begin, " ", part.end,
                                           part.chosen ? " " + part.value : ""),
                              parts_.size());
  if (fresh) parts_.push_back(part);
  return found->second;
}

const Explainer::Part& Explainer::Find(uint32_t reference) const {
  if (reference >= parts_.size()) throw Error{"this is not part of a current explanation"};
  return parts_[reference];
}

Operation Explainer::Open(const Context& context, const Part& part) {
  Operation operation = part.chosen ? Operation{"when", 0, TestsBehind(context, part.vertex)}
                                    : OperationOf(context, part.vertex);
  if (part.end != SIZE_MAX) {
    operation.args.resize(operation.leading + part.end);
    const auto terms = operation.args.begin() + static_cast<std::ptrdiff_t>(operation.leading);
    operation.args.erase(terms, terms + static_cast<std::ptrdiff_t>(part.begin));
  }
  return operation;
}

}  // namespace limpid::figure
