// Any bytes must give a sound table or an Error. A last byte past ASCII picks the options.
#include <array>
#include <cstdint>
#include <cstdlib>
#include <string>

#include "core/base/error.h"
#include "core/data/read.h"

namespace limpid::data {
namespace {

constexpr std::array<const char*, 16> kOptions = {
    R"({"types": "text"})",
    R"({"header": false})",
    R"({"header": 1})",
    R"({"header": 3})",
    R"({"skip": 0})",
    R"({"skip": 2, "header": 2})",
    R"({"delimiter": "space"})",
    R"({"delimiter": "|"})",
    R"({"decimal": ",", "dates": "ymd"})",
    R"({"missing": ["-1", "x"], "dates": "mdy"})",
    R"({"types": {"a": "date"}})",
    R"({"types": {"a": "number"}})",
    R"({"types": {"a": "boolean"}})",
    R"({"encoding": "utf-16"})",
    R"({"shape": "value"})",
    R"({"shape": "literal"})",
};

void Require(bool condition) {
  if (!condition) std::abort();
}

void Check(const Table& table) {
  for (const Column& column : table.columns) {
    const bool text = column.type == ColumnType::kText;
    Require(!column.name.empty());
    Require((text ? column.texts.size() : column.numbers.size()) == table.rows);
    for (const TextRef ref : column.texts) {
      Require(ref.length == TextRef::kMissing || ref.offset + ref.length <= table.text.size());
    }
  }
  for (uint32_t row = 0; row < table.rows; ++row) {
    Require(table.Spelled(row).size() == table.columns.size());
    Require(table.Line(row) >= (row == 0 ? 1 : table.Line(row - 1)));
  }
}

void Try(const std::string& bytes) {
  File file = {"data", bytes, ""};
  if (!file.bytes.empty() && static_cast<uint8_t>(file.bytes.back()) >= 0x80) {
    file.options = kOptions[static_cast<uint8_t>(file.bytes.back()) % kOptions.size()];
    file.bytes.pop_back();
  }
  for (const ColumnType type : {ColumnType::kNumber, ColumnType::kDate}) ReadCell(file.bytes, type);
  try {
    const Contents contents = ReadContents(file);
    Check(contents.table ? *contents.table : ReadTable(file));
  } catch (const Error& error) {
    Require(!error.summary.empty() && error.file == file.name);
  }
}

}  // namespace
}  // namespace limpid::data

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  limpid::data::Try(std::string(data, data + size));
  return 0;
}
