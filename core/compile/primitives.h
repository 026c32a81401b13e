// The foreign functions of the core calculus. core/runtime gives each its meaning, and the library
// names one with a leading underscore.
#ifndef LIMPID_CORE_COMPILE_PRIMITIVES_H_
#define LIMPID_CORE_COMPILE_PRIMITIVES_H_

#include <cstdint>
#include <optional>
#include <string_view>

// X(enumerator, name, arity)
#define LIMPID_NUMBER_PRIMITIVES(X) \
  X(kAdd, "+", 2)                   \
  X(kSubtract, "-", 2)              \
  X(kMultiply, "*", 2)              \
  X(kDivide, "/", 2)                \
  X(kPower, "**", 2)                \
  X(kDiv, "div", 2)                 \
  X(kMod, "mod", 2)                 \
  X(kQuot, "quot", 2)               \
  X(kRem, "rem", 2)                 \
  X(kRoundTo, "roundTo", 2)         \
  X(kNegate, "negate", 1)           \
  X(kAbs, "abs", 1)                 \
  X(kFloor, "floor", 1)             \
  X(kCeiling, "ceiling", 1)         \
  X(kRound, "round", 1)             \
  X(kSqrt, "sqrt", 1)               \
  X(kExp, "exp", 1)                 \
  X(kLog, "log", 1)                 \
  X(kSin, "sin", 1)                 \
  X(kCos, "cos", 1)                 \
  X(kTan, "tan", 1)                 \
  X(kAsin, "asin", 1)               \
  X(kAcos, "acos", 1)               \
  X(kAtan, "atan", 1)               \
  X(kLog10, "log10", 1)             \
  X(kAtan2, "atan2", 2)

#define LIMPID_ORDER_PRIMITIVES(X) \
  X(kEqual, "==", 2)               \
  X(kNotEqual, "/=", 2)            \
  X(kLess, "<", 2)                 \
  X(kLessEqual, "<=", 2)           \
  X(kGreater, ">", 2)              \
  X(kGreaterEqual, ">=", 2)        \
  X(kMin, "min", 2)                \
  X(kMax, "max", 2)                \
  X(kMinimum, "minimum", 1)        \
  X(kMaximum, "maximum", 1)

#define LIMPID_LIST_PRIMITIVES(X) \
  X(kAppend, "++", 2)             \
  X(kConcat, "concat", 1)         \
  X(kLength, "length", 1)         \
  X(kNth, "nth", 2)               \
  X(kDrop, "drop", 2)             \
  X(kPresent, "present", 1)       \
  X(kReverse, "reverse", 1)       \
  X(kEnumFromTo, "enumFromTo", 2) \
  X(kInColumns, "inColumns", 1)   \
  X(kMapped, "mapped", 2)         \
  X(kFiltered, "filtered", 2)     \
  X(kWindow, "window", 2)         \
  X(kSum, "sum", 1)

#define LIMPID_TABLE_PRIMITIVES(X)            \
  X(kNub, "nub", 1)                           \
  X(kSortBy, "sortBy", 2)                     \
  X(kSortByDescending, "sortByDescending", 2) \
  X(kGroupBy, "groupBy", 2)                   \
  X(kJoin, "join", 4)

#define LIMPID_RECORD_PRIMITIVES(X)     \
  X(kLookup, ".[]", 2)                  \
  X(kKeys, "keys", 1)                   \
  X(kValues, "values", 1)               \
  X(kHasKey, "hasKey", 2)               \
  X(kFromPairs, "fromPairs", 1)         \
  X(kWithValues, "withValues", 2)       \
  X(kMerge, "...", 2)                   \
  X(kRowsOf, "rowsOf", 1)               \
  X(kDifference, "difference", 2)       \
  X(kDisjointUnion, "disjointUnion", 2) \
  X(kIntersection, "intersection", 2)

#define LIMPID_MATRIX_PRIMITIVES(X) \
  X(kIndex, "!", 2)                 \
  X(kCell, "cell", 3)               \
  X(kDims, "dims", 1)               \
  X(kMatrixUpdate, "matrixUpdate", 4)

#define LIMPID_TEXT_PRIMITIVES(X)   \
  X(kError, "error", 1)             \
  X(kShow, "show", 1)               \
  X(kNumToStr, "numToStr", 1)       \
  X(kToText, "toText", 1)           \
  X(kFormat, "format", 2)           \
  X(kLocalFormat, "localFormat", 2) \
  X(kParseNumber, "parseNumber", 1) \
  X(kStrLength, "strLength", 1)     \
  X(kSubstring, "substring", 3)     \
  X(kToUpper, "toUpper", 1)         \
  X(kToLower, "toLower", 1)         \
  X(kTrim, "trim", 1)               \
  X(kContains, "contains", 2)       \
  X(kStartsWith, "startsWith", 2)   \
  X(kEndsWith, "endsWith", 2)       \
  X(kReplace, "replace", 3)         \
  X(kSplit, "split", 2)             \
  X(kJoinWith, "joinWith", 2)

#define LIMPID_DATE_PRIMITIVES(X) \
  X(kDate, "date", 3)             \
  X(kIsDate, "isDate", 1)         \
  X(kParseDate, "parseDate", 1)   \
  X(kYear, "year", 1)             \
  X(kMonth, "month", 1)           \
  X(kDay, "day", 1)               \
  X(kWeekday, "weekday", 1)       \
  X(kDayOfYear, "dayOfYear", 1)   \
  X(kHour, "hour", 1)

// The compiler makes these, and no program names them.
#define LIMPID_FIGURE_PRIMITIVES(X) X(kControl, "control", 2) X(kNote, "note", 3)

// What the library needs to check its arguments, and to say what a result depends on.
#define LIMPID_SUPPORT_PRIMITIVES(X) \
  X(kKind, "kind", 1)                \
  X(kUnlinked, "unlinked", 1)        \
  X(kGiven, "given", 1)              \
  X(kFirstOfAll, "firstOfAll", 1)    \
  X(kDescribe, "describe", 1)        \
  X(kSuggest, "suggest", 2)          \
  X(kWarn, "warn", 2)                \
  X(kFail, "fail", 2)

#define LIMPID_PRIMITIVES(X)   \
  LIMPID_NUMBER_PRIMITIVES(X)  \
  LIMPID_ORDER_PRIMITIVES(X)   \
  LIMPID_LIST_PRIMITIVES(X)    \
  LIMPID_TABLE_PRIMITIVES(X)   \
  LIMPID_RECORD_PRIMITIVES(X)  \
  LIMPID_MATRIX_PRIMITIVES(X)  \
  LIMPID_TEXT_PRIMITIVES(X)    \
  LIMPID_DATE_PRIMITIVES(X)    \
  LIMPID_SUPPORT_PRIMITIVES(X) \
  LIMPID_FIGURE_PRIMITIVES(X)

namespace limpid::compile {

enum class Primitive : uint8_t {
#define LIMPID_ENUMERATOR(enumerator, name, arity) enumerator,
  LIMPID_PRIMITIVES(LIMPID_ENUMERATOR)
#undef LIMPID_ENUMERATOR
};

inline constexpr uint32_t kMaxPrimitiveArity = 4;

std::string_view NameOf(Primitive primitive);
uint32_t ArityOf(Primitive primitive);
std::optional<Primitive> FindPrimitive(std::string_view name);

constexpr bool IsComparison(Primitive primitive) {
  return primitive >= Primitive::kEqual && primitive <= Primitive::kGreaterEqual;
}

// How two values can stand to each other, one bit each.
enum Outcome : uint8_t { kBelow = 1, kSame = 2, kAbove = 4, kUnordered = 8 };

// The outcomes for which a comparison is true.
constexpr uint8_t OutcomesOf(Primitive comparison) {
  switch (comparison) {
    case Primitive::kEqual:
      return kSame;
    case Primitive::kNotEqual:
      return kBelow | kAbove | kUnordered;
    case Primitive::kLess:
      return kBelow;
    case Primitive::kLessEqual:
      return kBelow | kSame;
    case Primitive::kGreater:
      return kAbove;
    default:
      return kAbove | kSame;
  }
}

}  // namespace limpid::compile

#endif  // LIMPID_CORE_COMPILE_PRIMITIVES_H_
