#include "core/figure.h"

#include <algorithm>

#include "core/base/json_writer.h"
#include "core/figure/settings.h"

namespace limpid {
namespace {

using figure::Run;

constexpr size_t kMostWarnings = 50;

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
  // Structure gives each row an address, so it needs a node for each.
  if (known != nullptr && !known->cell_kinds.empty() &&
      mode.addressing == runtime::Addressing::kStructure) {
    known = nullptr;
  }
  return {mode, limits_, {settings, !edits_.current().empty()}, keep_, known, true};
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
