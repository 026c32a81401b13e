// The items of a list, held as columns.
//
// Most large lists are some rows of a table, or something computed from each of them. Such a list
// needs no Value for each item and no join on the tape. It is the rows' numbers, an array of
// doubles for each computed part, and a set of sources for what the items depend on: "this row's
// `price`", "the mean". That set is nearly always the same for all of them.
//
// Only a run that records the paper's dependence makes columns. The other policies need a vertex of
// its own for each step.
#ifndef LIMPID_CORE_RUNTIME_COLUMNS_COLUMNS_H_
#define LIMPID_CORE_RUNTIME_COLUMNS_COLUMNS_H_

#include "core/runtime/context.h"
#include "core/runtime/record.h"

namespace limpid::runtime {

using Positions = absl::Span<const uint32_t>;

// Whole numbers that count up from `first`, unless they are listed.
struct Indices {
  const uint32_t* listed = nullptr;
  uint32_t first = 0;

  uint32_t operator[](uint32_t i) const { return listed != nullptr ? listed[i] : first + i; }
  bool operator==(const Indices&) const = default;
};

// A vertex for each row. With no stride and no list it is the same for all.
struct Source {
  Vertex first = graph::kConstant;
  uint32_t stride = 0;
  const Vertex* listed = nullptr;

  [[nodiscard]] bool uniform() const { return stride == 0 && listed == nullptr; }
  Vertex operator[](uint32_t row) const {
    return listed != nullptr ? listed[row] : first + row * stride;
  }
  bool operator==(const Source&) const = default;
};

// A set of sources, as a bit for each of Columns::sources.
using Needs = uint32_t;
inline constexpr size_t kMostSources = 32;

// The sources of each position.
struct NeedsList {
  Needs usual = 0;
  Needs* each = nullptr;  // Null if all are usual.

  Needs operator[](uint32_t i) const { return each != nullptr ? each[i] : usual; }
};

// The items, or one part of each.
//
// A scalar is held as a double: a truth value as 0 or 1, a text as its code in the run's
// Dictionary, and Missing as NaN. So a list that holds a real NaN is never in columns.
struct Series {
  // What they are. A row names its table, a record its shape and a tuple its size. Truth values
  // are kTrue, and scalars that are all Missing may be kMissing.
  Value form = Value::Missing();
  NeedsList needs = {};
  // Scalars are by position in `numbers`, or else by row in the table's `column`.
  const double* numbers = nullptr;
  const TableView::Column* column = nullptr;
  Series* parts = nullptr;
};

class RunningCells;

struct Columns {
  uint32_t size = 0;
  const TableView* table = nullptr;
  Indices rows = {};
  // What is computed from columns starts with their sources, so their Needs hold for it too.
  absl::Span<const Source> sources = {};
  Series items = {};
  NeedsList cells = {};
  // Within a window, each cell also depends on the cells up to its place there.
  RunningCells* running = nullptr;
  Indices places = {};

  [[nodiscard]] bool CellsAreConstant() const {
    return cells.each == nullptr && cells.usual == 0 && running == nullptr;
  }
};

// The cells of `take n xs`: each depends on `n`, and on every cell of `xs` that was passed.
class RunningCells {
 public:
  RunningCells(Context& context, const Columns& taken, Vertex count);

  [[nodiscard]] Vertex Through(Context& context, uint32_t place) const;
  // Makes every later call of Through quick, for a join each.
  void JoinEach(Context& context);

 private:
  Columns taken_;
  Vertex count_;
  Vertex all_;
  Vertex* each_ = nullptr;
};

// For a Series' form: how many parts it has.
uint32_t PartsOf(Value form);
Value FormOf(data::ColumnType type);
Value FormOf(Value scalar);
// Heap memory for so many Series.
Series* NewParts(Heap& heap, uint32_t count);

// A scalar of this form, from its double. It has no vertex.
Value ScalarOf(const Context& context, Value form, double number);
// The doubles at `count` positions from `begin`. `buffer` is used if they are not in a row already.
const double* NumbersOf(Context& context, const Columns& columns, const Series& series,
                        uint32_t begin, uint32_t count, absl::FunctionRef<double*()> buffer);
const double* NumbersOf(Context& context, const Columns& columns, const Series& series);

// These add joins to the tape each time.
Vertex VertexAt(Context& context, const Columns& columns, Needs needs, uint32_t i);
Value ItemAt(Context& context, const Columns& columns, const Series& series, uint32_t i);
Vertex CellAt(Context& context, const Columns& columns, uint32_t i);
Vertex JoinOver(Context& context, const Columns& columns, NeedsList needs);
Vertex JoinOverCells(Context& context, const Columns& columns);

// A run of positions, which shares their arrays; and any positions in any order, which copies.
Columns Slice(Heap& heap, const Columns& columns, uint32_t begin, uint32_t size);
Columns Select(Heap& heap, const Columns& columns, Positions positions);

NeedsList Union(Heap& heap, NeedsList a, NeedsList b, uint32_t size);
// All that the items depend on, their parts included.
NeedsList WholeNeeds(Heap& heap, const Series& series, uint32_t size);
// Whether `result` has an item for each of `origin`'s, and was computed from it.
bool ComputedFrom(const Columns& result, const Columns& origin);

}  // namespace limpid::runtime

#endif  // LIMPID_CORE_RUNTIME_COLUMNS_COLUMNS_H_
