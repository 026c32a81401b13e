#include "tests/core/data_support.h"

namespace limpid::data::test {
namespace {

TEST(DataHeaders, SurveyQuestionsUnderTheirCodes) {
  EXPECT_EQ(Show("V1,V2,V3,Q1\nId,Began,Done,Cars owned\nR1,2021-04-13,1,0\n"),
            "V1|V2|V3|Q1: 'R1' 2021-04-13 1 0");
  EXPECT_EQ(Show("ResponseId,Q1,Q2\nResponse ID,Do you swim?,Where?\n"
                 R"("{""ImportId"":""a""}","{""ImportId"":""b""}","{""ImportId"":""c""}")"
                 "\nR1,Yes,Lake\nR2,No,\n"),
            "ResponseId|Q1|Q2: 'R1' 'Yes' 'Lake'; 'R2' 'No' _");
  EXPECT_EQ(Show("topic,ask,then\nTax,Why?,How?\nRent,When?,Who?\n"),
            "topic|ask|then: 'Tax' 'Why?' 'How?'; 'Rent' 'When?' 'Who?'");
}

TEST(DataHeaders, SurveyChoicesUnderTheirQuestion) {
  EXPECT_EQ(Show("Id,Pets?,,Age\n,Cat,Dog,Response\n71,Cat,,young\n72,,Dog,old\n"),
            "Id|Pets? Cat|Pets? Dog|Age: 71 'Cat' _ 'young'; 72 _ 'Dog' 'old'");
  EXPECT_EQ(Show("id,name,town\n,Ann,Ulm\n2,Bo,Hof\n3,Cy,Aue\n"),
            "id|name|town: _ 'Ann' 'Ulm'; 2 'Bo' 'Hof'; 3 'Cy' 'Aue'");
}

TEST(DataHeaders, AScaleAmongUnits) {
  for (const char* units : {";1000;%", ";1000;1000", "Unit;000;000", "name;1 000;Per cent"}) {
    EXPECT_EQ(Show(std::string("land;cows;share\n") + units + "\nA;31;61\nB;30;63\n"),
              "land|cows|share: 'A' 31 61; 'B' 30 63")
        << units;
  }
  EXPECT_EQ(Show("land,a,b\nA,1000,1000\nB,30,63\n"), "land|a|b: 'A' 1000 1000; 'B' 30 63");
}

TEST(DataHeaders, RowNamesAsRWritesThem) {
  for (const char* file :
       {"x\ty\nyew\t1.5\t3\nfir\t2.5\t4\n", "x y\nyew 1.5 3\nfir 2.5 4\n",
        "x,y\nyew,1.5,3\nfir,2.5,4\n", "\"x\" \"y\"\n\"yew\" 1.5 3\n\"fir\" 2.5 4\n",
        "      x y\nyew 1.5 3\nfir 2.5 4\n"}) {
    EXPECT_EQ(Show(file, "", "t.txt"), "column1|x|y: 'yew' 1.5 3; 'fir' 2.5 4") << file;
  }
  EXPECT_THAT(Show("town,people\nA,1,200\nB,3,400\n"), HasSubstr("needs quotes"));
}

TEST(DataHeaders, TheIndexRowOfPandas) {
  EXPECT_EQ(Show(",,kg,kg\n,,min,max\ntree,plot,,\nyew,a,1,2\nfir,b,3,4\n"),
            "tree|plot|kg min|kg max: 'yew' 'a' 1 2; 'fir' 'b' 3 4");
  EXPECT_EQ(Show("        kg   m\ntree\nyew    1.5   3\nfir    2.5   4\n", "", "t.txt"),
            "tree|kg|m: 'yew' 1.5 3; 'fir' 2.5 4");
  EXPECT_EQ(Show(",a,b\nAruba,,\nChad,1,2\nFiji,3,4\n"),
            "column1|a|b: 'Aruba' _ _; 'Chad' 1 2; 'Fiji' 3 4");
}

TEST(DataHeaders, SeveralLevelsOverNumberedWeeks) {
  EXPECT_EQ(Show("Week,1,,2,,3,\nEnded,2020-01-03,,2020-01-10,,2020-01-17,\n,in,out,in,out,in,"
                 "out\nA,9,2,7,4,1,8\nB,5,5,3,9,2,2\n"),
            "Ended|2020-01-03 in|2020-01-03 out|2020-01-10 in|2020-01-10 out|2020-01-17 "
            "in|2020-01-17 out: 'A' 9 2 7 4 1 8; 'B' 5 5 3 9 2 2");
}

TEST(DataHeaders, TheLastRowAboutTheSeriesNamesTheDates) {
  EXPECT_EQ(
      Show("Description,Rate,Yield\nUnit:,%,%\nTime Period,R1,Y1\n2021-01,1,2\n2021-02,3,4\n"),
      "Time Period|Rate|Yield: 2021-01-01 1 2; 2021-02-01 3 4");
}

TEST(DataHeaders, TheHintThatIsGivenCuresTheFile) {
  const std::string file = "name,a,b,c,d\nx,low,high,7,1\nAnn,1,2,3,4\nBo,3,4,9,4\nCy,5,6,2,4\n";
  EXPECT_THAT(NotesOf(file), AllOf(HasSubstr("set header: 2"), Not(HasSubstr("missing"))));
  EXPECT_EQ(Read(file, R"({"header": 2})").columns[1].type, ColumnType::kNumber);
  EXPECT_THAT(NotesOf("k,v\na,1\nb,2\nc,gone\nd,4\n"),
              AllOf(HasSubstr("option missing"), Not(HasSubstr("header"))));
  EXPECT_THAT(Show("a,b\n1,2,3\n4,5,6\n"), HasSubstr("skip: 1 and header: false"));
  EXPECT_EQ(Read("a,b\n1,2,3\n4,5,6\n", R"({"skip": 1, "header": false})").rows, 2);
}

TEST(DataHeaders, NoRowsFromAFileWithDataIsAnError) {
  EXPECT_THAT(Show("a,b\n1,2\n", R"({"header": 2})"), HasSubstr("no rows of data"));
  EXPECT_EQ(Show("a,b\n"), "a|b");
}

TEST(DataHeaders, SummariesUnderYears) {
  EXPECT_EQ(Show("year,v\n2001,1\n2002,2\n2003,3\n2004,2\n2005,2\nMean,2\nTotal,10\n"),
            "year|v: 2001 1; 2002 2; 2003 3; 2004 2; 2005 2");
}

TEST(DataDeclared, MarksThatThePreambleNames) {
  const auto values = [](const std::string& above, const std::string& mark) {
    return Show("# " + above + "\nk,v\na,2\nb," + mark + "\nc,5\n");
  };
  const std::vector<std::pair<std::string, std::string>> declared = {
      {"Missing: -1", "-1"},
      {"-7 = no data", "-7.0"},
      {"Missing values are coded as 8888.", "8888"},
      {"0 means not measured", "0"},
      {"_FillValue = 1e20", "1e20"},
      {"Missing: -999, -888", "-888"},
      {"UNK = missing, T = trace", "UNK"},
      {"Missing data is marked by \"n/k\".", "n/k"},
      {"Bad value flag: 99900.000", "99900"}};
  for (const auto& [above, mark] : declared)
    EXPECT_EQ(values(above, mark), "k|v: 'a' 2; 'b' _; 'c' 5") << above;
  for (const char* above : {"3 missing values were filled in", "Missing values: 3",
                            "More than 3 days missing is marked by ---."}) {
    EXPECT_EQ(values(above, "3"), "k|v: 'a' 2; 'b' 3; 'c' 5") << above;
  }
}

TEST(DataDigits, OtherDigitsAreReadInNumbersAndDatesButKeptInText) {
  EXPECT_EQ(Values({"１２，６１７", "－３．５", "٤٢"}), "12617 -3.5 42");
  EXPECT_EQ(Values({"２０２４年１月３１日"}), "2024-01-31");
  EXPECT_EQ(Values({"第１区", "２"}), "'第１区' '２'");
  EXPECT_THAT(Read("a,b\nx,１２\n").Spelled(0), ElementsAre("x", "１２"));
}

TEST(DataDigits, DayNumbersUnderANameForADate) {
  for (const char* name : {"OrderDate", "Week ending", "birthdate", "日付"}) {
    EXPECT_THAT(NotesOf(std::string(name) + ",n\n45322,1\n45323.5,2\n"),
                HasSubstr("spreadsheet's dates"))
        << name;
  }
  EXPECT_EQ(NotesOf("salary,n\n45322,1\n"), "");
}

}  // namespace
}  // namespace limpid::data::test
