#include "tests/core/data_support.h"

namespace limpid::data::test {
namespace {

constexpr const char* kAsNumber = R"({"types": {"v": "number"}})";
constexpr const char* kAsDate = R"({"types": {"v": "date"}})";

TEST(DataNumbers, Spellings) {
  EXPECT_EQ(Values({"1", "-.31", "+0.5", "1e3", "2.5E-2", "5.", "-Inf"}),
            "1 -0.31 0.5 1000 0.025 5 -Infinity");
  EXPECT_EQ(Values({"0.30000000000000004", "1.7976931348623157e308"}),
            "0.30000000000000004 1.7976931348623157e+308");
  EXPECT_EQ(Values({"1,234", "1,234,567.5", "12,34,567"}), "1234 1234567.5 1234567");
  EXPECT_EQ(Values({"1.234", "12,5", "1.234.567"}), "1234 12.5 1234567");
  EXPECT_EQ(Values({"1 234,5", "12\u00A0000", "1\u202F000\u202F000"}), "1234.5 12000 1000000");
  EXPECT_EQ(Values({"1'234.50", "7"}), "1234.5 7");
  EXPECT_EQ(Values({"$1,200", "-$5", "$-6"}), "1200 -5 -6");
  EXPECT_EQ(Values({"$5", "($7)", "$ (8)", "$ -"}), "5 -7 -8 _");
  EXPECT_EQ(Values({"12,50 €", "€3"}), "12.5 3");
  EXPECT_EQ(Values({"CHF 12.5", "3 CHF"}), "12.5 3");
  EXPECT_EQ(Values({"45%", "4.5 %", "-1%"}), "45 4.5 -1");
  EXPECT_EQ(Values({"−3", "–4", "5-"}), "-3 -4 -5");
  EXPECT_EQ(Values({"125 b", "3 ep", "4(p)", "5 [r]", "6*", "7.5E", "8", ": c"}),
            "125 3 4 5 6 7.5 8 _");
}

TEST(DataNumbers, WhatOnlyLooksLikeANumberStaysText) {
  const std::vector<std::vector<std::string>> columns = {
      {"12", "007"},        {"1", "9007199254740993"},
      {"1", "5k"},          {"1", "5 M"},
      {"1", "221B"},        {"12E", "14E"},
      {"1", "<5"},          {"1", "1-2"},
      {"$1", "€2"},         {"1,5", "2.5"},
      {"1", "1,23,4"},      {"1", "0x1F"},
      {"1", "1e999"},       {"1", "10.0.0.1"},
      {"-1", "(2)"},        {"5 kg", "6 kg"},
      {"1.2.10", "1.3.11"}, {"+4915112345678", "+4915112345679"},
      {"F", "M"},           {"1", "(2"}};
  for (const auto& cells : columns) {
    EXPECT_EQ(Values(cells), "'" + cells[0] + "' '" + cells[1] + "'");
  }
  EXPECT_EQ(Values({"15833943400000000", "9007199254740991"}),
            "15833943400000000 9007199254740991");
}

TEST(DataNumbers, ANearMissIsExplained) {
  EXPECT_THAT(NotesOf(FileOf({"1", "2", "about 3", "4"})),
              HasSubstr("Column \"v\" stays text: \"about 3\" on line 4"));
  EXPECT_EQ(Values({"1", "2", "n/k"}, R"({"missing": "n/k"})"), "1 2 _");
  EXPECT_EQ(Values({"5 kg", "007 kg"}, kAsNumber), "5 7");
  EXPECT_THAT(Show(FileOf({"1", "two"}), kAsNumber),
              StartsWith("t.csv:3: \"two\" in column \"v\""));
  EXPECT_THAT(Show(FileOf({"1 kg", "2 g"}), kAsNumber), HasSubstr("another currency or unit"));
}

TEST(DataNumbers, AnAmbiguousMarkNamesTheOption) {
  EXPECT_EQ(Values({"1,234", "2,345"}), "'1,234' '2,345'");
  EXPECT_EQ(Values({"1.234", "2.345"}, "", ';'), "'1.234' '2.345'");
  EXPECT_EQ(Values({"950", "12.500"}), "'950' '12.500'");
  EXPECT_THAT(NotesOf(FileOf({"1,234"})), AllOf(HasSubstr("\"v\""), HasSubstr("option decimal")));
  EXPECT_THAT(Show(FileOf({"1,234"}), kAsNumber), HasSubstr("option decimal"));
  EXPECT_EQ(Values({"1,234"}, R"({"decimal": "."})"), "1234");
  EXPECT_EQ(Values({"1,234", "1.234"}, R"({"decimal": ","})"), "1.234 1234");
  EXPECT_EQ(Values({"1.5"}, R"({"decimal": ","})"), "'1.5'");
}

TEST(DataNumbers, CluesSettleAnAmbiguousMark) {
  EXPECT_EQ(Values({"1.234", "2.345"}), "1.234 2.345");
  EXPECT_EQ(Values({"1,234", "0,345"}), "1.234 0.345");
  EXPECT_EQ(Values({"950", "12,500"}), "950 12500");
  EXPECT_EQ(Show("a;b\n1.234;0,5\n"), "a|b: 1234 0.5");
  EXPECT_EQ(Show("a;b\n1,234;0.5\n"), "a|b: 1234 0.5");
  EXPECT_THAT(NotesOf("a;b\n1.234;0,5\n"), HasSubstr("option decimal"));
}

TEST(DataMissing, Marks) {
  EXPECT_EQ(Values({"1", "", "NA", "n/a", "#N/A", "..", ":", "-", "—", "***", "NaN", "null", "[x]",
                    "(D)", "#DIV/0!", "x", " "}),
            "1 _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _");
  EXPECT_EQ(Values({"2020-01-02", "NA"}), "2020-01-02 _");
  EXPECT_EQ(Show("k,a,b,c\nx,:,1,\ny,:,2,\n"), "k|a|b|c: 'x' _ 1 _; 'y' _ 2 _");
  EXPECT_EQ(Read("k,a,b\nx,:,1\ny,:,2\n").columns[1].type, ColumnType::kNumber);
}

TEST(DataMissing, NaAmongText) {
  EXPECT_EQ(Values({"FR", "NA", "DE"}), "'FR' 'NA' 'DE'");
  EXPECT_EQ(Show("iso,n\nFR,NA\nNA,2\n"), "iso|n: 'FR' _; 'NA' 2");
  EXPECT_EQ(Show("c,n\nNA,NA\nNA,2\n"), "c|n: 'NA' _; 'NA' 2");
  EXPECT_EQ(Show("sex,n\nmale,1\nNA,NA\n"), "sex|n: 'male' 1; _ _");
  EXPECT_EQ(Values({"None", "Null", "-", "#N/A", "mild"}), "'None' 'Null' '-' _ 'mild'");
  EXPECT_EQ(Values({"FR", "NA"}, R"({"missing": ["NA"]})"), "'FR' _");
}

TEST(DataMissing, Sentinels) {
  EXPECT_EQ(Values({"3", "-9999", "4", "-9999"}), "3 _ 4 _");
  EXPECT_EQ(Values({"3", "-9999", "4", "-9999"}, kAsNumber), "3 -9999 4 -9999");
  EXPECT_EQ(Values({"3", "-99.99", "4"}), "3 -99.99 4");
  EXPECT_THAT(NotesOf(FileOf({"3", "-99.99", "4"})), HasSubstr("missing: \"-99.99\""));
  EXPECT_EQ(Values({"-700", "-999", "-999"}), "-700 -999 -999");
  EXPECT_EQ(Values({"3", "-1.00"}, R"({"missing": "-1"})"), "3 _");
}

TEST(DataBooleans, Spellings) {
  EXPECT_EQ(Values({"TRUE", "false", "", "WAHR"}), "true false _ true");
  EXPECT_EQ(Values({"true", "maybe"}), "'true' 'maybe'");
  EXPECT_EQ(Values({"Yes", "no", "1", "N"}, R"({"types": {"v": "boolean"}})"),
            "true false true false");
}

TEST(DataDates, Spellings) {
  for (const char* cell : {"2024-01-31",
                           "2024/1/31",
                           "31/01/2024",
                           "1/31/2024",
                           "31.01.2024",
                           "31-01-2024",
                           "31/1/24",
                           "31 Jan 2024",
                           "31-JAN-24",
                           "Jan 31 2024",
                           "January 31st, 2024",
                           "Wednesday, 31 January 2024",
                           "31JAN2024",
                           "31. Januar 2024",
                           "31 janv. 2024",
                           "31 de enero de 2024",
                           "2024-Jan-31",
                           "2024年1月31日",
                           "2024-01-31T00:00:00Z",
                           "1/31/2024 12:00:00 AM"}) {
    EXPECT_EQ(Values({cell}), "2024-01-31") << cell;
  }
  for (const char* cell : {"2024-03", "2024M03", "03/2024", "Mar 2024", "2024 MAR", "März 2024"}) {
    EXPECT_EQ(Values({cell}), "2024-03-01") << cell;
  }
  EXPECT_EQ(Values({"Jan-20", "Feb-20", "Mar-20"}), "2020-01-01 2020-02-01 2020-03-01");
  EXPECT_EQ(Show("date,n\n20240131,20240131\n"), "date|n: 2024-01-31 20240131");
}

TEST(DataDates, Times) {
  EXPECT_EQ(
      Values({"2024-01-31 9:30", "2024-01-31T09:30:05.25Z", "2024-01-31T00:30+01:00",
              "Wed, 31 Jan 2024 1:05 PM GMT"}),
      "2024-01-31T09:30:00Z 2024-01-31T09:30:05.250Z 2024-01-30T23:30:00Z 2024-01-31T13:05:00Z");
}

TEST(DataDates, WhatIsNoDayStaysText) {
  for (const char* cell :
       {"2023-02-29", "2024-13-01", "31/31/2024", "2024-01-31 25:00", "10:30", "May", "2024 Q1",
        "2011-12", "Jan-20", "5 May", "1234-05", "12 Market 2020"}) {
    EXPECT_EQ(Values({cell}), "'" + std::string(cell) + "'");
  }
  EXPECT_EQ(Values({"2024-Q2", "1999", "45322", "202403"}, kAsDate),
            "2024-04-01 1999-01-01 2024-01-31 2024-03-01");
}

TEST(DataDates, TheOrderComesFromAllCells) {
  EXPECT_EQ(Values({"03/04/2020", "13/04/2020"}), "2020-04-03 2020-04-13");
  EXPECT_EQ(Values({"03/04/2020", "04/13/2020"}), "2020-03-04 2020-04-13");
  EXPECT_EQ(Values({"13/04/2020", "04/13/2020"}), "'13/04/2020' '04/13/2020'");
  EXPECT_EQ(Show("a,b\n03/04/2020,04/13/2020\n"), "a|b: 2020-03-04 2020-04-13");
  EXPECT_EQ(Values({"01/01/2020", "01/01/2021"}), "2020-01-01 2021-01-01");
  EXPECT_THAT(
      Values({"1/1/20", "4/1/20", "7/1/20", "10/1/20", "1/1/21", "4/1/21", "7/1/21", "10/1/21"}),
      StartsWith("2020-01-01 2020-04-01"));
}

TEST(DataDates, AnAmbiguousOrderNamesTheOption) {
  EXPECT_EQ(Values({"03/04/2020", "05/06/2020"}), "'03/04/2020' '05/06/2020'");
  EXPECT_THAT(NotesOf(FileOf({"03/04/2020"})),
              AllOf(HasSubstr("\"v\""), HasSubstr("option dates")));
  EXPECT_EQ(Values({"03/04/2020", "2020-01-02"}, R"({"dates": "dmy"})"), "2020-04-03 2020-01-02");
  EXPECT_EQ(Values({"03/04/2020"}, R"({"dates": "mdy"})"), "2020-03-04");
  EXPECT_EQ(Values({"03/04/05"}, R"({"dates": "ymd"})"), "2003-04-05");
  EXPECT_EQ(Values({"13/04/2020"}, R"({"dates": "mdy"})"), "'13/04/2020'");
}

TEST(DataEdits, ACellIsReadAsItsColumnIsSpelled) {
  EXPECT_EQ(ReadCell(" 1,234 ", ColumnType::kNumber), 1234);
  EXPECT_EQ(ReadCell("1,234", ColumnType::kNumber, {true, {}}), 1.234);
  EXPECT_EQ(ReadCell("1.5%", ColumnType::kNumber, {true, {}}), 1.5);
  EXPECT_EQ(ReadCell("5k", ColumnType::kNumber), std::nullopt);
  EXPECT_TRUE(std::isnan(ReadCell("", ColumnType::kNumber).value_or(0)));
  EXPECT_EQ(ReadCell("no", ColumnType::kBoolean), 0);
  EXPECT_EQ(ReadCell("02/01/1970", ColumnType::kDate), std::nullopt);
  EXPECT_EQ(ReadCell("02/01/1970", ColumnType::kDate, {false, DateOrder::kDmy}),
            kMillisecondsPerDay);
}

}  // namespace
}  // namespace limpid::data::test
