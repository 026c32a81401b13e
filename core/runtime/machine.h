// The evaluator. It runs bytecode on a stack of its own, in slices, so that recursion can be deep,
// a run can be cancelled, and a JavaScript engine gets the chance to optimise the loop.
//
// machine_loop.cc holds the common case of each instruction. Everything else, which includes all
// arithmetic under the influence and explanation policies, is in machine.cc and machine_calls.cc.
// machine_errors.cc gives errors their place.
#ifndef LIMPID_CORE_RUNTIME_MACHINE_H_
#define LIMPID_CORE_RUNTIME_MACHINE_H_

#include <vector>

#include "core/compile/program.h"
#include "core/runtime/columns/column_machine.h"
#include "core/runtime/context.h"
#include "core/runtime/memo.h"
#include "core/runtime/record.h"
#include "core/runtime/stack.h"

namespace limpid::runtime {

// The value of a constructor without arguments.
Value Nullary(uint32_t constructor);

class Machine {
 public:
  explicit Machine(Context& context);

  void SetGlobal(uint32_t global, Value value) { globals_[global] = value; }

  // Runs for about so long, and returns whether every unit has been evaluated. Throws Error.
  bool Run(double seconds);

  // One for each unit evaluated.
  [[nodiscard]] const std::vector<Value>& results() const { return results_; }

 private:
  using Instruction = compile::Instruction;

  struct FieldCache {
    const Shape* shape = nullptr;
    uint32_t slot = 0;
  };

  void StartUnit();
  // Frees the values that the rest of the run cannot reach.
  void Collect();
  // Runs a bounded number of steps from `pc_`, which is null afterwards if the unit is done.
  // `kPlain` says that the policy is the paper's.
  template <bool kPlain>
  void Loop();

  // These take the instruction in order to note it for an error.
  Value Primitive(const Instruction* pc, Window r, absl::Span<const Value> args);
  Value Binary(const Instruction* pc, Window r);
  // For a kEach instruction: runs its comprehension in columns if it can, and says where to go on.
  const Instruction* Each(const Instruction* pc, Window r);
  Value Range(const Instruction* pc, Value from, Value to);
  // Fills the cache, and returns whether the record has the field.
  bool FindField(uint32_t field, Value record);
  // Takes a value apart for a kMatch instruction, and returns whether it matches.
  bool Match(const Instruction* pc, Window r);
  // Applies a function to the top `count` waiting arguments, and sets `pc_` and `window_`.
  void Apply(const Instruction* call, Window r, Value function, uint32_t count);
  void NoteTailCall(const Instruction* call, Window r, bool influence) {
    Stack::Frame& frame = stack_.top();
    if ((call->flags & compile::kAuthored) != 0) frame.authored = call;
    if (influence) frame.steering = context_.Join(frame.steering, r[call->v].vertex());
  }
  Value AfterEmitted(const Instruction* pc, Value tail);

  [[noreturn]] void Expected(const Instruction* pc, std::string_view what, Value found);
  [[noreturn]] void NoMatch(const Instruction* pc, Window r);
  [[noreturn]] void NotAFunction(const Instruction* call, Window r, Value found);
  [[nodiscard]] const compile::Function& FunctionAt(const Instruction* pc) const;
  [[nodiscard]] Error Located(const Error& error) const;
  void PlaceWarnings();

  Context& context_;
  const compile::Program& program_;
  // Called through a pointer so that it is never inlined into Run, whose handler would slow it.
  void (Machine::*loop_)();
  Stack stack_;
  std::vector<Value> constants_;
  std::vector<const Shape*> shapes_;
  std::vector<FieldCache> fields_;
  std::vector<Memo> memos_;
  std::vector<Value> globals_;
  // Arguments on their way to a function, the first on top.
  std::vector<Value> waiting_;
  std::vector<Value> results_;
  ColumnMachine columns_{context_, {constants_, shapes_, globals_}};

  const Instruction* pc_ = nullptr;
  Window window_;
};

}  // namespace limpid::runtime

#endif  // LIMPID_CORE_RUNTIME_MACHINE_H_
