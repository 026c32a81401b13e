// Listings of bytecode, which also pin what the compiler chooses to remember.
#include "core/compile/disassemble.h"

#include "core/figure/linker.h"
#include "gmock/gmock.h"
#include "gtest/gtest.h"

namespace limpid::compile {
namespace {

using ::testing::HasSubstr;
using ::testing::Not;

std::string Listing(std::string source) {
  figure::Linker linker({.program = {"main.fld", std::move(source)}});
  data::Datasets datasets;
  std::vector<figure::DataProgram> data_programs;
  return Disassemble(linker.Link(datasets, data_programs).program);
}

TEST(Disassemble, ShowsRegistersJumpsAndWhereVIs) {
  EXPECT_THAT(Listing("let twice xs = [(r.v * 2, \"a\") | r <- xs, r.ok] in 0"),
              HasSubstr(R"(twice/1, 13 registers
   0  r3 = recall 0 (r1) and go to 13, else under r0 into r4
   1  collect in r5
   2  r6 = each of r1
   3  r8 = next of r6 under r4 into r9, else go to 11
   4  r10 = r8.ok
   5  test r10 under r9 into r9, else go to 3
   6  r12 = r8.v
   7  r11 = r12 * 2 under r9
   8  r12 = "a" under r9
   9  r10 = (r11, r12) under r9
  10  yield r10 to r5 under r9, go to 3
  11  r3 = finish r5
  12  remember r3 in 0 (r1)
  13  return r3
)"));
}

TEST(Disassemble, NamesWhatEachInstructionRefersTo) {
  const std::string listing = Listing(R"(
      let f (Some x) { a: y } = Point x { b: y };
          f None (z : _) = [| i | (i, j) in (z, 2) |]!(1, 1);
          f _ _ = nowhere
      in [fun k -> f k n | n <- [1 .. 3]])");
  for (const char* part : {"as Some (", "as {a} (", "= Point (", "record {b} (", "as None under",
                           "as cons (", "= matrix ", "fail: `nowhere` is not defined", "= call f (",
                           "= closure fun (", "= each from "}) {
    EXPECT_THAT(listing, HasSubstr(part));
  }
  EXPECT_THAT(listing, Not(HasSubstr("OUTSIDE")));
}

TEST(Invariants, AreRememberedOnlyWhereThatMayPay) {
  const auto remembers = [](const char* source) {
    return Listing(source).find("recall") != std::string::npos;
  };
  EXPECT_TRUE(remembers("let xs = [1] in [x / sum xs | x <- xs]"));
  EXPECT_TRUE(remembers("let xs = [1] in map (fun x -> if x > 0 then x else mean xs) xs"));
  // Run once, new on every turn, quick, and a tail call that a loop may go round by.
  EXPECT_FALSE(remembers("let xs = [1] in sum xs"));
  EXPECT_FALSE(remembers("[sum xs | xs <- [[1]]]"));
  EXPECT_FALSE(remembers("let f p = 1 + fst p in 0"));
  EXPECT_FALSE(remembers("let f n a = if n == 0 then a else uncurry f (n - 1, a) in 0"));
}

}  // namespace
}  // namespace limpid::compile
