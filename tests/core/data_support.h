// Shows what the readers made of a file as short text, so that a test is an input and its picture.
#ifndef LIMPID_TESTS_CORE_DATA_SUPPORT_H_
#define LIMPID_TESTS_CORE_DATA_SUPPORT_H_

#include <string>

#include "core/base/calendar.h"
#include "core/base/error.h"
#include "core/base/number_text.h"
#include "core/data/read.h"
#include "gmock/gmock.h"
#include "gtest/gtest.h"

namespace limpid::data::test {

using ::testing::AllOf;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::Not;
using ::testing::StartsWith;

inline Table Read(const std::string& bytes, const std::string& options = "",
                  const std::string& name = "t.csv") {
  return ReadTable({name, bytes, options});
}

// Text is in single quotes, a date in ISO form, and a missing cell is an underscore.
inline std::string ShowCell(const Table& table, const Column& column, uint32_t row) {
  if (column.type == ColumnType::kText) {
    const TextRef ref = column.texts[row];
    return ref.length == TextRef::kMissing ? "_" : "'" + std::string(table.Text(ref)) + "'";
  }
  const double value = column.numbers[row];
  if (std::isnan(value)) return "_";
  if (column.type == ColumnType::kBoolean) return value != 0 ? "true" : "false";
  return column.type == ColumnType::kDate ? IsoDate(value) : NumberToText(value);
}

// "a|b: 1 'x'; 2 'y'"
inline std::string Show(const Table& table) {
  std::string out;
  for (const Column& column : table.columns) out += (out.empty() ? "" : "|") + column.name;
  for (uint32_t row = 0; row < table.rows; ++row) {
    out += row == 0 ? ":" : ";";
    for (const Column& column : table.columns) out += " " + ShowCell(table, column, row);
  }
  return out;
}

// The table, or the error.
inline std::string Show(const std::string& bytes, const std::string& options = "",
                        const std::string& name = "t.csv") {
  try {
    return Show(Read(bytes, options, name));
  } catch (const Error& error) {
    return error.Render();
  }
}

inline std::string NotesOf(const std::string& bytes, const std::string& options = "",
                           const std::string& name = "t.csv") {
  std::string out;
  for (const std::string& note : Read(bytes, options, name).notes) out += note + "\n";
  return out;
}

// A file whose column "v" has these cells, beside a column of names.
inline std::string FileOf(const std::vector<std::string>& cells, char delimiter = ',') {
  std::string file = std::string("k") + delimiter + "v\n";
  for (const std::string& cell : cells) file += std::string("r") + delimiter + '"' + cell + "\"\n";
  return file;
}

// What becomes of such a column.
inline std::string Values(const std::vector<std::string>& cells, const std::string& options = "",
                          char delimiter = ',') {
  const Table table = Read(FileOf(cells, delimiter), options);
  std::string out;
  for (uint32_t row = 0; row < table.rows; ++row) {
    out += (row == 0 ? "" : " ") + ShowCell(table, table.columns.at(1), row);
  }
  return out;
}

}  // namespace limpid::data::test

#endif  // LIMPID_TESTS_CORE_DATA_SUPPORT_H_
