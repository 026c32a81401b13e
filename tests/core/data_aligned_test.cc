#include "tests/core/data_support.h"

namespace limpid::data::test {
namespace {

// Each text starts with a line break, so that its columns line up here too.
std::string Aligned(const std::string& text) { return Show(text.substr(1), "", "t.txt"); }

TEST(DataAligned, RemarksFlagsAndRowsThatAreShortOrOutOfLine) {
  EXPECT_EQ(Aligned(R"(
Kettle Point
Location: 12E 34N, Lat 50.1 Lon -2.2, 18m up
   year  mo   high    sun
              degC  hours
   1971   1    5.2    ---
  1971    2    9.2   61.0
   1971   3   16.2*  88.1#
   1971   4   19.9
   1971   5   17.9  152.0  Moved to site 2
   1971   6   14.2  100.3# Estimated
Station shut
)"),
            "year|mo|high|sun|remark: 1971 1 5.2 _ _; 1971 2 9.2 61 _; 1971 3 16.2 88.1 _; "
            "1971 4 19.9 _ _; 1971 5 17.9 152 'Moved to site 2'; 1971 6 14.2 100.3 'Estimated'");
}

TEST(DataAligned, ABlankCellStaysInItsColumn) {
  EXPECT_EQ(Aligned(R"(
year    jan    feb     win
1981    7.3    6.8    5.02
1982    4.3    7.3    5.75
1983    7.5           7.41
)"),
            "year|jan|feb|win: 1981 7.3 6.8 5.02; 1982 4.3 7.3 5.75; 1983 7.5 _ 7.41");
}

TEST(DataAligned, CellsThatTouch) {
  EXPECT_EQ(
      Aligned(R"(
        North       South
 Week      t anom      t anom
    1   23.4-0.4    25.1-0.3
    2   24.2 0.3    25.3 0.3
    3   24.4 0.5    25.5 0.4
    4   25.1****    25.8-0.2
)"),
      "Week|North t|North anom|South t|South anom: 1 23.4 -0.4 25.1 -0.3; 2 24.2 0.3 25.3 0.3; "
      "3 24.4 0.5 25.5 0.4; 4 25.1 _ 25.8 -0.2");
}

TEST(DataAligned, TitlesAndCaptionsAreNotNames) {
  const std::string table = "peg    width     tilt\n  1     1.50     0.31\n  2     1.75     0.42\n";
  for (const char* above :
       {"Old Wall Survey\n", "Old Wall Survey\n--------\n", "Wall 7 of 12\n\n",
        "MEASURED FROM THE SOUTH      END\n", "Base Height      0.25\n-------\n"}) {
    EXPECT_EQ(Aligned("\n" + (above + table)), "peg|width|tilt: 1 1.5 0.31; 2 1.75 0.42") << above;
  }
  EXPECT_EQ(Aligned(R"(
Output by land
Land           2019   2020
Cape Verde      3.5
Aruba
Fiji            2.0    3.0
Chad            1.5    2.5
)"),
            "Land|2019|2020: 'Cape Verde' 3.5 _; 'Aruba' _ _; 'Fiji' 2 3; 'Chad' 1.5 2.5");
}

TEST(DataAligned, NamesInComments) {
  EXPECT_EQ(Aligned(R"(
# (-1 no data for #nights in month)
#
#        decimal   change  #nights
#         date
1958    1958.208       -1       -1
1959    1959.292        2       27
)"),
            "column1|decimal date|change|#nights: 1958 1958.208 -1 _; 1959 1959.292 2 27");
  EXPECT_EQ(Aligned("\n% Day, Hour,  Flow\n\n    1     3   0.2\n    2     4   0.3\n"),
            "Day|Hour|Flow: 1 3 0.2; 2 4 0.3");
  EXPECT_EQ(Aligned("\n#DD WSPD\n#dy  m/s\n 11  5.0\n 12   MM\n 13  4.0\n"),
            "DD|WSPD: 11 5; 12 _; 13 4");
}

TEST(DataAligned, AHeaderOfTwoLinesThatComesAgain) {
  const std::string header = "             hill\nYear  Low     top\n";
  EXPECT_EQ(Aligned("\n" + header + "1931   -2      -8\n1932    4       7\n\n" + header +
                    "1933   11       9\n"),
            "Year|Low|top: 1931 -2 -8; 1932 4 7; 1933 11 9");
}

TEST(DataAligned, NamesWithSpaces) {
  EXPECT_EQ(
      Aligned(R"(
             city    pop   area
0        New York   8.40  783.8
1  Rio de Janeiro   6.70    NaN
2            Rome   2.80 1285.0
)"),
      "column1|city|pop|area: 0 'New York' 8.4 783.8; 1 'Rio de Janeiro' 6.7 _; 2 'Rome' 2.8 1285");
  EXPECT_EQ(Aligned("\nRoad        Miles\nRoute 66       12\nRoute 12        7\n"),
            "Road|Miles: 'Route 66' 12; 'Route 12' 7");
  EXPECT_EQ(Aligned("\nLand          Seat\nPeru          Lima\nSouth Africa  Cape Town\n"),
            "Land|Seat: 'Peru' 'Lima'; 'South Africa' 'Cape Town'");
}

TEST(DataAligned, ARowThatFitsNoColumnsIsAnError) {
  EXPECT_THAT(Aligned("\na     b     c\n1     2     3\n4 5 6 7 8\n1     2     3\n"),
              AllOf(StartsWith("t.txt:3:"), HasSubstr("ragged")));
}

TEST(DataAligned, PaddedCellsBetweenDelimitersAreNotAlignedText) {
  for (const char* between : {",  ", "\t"}) {
    std::string file = std::string("A title\nyear") + between + "v\n";
    for (int year = 1800; year < 2100; ++year) file += std::to_string(year) + between + "5\n";
    EXPECT_THAT(Show(file, "", "t.txt"), StartsWith("year|v: 1800 5; 1801 5;"));
    EXPECT_THAT(NotesOf(file, "", "t.txt"), Not(HasSubstr("by spaces")));
  }
}

}  // namespace
}  // namespace limpid::data::test
