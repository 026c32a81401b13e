#include <array>
#include <random>

#include "tests/core/data_support.h"

namespace limpid::data::test {
namespace {

// Any option about cells turns the quick way off, and this one matches none of them.
constexpr const char* kSlowly = R"({"missing": "never"})";

std::string Everything(const std::string& file, const std::string& options) {
  try {
    const Table table = Read(file, options);
    std::string out = Show(table) + NotesOf(file, options);
    for (uint32_t row = 0; row < table.rows; ++row)
      out += std::to_string(table.Line(row)) + table.Spelled(row).back();
    return out;
  } catch (const Error& error) {
    return error.Render();
  }
}

TEST(DataPlainRows, TheQuickWayReadsWhatTheSlowWayDoes) {
  const std::vector<std::string> odd = {"",
                                        "NA",
                                        "007",
                                        "-0",
                                        "1.234",
                                        "1.",
                                        ".5",
                                        "1e3",
                                        " 4 ",
                                        "\"5\"",
                                        "\"\"",
                                        "\"a\"\"b\"",
                                        "\"x\ny\"",
                                        "12345678",
                                        "1234567.1234567",
                                        "0.12345678901234567",
                                        "-",
                                        "5\t",
                                        "é",
                                        "#",
                                        "Source:",
                                        "1,2",
                                        "3\n",
                                        "n",
                                        "\"6\"x"};
  std::mt19937 random(7);
  for (int trial = 0; trial < 400; ++trial) {
    const std::string end = trial % 3 == 0 ? "\r\n" : "\n";
    std::string file = "name,n,v" + end;
    const uint32_t rows = trial % 50 == 0 ? 2500 : 33 + random() % 40;
    for (uint32_t row = 0; row < rows; ++row) {
      std::array<std::string, 3> cells = {
          "t" + std::to_string(random() % 9),
          std::to_string(static_cast<int>(random() % 2000) - 900),
          std::to_string(random() % 100) + "." + std::to_string(random() % 1000)};
      if (row >= 30 && random() % (rows / 4) == 0) cells[random() % 3] = odd[random() % odd.size()];
      file += cells[0] + "," + cells[1] + "," + cells[2] + end;
      if (row >= 30 && random() % 200 == 0) file += random() % 2 == 0 ? end : "name,n,v" + end;
    }
    if (trial % 4 == 0) file += "Source: a loop";
    ASSERT_EQ(Everything(file, ""), Everything(file, kSlowly)) << file;
  }
}

}  // namespace
}  // namespace limpid::data::test
