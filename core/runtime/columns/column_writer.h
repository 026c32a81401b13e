// Gathers what the column machine yields, which comes in no order, into the columns of a list.
#ifndef LIMPID_CORE_RUNTIME_COLUMNS_COLUMN_WRITER_H_
#define LIMPID_CORE_RUNTIME_COLUMNS_COLUMN_WRITER_H_

#include <vector>

#include "core/runtime/columns/lanes.h"

namespace limpid::runtime {

class ColumnWriter {
 public:
  // There may be an item for each position of `source`. It must outlive the writer.
  ColumnWriter(Context& context, const Columns& source) : context_(context), source_(source) {}

  void StartBatch(uint32_t begin, uint32_t size);
  // Gives up if the items are of another form than those before. Scalars that vary must have their
  // numbers, unless they are a column.
  void Add(Active active, const Lanes& items, Needs cells);
  void EndBatch();

  Columns Finish(absl::Span<const Source> sources);

 private:
  void Store(Series& series, const Lanes& lanes);
  void StoreScalars(Series& series, const Lanes& lanes);
  void StoreNeeds(NeedsList& list, Needs needs);

  Context& context_;
  const Columns& source_;
  // By the positions of the source, until Finish leaves out those that yielded nothing.
  Series items_;
  NeedsList cells_;
  bool started_ = false;
  // The positions that yielded. Null while all have.
  uint32_t* kept_ = nullptr;
  uint32_t kept_count_ = 0;

  uint32_t begin_ = 0;
  uint32_t size_ = 0;
  Active active_;
  uint32_t yielded_count_ = 0;
  bool yielded_[kMostLanes];
};

}  // namespace limpid::runtime

#endif  // LIMPID_CORE_RUNTIME_COLUMNS_COLUMN_WRITER_H_
