// Runs arbitrary text as a program, in every mode. It may fail with an Error, but nothing worse,
// and what is recorded must not change the result. Its seeds are the scripts in tests/language.
#include <cstdio>
#include <cstdlib>

#include "absl/strings/match.h"
#include "core/figure.h"

namespace limpid {
namespace {

using runtime::Addressing;
using runtime::Policy;

constexpr uint32_t kMostExplained = 8;

// Under the names that the scripts use.
constexpr const char* kDatasets[][2] = {
    {"xs", "[4, -2, null, 0, 7.5, 4]"},
    {"ys", "[10, 20, 30]"},
    {"gaps", "[3, null, 5]"},
    {"n", "2"},
    {"grid", "[[1, 2], [3, 4]]"},
    {"t", R"([{"k": "a", "v": 1, "ok": true, "on": "2024-02-29"},
              {"k": "é", "v": null, "ok": false, "on": "1969-12-31"},
              {"k": "a", "v": 0, "ok": true, "on": null}])"},
    {"u", R"([{"k": "a", "w": 10}, {"k": null, "w": 20}])"},
};

void Require(bool holds, const char* what) {
  if (holds) return;
  std::fprintf(stderr, "Expected that %s.\n", what);
  std::abort();
}

void Finish(Figure& figure, Figure::Mode mode) {
  // The shortest slices, so that the machine is often stopped and resumed.
  while (!figure.Step(mode, 0)) {
  }
}

bool SameTree(const data::Tree& a, const data::Tree& b) {
  const auto same = [](const data::Node& x, const data::Node& y) {
    const bool neither_is_a_number = x.number != x.number && y.number != y.number;
    return x.kind == y.kind && x.label == y.label && x.key == y.key && x.end == y.end &&
           (x.number == y.number || neither_is_a_number);
  };
  return a.labels == b.labels &&
         std::equal(a.nodes.begin(), a.nodes.end(), b.nodes.begin(), b.nodes.end(), same);
}

// Returns false if the run passes a limit, as one that records more may.
bool RunsAlike(Figure& figure, Figure::Mode mode) {
  if (mode == Figure::Mode{}) return true;
  try {
    Finish(figure, mode);
    // A later run lays out no tree of its own.
    const figure::Run& run = figure.Finished(mode);
    const runtime::Outputs outputs =
        runtime::Flatten(run.context(), run.result(), /*structure=*/false, /*columns=*/true);
    Require(SameTree(outputs.tree, figure.result()), "every mode gives the same result");
  } catch (const Error& error) {
    Require(absl::StrContains(error.summary, "limit"), "a program fails in all modes or in none");
    return false;
  }
  return true;
}

void Explore(Figure& figure) {
  figure.KeepTapes();
  if (RunsAlike(figure, Figure::kLocating)) (void)figure.Locate({"", "/0/0", "/args/1/k"});
  const uint32_t outputs = std::min(figure.result().scalars, kMostExplained);
  for (const Addressing addressing : {Addressing::kScalars, Addressing::kStructure}) {
    if (!RunsAlike(figure, {Policy::kDependence, addressing})) continue;
    if (!RunsAlike(figure, {Policy::kInfluence, addressing})) continue;
    for (const Query query : {Query::kLinkedOutputs, Query::kOnlyFor, Query::kInfluences}) {
      (void)figure.AskByPaths(query, {""}, addressing == Addressing::kStructure);
    }
  }
  if (!RunsAlike(figure, Figure::kExplaining)) return;
  for (uint32_t output = 0; output < outputs; ++output) (void)figure.Explain(output);
  // References are numbered from 0, and the first that does not exist throws.
  for (uint32_t reference = 0; reference < kMostExplained; ++reference) {
    (void)figure.Expand(reference);
    (void)figure.InputsOf(reference);
  }
}

void Run(const std::string& text) {
  figure::Request request{.program = {"fuzz.fld", text},
                          .limits = {.seconds = 0.05, .megabytes = 4}};
  for (const auto& [name, json] : kDatasets) {
    if (absl::StrContains(text, name)) request.data.push_back({name, {"data.json", json, ""}});
  }
  try {
    Figure figure(std::move(request));
    Finish(figure, {});
    for (const Error& warning : figure.Warnings()) (void)warning.Render();
    Explore(figure);
  } catch (const Error& error) {
    Require(!error.Render().empty(), "an error has a message");
  }
}

}  // namespace
}  // namespace limpid

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* bytes, size_t size) {
  limpid::Run(std::string(bytes, bytes + size));
  return 0;
}
