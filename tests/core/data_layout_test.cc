#include "tests/core/data_support.h"

namespace limpid::data::test {
namespace {

TEST(DataLayout, TitlesAndMetadataAbove) {
  for (const char* above :
       {"Harvest\n", "Harvest\n\n", "Harvest,,\n,,\n", "Harvest, by farm\n", "# a, b, \"c\n#\n",
        "\"Source\",\"Survey\",\n\n\"Updated\",\"2018-01-25\",\n\n", "Rows:,2,\nYear:,2020,\n",
        "Station,4417\nHeight,56\n\n", "Station,4417,\nHeight,56,\n,,\n", "```csv\n",
        "Account,Owner,Limit,Balance\n12,Ann,500,20.5\n\n"}) {
    const std::string file = std::string(above) + "farm,wheat,oats\nA,1,2\nB,3,4\nC,5,6\n";
    EXPECT_EQ(Show(file), "farm|wheat|oats: 'A' 1 2; 'B' 3 4; 'C' 5 6") << above;
    EXPECT_THAT(NotesOf(file), HasSubstr("above the table")) << above;
  }
  EXPECT_EQ(Show("Rain, by year\nyear,rain\n1990,3\n"), "year|rain: 1990 3");
  EXPECT_EQ(Show("year, rain\n1990,3\n"), "year|rain: 1990 3");
  EXPECT_EQ(Show("Station,Oxford\nCounty,Oxon\nyear,rain\n1990,3\n1991,4\n"),
            "year|rain: 1990 3; 1991 4");
  EXPECT_EQ(Show("Source,Survey\nUnit,t\nfarm,wheat\nA,3\nB,4\nC,5\n"),
            "farm|wheat: 'A' 3; 'B' 4; 'C' 5");
}

TEST(DataLayout, TitlesAboveTextAlone) {
  for (const char* above : {"", "Capitals\n", "Capitals,,\n,,\n", "Source,Atlas\n\n"}) {
    EXPECT_EQ(Show(std::string(above) + "land,city,sea\nPeru,Lima,Pacific\nMali,Bamako,\n"),
              "land|city|sea: 'Peru' 'Lima' 'Pacific'; 'Mali' 'Bamako' _")
        << above;
  }
}

TEST(DataLayout, FootnotesBelow) {
  for (const char* below :
       {"Source: survey\n", "\nProvisional\n", ",,\nSource: survey,,\n", "* estimated,,\n",
        "______\n(c) The office\nmade on 2021-07-21\n", "\nFootnotes:\n1,\"Dry weight\"\n",
        "Source:,survey,\n", "Source,Survey 2020,\n", "\nSpecial value\n:,not available\n", "```\n",
        "Figures for the last farm were revised after the harvest was weighed\n",
        "\nClosing balance,120.5\n", "Updated:,2020-01-31,\n", "The office\nSource: survey\n"}) {
    const std::string file = std::string("farm,wheat,oats\nA,1,2\nB,3,4\nC,5,6\n") + below;
    EXPECT_EQ(Show(file), "farm|wheat|oats: 'A' 1 2; 'B' 3 4; 'C' 5 6") << below;
    EXPECT_THAT(NotesOf(file), HasSubstr("below the table")) << below;
  }
  EXPECT_EQ(Show("year,v\n2001,1\n2002,2\n,Revised in May\n"), "year|v: 2001 1; 2002 2");
  EXPECT_EQ(Show("year,v\n2001,1\n2002,2\nProvisional,\n"), "year|v: 2001 1; 2002 2");
  EXPECT_EQ(Show("a,b\nx,y\nz,w\n\nSource: atlas\n"), "a|b: 'x' 'y'; 'z' 'w'");
}

TEST(DataLayout, SparseRowsAtEitherEndAreData) {
  EXPECT_EQ(
      Show("land,a,b\nAruba,,\nBenin,..,..\nChad,1,2\nFiji,3,4\nYemen,:,:\nZambia,,\n"),
      "land|a|b: 'Aruba' _ _; 'Benin' _ _; 'Chad' 1 2; 'Fiji' 3 4; 'Yemen' _ _; 'Zambia' _ _");
  EXPECT_EQ(Show("year,v\n2000,\n2001,1\n2002,\n"), "year|v: 2000 _; 2001 1; 2002 _");
  EXPECT_EQ(Read("land,v\nA,1\nThe United Kingdom of Great Britain and Northern Ireland,\n").rows,
            2);
  EXPECT_EQ(Show("a,b\n,1\n2,3\n,4\n"), "a|b: _ 1; 2 3; _ 4");
}

TEST(DataLayout, RowsWithTextAmongNumbersAreData) {
  EXPECT_EQ(Show("name,mark\nAnn,absent\nBo,3\nCy,4\nDi,5\n"),
            "name|mark: 'Ann' 'absent'; 'Bo' '3'; 'Cy' '4'; 'Di' '5'");
  EXPECT_EQ(Show("name,a,b\nAnn,ill,ill\nBo,3,4\nCy,5,6\n"),
            "name|a|b: 'Ann' 'ill' 'ill'; 'Bo' '3' '4'; 'Cy' '5' '6'");
  EXPECT_EQ(Show("code,name\nA1,x\nB2,y\n10,z\n11,w\n"),
            "code|name: 'A1' 'x'; 'B2' 'y'; '10' 'z'; '11' 'w'");
  EXPECT_EQ(Show("a,b\nfoo,bar\n1,2\n"), "a|b: 'foo' 'bar'; '1' '2'");
  EXPECT_EQ(Show("title,year\nUp,unknown\nOn,1999\n\nIn,soon\nAt,2001\nBy,2002\n"),
            "title|year: 'Up' 'unknown'; 'On' '1999'; 'In' 'soon'; 'At' '2001'; 'By' '2002'");
  EXPECT_EQ(Show("age,n\nUnder 1,7\n1,8\n2,9\n3,9\nOlder,5\n"),
            "age|n: 'Under 1' 7; '1' 8; '2' 9; '3' 9; 'Older' 5");
  EXPECT_EQ(Show("name,mark\nBo,3\nCy,4\nDi,5\nAnn,absent\n"),
            "name|mark: 'Bo' '3'; 'Cy' '4'; 'Di' '5'; 'Ann' 'absent'");
  EXPECT_EQ(Show("key,value\ntitle,Hello\nwidth,3\nheight,4\nsource,web\n"),
            "key|value: 'title' 'Hello'; 'width' '3'; 'height' '4'; 'source' 'web'");
  EXPECT_EQ(Show("name,n\nSeries A,\nSeries B,2\nUnit 3,3\nUnit 4,\n"),
            "name|n: 'Series A' _; 'Series B' 2; 'Unit 3' 3; 'Unit 4' _");
}

TEST(DataLayout, UnitRows) {
  EXPECT_EQ(Show("farm,area,crop\n,ha,t\nA,1,2\n"), "farm|area|crop: 'A' 1 2");
  EXPECT_EQ(Show("farm,area\n(name),km2\nA,1\nB,2\n"), "farm|area: 'A' 1; 'B' 2");
  EXPECT_EQ(Show("farm,area,crop\n,-,-\nA,1,2\n"), "farm|area|crop: 'A' 1 2");
  EXPECT_EQ(Show("time,heat\ns,°C\n0,20\n1,21\n"), "time|heat: 0 20; 1 21");
  EXPECT_THAT(NotesOf("farm,area,crop\n,ha,t\nA,1,2\n"), HasSubstr("\"ha\" and \"t\""));
}

TEST(DataLayout, GroupsJoinTheNamesOnlyToTellThemApart) {
  EXPECT_EQ(Show(",Crops,\nfarm,wheat,oats\nA,1,2\n"), "farm|wheat|oats: 'A' 1 2");
  EXPECT_EQ(Show(",2019,,2020,\ntown,men,women,men,women\nA,1,2,3,4\nB,9,7,8,5\n"),
            "town|2019 men|2019 women|2020 men|2020 women: 'A' 1 2 3 4; 'B' 9 7 8 5");
  EXPECT_EQ(Show("town,Men,,Women,\n,n,%,n,%\nA,1,2,3,5\nB,9,7,8,5\n"),
            "town|Men n|Men %|Women n|Women %: 'A' 1 2 3 5; 'B' 9 7 8 5");
  EXPECT_EQ(Show("town,Men,Men,Women,Women\n,2019,2020,2019,2020\nA,1,2,3,5\nB,9,7,8,5\n"),
            "town|Men 2019|Men 2020|Women 2019|Women 2020: 'A' 1 2 3 5; 'B' 9 7 8 5");
}

TEST(DataLayout, HeadersThatAreNumbersOrDates) {
  EXPECT_EQ(Show("land,2019,2020\nA,1,5\n"), "land|2019|2020: 'A' 1 5");
  EXPECT_EQ(Show("2019,2020\n1,5\n"), "2019|2020: 1 5");
  EXPECT_EQ(Show("land,2020\nA,1\nB,2\n"), "land|2020: 'A' 1; 'B' 2");
  EXPECT_EQ(Show("land,2019,2020\nA,1850,1900\nB,1999,1800\n"),
            "land|2019|2020: 'A' 1850 1900; 'B' 1999 1800");
  EXPECT_EQ(Show("land,1/22/20,1/23/20\nA,1,5\n"), "land|1/22/20|1/23/20: 'A' 1 5");
  EXPECT_EQ(Show("size,10,20,30\nA,1,5,2\n"), "size|10|20|30: 'A' 1 5 2");
  EXPECT_EQ(Show(",0,1\n0,7,8\n1,9,6\n"), "column1|0|1: 0 7 8; 1 9 6");
  EXPECT_EQ(Show("name,a,b\nA,2000,2010\nB,5,7\n"), "name|a|b: 'A' 2000 2010; 'B' 5 7");
  EXPECT_EQ(Show(",a,b\nA,2000,2010\nB,5,7\n"), "column1|a|b: 'A' 2000 2010; 'B' 5 7");
  EXPECT_EQ(Show("v,v,v\nA,1,2\nB,5,7\n"), "v|v_2|v_3: 'A' 1 2; 'B' 5 7");
}

TEST(DataLayout, NoHeader) {
  EXPECT_EQ(Show("1,2\n3,4\n"), "column1|column2: 1 2; 3 4");
  EXPECT_EQ(Show("Ann,3\nBo,4\n"), "column1|column2: 'Ann' 3; 'Bo' 4");
  EXPECT_EQ(Show("31/01/2020,-4.5,Tea\n01/02/2020,9,Pay\n"),
            "column1|column2|column3: 2020-01-31 -4.5 'Tea'; 2020-02-01 9 'Pay'");
  EXPECT_THAT(NotesOf("1,2\n3,4\n"), HasSubstr("option header"));
}

TEST(DataLayout, EmptyAndRepeatedNames) {
  EXPECT_EQ(Show("a,,a,a_2,,\n1,2,3,4,5,\n"), "a|column2|a_3|a_2|column5: 1 2 3 4 5");
  EXPECT_EQ(Show("a,b,\n1,2\n3,4\n"), "a|b: 1 2; 3 4");
  EXPECT_EQ(Show("a,b\n1,2,\n3,4,\n"), "a|b: 1 2; 3 4");
  EXPECT_EQ(Show("a,b\n"), "a|b");
  EXPECT_EQ(Show("\"x\",\"y\"\n\"r1\",3,4\n\"r2\",5,7\n"), "column1|x|y: 'r1' 3 4; 'r2' 5 7");
}

TEST(DataLayout, HashSigns) {
  EXPECT_EQ(Show("#,name\n1,Ann\n"), "#|name: 1 'Ann'");
  EXPECT_EQ(Show("# of cases,town\n1,Ulm\n"), "# of cases|town: 1 'Ulm'");
  EXPECT_EQ(Show("hex,name\n#f00,red\n#0f0,green\n"), "hex|name: '#f00' 'red'; '#0f0' 'green'");
  EXPECT_EQ(Show("a,b\n1,2\n# \"gap\n#3 was lost\n4,5\n"), "a|b: 1 2; 4 5");
}

TEST(DataLayout, RowsAmongTheData) {
  const std::string file = "year,v\n2001,1\n\n , \nyear,v\nAfter the merger,\n2002,2\n2003,3\n";
  EXPECT_EQ(Show(file), "year|v: 2001 1; 2002 2; 2003 3");
  EXPECT_THAT(NotesOf(file), AllOf(HasSubstr("2 lines with no cells"),
                                   HasSubstr("repeat of the header"), HasSubstr("heading")));
  EXPECT_EQ(Show("a,b\nx,1\ny,2\n\nz,\n\nw,3\n"), "a|b: 'x' 1; 'y' 2; 'z' _; 'w' 3");
}

TEST(DataLayout, Totals) {
  EXPECT_EQ(Show("year,v\n2001,1\n2002,2\nTotal,3\n"), "year|v: 2001 1; 2002 2");
  EXPECT_EQ(Show("farm,v\nA,1\nB,2\nTotal,3\n"), "farm|v: 'A' 1; 'B' 2; 'Total' 3");
  EXPECT_THAT(NotesOf("farm,v\nA,1\nB,2\nTotal,3\n"), HasSubstr("looks like a total"));
}

TEST(DataLayout, ASecondTableIsNotMergedIn) {
  const std::string file = "farm,wheat\nA,1\nB,2\nC,3\n\nBy year\nyear,oats\n2001,5\n";
  EXPECT_EQ(Show(file), "farm|wheat: 'A' 1; 'B' 2; 'C' 3");
  EXPECT_THAT(NotesOf(file), HasSubstr("skip: 5"));
  EXPECT_EQ(Show(file, R"({"skip": 5})"), "year|oats: 2001 5");
  EXPECT_EQ(Show("Men\nage,n\n1,5\n2,6\n\nWomen\nage,n\n1,7\n2,8\n"), "age|n: 1 5; 2 6");
}

TEST(DataLayout, OptionsOverruleTheSearch) {
  EXPECT_EQ(Show("a,b\nx,y\n", R"({"header": false})"), "column1|column2: 'a' 'b'; 'x' 'y'");
  EXPECT_EQ(Show("1,2\n3,4\n", R"({"header": true})"), "1|2: 3 4");
  EXPECT_EQ(Show("a,b\n,kg\nx,1\n", R"({"header": 1})"), "a|b: _ 'kg'; 'x' '1'");
  EXPECT_EQ(Show("Title\na,b\n,kg\nx,1\n", R"({"header": 2})"), "a|b kg: 'x' 1");
  EXPECT_EQ(Show("\"odd\nq,r\na,b\n1,2\n", R"({"skip": 2})"), "a|b: 1 2");
  EXPECT_EQ(Show("a,,\nx,y,z\np,q,r\n", R"({"skip": 0, "header": 1})"),
            "a|column2|column3: 'x' 'y' 'z'; 'p' 'q' 'r'");
  EXPECT_THAT(Show("a,b\n1,2\n", R"({"header": 3})"), HasSubstr("more rows"));
}

TEST(DataLayout, TheEndOfALongFileIsJudgedToo) {
  std::string file = "name,v\n";
  for (int i = 0; i < 5000; ++i) file += "n," + std::to_string(i) + "\n";
  EXPECT_EQ(Read(file + "\nSource: a loop\n").rows, 5000);
  EXPECT_THAT(Show(file + "n,1,2\n"), StartsWith("t.csv:5002:"));
  EXPECT_EQ(Read(file + "n,007\n").columns[1].type, ColumnType::kText);
}

}  // namespace
}  // namespace limpid::data::test
