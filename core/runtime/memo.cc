#include "core/runtime/memo.h"

#include "core/runtime/shortcuts.h"

namespace limpid::runtime {

bool Memo::Recall(Recorder& recorder, const compile::Instruction& recall, Window r,
                  const compile::Register* keys) const {
  const Vertex ambient = r[recall.v].vertex();
  r[recall.w].SetAmbient(ambient);
  if (validity_ == Validity::kNone || !tuning.recalls) return false;
  for (uint32_t i = 0; i < recall.count; ++i) {
    if (!r[keys[i]].Identical(keys_[i])) return false;
  }
  if (validity_ == Validity::kThisAmbient && ambient != ambient_) {
    // An explanation shows the tests inside the expression's steps, so it needs the real ones.
    if (result_.IsScalar() && !recorder.explaining()) {
      r[recall.w].SetAmbient(recorder.tape().Append(graph::kConstant, graph::kConstant));
    }
    return false;
  }
  Took(validity_ == Validity::kThisAmbient ? Shortcut::kRecall : Shortcut::kRecallUnderOtherTests);
  r[recall.a] = ResultUnder(recorder, ambient);
  return true;
}

void Memo::Remember(Recorder& recorder, const compile::Instruction& remember, Window r,
                    const compile::Register* keys) {
  for (uint32_t i = 0; i < remember.count; ++i) keys_[i] = r[keys[i]];
  result_ = r[remember.a];
  ambient_ = r[remember.v].vertex();
  validity_ = Validity::kThisAmbient;
  const Vertex stand_in = r[remember.w].vertex();
  if (stand_in == ambient_) return;
  assert(result_.IsScalar());
  validity_ = recorder.tape().Reaches(result_.vertex(), stand_in) ? Validity::kJoinedToAnyAmbient
                                                                  : Validity::kAnyAmbient;
  r[remember.a] = ResultUnder(recorder, ambient_);
}

}  // namespace limpid::runtime
