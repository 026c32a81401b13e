#include "core/runtime/columns/column_writer.h"

#include <numeric>

namespace limpid::runtime {

void ColumnWriter::StartBatch(uint32_t begin, uint32_t size) {
  begin_ = begin;
  size_ = size;
  yielded_count_ = 0;
}

void ColumnWriter::Add(Active active, const Lanes& items, Needs cells) {
  active_ = active;
  Store(items_, items);
  StoreNeeds(cells_, cells);
  started_ = true;
  if (active.size() < size_) {
    if (yielded_count_ == 0) std::fill_n(yielded_, size_, false);
    for (const uint16_t lane : active) yielded_[lane] = true;
  }
  yielded_count_ += static_cast<uint32_t>(active.size());
}

void ColumnWriter::EndBatch() {
  if (kept_ == nullptr && yielded_count_ < size_) {
    kept_ = context_.heap.Array<uint32_t>(source_.size);
    std::iota(kept_, kept_ + kept_count_, 0);
  }
  if (kept_ != nullptr && yielded_count_ > 0) {
    uint32_t* next = kept_ + kept_count_;
    const bool all = yielded_count_ == size_;
    for (uint32_t lane = 0, begin = begin_, size = size_; lane < size; ++lane) {
      *next = begin + lane;
      next += static_cast<int>(all || yielded_[lane]);
    }
  }
  kept_count_ += yielded_count_;
}

Columns ColumnWriter::Finish(absl::Span<const Source> sources) {
  Columns result{source_.size, source_.table, source_.rows, source_.sources, items_, cells_};
  if (sources.size() > source_.sources.size()) {
    auto* copy = context_.heap.Array<Source>(sources.size());
    std::copy(sources.begin(), sources.end(), copy);
    result.sources = {copy, sources.size()};
  }
  return kept_ == nullptr ? result : Select(context_.heap, result, {kept_, kept_count_});
}

void ColumnWriter::Store(Series& series, const Lanes& lanes) {
  StoreNeeds(series.needs, lanes.needs);
  if (lanes.IsScalar()) return StoreScalars(series, lanes);
  GiveUpUnless(lanes.varies &&
               (lanes.Is(Tag::kRow) || lanes.Is(Tag::kTuple) || lanes.Is(Tag::kRecord)));
  if (!started_) {
    series.form = lanes.value;
    if (!lanes.Is(Tag::kRow)) series.parts = NewParts(context_.heap, PartsOf(series.form));
  }
  GiveUpUnless(series.form.Identical(lanes.value));
  for (uint32_t i = 0; i < PartsOf(series.form); ++i) Store(series.parts[i], lanes.parts[i]);
}

// For as long as they are the cells of one column, nothing is copied.
void ColumnWriter::StoreScalars(Series& series, const Lanes& lanes) {
  const Value form = lanes.varies ? lanes.value : FormOf(lanes.value);
  if (series.form.Is(Tag::kMissing)) series.form = form;
  GiveUpUnless(!form.Is(Tag::kData) && series.form.IsScalar() &&
               (form.Is(Tag::kMissing) || form.tag() == series.form.tag()));
  if (!started_) series.column = lanes.column;
  if (series.column != nullptr && series.column == lanes.column) return;

  if (series.numbers == nullptr) {
    auto* all = context_.heap.Array<double>(source_.size);
    if (series.column != nullptr) {
      const double* cells =
          NumbersOf(context_, source_, series, 0, source_.size, [&] { return all; });
      if (cells != all) std::copy_n(cells, source_.size, all);
    }
    series.numbers = all;
    series.column = nullptr;
  }
  // The array is this writer's own until it finishes.
  double* const out = const_cast<double*>(series.numbers) + begin_;
  if (!lanes.varies) {
    const double number = NumberOf(context_, lanes.value);
    for (const uint16_t lane : active_) out[lane] = number;
    return;
  }
  double buffer[kMostLanes];
  const double* numbers = lanes.numbers != nullptr
                              ? lanes.numbers
                              : NumbersOf(context_, source_, {.form = form, .column = lanes.column},
                                          begin_, size_, [&] { return buffer; });
  for (const uint16_t lane : active_) out[lane] = numbers[lane];
}

void ColumnWriter::StoreNeeds(NeedsList& list, Needs needs) {
  if (!started_) list.usual = needs;
  if (list.each == nullptr) {
    if (needs == list.usual) return;
    list.each = context_.heap.Array<Needs>(source_.size);
    std::fill_n(list.each, source_.size, list.usual);
  }
  if (needs == list.usual) return;
  for (const uint16_t lane : active_) list.each[begin_ + lane] = needs;
}

}  // namespace limpid::runtime
