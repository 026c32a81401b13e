#include "core/runtime/columns/column_machine.h"

#include <numeric>

#include "core/base/arena.h"
#include "core/runtime/columns/column_list.h"
#include "core/runtime/shortcuts.h"

namespace limpid::runtime {

ColumnMachine::ColumnMachine(Context& context, Tables tables)
    : context_(context), program_(context.program), tables_(tables) {
  std::iota(all_lanes_, all_lanes_ + kMostLanes, 0);
}

std::optional<Value> ColumnMachine::Run(const Instruction* each, Window r) {
  const Value list = r[each->b];
  NotePass(context_, list);
  if (!InColumns(context_, list)) return std::nullopt;
  uint32_t& rest = rests_[(each - program_.code.data()) % std::size(rests_)];
  if (LengthOf(list) < rest) {
    rest -= LengthOf(list);
    return std::nullopt;
  }

  const Columns columns = ColumnsOf(context_, list);
  ColumnWriter writer(context_, columns);
  next_ = each + 1;
  window_ = r;
  list_ = &columns;
  writer_ = &writer;
  sources_.assign(columns.sources.begin(), columns.sources.end());
  try {
    for (uint32_t begin = 0; begin < columns.size; begin += tuning.lanes) {
      RunBatch(begin, std::min(tuning.lanes, columns.size - begin));
    }
  } catch (const NotInColumns&) {
    Took(Shortcut::kLoopGivenUp);
    // Throwing costs about as much as a few hundred turns of a loop.
    rest = 8 * tuning.lanes;
    waiting_.clear();
    return std::nullopt;
  }
  Took(Shortcut::kColumnLoop);
  return ListOf(context_, writer.Finish(sources_), graph::kConstant);
}

void ColumnMachine::RunBatch(uint32_t begin, uint32_t size) {
  // A recursion, or a path for every few lanes, is better left to the ordinary machine.
  constexpr uint32_t kMostSteps = 2000;
  assert(size <= kMostLanes);
  begin_ = begin;
  size_ = size;
  scratch_used_ = 0;
  path_.pc = next_;
  path_.active = {all_lanes_, size};
  path_.base = 0;
  path_.frames.clear();
  writer_->StartBatch(begin, size);
  uint32_t steps = 1;
  for (;; ++steps) {
    GiveUpUnless(steps < kMostSteps);
    if (Step()) continue;
    if (waiting_.empty()) break;
    path_ = std::move(waiting_.back());
    waiting_.pop_back();
  }
  writer_->EndBatch();
  context_.clock.Work(size_t{steps} * size / 8);
}

// The registers below the loop's item are the ordinary machine's, and the loop only reads them.
Lanes ColumnMachine::Get(compile::Register offset) {
  if (path_.base == 0 && offset < next_->b) return Uniform(window_[offset]);
  assert(path_.base + offset / compile::kRegisterSize < path_.registers.size());
  return path_.registers[path_.base + offset / compile::kRegisterSize];
}

void ColumnMachine::Set(compile::Register offset, const Lanes& lanes) {
  assert(path_.base > 0 || offset >= next_->b);
  const uint32_t index = path_.base + offset / compile::kRegisterSize;
  if (index >= path_.registers.size()) path_.registers.resize(index + 1);
  path_.registers[index] = lanes;
}

bool ColumnMachine::Split(Active passed, Active failed) {
  if (passed.empty()) return false;
  if (failed.empty()) return true;
  Took(Shortcut::kSplitPath);
  waiting_.push_back(path_);
  waiting_.back().active = failed;
  path_.active = passed;
  return true;
}

void* ColumnMachine::ScratchBytes(size_t bytes) {
  constexpr size_t kChunk = size_t{1} << 15;
  bytes = Arena::Aligned(bytes);
  GiveUpUnless(bytes < kChunk);
  if (scratch_used_ % kChunk + bytes >= kChunk) scratch_used_ += kChunk - scratch_used_ % kChunk;
  if (scratch_used_ / kChunk == scratch_.size()) {
    scratch_.push_back(std::make_unique<std::byte[]>(kChunk));
  }
  std::byte* start = &scratch_[scratch_used_ / kChunk][scratch_used_ % kChunk];
  scratch_used_ += bytes;
  return start;
}

Needs ColumnMachine::NeedsFor(Source source) {
  if (source.first == graph::kConstant) return 0;
  const size_t bit = std::find(sources_.begin(), sources_.end(), source) - sources_.begin();
  GiveUpUnless(bit < kMostSources);
  if (bit == sources_.size()) sources_.push_back(source);
  return Needs{1} << bit;
}

Lanes ColumnMachine::Uniform(Value value) {
  return {.value = value.With(graph::kConstant), .needs = NeedsFor({value.vertex()})};
}

Lanes ColumnMachine::Load(const Series& series) {
  const Needs needs = series.needs[begin_ + path_.active[0]];
  if (const Needs* each = series.needs.each) {
    Decide([each = each + begin_, needs](uint32_t lane) { return each[lane] == needs; });
  }
  Lanes lanes{series.form, true, needs, nullptr, series.column};
  if (series.numbers != nullptr) lanes.numbers = series.numbers + begin_;
  if (series.parts == nullptr) return lanes;
  auto* parts = Scratch<Lanes>(PartsOf(series.form));
  for (uint32_t i = 0; i < PartsOf(series.form); ++i) parts[i] = Load(series.parts[i]);
  lanes.parts = parts;
  return lanes;
}

const double* ColumnMachine::Numbers(const Lanes& scalars) {
  GiveUpUnless(scalars.IsScalar() && !scalars.Is(Tag::kData));
  if (scalars.numbers != nullptr) return scalars.numbers;
  if (scalars.varies) {
    return NumbersOf(context_, *list_, {.form = scalars.value, .column = scalars.column}, begin_,
                     size_, [&] { return Scratch<double>(size_); });
  }
  auto* numbers = Scratch<double>(size_);
  std::fill_n(numbers, size_, NumberOf(context_, scalars.value));
  return numbers;
}

}  // namespace limpid::runtime
