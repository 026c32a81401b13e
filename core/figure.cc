#include "core/figure.h"

#include <algorithm>

#include "absl/strings/str_cat.h"
#include "core/base/json_writer.h"
#include "core/figure/places.h"
#include "core/figure/settings.h"

namespace limpid {
namespace {

using figure::Run;
using graph::Selection;
using runtime::Addressing;
using runtime::Policy;

constexpr size_t kMostWarnings = 50;

bool StartsFromOutputs(Query query) { return static_cast<int>(query) % 2 == 0; }
bool IsRoundTrip(Query query) {
  return query == Query::kLinkedInputs || query == Query::kLinkedOutputs;
}

Figure::Mode ModeOf(Policy policy, bool structure) {
  return {policy, structure ? Addressing::kStructure : Addressing::kScalars};
}

void RequireWithin(const Selection& selection, uint32_t size) {
  const bool rising = std::adjacent_find(selection.begin(), selection.end(),
                                         std::greater_equal<>()) == selection.end();
  if (rising && (selection.empty() || selection.back() < size)) return;
  throw Error{"a selection's ids must exist, and be in rising order"};
}

}  // namespace

Figure::Figure(figure::Request request)
    : limits_(request.limits), next_settings_(std::move(request.settings)) {
  linker_ = std::make_unique<figure::Linker>(std::move(request));
}

bool Figure::Step(Mode mode, double seconds) {
  if (!linked_) {
    const std::vector<std::string> wanted = Wanted();
    if (!wanted.empty()) Refuse(wanted[0], "it was not supplied");
    linked_ = linker_->Link(datasets_, data_programs_);
    files_ = linker_->TakeFiles();
    linker_.reset();
    settings_ = figure::Changed(linked_->program, {}, std::move(next_settings_));
  }
  if (!StepData(seconds)) return false;
  try {
    if (FindRun(mode) == nullptr) {
      data::NumberInputs(datasets_);
      const figure::Linked& linked = mode.aim == figure::Aim::kNotes ? Annotated() : *linked_;
      runs_.push_back(std::make_unique<Run>(linked, datasets_, OptionsFor(mode, settings_)));
    }
    return FindRun(mode)->Step(seconds);
  } catch (...) {
    DropRuns([](const Run& run) { return !run.done(); });
    throw;
  }
}

bool Figure::StepData(double seconds) {
  static const auto* const kNoDatasets = new data::Datasets;
  for (; !data_programs_.empty(); data_programs_.pop_back()) {
    const auto& [dataset, linked] = data_programs_.back();
    if (side_run_ == nullptr)
      side_run_ =
          std::make_unique<Run>(linked, *kNoDatasets, figure::RunOptions{.limits = limits_});
    if (!side_run_->Step(seconds)) return false;
    data::Tree& tree = datasets_[dataset].contents.tree = std::move(side_run_->outputs().tree);
    side_run_.reset();
    const auto is_function = [](const data::Node& node) {
      return node.kind == data::Kind::kFunction;
    };
    if (std::any_of(tree.nodes.begin(), tree.nodes.end(), is_function)) {
      throw linked.program.Locate({linked.results[0].span, "a data file cannot hold a function",
                                   "Put functions in a module, and `import` it."});
    }
  }
  return true;
}

figure::RunOptions Figure::OptionsFor(Mode mode,
                                      const std::vector<figure::Setting>& settings) const {
  const Run* first = mode == Mode{} ? nullptr : FindRun({});
  const data::Tree* known = first != nullptr && first->done() ? &result() : nullptr;
  return {mode, limits_, {settings, !edits_.current().empty()}, keep_, known};
}

const figure::Linked& Figure::Annotated() {
  if (!annotated_) {
    annotated_ = figure::Linker::LinkAnnotated(files_);
    // These include any that a `.fld` dataset declares.
    annotated_->program.constructors = Finished().linked().program.constructors;
  }
  return *annotated_;
}

Run* Figure::FindRun(Mode mode) const {
  const auto found = std::find_if(runs_.begin(), runs_.end(),
                                  [&](const auto& run) { return run->mode() == mode; });
  return found == runs_.end() ? nullptr : found->get();
}

Run& Figure::Finished(Mode mode) const {
  Run* run = FindRun(mode);
  if (run == nullptr || !run->done()) throw Error{"the figure has not been evaluated for this yet"};
  return *run;
}

void Figure::DropRuns(bool (*drop)(const Run&)) {
  std::erase_if(runs_, [&](const auto& run) { return drop(*run); });
}

std::vector<Error> Figure::Warnings() const {
  std::vector<Error> warnings;
  for (size_t i = 0; linked_ && i < std::min(linked_->program.faults.size(), kMostWarnings); ++i) {
    warnings.push_back(linked_->program.Locate(linked_->program.faults[i]));
  }
  if (const Run* run = FindRun({})) {
    warnings.insert(warnings.end(), run->warnings().begin(), run->warnings().end());
  }
  return warnings;
}

std::string Figure::Controls() const {
  JsonWriter json;
  json.Open('[');
  for (const std::string& control : Finished().controls()) json.Raw(control);
  return json.Close(']').Finish();
}

std::vector<Error> Figure::Locate(absl::Span<const std::string> paths) {
  const Run* run = FindRun(kLocating);
  const bool exact = run != nullptr && run->done();
  const figure::Linked& linked = (exact ? *run : Finished()).linked();
  std::vector<Error> places;
  for (const std::string& path : paths) {
    const syntax::Span span =
        exact ? figure::PlaceOf(*run, path).span : figure::ResultSpanOf(linked, path);
    places.push_back(linked.program.Locate({span, "", ""}));
  }
  DropRuns([](const Run& other) { return other.mode() == kLocating; });
  return places;
}

Selection Figure::Ask(Query query, const Selection& selection, const QueryOptions& options) const {
  const graph::Graph& graph = Finished(ModeOf(Policy::kDependence, options.structure)).graph();
  const bool outputs = StartsFromOutputs(query);
  RequireWithin(selection, outputs ? graph.outputs() : graph.inputs());
  const Selection* via = options.via ? &*options.via : nullptr;
  switch (query) {
    case Query::kDemands:
      return graph.Demands(selection, options.algorithm);
    case Query::kDemandedBy:
      return graph.DemandedBy(selection, options.algorithm);
    case Query::kOnlyFor:
      return graph.OnlyFor(selection, options.algorithm);
    case Query::kSuffices:
      return graph.Suffices(selection, options.algorithm);
    case Query::kLinkedOutputs:
      return graph.LinkedOutputs(selection, via);
    case Query::kLinkedInputs:
      return graph.LinkedInputs(selection, via);
    default:
      break;
  }
  // The paper counts a test with no other branch, which cannot change a value and so has no
  // influence of itself. The union keeps the promise that influences include demands.
  const graph::Graph& influence = Finished(ModeOf(Policy::kInfluence, options.structure)).graph();
  return outputs ? graph::Union(graph.Demands(selection), influence.Demands(selection))
                 : graph::Union(graph.DemandedBy(selection), influence.DemandedBy(selection));
}

std::vector<std::string> Figure::AskByPaths(
    Query query, absl::Span<const std::string> paths, bool structure,
    const std::optional<std::vector<std::string>>& via) const {
  const Run& run = Finished(ModeOf(Policy::kDependence, structure));
  const figure::PathSpace& near = StartsFromOutputs(query) ? run.output_paths() : run.input_paths();
  const figure::PathSpace& far = StartsFromOutputs(query) ? run.input_paths() : run.output_paths();
  if (via && !IsRoundTrip(query)) throw Error{"`via` is only for linkedInputs and linkedOutputs"};
  QueryOptions options{.structure = structure};
  if (via) options.via = far.Select(*via);
  std::vector<std::string> found;
  for (const uint32_t position : Ask(query, near.Select(paths), options)) {
    found.push_back((IsRoundTrip(query) ? near : far).PathOf(position));
  }
  return found;
}

Selection Figure::NeededInputs() const {
  const auto behind_all = [&](Mode mode) {
    const graph::Graph& graph = Finished(mode).graph();
    return graph.Demands(graph::Complement({}, graph.outputs()));
  };
  return graph::Union(behind_all({}), behind_all(kNeeding));
}

uint32_t Figure::OutputAt(const std::string& path) const {
  const figure::PathSpace& paths = Finished().output_paths();
  const Selection outputs = paths.Select({path});
  if (outputs.size() == 1) return outputs[0];
  throw Error{
      .summary = absl::StrCat("only a single value can be explained, but `", path, "` holds ",
                              outputs.size()),
      .help = outputs.empty() ? "" : absl::StrCat("Try `", paths.PathOf(outputs.back()), "`.")};
}

std::string Figure::Explain(uint32_t output) {
  const figure::PathSpace& paths = Finished().output_paths();
  RequireWithin({output}, paths.size());
  const Run& run = Finished(kExplaining);
  const figure::Placed placed = figure::PlaceOf(run, paths.PathOf(output));
  return explainer_.Explain(run.context(), placed.value, placed.expression);
}

std::string Figure::Expand(uint32_t reference) {
  return explainer_.Expand(Finished(kExplaining).context(), reference);
}

Selection Figure::InputsOf(uint32_t reference) const {
  return explainer_.InputsOf(Finished(kExplaining).context(), reference);
}

void Figure::BeginEdit(std::vector<figure::Edit> edits) {
  // These hold values, which point into the datasets.
  DropRuns([](const Run& run) { return !run.done() || run.mode().aim == figure::Aim::kNotes; });
  std::vector<figure::Edit> old = edits_.current();
  edits_.Replace(datasets_, std::move(edits));
  old_edits_ = std::move(old);
  BeginSet({});
}

void Figure::BeginSet(std::vector<figure::Setting> settings) {
  next_settings_ = figure::Changed(Finished().linked().program, settings_, std::move(settings));
}

void Figure::Cancel() {
  side_run_.reset();
  DropRuns([](const Run& run) { return !run.done(); });
  if (old_edits_) edits_.Replace(datasets_, std::move(*old_edits_));
  old_edits_.reset();
}

bool Figure::StepChange(double seconds) {
  try {
    if (side_run_ == nullptr)
      side_run_ =
          std::make_unique<Run>(Finished().linked(), datasets_, OptionsFor({}, next_settings_));
    if (!side_run_->Step(seconds)) return false;
  } catch (...) {
    Cancel();
    throw;
  }
  old_edits_.reset();
  settings_ = std::move(next_settings_);
  runs_.clear();
  runs_.push_back(std::move(side_run_));
  explainer_ = {};
  return true;
}

}  // namespace limpid
