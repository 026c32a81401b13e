// The ways in which a run avoids work or memory without changing any answer: when each is worth
// taking, and how often it was taken.
//
// Tests turn the thresholds down so that small programs take every shortcut, turn them off to have
// something to compare with, and read the counts to prove that they reached what they meant to.
#ifndef LIMPID_CORE_RUNTIME_SHORTCUTS_H_
#define LIMPID_CORE_RUNTIME_SHORTCUTS_H_

#include <cstddef>
#include <cstdint>

// X(enumerator, name)
#define LIMPID_SHORTCUTS(X)                     \
  X(kCollection, "collection")                  \
  X(kRecall, "recall")                          \
  X(kRecallUnderOtherTests, "recallUnderTests") \
  X(kFan, "fan")                                \
  X(kSharedJoin, "sharedJoin")                  \
  X(kSlidingJoin, "slidingJoin")                \
  X(kColumnLoop, "columnLoop")                  \
  X(kSplitPath, "splitPath")                    \
  X(kLaneByLane, "laneByLane")                  \
  X(kLoopGivenUp, "loopGivenUp")                \
  X(kCodedTexts, "codedTexts")                  \
  X(kNumbersToColumns, "numbersToColumns")      \
  X(kExpandedItems, "expandedItems")            \
  X(kExpandedCells, "expandedCells")            \
  X(kColumnMap, "columnMap")                    \
  X(kColumnFilter, "columnFilter")              \
  X(kColumnPresent, "columnPresent")            \
  X(kColumnSum, "columnSum")                    \
  X(kColumnExtreme, "columnExtreme")            \
  X(kColumnGroups, "columnGroups")              \
  X(kColumnNub, "columnNub")                    \
  X(kLazySort, "lazySort")                      \
  X(kWindow, "window")                          \
  X(kRunningCells, "runningCells")

namespace limpid::runtime {

enum class Shortcut : uint8_t {
#define LIMPID_ENUMERATOR(enumerator, name) enumerator,
  LIMPID_SHORTCUTS(LIMPID_ENUMERATOR)
#undef LIMPID_ENUMERATOR
};

inline constexpr const char* kShortcutNames[] = {
#define LIMPID_NAME(enumerator, name) name,
    LIMPID_SHORTCUTS(LIMPID_NAME)
#undef LIMPID_NAME
};

// Since the process started.
inline double shortcuts_taken[sizeof kShortcutNames / sizeof kShortcutNames[0]] = {};

inline void Took(Shortcut shortcut) { ++shortcuts_taken[static_cast<size_t>(shortcut)]; }

struct Tuning {
  // Calls and turns of a loop between two looks at the clock and the memory.
  int fuel = 1 << 14;
  // Bytes to allocate between two collections, at least. With 0, every look at the memory collects
  // and overwrites what it frees.
  double least_garbage = 32 << 20;
  bool recalls = true;
  // Fewer vertices than this are joined one by one.
  uint32_t least_joined = 12;
  // A shorter list is not taken a column at a time.
  uint32_t least_rows = 4;
  // How many rows the column machine takes at once. Its temporaries should fit the first cache.
  uint32_t lanes = 512;
  // A lazy sort finishes so few items by insertion.
  uint32_t least_partitioned = 12;
};

inline constexpr Tuning kEagerTuning = {.fuel = 5,
                                        .least_garbage = 0,
                                        .least_joined = 2,
                                        .least_rows = 1,
                                        .lanes = 4,
                                        .least_partitioned = 2};
inline constexpr Tuning kNoShortcuts = {
    .least_garbage = 1e18, .recalls = false, .least_joined = UINT32_MAX, .least_rows = UINT32_MAX};

// Only tests change it, and only between runs.
inline Tuning tuning;

}  // namespace limpid::runtime

#endif  // LIMPID_CORE_RUNTIME_SHORTCUTS_H_
