// The parts of the facade that language scripts do not reach.
#include "core/figure.h"

#include <string>

#include "core/figure/declarations.h"
#include "gmock/gmock.h"
#include "gtest/gtest.h"

namespace limpid {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

figure::Request WithTable(std::string program) {
  return {.program = {"main.fld", std::move(program)},
          .data = {{"t", {"t.csv", "k,v\na,1\nb,2\n", ""}}}};
}

void Finish(Figure& figure, Figure::Mode mode = {}) {
  while (!figure.Step(mode, 1)) {
  }
}

void Edit(Figure& figure, std::vector<figure::Edit> edits) {
  figure.BeginEdit(std::move(edits));
  while (!figure.StepChange(1)) {
  }
}

TEST(Figure, RunsInSlices) {
  Figure figure(WithTable("length [x | x <- [1 .. 100000], x < 0]"));
  EXPECT_FALSE(figure.Step({}, 0));
  EXPECT_THROW((void)figure.result(), Error);
  Finish(figure);
  EXPECT_EQ(figure.result().nodes[0].number, 0);
}

TEST(Figure, AsksForFilesAsImportsRevealThem) {
  Figure figure({.program = {"dir/main.fld", R"(import "lib/a.fld"; length t)"}});
  ASSERT_THAT(figure.Wanted(), ElementsAre("dir/lib/a.fld"));
  figure.Supply({"dir/lib/a.fld", R"(dataset t = "../t.csv";)", ""});
  ASSERT_THAT(figure.Wanted(), ElementsAre("dir/t.csv"));
  figure.Supply({"dir/t.csv", "v\n1\n2\n", ""});
  Finish(figure);
  EXPECT_EQ(figure.result().nodes[0].number, 2);
}

// An edit moves the table's text, which the values of an explanation run point into.
TEST(Figure, ExplainsAfterAnEditToText) {
  Figure figure(WithTable(R"((head t).k ++ "!")"));
  Finish(figure);
  Finish(figure, Figure::kExplaining);
  const std::string typed(1000, 'x');
  Edit(figure, {{0, typed}});
  Finish(figure, Figure::kExplaining);
  EXPECT_THAT(figure.Explain(0), HasSubstr(R"("value":")" + typed + R"(","input":"/t/0/k")"));
  Edit(figure, {});
  EXPECT_EQ(figure.result().labels[figure.result().nodes[0].label], "a!");
}

TEST(Figure, UndoesAnEditThatMakesTheProgramFail) {
  Figure figure(WithTable("[6 `div` r.v | r <- t]"));
  Finish(figure);
  Edit(figure, {{1, "3"}});
  EXPECT_THROW(Edit(figure, {{3, "0"}}), Error);
  EXPECT_THAT(figure.datasets()[0].contents.table->columns[1].numbers, ElementsAre(3, 2));
  EXPECT_EQ(figure.result().nodes[1].number, 2);
}

TEST(Figure, NamesAndPlacesValuesFromAnImportedModule) {
  Figure figure(WithTable("import \"m.fld\";\n{ \"a\\tb\": twice (last t) }"));
  figure.Supply({"m.fld", "\n\nlet twice r = [2 * r.v];", ""});
  Finish(figure);
  EXPECT_EQ(figure.Locate({"/a\tb/0"})[0].line, 2);
  Finish(figure, Figure::kLocating);
  EXPECT_EQ(figure.Locate({"/a\tb/0"})[0].line, 3);
  Finish(figure, Figure::kExplaining);
  EXPECT_THAT(figure.Explain(0), HasSubstr(R"("text":"2 * r.v")"));
}

TEST(Figure, KeepsItsSettingsWhenAChangeIsRefusedOrCancelled) {
  Figure figure(WithTable("control k = Choice { options: [r.k | r <- t], multiple: True }; k"));
  Finish(figure);
  figure.BeginSet({{"k", {"b"}}});
  ASSERT_TRUE(figure.StepChange(1));
  figure.BeginSet({{"k", {"a,c"}}});
  EXPECT_THROW(figure.StepChange(1), Error);
  figure.BeginEdit({{2, "z"}});
  figure.Cancel();
  Edit(figure, {});
  EXPECT_THAT(figure.Controls(), HasSubstr(R"("value":["b"])"));
}

TEST(Figure, KeepsAnEditedTextWhereItIs) {
  Figure figure(WithTable("(head t).k"));
  Finish(figure);
  Edit(figure, {{0, "long"}});
  const size_t size = figure.datasets()[0].contents.table->text.size();
  Edit(figure, {{1, "5"}, {0, "long"}});
  EXPECT_EQ(figure.datasets()[0].contents.table->text.size(), size);
  EXPECT_EQ(figure.result().labels[figure.result().nodes[0].label], "long");
}

TEST(ResolvePath, JoinsPathsAndUrls) {
  EXPECT_EQ(figure::ResolvePath("main.fld", "./a.csv"), "a.csv");
  EXPECT_EQ(figure::ResolvePath("main.fld", "../a.csv"), "../a.csv");
  EXPECT_EQ(figure::ResolvePath("../x/main.fld", "../../a.csv"), "../../a.csv");
  EXPECT_EQ(figure::ResolvePath("./x/./main.fld", "../a.csv"), "a.csv");
  EXPECT_EQ(figure::ResolvePath("/x/main.fld", "../a.csv"), "/a.csv");
  EXPECT_EQ(figure::ResolvePath("/x/main.fld", "/y/a.csv"), "/y/a.csv");
  EXPECT_EQ(figure::ResolvePath("C:\\x\\main.fld", "a.csv"), "C:\\x\\a.csv");
  EXPECT_EQ(figure::ResolvePath("https://host/main.fld", "../a.csv"), "https://host/../a.csv");
  EXPECT_EQ(figure::ResolvePath("x/main.fld", "https://host/a.csv"), "https://host/a.csv");
}

}  // namespace
}  // namespace limpid
