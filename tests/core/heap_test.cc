// The collector, and the assertions that guard the machine's values.
#include "core/runtime/heap.h"

#include <cstring>
#include <random>

#include "core/base/error.h"
#include "core/runtime/list.h"
#include "core/runtime/record.h"
#include "core/runtime/shortcuts.h"
#include "gtest/gtest.h"

namespace limpid::runtime {
namespace {

class HeapTest : public testing::Test {
 protected:
  // Eager tuning overwrites whatever is freed.
  HeapTest() { tuning = kEagerTuning; }
  ~HeapTest() override { tuning = {}; }

  void KeepOnly(absl::Span<const Value> roots) {
    heap.Collect([&] { heap.Mark(roots); });
  }

  graph::Tape tape{0};
  Heap heap{4, tape};
};

TEST_F(HeapTest, KeepsObjectsOfEverySizeThroughAnAddressInsideThem) {
  std::mt19937 random(1);
  std::vector<std::pair<Value, std::string>> kept;
  for (int round = 0; round < 60; ++round) {
    for (int i = 0; i < 200; ++i) {
      const std::string text(2 + random() % (i % 4 == 0 ? 3000 : 140), 'a' + random() % 26);
      const std::string_view copy = heap.Text({text}).text();
      if (random() % 20 == 0) kept.emplace_back(Value::Text(copy.substr(1)), text.substr(1));
    }
    std::vector<Value> roots;
    roots.reserve(kept.size());
    for (const auto& [value, text] : kept) roots.push_back(value);
    KeepOnly(roots);
    for (const auto& [value, text] : kept) ASSERT_EQ(value.text(), text);
  }
}

TEST_F(HeapTest, FollowsRecordsBlocksAndLongChains) {
  Record* record = Record::New(heap, Shape::New(heap, {heap.Text({"na", "me"})}));
  record->fields()[0] = heap.Text({"Ad", "a"});
  Value list =
      heap.New(Block{.tail = Value::Nil(), .size = 1, .items = heap.Copy({record->ToValue(0)})})
          ->From(0);
  for (int i = 0; i < 50'000; ++i) {
    list = Value::Of(Tag::kCons, heap.New(Cell{Value::Number(i), list}));
  }
  KeepOnly({list});
  Value last;
  ForEach(list, [&](Value item, Vertex) { last = item; });
  EXPECT_EQ(ShapeOf(last).key(0).text(), "name");
  EXPECT_EQ(FieldOf(last, 0).text(), "Ada");
}

TEST_F(HeapTest, FreesWhatOnlyLooksReferredTo) {
  constexpr size_t kMost = 3 << 20;
  const Value text = Value::Text({heap.Array<char>(kMost), kMost});
  EXPECT_THROW(heap.Require(kMost), Error);
  const auto bits = static_cast<uint64_t>(reinterpret_cast<uintptr_t>(text.address()));
  double lookalike = 0;
  std::memcpy(&lookalike, &bits, sizeof bits);
  KeepOnly({Value::Of(Tag::kTuple, heap.Copy({Value::Number(lookalike)}), 1)});
  EXPECT_NO_THROW(heap.Require(kMost));
}

TEST(AssertionsDeathTest, AreOnInTheTests) {
  EXPECT_DEATH((void)Value::Text("a").number(), "ssertion");
  EXPECT_DEATH((void)graph::Tape(2).Append(1, 3), "ssertion");
}

}  // namespace
}  // namespace limpid::runtime
