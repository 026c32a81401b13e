#include "core/runtime/joiner.h"

#include <algorithm>

#include "core/runtime/shortcuts.h"

namespace limpid::runtime {
namespace {

constexpr int kKnownBits = 17;
// Past this a list's joins would not stay in the table until the next window came to share them.
constexpr size_t kLongestShared = size_t{1} << (kKnownBits - 3);

// About one vertex in eight, chosen by nothing but its own number.
bool EndsPiece(Vertex vertex) {
  const uint32_t mixed = vertex * 0x9E3779B1U;
  return (mixed ^ mixed >> 15) * 0x85EBCA6BU >> 29 == 0;
}

}  // namespace

Vertex Joiner::JoinAll(absl::Span<const Vertex> vertices) {
  const auto one_by_one = [&] {
    Vertex joined = graph::kConstant;
    for (const Vertex vertex : vertices) joined = tape_.Join(joined, vertex);
    return joined;
  };
  if (vertices.size() < tuning.least_joined) return one_by_one();
  if (SuitsFan(vertices)) {
    Took(Shortcut::kFan);
    recorder_.heap().Require(static_cast<double>(vertices.size()) * sizeof(Vertex));
    return tape_.AppendFan(vertices);
  }
  Recent* oldest = recent_;
  for (Recent& recent : recent_) {
    if (Slide(recent, vertices)) {
      recent.used_at = ++uses_;
      return recent.joined;
    }
    if (recent.used_at < oldest->used_at) oldest = &recent;
  }
  oldest->vertices.assign(vertices.begin(), vertices.end());
  oldest->front = 0;
  oldest->suffixes.clear();
  oldest->used_at = ++uses_;
  return oldest->joined = vertices.size() <= kLongestShared ? JoinInPieces(vertices) : one_by_one();
}

// A queue made of two stacks: on average three joins for each step, whatever the window's width.
bool Joiner::Slide(Recent& recent, absl::Span<const Vertex> vertices) {
  constexpr size_t kLongestStep = 32;
  absl::Span<const Vertex> shared = absl::MakeSpan(recent.vertices).subspan(recent.front);
  size_t step = 0;
  while (step < std::min(shared.size(), kLongestStep) && shared[step] != vertices[0]) ++step;
  shared.remove_prefix(step);
  const size_t overlap = shared.size();
  if (overlap * 2 < vertices.size() || !graph::SameVertices(shared, vertices.subspan(0, overlap))) {
    return false;
  }
  if (step == 0 && overlap == vertices.size()) return true;

  Took(Shortcut::kSlidingJoin);
  recent.front += step;
  if (recent.front < recent.suffixes.size()) {
    for (const Vertex vertex : vertices.subspan(overlap)) {
      recent.vertices.push_back(vertex);
      recent.later = tape_.Join(recent.later, vertex);
    }
  } else {
    recent.vertices.assign(vertices.begin(), vertices.end());
    recent.suffixes = recent.vertices;
    for (size_t i = vertices.size() - 1; i-- > 0;) {
      recent.suffixes[i] = tape_.Join(vertices[i], recent.suffixes[i + 1]);
    }
    recent.front = 0;
    recent.later = graph::kConstant;
  }
  recent.joined = tape_.Join(recent.suffixes[recent.front], recent.later);
  return true;
}

// A fan is the cheapest to record, but shares nothing with one that overlaps it. So fans may hold
// each input about twice. A run that wants more is going over the same cells again and again.
bool Joiner::SuitsFan(absl::Span<const Vertex> vertices) const {
  if (!fans_allowed_ || tape_.fanned() + vertices.size() > 2 * size_t{tape_.inputs()}) return false;
  uint32_t last = 0;
  for (const Vertex vertex : vertices) last = std::max(last, graph::InputOf(vertex));
  return last < tape_.inputs();
}

// For lists that overlap in some other way, or come round again after many others.
//
// Cuts the list into pieces, joins each, and does the same to the list of those joins. Where a cut
// falls depends only on the vertex there, so lists that overlap are cut alike, and find their
// common pieces joined already.
Vertex Joiner::JoinInPieces(absl::Span<const Vertex> vertices) {
  pieces_.assign(vertices.begin(), vertices.end());
  for (size_t size = pieces_.size(), count = 0; size > 1; size = std::exchange(count, 0)) {
    // The first piece has lost its start, so it is joined from its end, as the last window's was.
    size_t end = 2;
    while (end < size && !EndsPiece(pieces_[end - 1])) ++end;
    Vertex joined = graph::kConstant;
    for (size_t i = end; i-- > 0;) joined = JoinOnce(joined, pieces_[i]);
    pieces_[count++] = joined;
    while (end < size) {
      joined = graph::kConstant;
      do {
        joined = JoinOnce(joined, pieces_[end++]);
      } while (end < size && !EndsPiece(pieces_[end - 1]));
      pieces_[count++] = joined;
    }
  }
  return pieces_[0];
}

Vertex Joiner::JoinOnce(Vertex a, Vertex b) {
  if (a == graph::kConstant || b == graph::kConstant || a == b) return std::max(a, b);
  constexpr uint32_t kPlaces = 1U << kKnownBits;
  if (known_count_ % (kPlaces / 2) == 0) {
    known_.assign(kPlaces, graph::kConstant);
    known_count_ = 1;
  }
  for (uint32_t place = (a * 0x9E3779B1U + b * 0x85EBCA6BU) >> (32 - kKnownBits);; ++place) {
    Vertex& known = known_[place % kPlaces];
    if (known == graph::kConstant) {
      ++known_count_;
      return known = tape_.Append(a, b);
    }
    if (const auto parents = tape_.ParentsOf(known); parents.left == a && parents.right == b) {
      Took(Shortcut::kSharedJoin);
      return known;
    }
  }
}

}  // namespace limpid::runtime
