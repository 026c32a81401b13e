#include <cmath>
#include <cstdlib>
#include <cstring>
#include <random>

#include "core/base/calendar.h"
#include "core/base/number_text.h"
#include "core/base/suggest.h"
#include "gtest/gtest.h"

namespace limpid {
namespace {

TEST(NumberToText, PrintsAsJavaScriptDoes) {
  for (const char* text : {"0", "2", "-1.5", "100", "0.1", "0.30000000000000004", "0.000001",
                           "1e-7", "1.5e-7", "100000000000000000000", "1e+21", "1e+23", "5e-324",
                           "1.7976931348623157e+308", "9007199254740992", "-Infinity", "NaN"}) {
    EXPECT_EQ(NumberToText(std::strtod(text, nullptr)), text);
  }
  EXPECT_EQ(NumberToText(-0.0), "0");
}

TEST(NumberToText, ReadsBackAsTheSameNumber) {
  std::mt19937_64 random(1);
  for (int i = 0; i < 2000; ++i) {
    const uint64_t bits = random();
    double number = 0;
    std::memcpy(&number, &bits, sizeof number);
    if (std::isnan(number)) continue;
    EXPECT_EQ(std::strtod(NumberToText(number).c_str(), nullptr), number);
  }
}

TEST(TextToNumber, AgreesWithTheCLibrary) {
  const std::string tie = "1.00000000000000011102230246251565404236316680908203125";
  std::vector<std::string> texts = {"0",
                                    "-0.0",
                                    ".5",
                                    "5.",
                                    "9007199254740993",
                                    "1e23",
                                    "1e309",
                                    "1e-400",
                                    "2.4703282292062327e-324",
                                    "2.4703282292062328e-324",
                                    "1.7976931348623158e308",
                                    "1.7976931348623159e308",
                                    "1e99999999999",
                                    tie,
                                    tie + std::string(900, '0') + "1"};
  std::mt19937_64 random(2);
  for (int i = 0; i < 20'000; ++i) {
    const int reach = i % 10 == 0 ? 350 : 25;
    const int exponent = static_cast<int>(random() % (2 * reach)) - reach;
    texts.push_back(std::to_string(random() >> random() % 20) + "e" + std::to_string(exponent));
  }
  for (const std::string& text : texts) {
    ASSERT_EQ(TextToNumber(text), std::strtod(text.c_str(), nullptr)) << text;
  }
}

TEST(Calendar, CountsEveryDayOfEightCenturies) {
  int64_t days = DaysFromCivil(1600, 1, 1);
  for (int year = 1600; year < 2400; ++year) {
    const bool leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    ASSERT_EQ(DaysInMonth(year, 2), leap ? 29 : 28);
    for (int month = 1; month <= 12; ++month) {
      for (int day = 1; day <= DaysInMonth(year, month); ++day, ++days) {
        const CivilTime time =
            CivilFromMilliseconds(static_cast<double>(days) * kMillisecondsPerDay);
        ASSERT_EQ(std::tie(time.year, time.month, time.day), std::tie(year, month, day));
      }
    }
  }
  EXPECT_EQ(DaysFromCivil(1969, 13, 1), 0);
}

TEST(Calendar, NamesAndIsoText) {
  EXPECT_EQ(IsoDate(0), "1970-01-01");
  EXPECT_EQ(IsoDate(-1), "1969-12-31T23:59:59.999Z");
  EXPECT_EQ(IsoDate(MillisecondsFromCivil({2017, 6, 1, 9, 30})), "2017-06-01T09:30:00Z");
  EXPECT_EQ(IsoDate(1e300), "+275760-09-13");
  EXPECT_EQ(WeekdayName(Weekday(-1)), "Wednesday");
  EXPECT_EQ(MonthName(12), "December");
}

TEST(Suggest, OffersOnlyWhatIsClose) {
  EXPECT_EQ(Suggest("lenght", {"last", "length"}), "length");
  EXPECT_EQ(Suggest("countryName", {"county", "Country Name"}), "Country Name");
  EXPECT_EQ(Suggest("temp", {"temperature"}), "temperature");
  EXPECT_EQ(Suggest("x", {"x", "y"}), "");
  EXPECT_EQ(Suggest("wind", {"year", "rain"}), "");
}

}  // namespace
}  // namespace limpid
