// What a run's primitives work with, and how they say that an argument is wrong.
#ifndef LIMPID_CORE_RUNTIME_CONTEXT_H_
#define LIMPID_CORE_RUNTIME_CONTEXT_H_

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "core/compile/program.h"
#include "core/data/dataset.h"
#include "core/runtime/clock.h"
#include "core/runtime/columns/dictionary.h"
#include "core/runtime/controls.h"
#include "core/runtime/joiner.h"
#include "core/runtime/list.h"
#include "core/runtime/notes.h"
#include "core/runtime/recorder.h"

namespace limpid::runtime {

struct Limits {
  double seconds = 30;
  double megabytes = 2048;
};

// The errors thrown here have no place. The machine gives them the place of the running code.
struct Context {
  Context(const compile::Program& program, const data::Datasets& datasets, uint32_t inputs,
          Policy policy, Limits limits)
      : program(program),
        datasets(datasets),
        recorder(policy, inputs, limits.megabytes),
        heap(recorder.heap()),
        collector(recorder),
        joiner(recorder),
        dictionary(heap),
        clock(limits.seconds) {}

  Vertex Join(Vertex a, Vertex b) { return recorder.Join(a, b); }
  [[nodiscard]] uint32_t ArityOf(Value data) const {
    return data.Is(Tag::kTuple) ? data.spare() : program.constructors[data.spare()].arity;
  }

  // As an author would write it, cut short if it is long.
  [[nodiscard]] std::string Show(Value value) const;
  // "the number 3", "a list of 2 items".
  [[nodiscard]] std::string Describe(Value value) const;
  // A sentence that names the file, row and column behind a value, or nothing.
  [[nodiscard]] std::string Origin(Value value) const;

  // "expected `what`, but found ...", and where that value came from.
  [[noreturn]] void Expected(std::string_view what, Value found, std::string_view help = {}) const;
  // The same for an argument of a primitive.
  [[noreturn]] void Needs(compile::Primitive primitive, std::string_view what, Value found,
                          std::string_view help = {}) const;
  [[noreturn]] void NoField(Value record, std::string_view name) const;
  [[noreturn]] void Fail(std::string summary, absl::Span<const Value> culprits = {},
                         std::string_view help = {}) const;
  // Tells the author of something that does not stop the run. A repeat is dropped.
  void Warn(std::string summary, std::string help = {});

  const compile::Program& program;
  // Empty if the run's inputs are not the datasets' scalars.
  const data::Datasets& datasets;
  Recorder recorder;
  Heap& heap;
  Collector collector;
  Joiner joiner;
  Dictionary dictionary;
  Clock clock;
  Controls controls;
  Notes notes;
  std::vector<Error> warnings;
  // How many of them the machine has given their place.
  size_t placed_warnings = 0;

  // The shapes that `...` made last, so that the rows of a loop share one. They are in the heap.
  struct Merge {
    const Shape* a;
    const Shape* b;
    const Shape* merged;
  };
  std::array<Merge, 8> merges = {};
};

}  // namespace limpid::runtime

#endif  // LIMPID_CORE_RUNTIME_CONTEXT_H_
