#include "tests/core/data_support.h"

namespace limpid::data::test {
namespace {

std::string ShowJson(const std::string& text, const std::string& options = "") {
  return Show(text, options, "t.json");
}

// "table", or the tree's scalars in order.
std::string Seen(const std::string& text, const std::string& options = "") {
  const Contents contents = ReadContents({"t.json", text, options});
  if (contents.table) return "table";
  std::string out = "tree";
  for (const Node& node : contents.tree.nodes) {
    if (node.kind == Kind::kNumber) out += " " + NumberToText(node.number);
    if (node.kind == Kind::kText) out += " '" + contents.tree.labels[node.label] + "'";
    if (node.kind == Kind::kBoolean) out += node.number != 0 ? " true" : " false";
    if (node.kind == Kind::kDate) out += " " + IsoDate(node.number);
    if (node.kind == Kind::kMissing) out += " _";
  }
  return out;
}

TEST(DataJson, EveryFormOfATable) {
  for (
      const char* text : {
          R"([{"a": "x", "b": 1}, {"b": 2, "a": "y"}])",
          R"({"a": ["x", "y"], "b": [1, 2]})",
          R"({"a": {"0": "x", "1": "y"}, "b": {"0": 1, "1": 2}})",
          R"([["a", "b"], ["x", "1"], ["y", "2"]])",
          R"({"columns": ["a", "b"], "index": [0, 1], "data": [["x", 1], ["y", 2]]})",
          R"([{"page": 1, "pages": 1}, [{"a": "x", "b": 1}, {"a": "y", "b": 2}]])",
          R"({"ok": true, "series": [{"id": 7, "data": [{"a": "x", "b": 1}, {"a": "y", "b": 2}]}]})",
          R"({"units": {"a": "name", "b": "kg"}, "daily": {"a": ["x", "y"], "b": [1, 2]}})",
          "{\"a\": \"x\", \"b\": 1}\r\n\r\n{\"a\": \"y\", \"b\": 2}\r\n",
          "\uFEFF// Two rows\n[{\"a\": \"\\u0078\", \"b\": 1.0}, {\"a\": \"y\", \"b\": 2e0}]",
      }) {
    EXPECT_EQ(ShowJson(text), "a|b: 'x' 1; 'y' 2") << text;
  }
  EXPECT_EQ(ShowJson(R"({"x": {"b": 1}, "y": {"b": 2}})"), "key|b: 'x' 1; 'y' 2");
  EXPECT_EQ(ShowJson("[3, 4]"), "value: 3; 4");
  EXPECT_EQ(ShowJson("[]"), "");
  EXPECT_EQ(Show(R"({"a": 1})", "", "t.jsonl"), "a: 1");
  EXPECT_EQ(Show(R"([{"a": 1}])", "", "download"), "a: 1");
}

TEST(DataJson, NestedRecordsAreFlattened) {
  const std::string text =
      R"({"n": 2, "rows": [{"at": {"x": 1, "to": {"y": 2}}, "tags": [1, 2]}, {"z": null}]})";
  EXPECT_EQ(ShowJson(text), "at.x|at.to.y|tags|z: 1 2 '[1, 2]' _; _ _ _ _");
  EXPECT_THAT(NotesOf(text, "", "t.json"), HasSubstr("/rows"));
  EXPECT_EQ(ShowJson(R"([{"at": {"x": 1}}, {"at": null}])"), "at.x: 1; _");
}

TEST(DataJson, Types) {
  EXPECT_EQ(ShowJson(R"([{"n": 1.234, "d": "2020-01-02", "b": true, "t": " N/A", "e": ""}])"),
            "n|d|b|t|e: 1.234 2020-01-02 true ' N/A' ''");
  EXPECT_EQ(ShowJson(R"([{"v": "1.5", "y": "2020"}, {"v": ".", "y": "2021"}])"),
            "v|y: 1.5 2020; _ 2021");
  EXPECT_EQ(ShowJson(R"([{"zip": "10001", "n": 1, "p": "$2.50"}])"), "zip|n|p: '10001' 1 2.5");
  EXPECT_EQ(ShowJson(R"([{"id": 12345678901234567891}])"), "id: '12345678901234567891'");
  EXPECT_EQ(ShowJson(R"([{"t": 1776}, {"t": "Up"}])"), "t: '1776'; 'Up'");
  EXPECT_EQ(ShowJson(R"([{"n": 1.5}, {"n": "NA"}])", R"({"decimal": ","})"), "n: 1.5; _");
  EXPECT_EQ(ShowJson(R"([{"n": 1.50}])", R"({"types": "text"})"), "n: '1.50'");
}

TEST(DataJson, KeepsSpellingsAndLines) {
  const Table table = Read("[\n{\"n\": 1.50, \"t\": \"a\\nb\"},\n\n{\"n\": null}\n]", "", "t.json");
  EXPECT_THAT(table.Spelled(0), ElementsAre("1.50", "a\nb"));
  EXPECT_THAT(table.Spelled(1), ElementsAre("", ""));
  EXPECT_THAT((std::vector{table.Line(0), table.Line(1)}), ElementsAre(2, 4));
}

TEST(DataJson, AProgramGetsATableOnlyIfNothingIsLost) {
  EXPECT_EQ(Seen(R"([{"a": 1}])"), "table");
  EXPECT_EQ(Seen(R"({"a": [1], "b": [2]})"), "table");
  EXPECT_EQ(Seen(R"([{"a": 1}])", R"({"shape": "value"})"), "tree 1");
  EXPECT_EQ(Seen(R"({"rows": [{"a": 1}]})", R"({"shape": "table"})"), "table");
  EXPECT_EQ(Seen(R"({"a": [1], "b": [2, 3]})"), "tree 1 2 3");
  EXPECT_EQ(Seen("[[1, 2], [3, 4]]"), "tree 1 2 3 4");
  EXPECT_EQ(Seen("-7"), "tree -7");
  EXPECT_EQ(Seen("1\n2\n"), "tree 1 2");
  EXPECT_EQ(
      Seen(R"([{"a": {"d": "2020-01-02", "n": "12", "m": null, "id": 12345678901234567891}}])"),
      "tree 2020-01-02 '12' _ '12345678901234567891'");
}

TEST(DataJson, ALiteralIsTakenAsWritten) {
  EXPECT_EQ(
      Seen(R"([{"a": "2020-01-02", "b": "\u0000date:86400000", "c": "\u0000number:-Infinity"}])",
           R"({"shape": "literal"})"),
      "tree '2020-01-02' 1970-01-02 -Infinity");
}

TEST(DataJson, ARaggedPartDoesNotEndTheSearch) {
  const std::string text =
      R"({"about": {"a": [1, 2, 3, 4, 5, 6], "b": [1]}, "rows": [{"x": 1}, {"x": 2}]})";
  EXPECT_EQ(ShowJson(text), "x: 1; 2");
  EXPECT_THAT(NotesOf(text, "", "t.json"), HasSubstr("/about is larger"));
}

TEST(DataJson, JsonStat) {
  const std::string dimensions =
      R"("area": {"category": {"index": {"S": 1, "01": 0}, "label": {"01": "North", "S": "South"}}},
      "T1": {"label": "year", "category": {"index": ["2020", "2021"]}}, "unit": {"category": {"label": {"t": "tonnes"}}})";
  const std::string lists = R"("id": ["area", "T1", "unit"], "size": [2, 2, 1])";
  const std::string second =
      "{" + lists + R"(, "value": [1.5, null, 3, 4], "dimension": {)" + dimensions + "}}";
  const std::string first = R"({"set": {"value": {"0": 1.5, "3": 4, "2": 3}, "dimension": {)" +
                            lists + "," + dimensions + "}}}";
  for (const std::string& text : {second, first, R"({"result": )" + second + "}"}) {
    EXPECT_EQ(ShowJson(text),
              "area|year|unit|value|area_code: 'North' 2020 'tonnes' 1.5 '01'; 'North' 2021 "
              "'tonnes' _ '01'; "
              "'South' 2020 'tonnes' 3 'S'; 'South' 2021 'tonnes' 4 'S'");
  }
  EXPECT_THAT(Seen(second), StartsWith("tree"));
  EXPECT_THAT(ShowJson(R"({"status": {"1": "e"}, )" + second.substr(1)),
              HasSubstr("1.5 _ '01'; 'North' 2021 'tonnes' _ 'e'"));
  EXPECT_THAT(ShowJson("{" + lists + R"(, "value": [1], "dimension": {)" + dimensions + "}}"),
              HasSubstr("\"value\" lists 1, but"));
}

TEST(DataJson, FaultsHaveAPlace) {
  EXPECT_THAT(ShowJson("[\n{\"a\": 1},\n]"),
              AllOf(StartsWith("t.json:3:1:"), HasSubstr("no comma")));
  EXPECT_THAT(ShowJson("[{\"a\": 1},\n{\"a\""),
              AllOf(StartsWith("t.json:2:"), HasSubstr("cut short")));
  EXPECT_THAT(ShowJson("{\"a\": 1}\n{\"a\": NaN}"),
              AllOf(StartsWith("t.json:2:7:"), HasSubstr("null")));
  EXPECT_THAT(ShowJson(R"([{"a": 1, "b": {"a": 2}, "a": 3}])"), HasSubstr("key \"a\" twice"));
  EXPECT_THAT(ShowJson(R"({"a": [1, 2], "b": [3]})"),
              HasSubstr("\"b\" has 1 value, but the first has 2"));
  EXPECT_THAT(ShowJson("[[1, 2],\n[3]]"), StartsWith("t.json:2:1: ragged row"));
  EXPECT_THAT(ShowJson("7"), HasSubstr("no table"));
  EXPECT_THAT(ShowJson(std::string(100'000, '[')), HasSubstr("nested"));
}

}  // namespace
}  // namespace limpid::data::test
