// Columns as a list, and a list as columns.
#ifndef LIMPID_CORE_RUNTIME_COLUMNS_COLUMN_LIST_H_
#define LIMPID_CORE_RUNTIME_COLUMNS_COLUMN_LIST_H_

#include <optional>

#include "core/runtime/columns/columns.h"
#include "core/runtime/columns/lazy_order.h"

namespace limpid::runtime {

// What a Block has in place of arrays of items and cells. Code that knows nothing of columns reads
// them one at a time, and if it reads many, the block is given the arrays after all.
struct ColumnList {
  Context* context;
  Columns columns;
  // If there is one, the list is the columns in that order.
  LazyOrder* order = nullptr;
  uint32_t item_reads = 0;
  uint32_t cell_reads = 0;
};

// `end` is the vertex of the list's end.
Value ListOf(Context& context, const Columns& columns, Vertex end, LazyOrder* order = nullptr);

// Whether the value is a list that is long enough, and is one block of a table's rows or of
// columns.
bool InColumns(const Context& context, Value list);
// For such a list: its first items, or all of them; its length; and the vertex of its end.
Columns ColumnsOf(Context& context, Value list, uint32_t most = kMaxSize);
inline uint32_t LengthOf(Value list) { return list.As<Block>()->size - list.spare(); }
inline Vertex EndOf(Value list) { return list.As<Block>()->tail.vertex(); }

// Tells of a pass over some list. One of plain numbers gains columns on its second.
void NotePass(Context& context, Value list);

}  // namespace limpid::runtime

#endif  // LIMPID_CORE_RUNTIME_COLUMNS_COLUMN_LIST_H_
