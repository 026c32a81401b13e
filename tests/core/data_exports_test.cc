#include "tests/core/data_support.h"

namespace limpid::data::test {
namespace {

// Small files with made-up figures, in the shapes that offices, banks and instruments export.

TEST(DataExports, SeriesUnderManyRowsOfMetadata) {
  EXPECT_EQ(Show(",Jobs ; Men ;,Jobs ; Women ;\nUnit,000,000\nSeries Type,Trend,Trend\n"
                 "Data Type,STOCK,STOCK\nFrequency,Month,Month\nCollection Month,1,1\n"
                 "Series Start,Feb-1978,Feb-1978\nSeries End,Mar-1978,Mar-1978\nNo. Obs,2,2\n"
                 "Series ID,A1X,A2L\nFeb-1978,38.5,21.5\nMar-1978,38.7,21.9\n"),
            "column1|Jobs ; Men ;|Jobs ; Women ;: 1978-02-01 38.5 21.5; 1978-03-01 38.7 21.9");
  EXPECT_EQ(Show("\"Title\",\"Output\"\n\"CDID\",\"ABCD\"\n\"PreUnit\",\"\"\n\"Unit\",\"m\"\n"
                 "\"Release date\",\"23-12-2024\"\n\"Important notes\",\n\"1948\",\"42\"\n"
                 "\"1949\",\"43\"\n\"1949 Q1\",\"11\"\n"),
            "Title|Output: '1948' 42; '1949' 43; '1949 Q1' 11");
}

TEST(DataExports, PivotWithLegendAndNumberedFootnotes) {
  EXPECT_EQ(
      Show("\uFEFF\"Prices, monthly 1 2\"\n\"Frequency: Monthly\"\n\"Table: 18-10\"\n\"\"\n\n"
           "\"Geography\",\"North\",,\n\"Products 3\",\"May 2020\",\"June 2020\",\"July 2020\"\n"
           ",\"2002=100\",,\n\"Food\",\"1,154.5\",\"155.1E\",\"x\"\n"
           "\"Rent\",\"146.0\",\"..\",\"147.2\"\n\"Fuel\",\"99.0\",\"98.5\",\"97.1\"\n\n"
           "Symbol legend:\n..,not available\nE,use with caution\n\nFootnotes:\n"
           "1,\"Not adjusted.\"\n2,\"See the guide.\"\n3,\"By use.\"\n4,\"Rounded.\"\n"
           "5,\"Revised.\"\n6,\"Estimated.\"\n\n\"How to cite: the office\"\n"),
      "Products 3|May 2020|June 2020|July 2020: 'Food' 1154.5 155.1 _; 'Rent' 146 _ 147.2; "
      "'Fuel' 99 98.5 97.1");
}

TEST(DataExports, GermanOfficeTable) {
  EXPECT_EQ(
      Show("Tabelle: 12411\nBev\xF6lkerung: L\xE4nder, Stichtag;;;\nFortschreibung;;;\n"
           ";Geschlecht;;\n;m\xE4nnlich;weiblich;Anteil\n;Anzahl;Anzahl;%\n"
           "Nord;1.234.567;1.300.000;48,7\nS\xFC"
           "d;950;12.500;-\n__________\n"
           "\"Ab 2011: Ergebnisse;\nauf neuer Grundlage.\"\n\xA9 Amt, 2021\nStand: 21.07.2021\n"),
      "column1|männlich|weiblich|Anteil: 'Nord' 1234567 1300000 48.7; 'Süd' 950 12500 _");
}

TEST(DataExports, FrenchSeries) {
  EXPECT_EQ(Show("\"Libellé\";\"Indice des prix\";\"Codes\"\n\"idBank\";\"001759970\";\"\"\n"
                 "\"Dernière mise à jour\";\"15/01/2021 08:45\";\"\"\n\"Période\";\"\";\"\"\n"
                 "\"2020-12\";\"104.96\";\"P\"\n\"2020-11\";\"104.73\";\"A\"\n"
                 "\"2020-10\";\"104.51\";\"A\"\n"),
            "Période|Indice des prix|Codes: 2020-12-01 104.96 'P'; 2020-11-01 104.73 'A'; "
            "2020-10-01 104.51 'A'");
}

TEST(DataExports, CodesOverLabels) {
  EXPECT_EQ(
      Show("GEO_ID,NAME,B01_001E,B01_001M,\n"
           "Geography,Geographic Area Name,Estimate!!Total,Margin of Error!!Total,\n"
           "04US01,North,5028092,*****,\n04US02,South,734821,120,\n"),
      "GEO_ID|NAME|B01_001E|B01_001M: '04US01' 'North' 5028092 _; '04US02' 'South' 734821 120");
}

TEST(DataExports, PaddedSeriesUnderAKey) {
  EXPECT_EQ(Show("Labor force\nOriginal Data Value\n\nSeries Id:,LN140\nSeasonally Adjusted\n"
                 "Series title:,Rate\nAge:,16 years and over\nYears:,2019 to 2020\n\n"
                 "Year,Jan,Feb,Mar\n2019,4.0,3.8,3.8\n2020,3.5,3.5(P), \n"),
            "Year|Jan|Feb|Mar: 2019 4 3.8 3.8; 2020 3.5 3.5 _");
  EXPECT_EQ(
      Show(
          "series_id   \tyear\tperiod\t   value\tfootnote_codes\nCU01   \t1997\tM01\t   159.4\t\n"),
      "series_id|year|period|value|footnote_codes: 'CU01' 1997 'M01' 159.4 _");
}

TEST(DataExports, AlignedReadingsUnderComments) {
  const std::string file =
      "# Monthly means, \"as measured\n# Missing months are -99.99.\n#\n# year month   mean\n"
      "  1958   3   315.71\n  1958   4   -99.99\n  1958   5   317.50\n";
  EXPECT_EQ(Show(file, "", "co2.txt"), "year|month|mean: 1958 3 315.71; 1958 4 _; 1958 5 317.5");
  EXPECT_EQ(
      Show("Land-Ocean Index (C)\n--------------------\n\nYear No_Smoothing  Lowess(5)\n"
           "----------------------------\n1880     -0.16     -0.09\n1881     -0.08     -0.12\n",
           "", "graph.txt"),
      "Year|No_Smoothing|Lowess(5): 1880 -0.16 -0.09; 1881 -0.08 -0.12");
  EXPECT_EQ(
      Show("Oxford\nLocation: 4509E 2072N, 63 metres\nEstimated data is marked with a *.\n"
           "   yyyy  mm   tmax    rain\n              degC      mm\n"
           "   1853   1    8.4    62.8\n   1853   2    ---    29.3*\n   1853   3    7.7    25.9\n",
           "", "station.txt"),
      "yyyy|mm|tmax|rain: 1853 1 8.4 62.8; 1853 2 _ 29.3; 1853 3 7.7 25.9");
  EXPECT_EQ(Show("Global Anomalies, January\nUnits: Degrees Celsius\nBase Period: 1901-2000\n"
                 "Missing: -999\nYear,Value\n1880,-0.12\n1881,-999\n"),
            "Year|Value: 1880 -0.12; 1881 _");
}

TEST(DataExports, AlignedTableWithARepeatedHeaderAndAnAfterword) {
  EXPECT_EQ(Show("   Index in 0.01 degrees\n\nYear  Jan  Feb\n1880  -18  -24\n1881  -19  "
                 "-14\n\nYear  Jan  Feb\n"
                 "1901  -20 ****\n\nDivide by 100 to get degrees.\n",
                 "", "index.txt"),
            "Year|Jan|Feb: 1880 -18 -24; 1881 -19 -14; 1901 -20 _");
}

TEST(DataExports, BankStatements) {
  EXPECT_EQ(Show("\"Konto:\";\"DE12 3456\";\n\n\"Von:\";\"01.03.2020\";\n\"Bis:\";\"31.03.2020\";\n"
                 "\"Kontostand:\";\"1.234,56 EUR\";\n\n\"Tag\";\"Text\";\"Betrag\";\"Ref\";\n"
                 "\"02.03.2020\";\"Miete\";\"-1.050,00\";\"007\";\n"
                 "\"03.03.2020\";\"Tee\";\"-3,50\";\"008\";\n"),
            "Tag|Text|Betrag|Ref: 2020-03-02 'Miete' -1050 '007'; 2020-03-03 'Tee' -3.5 '008'");
  EXPECT_EQ(
      Show(
          "Description,,Summary Amt.\nBeginning balance,,\"1,000.00\"\nTotal credits,,\"50.00\"\n\n"
          "Date,Description,Amount,Running Bal.\n01/14/2020,Opening,,\"1,000.00\"\n"
          "01/15/2020,Refund,\"50.00\",\"1,050.00\"\n"),
      "Date|Description|Amount|Running Bal.: 2020-01-14 'Opening' _ 1000; "
      "2020-01-15 'Refund' 50 1050");
}

TEST(DataExports, DatabaseQueryWithACredit) {
  EXPECT_EQ(Show("Country Name,Country Code,2019 [YR2019],2020 [YR2020]\nChad,TCD,1.5,..\n"
                 "Fiji,FJI,2.5,3\n,,,\n,,,\nData from database: Indicators,,,\n"
                 "Last Updated: 12/16/2021,,,\n"),
            "Country Name|Country Code|2019 [YR2019]|2020 [YR2020]: 'Chad' 'TCD' 1.5 _; "
            "'Fiji' 'FJI' 2.5 3");
  EXPECT_EQ(
      Show("Growth (annual percent),1980,1981\n,,\nChad,no data,1.5\nFiji,2,3\n,,\n©Fund, 2023,\n"),
      "Growth (annual percent)|1980|1981: 'Chad' _ 1.5; 'Fiji' 2 3");
  EXPECT_EQ(Show("DATE,RATE\n2020-01-01,.\n2020-01-02,1.88\n"),
            "DATE|RATE: 2020-01-01 _; 2020-01-02 1.88");
}

TEST(DataExports, YearsOverAMeasure) {
  EXPECT_EQ(Show("\"\",\"Cases\",\"Cases\"\n\"Country\",\" 2016\",\" 2015\"\n\"Chad\",\"1 "
                 "200\",\"No data\"\n"
                 "\"Fiji\",\"35\",\"41\"\n"),
            "Country|2016|2015: 'Chad' 1200 _; 'Fiji' 35 41");
}

TEST(DataExports, SheetWithAMargin) {
  EXPECT_EQ(Show(",,,\n,Table 1: Harvest,,\n,,,\n,Farm,Wheat,Oats\n,A,1,2\n,B,3,4\n,,,\n"
                 ",Source: survey,,\n"),
            "column1|Farm|Wheat|Oats: _ 'A' 1 2; _ 'B' 3 4");
}

}  // namespace
}  // namespace limpid::data::test
