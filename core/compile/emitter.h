// The core calculus to bytecode. Its parts are in emit_values.cc, emit_control.cc,
// emit_loops.cc and emit_invariants.cc.
//
// Registers are handed out like a stack. Variables never change, so a variable is just a name for
// the register where its value already is. Throughout, `v` is the register that holds V.
#ifndef LIMPID_CORE_COMPILE_EMITTER_H_
#define LIMPID_CORE_COMPILE_EMITTER_H_

#include <algorithm>
#include <optional>
#include <vector>

#include "absl/container/inlined_vector.h"
#include "core/compile/core.h"
#include "core/compile/program.h"

namespace limpid::compile {

class Emitter {
 public:
  Emitter(Program& program, uint32_t variables, bool authored)
      : program_(program), variables_(variables, kUnbound), authored_(authored) {}

  void EmitFunction(const core::Function& function);

 private:
  using Kind = core::Term::Kind;
  using Registers = absl::InlinedVector<Register, 8>;
  // Instructions whose target is not known yet.
  using Jumps = absl::InlinedVector<uint32_t, 8>;

  // Where a result goes: to this register, or else back to the caller.
  using Destination = std::optional<Register>;

  // The state of a run of tests. After the first, V is in `w`.
  struct Tests {
    Register v;
    Register w;
    bool final = false;
    Register subject = 0;
    Jumps failures = {};
  };

  // Terms of the kinds kLocal, kCaptured and kSibling.
  using Variables = absl::InlinedVector<const core::Term*, 8>;

  // What is known of how the code being emitted will be run again.
  struct Repetition {
    bool repeats = false;
    // The registers that each turn of the innermost loop fills anew.
    Register first_varying = 0;
    Register end_varying = 0;
    // The free variables of the nearest expression in that loop that keeps its result.
    const Variables* remembered = nullptr;
  };

  static constexpr Register kUnbound = UINT32_MAX;

  uint32_t Add(syntax::Span span, const Instruction& instruction);
  [[nodiscard]] uint32_t Here() const { return static_cast<uint32_t>(program_.code.size()); }
  void Patch(Jumps& jumps, uint32_t target);
  Register Allocate(size_t count = 1) {
    const Register first = top_;
    top_ += static_cast<Register>(count) * kRegisterSize;
    window_ = std::max(window_, top_);
    return first;
  }
  Register Bind(uint32_t variable, Register value) {
    bound_.push_back(variable);
    return variables_[variable] = value;
  }

  // Returns the register that holds the term's value, which may be a new one.
  Register Evaluate(const core::Term& term, Register v);
  Register EvaluateOperand(const core::Term& term, Register v);
  Registers EvaluateAll(core::Terms terms, Register v);
  void SetList(Instruction& instruction, const Registers& registers);
  // Sets b and c. If the right operand is a constant, it turns the instruction into its K form.
  void SetOperands(Instruction& instruction, core::Terms operands);
  void EmitValue(const core::Term& term, Register to, Register v);
  void EmitPrimitive(const core::Term& term, Register to, Register v);

  void Emit(const core::Term& term, Destination to, Register v);
  void EmitAfresh(const core::Term& term, Destination to, Register v);
  void EmitApply(const core::Term& term, Destination to, Register v);
  void EmitIf(const core::Term& term, Destination to, Register v);
  void EmitEliminator(core::Eliminator eliminator, const Registers& subjects, Destination to,
                      Register v);
  void EmitBranch(const core::Term& body, Destination to, Register v, Jumps& ends);
  // Returns the register that holds V afterwards. A pattern that adds to V writes it to `w`.
  Register EmitDefinition(const core::Term& definition, Register v, std::optional<Register> w = {});
  void EmitCondition(const core::Term& condition, Tests& tests);
  void EmitPattern(const core::Pattern& root, Register subject, Tests& tests);
  void AddTest(syntax::Span span, Instruction test, Tests& tests);

  void EmitList(const core::Term& term, Register to, Register v);
  // Returns the instruction that leaves the loop, whose target is the caller's to set.
  uint32_t EmitGenerator(core::Terms qualifiers, Register collection, Register v);
  void EmitMatrix(const core::Term& term, Register to, Register v);

  // Sets `quick` and `returns` for the function that was emitted last.
  void Classify(uint32_t index);
  [[nodiscard]] bool MayBeCostly(const core::Term& term, bool tail) const;
  // Returns false if there are too many.
  bool AddFreeVariables(const core::Term& term, Variables& found) const;
  // Emits the term between kRecall and kRemember if that may pay, and returns whether it did.
  bool EmitRemembered(const core::Term& term, Destination to, Register v);

  Program& program_;
  std::vector<Register> variables_;
  std::vector<uint32_t> bound_;  // By the function being emitted.
  bool authored_;
  uint32_t function_ = 0;
  Repetition repetition_;
  Register top_ = 0;
  Register window_ = 0;
};

}  // namespace limpid::compile

#endif  // LIMPID_CORE_COMPILE_EMITTER_H_
