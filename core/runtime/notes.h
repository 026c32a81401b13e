// What a run of an annotated program learns from its notes (core/compile/annotate.h).
//
// A scalar's name is a step of the explanation, which the recorder keeps. A value with parts is
// known by its address, so nothing may be freed while such a program runs.
#ifndef LIMPID_CORE_RUNTIME_NOTES_H_
#define LIMPID_CORE_RUNTIME_NOTES_H_

#include <cstdint>
#include <optional>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "core/runtime/recorder.h"

namespace limpid::runtime {

class Notes {
 public:
  // Only the first note counts: it is the innermost expression that gave the value.
  void Place(Value value, uint32_t note, Heap& heap);
  [[nodiscard]] std::optional<uint32_t> PlaceOf(Value value) const;

  // The scalar, under a step whose arguments are the scalar, the note and the function's arguments.
  Value Name(Value scalar, uint32_t note, Value given, Recorder& recorder);

 private:
  // For each note.
  std::vector<uint32_t> constants_named_;
  absl::flat_hash_map<const void*, uint32_t> places_;
};

}  // namespace limpid::runtime

#endif  // LIMPID_CORE_RUNTIME_NOTES_H_
