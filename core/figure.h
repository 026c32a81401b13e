// The one way into the core: a program and its data in, a value and queries out.
//
//   Figure figure(request);
//   for (const std::string& path : figure.Wanted()) figure.Supply(Read(path));  // until none
//   while (!figure.Step({}, 0.02)) ShowProgress();
//   figure.Ask(Query::kDemands, {0});
//
// The first run records the paper's dependence. Influence, explanations and structure each take a
// run of their own, which the caller steps through when first they are needed. A fault in the
// program, the data or a query throws Error.
#ifndef LIMPID_CORE_FIGURE_H_
#define LIMPID_CORE_FIGURE_H_

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/figure/edits.h"
#include "core/figure/explainer.h"
#include "core/figure/request.h"
#include "core/figure/run.h"

namespace limpid {

// The even ones start from outputs, and the odd ones from inputs. web/engine mirrors the order.
enum class Query : uint8_t {
  kDemands,
  kDemandedBy,
  kOnlyFor,
  kSuffices,
  kLinkedOutputs,
  kLinkedInputs,
  kInfluences,
  kInfluencedBy,
};

struct QueryOptions {
  bool structure = false;
  // For the linked queries: the positions on the far side to pass through.
  std::optional<graph::Selection> via = std::nullopt;
  graph::Algorithm algorithm = graph::Algorithm::kDirect;
};

class Figure {
 public:
  using Mode = figure::Mode;
  static constexpr Mode kExplaining = {runtime::Policy::kExplanation, runtime::Addressing::kScalars,
                                       figure::Aim::kNotes};
  static constexpr Mode kLocating = {runtime::Policy::kDependence, runtime::Addressing::kNone,
                                     figure::Aim::kNotes};
  static constexpr Mode kNeeding = {runtime::Policy::kInfluence, runtime::Addressing::kScalars,
                                    figure::Aim::kEverything};

  explicit Figure(figure::Request request);
  Figure(const Figure&) = delete;
  Figure& operator=(const Figure&) = delete;

  // The files that declarations name. Supplying a module may add to them.
  std::vector<std::string> Wanted() { return linker_->Wanted(); }
  void Supply(data::File file) { linker_->Supply(std::move(file)); }
  void Refuse(std::string_view path, std::string_view reason) { linker_->Refuse(path, reason); }
  // Once none is wanted: the datasets, whose files the host may decode in place before they are
  // read.
  std::deque<figure::Binding>& Bindings() { return linker_->CompileProgram(); }

  // Works on a run for about so long, and returns whether it is done.
  bool Step(Mode mode, double seconds);
  // Keeps the values and the tape of the runs that start from now on.
  void KeepTapes() { keep_ = true; }
  // Throws Error unless that run is done.
  [[nodiscard]] figure::Run& Finished(Mode mode = {}) const;

  [[nodiscard]] const data::Tree& result() const { return Finished().outputs().tree; }
  [[nodiscard]] const data::Datasets& datasets() const { return datasets_; }
  [[nodiscard]] const figure::Edits& edits() const { return edits_; }
  [[nodiscard]] std::vector<Error> Warnings() const;
  // As JSON.
  [[nodiscard]] std::string Controls() const;

  // The influence queries need the dependence run as well as their own.
  [[nodiscard]] graph::Selection Ask(Query query, const graph::Selection& selection,
                                     const QueryOptions& options = {}) const;
  [[nodiscard]] std::vector<std::string> AskByPaths(
      Query query, absl::Span<const std::string> paths, bool structure = false,
      const std::optional<std::vector<std::string>>& via = std::nullopt) const;
  // Every input that could change any part of the result, or a control's options or bounds. It
  // needs the kNeeding run.
  [[nodiscard]] graph::Selection NeededInputs() const;
  // The output that a path names, if that is exactly one scalar.
  [[nodiscard]] uint32_t OutputAt(const std::string& path) const;

  // These need the kExplaining run, and give JSON.
  std::string Explain(uint32_t output);
  std::string Expand(uint32_t reference);
  [[nodiscard]] graph::Selection InputsOf(uint32_t reference) const;

  // The author's expression that built the value at each path, as an Error that says nothing. It
  // uses up the kLocating run. Without one, it gives the expression of the whole result.
  std::vector<Error> Locate(absl::Span<const std::string> paths);

  // These begin a change: the first replaces the edits, and the second sets some controls. Until
  // StepChange has returned true, queries answer for the old result; if it throws, all is as it
  // was.
  void BeginEdit(std::vector<figure::Edit> edits);
  void BeginSet(std::vector<figure::Setting> settings);
  bool StepChange(double seconds);
  // Gives up the change or the run that is under way.
  void Cancel();

 private:
  [[nodiscard]] figure::Run* FindRun(Mode mode) const;
  // Returns whether all the `.fld` datasets have their contents.
  bool StepData(double seconds);
  [[nodiscard]] figure::RunOptions OptionsFor(Mode mode,
                                              const std::vector<figure::Setting>& settings) const;
  const figure::Linked& Annotated();
  void DropRuns(bool (*drop)(const figure::Run&));

  runtime::Limits limits_;
  bool keep_ = false;
  std::unique_ptr<figure::Linker> linker_;
  std::optional<figure::Linked> linked_;
  // What the annotated program is compiled from, when it is first wanted.
  figure::ProgramFiles files_;
  std::optional<figure::Linked> annotated_;
  data::Datasets datasets_;
  std::vector<figure::DataProgram> data_programs_;
  // The run of a `.fld` dataset, or of an edit.
  std::unique_ptr<figure::Run> side_run_;
  std::vector<std::unique_ptr<figure::Run>> runs_;
  figure::Explainer explainer_;
  figure::Edits edits_;
  std::vector<figure::Setting> settings_;
  // While a change is under way: the settings that it is for, and the edits that it replaced.
  std::vector<figure::Setting> next_settings_;
  std::optional<std::vector<figure::Edit>> old_edits_;
};

}  // namespace limpid

#endif  // LIMPID_CORE_FIGURE_H_
