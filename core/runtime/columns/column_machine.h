// Runs a comprehension over a list that is in columns, a batch of rows at a time.
//
// It reads the same bytecode as the ordinary machine, and follows calls into any function, but each
// instruction works on all the lanes of the batch. Where they would go different ways, the path
// splits: some lanes go on, and the others take up the same instruction later with a copy of the
// registers. So along one path the lanes agree on everything but their scalars, down to the sources
// that each register depends on. A join is then a bitwise or, and the tape is not touched at all.
//
// column_machine.cc has the batches and paths, column_steps.cc the instructions that move values
// and control about, and column_arithmetic.cc those that compute.
#ifndef LIMPID_CORE_RUNTIME_COLUMNS_COLUMN_MACHINE_H_
#define LIMPID_CORE_RUNTIME_COLUMNS_COLUMN_MACHINE_H_

#include <memory>
#include <optional>
#include <vector>

#include "core/runtime/columns/column_writer.h"
#include "core/runtime/columns/lanes.h"
#include "core/runtime/stack.h"

namespace limpid::runtime {

class ColumnMachine {
 public:
  // The ordinary machine's.
  struct Tables {
    const std::vector<Value>& constants;
    const std::vector<const Shape*>& shapes;
    const std::vector<Value>& globals;
  };

  ColumnMachine(Context& context, Tables tables);

  // For a kEach instruction that starts a comprehension: the comprehension's value, or nothing if
  // the ordinary machine has to run it.
  // Out of line, or it would crowd the ordinary machine's loop.
  [[gnu::noinline]] std::optional<Value> Run(const compile::Instruction* each, Window r);

 private:
  using Instruction = compile::Instruction;

  struct Path {
    struct Frame {
      const Instruction* call;
      uint32_t base;
    };

    const Instruction* pc = nullptr;
    Active active;
    // Those of all its calls, the innermost from `base` on.
    std::vector<Lanes> registers;
    uint32_t base = 0;
    std::vector<Frame> frames;
  };

  void RunBatch(uint32_t begin, uint32_t size);
  // Carries out one instruction, and returns whether the path goes on.
  bool Step();

  // A register is read by value, since a call may move them all.
  Lanes Get(compile::Register offset);
  void Set(compile::Register offset, const Lanes& lanes);
  Needs Ambient() { return Get(path_.pc->v).needs; }

  // Whether the test holds for the active lanes. If it holds only for some, the others leave the
  // path, to meet this instruction again. So an instruction decides before it writes a register.
  template <typename Test>
  bool Decide(Test test) {
    auto* const passed = Scratch<uint16_t>(2 * size_t{size_});
    uint16_t* const failed = passed + size_;
    size_t passes = 0;
    size_t seen = 0;
    for (const uint16_t lane : path_.active) {
      passed[passes] = failed[seen++ - passes] = lane;
      passes += static_cast<size_t>(test(lane));
    }
    return Split({passed, passes}, {failed, seen - passes});
  }
  bool Split(Active passed, Active failed);

  // Calls `work(lane)` for the active lanes and, where that is quicker, for the others as well.
  template <typename Work>
  void ForLanes(Work work) {
    if (path_.active.size() < size_ / 4) {
      for (const uint16_t lane : path_.active) work(lane);
    } else {
      for (uint32_t lane = 0, size = size_; lane < size; ++lane) work(lane);
    }
  }

  // Memory until the end of the batch.
  template <typename T>
  T* Scratch(size_t count) {
    return static_cast<T*>(ScratchBytes(count * sizeof(T)));
  }
  void* ScratchBytes(size_t bytes);

  Needs NeedsFor(Source source);
  Lanes Uniform(Value value);
  Lanes Load(const Series& series);
  const double* Numbers(const Lanes& scalars);

  Lanes PartOf(const Lanes& whole, uint32_t part);
  Lanes Build(Value form, absl::Span<const Lanes> parts, Needs needs);
  Lanes Build(Value form);
  Lanes Field(const Lanes& record, std::string_view name);
  Lanes Merge(const Lanes& a, const Lanes& b);
  Lanes ListLiteral(Lanes reversed, Needs end);
  bool Match();
  void Invoke();

  // The instruction's primitive on its operands.
  Lanes Apply(absl::Span<const Lanes> args);
  Lanes Arithmetic(const Lanes& x, const Lanes& y);
  Lanes Compare(const Lanes& x, const Lanes& y, uint32_t outcomes);
  Lanes Choose(const Lanes& x, const Lanes& y);
  Lanes LaneByLane(absl::Span<const Lanes> args);
  bool IsTrue(const Lanes& test);
  bool IsMissing(const Lanes& value);

  Context& context_;
  const compile::Program& program_;
  Tables tables_;
  // After a loop has been given up, how many rows to leave to the ordinary machine before trying it
  // again. Loops share these by their place in the code.
  uint32_t rests_[64] = {};

  // The loop being run.
  const Instruction* next_ = nullptr;
  Window window_;
  const Columns* list_ = nullptr;
  std::vector<Source> sources_;
  ColumnWriter* writer_ = nullptr;

  // The batch being run.
  uint32_t begin_ = 0;
  uint32_t size_ = 0;
  uint16_t all_lanes_[kMostLanes];
  Path path_;
  std::vector<Path> waiting_;
  std::vector<std::unique_ptr<std::byte[]>> scratch_;
  size_t scratch_used_ = 0;
};

}  // namespace limpid::runtime

#endif  // LIMPID_CORE_RUNTIME_COLUMNS_COLUMN_MACHINE_H_
