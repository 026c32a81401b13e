#include "core/runtime/compare.h"

#include <cmath>
#include <utility>
#include <vector>

#include "absl/hash/hash.h"
#include "absl/strings/str_cat.h"
#include "core/runtime/record.h"

namespace limpid::runtime {
namespace {

using compile::kAbove;
using compile::kBelow;
using compile::kSame;
using compile::kUnordered;
using compile::Outcome;

using Pairs = std::vector<std::pair<Value, Value>>;

// Values of one family can be compared.
Tag FamilyOf(Value value) {
  if (value.IsBoolean()) return Tag::kFalse;
  if (value.IsList()) return Tag::kNil;
  if (value.IsRecord()) return Tag::kRecord;
  return value.IsFunction() ? Tag::kClosure : value.tag();
}

[[noreturn]] void Incomparable(const Context& context, Value a, Value b) {
  const auto between = [&](Tag one, Tag other) {
    return (a.Is(one) && b.Is(other)) || (a.Is(other) && b.Is(one));
  };
  std::string_view help;
  if (between(Tag::kNumber, Tag::kText)) {
    help = "Convert one of them with `parseNumber` or `numToStr`.";
  } else if (between(Tag::kDate, Tag::kText) || between(Tag::kDate, Tag::kNumber)) {
    help = "Make a date with `date 2024 3 1`, or take one apart with `year`.";
  }
  context.Fail(absl::StrCat("cannot compare ", context.Describe(a), " with ", context.Describe(b)),
               {a, b}, help);
}

Outcome CompareRecords(Context& context, Value a, Value b, Pairs& parts, Vertex* inspected) {
  const Shape& shape = ShapeOf(a);
  Outcome outcome = shape.size() == ShapeOf(b).size() ? kSame : kUnordered;
  for (uint32_t slot = shape.size(); slot-- > 0 && outcome == kSame;) {
    const Value key = shape.key(slot);
    const std::optional<uint32_t> other = ShapeOf(b).Find(key.text());
    if (!other) return kUnordered;
    if (inspected != nullptr) {
      *inspected =
          context.Join(*inspected, context.Join(key.vertex(), ShapeOf(b).key(*other).vertex()));
    }
    parts.emplace_back(FieldOf(a, slot), FieldOf(b, *other));
  }
  return outcome;
}

// Compares the outermost constructors. If they agree, it pushes the parts, the first on top.
Outcome CompareOutermost(Context& context, Value a, Value b, Purpose purpose, Pairs& parts,
                         Vertex* inspected) {
  if (IsAbsent(a) || IsAbsent(b)) {
    if (purpose == Purpose::kSorting) return CompareNumbers(IsAbsent(a), IsAbsent(b));
    const bool same = a.Is(Tag::kMissing) && b.Is(Tag::kMissing);
    return same && purpose != Purpose::kOrder ? kSame : kUnordered;
  }
  const Tag family = FamilyOf(a);
  const bool ordering = purpose >= Purpose::kOrder;
  if (family != FamilyOf(b)) {
    // A constructor may stand in for any value, as `None` or `Default` do.
    const bool stands_in = a.Is(Tag::kData) || b.Is(Tag::kData);
    if (purpose == Purpose::kKeys || (stands_in && !ordering)) return kUnordered;
    Incomparable(context, a, b);
  }
  const auto push = [&](const Value* left, const Value* right, uint32_t count) {
    while (count-- > 0) parts.emplace_back(left[count], right[count]);
    return kSame;
  };
  switch (family) {
    case Tag::kNumber:
    case Tag::kDate:
      return CompareNumbers(a.number(), b.number());
    case Tag::kText:
      context.clock.Work(a.spare() / 16);
      return CompareNumbers(a.text().compare(b.text()), 0);
    case Tag::kFalse:
    case Tag::kData:
    case Tag::kTuple:
      if (a.bits() != b.bits() || family == Tag::kFalse) return CompareNumbers(a.bits(), b.bits());
      return push(a.parts(), b.parts(), context.ArityOf(a));
    case Tag::kNil: {
      Value left[2];
      Value right[2];
      const bool more_left = Uncons(a, left[0], left[1]);
      const bool more_right = Uncons(b, right[0], right[1]);
      return more_left && more_right ? push(left, right, 2) : CompareNumbers(more_left, more_right);
    }
    default:
      if (family == Tag::kClosure) context.Fail("functions cannot be compared", {a, b});
      if (ordering && family == Tag::kMatrix) context.Fail("matrices have no order");
      if (ordering) {
        context.Fail("records have no order", {},
                     "Compare one of their fields, as in `sortBy (fun r -> r.name) rows`.");
      }
  }
  if (family == Tag::kRecord) return CompareRecords(context, a, b, parts, inspected);
  const Matrix& left = *a.As<Matrix>();
  const Matrix& right = *b.As<Matrix>();
  if (left.size() == right.size()) push(left.cells, right.cells, left.size());
  parts.emplace_back(left.columns, right.columns);
  parts.emplace_back(left.rows, right.rows);
  return kSame;
}

size_t HashOutermost(Value value) {
  if (value.Is(Tag::kText)) return absl::Hash<std::string_view>()(value.text());
  if (value.tag() <= Tag::kDate) return absl::Hash<double>()(value.number());
  return value.tag() <= Tag::kTuple ? value.bits() : static_cast<size_t>(FamilyOf(value));
}

}  // namespace

Outcome Compare(Context& context, Value a, Value b, Purpose purpose, Vertex* inspected) {
  Outcome result = kSame;
  for (Pairs parts;; parts.pop_back()) {
    context.clock.Work();
    const Outcome outcome = CompareOutermost(context, a, b, purpose, parts, inspected);
    if (inspected != nullptr) {
      const Value same = Value::Boolean(outcome == kSame);
      *inspected = context.Join(
          *inspected,
          a.IsScalar() && b.IsScalar()
              ? context.recorder.Derive(compile::Primitive::kEqual, same, {a, b}).vertex()
              : context.Join(a.vertex(), b.vertex()));
    }
    if (result == kSame) result = outcome;
    if (parts.empty()) return result;
    if (result != kSame) {
      if (purpose >= Purpose::kOrder || inspected == nullptr) return result;
      // The answer is known, so parts of different types are no longer an error.
      purpose = Purpose::kKeys;
    }
    std::tie(a, b) = parts.back();
  }
}

std::optional<size_t> Hash(Context& context, Value value, Vertex& inspected) {
  size_t hash = 0;
  bool holds_nan = false;
  // Records are equal whatever the order of their fields, so parts are weighed by their place and
  // then added, where a field's place is its name.
  size_t weight = 1;
  for (std::vector<std::pair<Value, size_t>> parts;; parts.pop_back()) {
    context.clock.Work();
    inspected = context.Join(inspected, value.vertex());
    hash += weight * HashOutermost(value);
    holds_nan = holds_nan || (value.Is(Tag::kNumber) && IsAbsent(value));
    const auto push = [&](Value part, size_t place) {
      parts.emplace_back(part, absl::Hash<size_t>()(weight + place) | 1);
    };
    Value cell[2];
    if (value.Is(Tag::kData) || value.Is(Tag::kTuple)) {
      for (uint32_t i = 0; i < context.ArityOf(value); ++i) push(value.parts()[i], i);
    } else if (Uncons(value, cell[0], cell[1])) {
      push(cell[1], 1);
      push(cell[0], 0);
    } else if (value.IsRecord()) {
      for (uint32_t slot = 0; slot < ShapeOf(value).size(); ++slot) {
        const Value key = ShapeOf(value).key(slot);
        inspected = context.Join(inspected, key.vertex());
        push(FieldOf(value, slot), HashOutermost(key));
      }
    } else if (value.Is(Tag::kMatrix)) {
      const Matrix& matrix = *value.As<Matrix>();
      for (uint32_t i = 0; i < matrix.size(); ++i) push(matrix.cells[i], i);
    } else if (value.IsFunction()) {
      context.Expected("a key that can be compared", value);
    }
    if (parts.empty()) return holds_nan ? std::nullopt : std::optional(hash);
    std::tie(value, weight) = parts.back();
  }
}

}  // namespace limpid::runtime
