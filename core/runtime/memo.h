// The last result of an expression that a loop or a function may meet again with the same values
// in its free variables. The language is pure, so the result would be the same, vertices and all.
//
// V is the one thing that may differ, as it does on each turn of a loop with a guard. It can only
// flow into the result, and never decides anything. So an expression that gives a scalar is run
// once more under a stand-in for V that depends on nothing, to learn whether it does flow there.
#ifndef LIMPID_CORE_RUNTIME_MEMO_H_
#define LIMPID_CORE_RUNTIME_MEMO_H_

#include "core/runtime/recorder.h"
#include "core/runtime/stack.h"

namespace limpid::runtime {

class Memo {
 public:
  // Carries out a kRecall instruction with these keys, and returns whether it gave the result.
  bool Recall(Recorder& recorder, const compile::Instruction& recall, Window r,
              const compile::Register* keys) const;
  // Carries out a kRemember instruction.
  void Remember(Recorder& recorder, const compile::Instruction& remember, Window r,
                const compile::Register* keys);

  void Mark(Heap& heap) const {
    heap.Mark(keys_);
    heap.Mark({result_});
  }

 private:
  // For which V the result holds.
  enum class Validity : uint8_t { kNone, kThisAmbient, kAnyAmbient, kJoinedToAnyAmbient };

  [[nodiscard]] Value ResultUnder(Recorder& recorder, Vertex ambient) const {
    return validity_ == Validity::kJoinedToAnyAmbient
               ? result_.With(recorder.Join(result_.vertex(), ambient))
               : result_;
  }

  Value keys_[compile::kMostKeys] = {};
  Value result_ = {};
  Vertex ambient_ = graph::kConstant;
  Validity validity_ = Validity::kNone;
};

}  // namespace limpid::runtime

#endif  // LIMPID_CORE_RUNTIME_MEMO_H_
