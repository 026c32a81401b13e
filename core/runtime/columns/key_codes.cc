#include "core/runtime/columns/key_codes.h"

#include <cstring>

#include "absl/container/flat_hash_map.h"

namespace limpid::runtime {
namespace {

// Gives codes to words as they come. Most keys are small whole numbers, or texts' codes, or pairs
// of those, and they index a table directly.
class Coder {
 public:
  Coder(Heap& heap, uint32_t size) : heap_(heap), direct_limit_(std::max(4 * size, 1U << 12)) {
    result_.codes = heap.Array<uint32_t>(size);
  }

  void Add(uint32_t position, uint64_t word) {
    uint32_t& entry = word < direct_.size() ? direct_[word] : Find(word);
    if (entry == 0) {
      result_.firsts.push_back(position);
      entry = static_cast<uint32_t>(result_.firsts.size());
    }
    result_.codes[position] = entry - 1;
  }

  KeyCodes Finish() { return std::move(result_); }

 private:
  [[gnu::noinline]] uint32_t& Find(uint64_t word) {
    constexpr double kBytesPerEntry = 40;
    if (word >= direct_limit_) {
      if (hashed_.size() == hashed_.capacity() / 2)
        heap_.Require(kBytesPerEntry * hashed_.capacity());
      return hashed_[word];
    }
    direct_.resize(std::min<uint64_t>(2 * word + 1, direct_limit_));
    return direct_[word];
  }

  Heap& heap_;
  uint32_t direct_limit_;
  // Each code plus one.
  std::vector<uint32_t> direct_;
  absl::flat_hash_map<uint64_t, uint32_t> hashed_;
  KeyCodes result_;
};

// Equal keys have equal words. Missing is 0, and a whole number from 0 up is itself plus one. The
// rest are their bits, moved clear of those, into the room that is left by NaNs.
uint64_t WordOf(double key) {
  if (key >= 0 && key < INT32_MAX && key == static_cast<int32_t>(key)) {
    return static_cast<uint32_t>(static_cast<int32_t>(key)) + 1;
  }
  uint64_t bits = 0;
  std::memcpy(&bits, &key, sizeof bits);
  return std::isnan(key) ? 0 : bits + (uint64_t{1} << 32);
}

KeyCodes CodeSeries(Context& context, const Columns& keys, const Series& series) {
  const uint32_t size = keys.size;
  context.clock.Work(size);
  if (series.parts == nullptr) {
    const double* numbers = NumbersOf(context, keys, series);
    Coder coder(context.heap, size);
    for (uint32_t i = 0; i < size; ++i) coder.Add(i, WordOf(numbers[i]));
    return coder.Finish();
  }
  KeyCodes so_far = CodeSeries(context, keys, series.parts[0]);
  for (uint32_t part = 1; part < PartsOf(series.form); ++part) {
    const KeyCodes next = CodeSeries(context, keys, series.parts[part]);
    const uint64_t distinct = next.firsts.size();
    if (distinct == 1) continue;
    Coder coder(context.heap, size);
    for (uint32_t i = 0; i < size; ++i) coder.Add(i, so_far.codes[i] * distinct + next.codes[i]);
    so_far = coder.Finish();
  }
  return so_far;
}

}  // namespace

bool CanBeCoded(const Series& keys) {
  if (!keys.form.Is(Tag::kTuple)) return keys.form.IsScalar();
  return std::all_of(keys.parts, keys.parts + PartsOf(keys.form), CanBeCoded);
}

KeyCodes CodeKeys(Context& context, const Columns& keys) {
  return CodeSeries(context, keys, keys.items);
}

}  // namespace limpid::runtime
