// One evaluation of a linked program, and what is kept of it.
#ifndef LIMPID_CORE_FIGURE_RUN_H_
#define LIMPID_CORE_FIGURE_RUN_H_

#include <memory>
#include <optional>

#include "core/figure/linker.h"
#include "core/figure/path_space.h"
#include "core/graph/graph.h"
#include "core/runtime/inputs.h"
#include "core/runtime/machine.h"
#include "core/runtime/outputs.h"

namespace limpid::figure {

// What a run is for, besides its policy.
enum class Aim : uint8_t {
  kQueries,
  // The graph's outputs are every part of the result, empty lists included, and the controls.
  kEverything,
  // There is no graph, only the values with their notes. The program must be annotated.
  kNotes,
};

struct Mode {
  runtime::Policy policy = runtime::Policy::kDependence;
  runtime::Addressing addressing = runtime::Addressing::kScalars;
  Aim aim = Aim::kQueries;

  bool operator==(const Mode&) const = default;
};

struct RunOptions {
  Mode mode = {};
  runtime::Limits limits = {};
  runtime::Controls controls = {};
  // Holds on to the values and the tape, which are otherwise freed once there is a graph.
  bool keep = false;
  // The result, if an earlier run has laid it out. It must outlive this run.
  const data::Tree* known = nullptr;
  // Whether the result may have data::Kind::kRows, which a dataset may not.
  bool columns = false;
};

class Run {
 public:
  Run(const Linked& linked, const data::Datasets& datasets, RunOptions options);

  // Evaluates for about so long, and returns whether the run is done. Throws Error.
  bool Step(double seconds);

  [[nodiscard]] const Linked& linked() const { return linked_; }
  [[nodiscard]] Mode mode() const { return mode_; }
  [[nodiscard]] bool done() const {
    return mode_.aim == Aim::kNotes ? machine_ == nullptr : graph_ != nullptr;
  }

  // These are for a run that is done.
  [[nodiscard]] const graph::Graph& graph() const { return *graph_; }
  [[nodiscard]] runtime::Outputs& outputs() { return outputs_; }
  [[nodiscard]] const PathSpace& input_paths() const { return input_paths_; }
  [[nodiscard]] const PathSpace& output_paths() const { return output_paths_; }
  [[nodiscard]] const std::vector<Error>& warnings() const { return warnings_; }
  [[nodiscard]] const std::vector<std::string>& controls() const { return controls_; }
  // For a run that was kept, or is for its notes.
  [[nodiscard]] runtime::Value result() const { return result_; }
  [[nodiscard]] runtime::Context& context() const { return *context_; }

 private:
  [[nodiscard]] runtime::Value Result() const;
  void LayOut();

  const Linked& linked_;
  Mode mode_;
  bool keep_;
  const data::Tree* known_;
  bool columns_;
  // With structure: the datasets as trees, numbered by their positions.
  data::Datasets trees_;
  data::Datasets none_;
  PathSpace input_paths_;
  PathSpace output_paths_;
  std::unique_ptr<runtime::Context> context_;
  std::unique_ptr<runtime::Machine> machine_;
  runtime::Value result_ = runtime::Value::Nil();
  runtime::Outputs outputs_;
  std::vector<Error> warnings_;
  std::vector<std::string> controls_;
  std::unique_ptr<graph::Graph> graph_;
};

}  // namespace limpid::figure

#endif  // LIMPID_CORE_FIGURE_RUN_H_
