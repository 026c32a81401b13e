#include "core/figure/run.h"

namespace limpid::figure {

using runtime::Addressing;
using runtime::Value;

Run::Run(const Linked& linked, const data::Datasets& datasets, Mode mode, runtime::Limits limits,
         runtime::Controls controls, bool keep)
    : linked_(linked), mode_(mode), keep_(keep) {
  const bool structure = mode.addressing == Addressing::kStructure;
  trees_.reserve(datasets.size());
  for (const data::Dataset& dataset : datasets) {
    if (!structure) {
      input_paths_.Add(dataset, false);
      continue;
    }
    const auto& table = dataset.contents.table;
    trees_.push_back({dataset.name, dataset.file, {}, input_paths_.size()});
    trees_.back().contents.tree = table ? data::TreeOf(*table) : dataset.contents.tree;
    input_paths_.Add(trees_.back(), true);
  }
  context_ = std::make_unique<runtime::Context>(linked.program, structure ? none_ : datasets,
                                                input_paths_.size(), mode.policy, limits);
  context_->controls = std::move(controls);
  machine_ = std::make_unique<runtime::Machine>(*context_);
  for (size_t i = 0; i < datasets.size(); ++i) {
    machine_->SetGlobal(
        linked.globals[i],
        runtime::Instantiate(*context_, (structure ? trees_ : datasets)[i], mode.addressing));
  }
}

bool Run::Step(double seconds) {
  if (done()) return true;
  if (!machine_->Run(seconds)) return false;
  const bool structure = mode_.addressing == Addressing::kStructure;
  const bool everything = mode_.aim == Aim::kEverything;
  try {
    outputs_ = runtime::Flatten(*context_, Result(), structure || everything);
  } catch (const Error& error) {
    // The result as a whole is at fault, so the place is that of its expression.
    throw linked_.program.Locate({linked_.results.back().span, error.summary, error.help});
  }
  if (everything) outputs_.vertices.push_back(context_->controls.basis);
  output_paths_.SetResult(outputs_.tree, structure);
  machine_.reset();
  warnings_ = std::move(context_->warnings);
  controls_ = std::move(context_->controls.described);
  if (keep_) {
    graph_ = std::make_unique<graph::Graph>(context_->recorder.tape(), outputs_.vertices);
    return true;
  }
  // The values go before the graph is built, so that the two never take memory together.
  const graph::Tape tape = context_->recorder.TakeTape();
  context_.reset();
  graph_ = std::make_unique<graph::Graph>(tape, std::exchange(outputs_.vertices, {}));
  return true;
}

Value Run::Result() const {
  const std::vector<Value>& values = machine_->results();
  if (!linked_.article) return values[linked_.results[0].unit];
  std::vector<Value> keys;
  for (const auto& result : linked_.results) keys.push_back(Value::Text(result.key));
  auto* record = runtime::Record::New(context_->heap, runtime::Shape::New(context_->heap, keys));
  Value* field = record->fields();
  for (const auto& result : linked_.results) *field++ = values[result.unit];
  return record->ToValue(graph::kConstant);
}

}  // namespace limpid::figure
