// Turns a tape into the two directions of a graph.
#include "core/graph/graph.h"

#include <algorithm>
#include <limits>

namespace limpid::graph {
namespace {

// For each join, how many live joins and outputs use it: 0, 1, or 2 for more than one.
std::vector<uint32_t> CountUses(const Tape& tape, absl::Span<const Vertex> outputs) {
  std::vector<uint32_t> uses(tape.joins().size());
  const auto use = [&](Vertex vertex) {
    if (!tape.IsJoin(vertex)) return;
    uint32_t& count = uses[vertex - tape.first_join()];
    if (count < 2) ++count;
  };
  for (const Vertex output : outputs) use(output);
  for (size_t join = uses.size(); join-- > 0;) {
    if (uses[join] == 0) continue;
    use(tape.joins()[join].left);
    use(tape.joins()[join].right);
  }
  return uses;
}

}  // namespace

Graph::Graph(const Tape& tape, absl::Span<const Vertex> outputs) {
  BuildBackward(tape, outputs);
  BuildForward();
}

// A join that no output reaches is dropped, and one with a single use is folded into its user. The
// chain of joins behind a sum of a million cells thus becomes one vertex with a million parents.
void Graph::BuildBackward(const Tape& tape, absl::Span<const Vertex> outputs) {
  constexpr uint32_t kFolded = std::numeric_limits<uint32_t>::max();
  // Each count is replaced, in order, by the join's new number.
  std::vector<uint32_t> numbers = CountUses(tape, outputs);
  std::vector<Vertex> pending;
  uint32_t next = tape.inputs();

  const auto add_row = [&](Vertex left, Vertex right) {
    pending.push_back(left);
    for (Vertex vertex = right;;) {
      if (tape.IsJoin(vertex)) {
        const uint32_t number = numbers[vertex - tape.first_join()];
        if (number == kFolded) {
          pending.push_back(tape.ParentsOf(vertex).right);
          vertex = tape.ParentsOf(vertex).left;
          continue;
        }
        backward_.targets.push_back(number);
      } else if (vertex != kConstant) {
        backward_.targets.push_back(InputOf(vertex));
      }
      if (pending.empty()) break;
      vertex = pending.back();
      pending.pop_back();
    }
    backward_.offsets.push_back(static_cast<uint32_t>(backward_.targets.size()));
    return next++;
  };

  backward_.offsets.push_back(0);
  fanned_.reserve(tape.fanned());
  auto fan = tape.fans().begin();
  for (size_t join = 0; join < numbers.size(); ++join) {
    const Tape::Parents parents = tape.joins()[join];
    const bool is_fan = fan != tape.fans().end() && fan->vertex == tape.first_join() + join;
    const bool kept = numbers[join] >= (is_fan ? 1 : 2);
    numbers[join] = kept ? add_row(parents.left, parents.right) : kFolded;
    if (is_fan && kept) AddFan(numbers[join], tape.InputsOf(*fan));
    if (is_fan) ++fan;
  }
  backward_.near = {next, static_cast<uint32_t>(outputs.size())};
  backward_.far = {0, tape.inputs()};
  for (const Vertex output : outputs) add_row(kConstant, output);
  Bits rows(next);
  for (uint32_t vertex = tape.inputs(); vertex < next; ++vertex) rows.Insert(vertex);
  backward_.rows = Numbering(std::move(rows));
}

void Graph::AddFan(uint32_t vertex, absl::Span<const Vertex> inputs) {
  const auto begin = static_cast<uint32_t>(fanned_.size());
  fanned_.insert(fanned_.end(), inputs.begin(), inputs.end());
  for (uint32_t& input : absl::MakeSpan(fanned_).subspan(begin)) input = InputOf(input);
  fans_.push_back({vertex, begin, static_cast<uint32_t>(inputs.size()),
                   std::is_sorted(inputs.begin(), inputs.end())});
}

// A counting sort of the backward edges by their targets.
void Graph::BuildForward() {
  forward_.near = backward_.far;
  forward_.far = backward_.near;
  std::vector<uint32_t>& offsets = forward_.offsets;
  Bits parents(vertices());
  for (const uint32_t parent : backward_.targets) parents.Insert(parent);
  const Numbering& rows = forward_.rows = Numbering(std::move(parents));
  offsets.assign(rows.size() + 1, 0);
  for (const uint32_t parent : backward_.targets) ++offsets[rows.Of(parent)];
  uint32_t total = 0;
  for (uint32_t& offset : offsets) offset = total += offset;
  forward_.targets.resize(total);
  for (uint32_t vertex = vertices(); vertex-- > inputs();) {
    for (const uint32_t parent : backward_.From(vertex)) {
      forward_.targets[--offsets[rows.Of(parent)]] = vertex;
    }
  }
}

}  // namespace limpid::graph
