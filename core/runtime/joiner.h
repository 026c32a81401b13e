// Joins many vertices at once, as a sum or a length does, without growing the tape by one join for
// each of them.
#ifndef LIMPID_CORE_RUNTIME_JOINER_H_
#define LIMPID_CORE_RUNTIME_JOINER_H_

#include <vector>

#include "core/runtime/recorder.h"

namespace limpid::runtime {

class Joiner {
 public:
  explicit Joiner(Recorder& recorder) : recorder_(recorder), tape_(recorder.tape()) {}

  // Some of them may be constant, or repeated.
  Vertex JoinAll(absl::Span<const Vertex> vertices);

  // Somewhere to list vertices for JoinAll. It lasts until the next call.
  Vertex* Room(size_t count) {
    if (room_.size() < count) room_.resize(count);
    return room_.data();
  }

  // For readers of the tape that know only binary joins.
  void ForbidFans() { fans_allowed_ = false; }

 private:
  // A list that was joined lately. The next is often the same, as for a mean's sum and its length,
  // or the same window moved on a little.
  struct Recent {
    // The list is the part of these from `front` on.
    std::vector<Vertex> vertices;
    size_t front = 0;
    Vertex joined = graph::kConstant;
    // Once it has moved: the joins from each of its earlier vertices to the last of those, and the
    // join of the ones that have come in since.
    std::vector<Vertex> suffixes;
    Vertex later = graph::kConstant;
    uint32_t used_at = 0;
  };

  [[nodiscard]] bool SuitsFan(absl::Span<const Vertex> vertices) const;
  // Makes `recent` these vertices if they mostly overlap it, and returns whether they do.
  bool Slide(Recent& recent, absl::Span<const Vertex> vertices);
  Vertex JoinInPieces(absl::Span<const Vertex> vertices);
  // The join that was made of these two before, if there is one.
  Vertex JoinOnce(Vertex a, Vertex b);

  Recorder& recorder_;
  graph::Tape& tape_;
  bool fans_allowed_ = !recorder_.explaining();
  Recent recent_[6];
  uint32_t uses_ = 0;
  std::vector<Vertex> room_;
  std::vector<Vertex> pieces_;
  // An open hash table of joins, which the tape gives the keys of. It is emptied when it fills.
  std::vector<Vertex> known_;
  size_t known_count_ = 0;
};

}  // namespace limpid::runtime

#endif  // LIMPID_CORE_RUNTIME_JOINER_H_
