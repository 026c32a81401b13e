#include "core/figure/run.h"

namespace limpid::figure {

using runtime::Addressing;
using runtime::Value;

Run::Run(const Linked& linked, const data::Datasets& datasets, RunOptions options)
    : linked_(linked),
      mode_(options.mode),
      keep_(options.keep),
      known_(options.known),
      columns_(options.columns) {
  const Mode mode = mode_;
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
                                                input_paths_.size(), mode.policy, options.limits);
  context_->controls = std::move(options.controls);
  if (keep_) context_->joiner.ForbidFans();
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
  result_ = Result();
  warnings_ = std::move(context_->warnings);
  controls_ = std::move(context_->controls.described);
  if (mode_.aim != Aim::kNotes) LayOut();
  machine_.reset();
  if (mode_.aim == Aim::kNotes) return true;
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

void Run::LayOut() {
  const bool everything = mode_.aim == Aim::kEverything;
  const bool structure = mode_.addressing == Addressing::kStructure;
  try {
    if (known_ == nullptr) {
      outputs_ = runtime::Flatten(*context_, result_, structure || everything, columns_);
    } else {
      outputs_.vertices = runtime::VerticesOf(*context_, result_, structure || everything);
    }
  } catch (const Error& error) {
    // The result as a whole is at fault, so the place is that of its expression.
    throw linked_.program.Locate({linked_.results.back().span, error.summary, error.help});
  }
  if (everything) outputs_.vertices.push_back(context_->controls.basis);
  output_paths_.SetResult(known_ != nullptr ? *known_ : outputs_.tree, structure);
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
