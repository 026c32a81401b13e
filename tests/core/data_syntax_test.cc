#include "tests/core/data_support.h"

namespace limpid::data::test {
namespace {

using namespace std::string_literals;

constexpr const char* kSmall = "a|b: 'x' 1; 'y' 2";

std::string Utf16(std::u16string_view text, bool big_endian) {
  std::string bytes;
  for (const char16_t unit : text) {
    bytes += static_cast<char>(big_endian ? unit >> 8 : unit & 0xFF);
    bytes += static_cast<char>(big_endian ? unit & 0xFF : unit >> 8);
  }
  return bytes;
}

TEST(DataSyntax, APlainFileNeedsNoNotes) {
  EXPECT_EQ(Show("a,b\nx,1\ny,2\n"), kSmall);
  EXPECT_EQ(NotesOf("day,n,ok,name\n2020-03-04,-1.5,true,x\n2020-03-05,,false,y\n"), "");
}

TEST(DataSyntax, AnyLineEnding) {
  for (const char* file : {"a,b\r\nx,1\r\ny,2\r\n", "a,b\rx,1\ry,2\r", "a,b\nx,1\r\ny,2",
                           "a,b\r\r\nx,1\r\r\ny,2\r\r\n", "a,b\nx,1\ny,2\n\n\n\x1A"}) {
    EXPECT_EQ(Show(file), kSmall) << file;
  }
}

TEST(DataSyntax, FindsTheDelimiter) {
  for (const char* file :
       {"a;b\nx;1\ny;2\n", "a\tb\nx\t1\ny\t2\n", "a|b\nx|1\ny|2\n", "sep=;\na;b\nx;1\ny;2\n",
        "\"sep=~\"\na~b\nx~1\ny~2\n", "a, b\nx, 1\ny, 2\n", "a   b\nx   1\ny   2\n",
        "| a | b |\n|---|---|\n| x | 1 |\n| y | 2 |\n"}) {
    EXPECT_EQ(Show(file), kSmall) << file;
  }
  EXPECT_EQ(Show("a:b\nx:1\ny:2\n", R"({"delimiter": ":"})"), kSmall);
  EXPECT_THAT(NotesOf("a;b\nx;1\n"), HasSubstr("semicolons"));
}

TEST(DataSyntax, OtherSeparatorsInsideCellsDoNotMislead) {
  EXPECT_EQ(Show("a;b\n1,5;2,5\n3,5;4,5\n"), "a|b: 1.5 2.5; 3.5 4.5");
  EXPECT_EQ(Show("id,tags\n1,a;b;c\n2,d;e;f\n"), "id|tags: 1 'a;b;c'; 2 'd;e;f'");
  EXPECT_EQ(Show("u,geo\\t\t2001\nP,AT\t5\nP,BE\t6\n"), "u,geo\\t|2001: 'P,AT' 5; 'P,BE' 6");
  EXPECT_EQ(Show("Prices, by town, 2020\nOrt;Preis, netto\nUlm;1,5\nHof;2,5\n"),
            "Ort|Preis, netto: 'Ulm' 1.5; 'Hof' 2.5");
}

TEST(DataSyntax, OneColumn) {
  EXPECT_EQ(Show("v\n1\n2\n"), "v: 1; 2");
  EXPECT_EQ(Show("v\n1,5\n2,25\n"), "v: 1.5; 2.25");
  EXPECT_EQ(Show("v\n1\n\"\"\n2\n"), "v: 1; _; 2");
  EXPECT_EQ(Show("v\nunknown\n1\n2\n3\n"), "v: 'unknown'; '1'; '2'; '3'");
  EXPECT_EQ(Show("name\nLee, Ann\nRoy, Bo\n"), "name: 'Lee, Ann'; 'Roy, Bo'");
  EXPECT_EQ(Show("road name\nRoute 66\nHighway 1\n"), "road name: 'Route 66'; 'Highway 1'");
  EXPECT_EQ(Show("seen at\n2020-01-02 10:00\n2020-01-03 11:00\n"),
            "seen at: 2020-01-02T10:00:00Z; 2020-01-03T11:00:00Z");
  EXPECT_EQ(Show("Rain by day\n\nmm\n1\n2\n\nSource: a gauge\n"), "mm: 1; 2");
}

TEST(DataSyntax, AlignedColumnsMayHoldSingleSpaces) {
  EXPECT_EQ(Show("City       Head count\nNew York   8\nRome       3\n", "", "t.txt"),
            "City|Head count: 'New York' 8; 'Rome' 3");
}

TEST(DataSyntax, Quotes) {
  EXPECT_EQ(Show("a,b\n\"x,\"\"y\"\"\",\"1\r\n2\"\n"), "a|b: 'x,\"y\"' '1\r\n2'");
  EXPECT_EQ(Show("a,b\n1, \"x, y\" \n"), "a|b: 1 'x, y'");
  EXPECT_EQ(Show("a,b\n1,5\" pipe\n2,\"Bo\" Roy\n"), "a|b: 1 '5\" pipe'; 2 '\"Bo\" Roy'");
  EXPECT_EQ(Show("\"the \"\"a\"\"\",\"b\nc\"\n1,2\n"), "the \"a\"|b c: 1 2");
}

TEST(DataSyntax, SpacesAreTrimmedUnlessQuotedOrAskedFor) {
  EXPECT_EQ(Show("a ,b\n x ,\" y \"\n"), "a|b: 'x' ' y '");
  EXPECT_EQ(Show("a,b\nx\u00A0,1\nx\0,2\n"s), "a|b: 'x' 1; 'x' 2");
  EXPECT_THAT(NotesOf("a,b\n x ,1\n"), HasSubstr("trimmed"));
  EXPECT_EQ(Show("a,b\n x ,NA\ny,01\n", R"({"types": "text"})"), "a|b: ' x ' 'NA'; 'y' '01'");
}

TEST(DataSyntax, Encodings) {
  const std::string want = "a|b: 'é€😀' 1";
  EXPECT_EQ(Show("\uFEFFa,b\né€😀,1\n"), want);
  for (const bool big_endian : {false, true}) {
    EXPECT_EQ(Show(Utf16(u"\uFEFFa\tb\r\né€😀\t1\r\n", big_endian)), want);
    EXPECT_EQ(Show(Utf16(u"a,b\né€😀,1\n", big_endian)), want);
  }
  EXPECT_EQ(Show("a,b\n\xE9\x80,1\n"), "a|b: 'é€' 1");
  EXPECT_THAT(NotesOf("a,b\n\xE9\x80,1\n"), HasSubstr("Windows-1252"));
  EXPECT_EQ(Show("a,b\nü,1\n\xE9,2\n"), "a|b: 'ü' 1; 'é' 2");
  EXPECT_EQ(Show("a,b\né,1\n", R"({"encoding": "windows-1252"})"), "a|b: 'Ã©' 1");
  EXPECT_EQ(Show("a,b\ne\u0301,1\né,2\n"), "a|b: 'é' 1; 'é' 2");
}

TEST(DataSyntax, EncodingFaults) {
  EXPECT_THAT(Show("a,b\n\xCC\xEE\xF1\xEA\xE2\xE0,1\n"),
              AllOf(StartsWith("t.csv:2:"), HasSubstr("option encoding")));
  EXPECT_THAT(Show("a,b\n\xE9,1\n", R"({"encoding": "utf-8"})"), StartsWith("t.csv:2:"));
  EXPECT_THAT(Show(Utf16(u"\uFEFFa,b\n1,2\n", false) + "3"), HasSubstr("not valid UTF-16"));
  EXPECT_THAT(Show("a\n1\n", R"({"encoding": "morse"})"), HasSubstr("\"morse\""));
}

TEST(DataSyntax, AnUnclosedQuoteIsPlacedWhereItOpens) {
  EXPECT_EQ(Show("a,b\n1,x\n2,\"y\n3,z\n"),
            "t.csv:3:3: unclosed quote: this cell opens with a quote that is never closed\n"
            " 3 | 2,\"y\n"
            "   |   ^\n"
            "Close it. A quote inside a quoted cell is written twice: \"a \"\"b\"\" c\".");
  EXPECT_THAT(Show("a,b\n1,\"x\n2,\"y\"\n"), StartsWith("t.csv:2:3: unclosed quote"));
  EXPECT_THAT(Show("a\n\"x\ny\n"), StartsWith("t.csv:2:1: unclosed quote"));
}

TEST(DataSyntax, ARaggedRowIsNeverTakenForATitleOrAFootnote) {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"a,b,c\n1,2,3\n4,5\n6,7,8\n", "3"},
      {"a,b,c\n1,2,3\n4,5\n", "3"},
      {"a,b,c\n1,2\n3,4,5\n6,7,8\n", "2"},
      {"a,b\n1,2\n3,4,5\n", "3"},
      {"a,b\n1,2,3\n4,5,6\n7,8,9\n", "2"},
      {"a,b\n1,2\n3,4,5\n6,7,8\n9,1,2\n", "3"},
      {"a,b\nx,1\ny,2\nz\n", "4"},
      {"a,b\nx,1\ny\nz,3\n", "3"},
      {"a,b\nx,y\np,q,r\nu,v\n", "3"},
      {"a,b,c\nx,y,z\np,q\n", "3"},
      {"a,b\nx,y,z\np,q,r\n", "2"},
      {"a,b,c\n1,2,3\n\n4,5\n", "4"},
      {"a,b\n\"x\ny\",1\nz,2,3\n", "4"},
      {"a;b\nx;1,5\ny;2,5;\xC3\xA9\nz;3,5\n", "3"},
      {"a,b,c\n1,2\n", "2"},
      {"a,b\n1\n2\n", "2"},
      {"a,b\nx,1\nLee, Ann,2\n", "3"},
      {"a,b,c\nx,1\ny,2\nz,3,4\n", "2"},
  };
  for (const auto& [file, line] : cases) {
    EXPECT_THAT(Show(file), AllOf(StartsWith("t.csv:" + line + ":"), HasSubstr("ragged"))) << file;
  }
}

TEST(DataSyntax, FilesThatAreNotData) {
  for (const char* file : {"", " \n\n", "\uFEFF", ",,\n,,\n"}) {
    EXPECT_THAT(Show(file), HasSubstr("empty"));
  }
  EXPECT_THAT(Show("PK\x03\x04\x14\0\0"s), HasSubstr("workbook"));
  EXPECT_THAT(Show("\xD0\xCF\x11\xE0\xA1"), HasSubstr("workbook"));
  EXPECT_THAT(Show("\x1F\x8B\x08"), HasSubstr("gzip"));
  EXPECT_THAT(Show("\n<!DOCTYPE html>\n<title>404, gone</title>"), HasSubstr("HTML page"));
  EXPECT_THAT(Show("<h1>Forbidden</h1>", "", "t.json"), HasSubstr("HTML page"));
  EXPECT_THAT(Show("<?xml version=\"1.0\"?><Error/>"), HasSubstr("XML"));
  EXPECT_THAT(Show(R"({"message": "Not Found"})"), HasSubstr("this is JSON"));
  EXPECT_EQ(Show("<DATE>,<OPEN>\nx,1\n"), "<DATE>|<OPEN>: 'x' 1");
  EXPECT_EQ(Show("[id],[n]\n1,2\n"), "[id]|[n]: 1 2");
}

TEST(DataSyntax, KeepsSpellingsAndLines) {
  const Table table = Read("Title\n\nname,share,\n\"a \"\"b\"\"\nc\",45%,\n\nd,n/a,\ne,1 %,\n");
  EXPECT_THAT(table.Spelled(0), ElementsAre("a \"b\"\nc", "45%"));
  EXPECT_THAT(table.Spelled(1), ElementsAre("d", "n/a"));
  EXPECT_THAT((std::vector{table.Line(0), table.Line(1), table.Line(2)}), ElementsAre(4, 7, 8));
}

TEST(DataSyntax, ATableFromNoFileIsSpelledPlainly) {
  Table table = Read("n,d,b,t\n1.50,4 Mar 2020,TRUE,x\n,,,y\n");
  table.origin = {};
  EXPECT_THAT(table.Spelled(0), ElementsAre("1.5", "2020-03-04", "true", "x"));
  EXPECT_THAT(table.Spelled(1), ElementsAre("", "", "", "y"));
  EXPECT_EQ(table.Line(0), 0);
}

TEST(DataSyntax, BadOptionsAreNamed) {
  EXPECT_THAT(Show("a\n1\n", R"({"delimeter": ";"})"), HasSubstr("Did you mean \"delimiter\"?"));
  for (const char* name : {"header", "skip", "delimiter", "decimal", "dates", "missing", "types",
                           "encoding", "shape"}) {
    EXPECT_THAT(Show("a\n1\n", "{\""s + name + "\": [[-1]]}"), HasSubstr("option "s + name));
  }
  EXPECT_THAT(Show("year\n1\n", R"({"types": {"yaer": "text"}})"), HasSubstr("mean \"year\"?"));
}

}  // namespace
}  // namespace limpid::data::test
