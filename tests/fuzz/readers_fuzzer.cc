// Any bytes must give a sound table or an Error. A last byte past ASCII picks the options. Each
// input is tried as a file, as the cells of a packed sheet, and as the rest of a packed file.
#include <algorithm>
#include <array>
#include <cstdint>
#include <cstdlib>
#include <string>

#include "core/base/error.h"
#include "core/data/read.h"

namespace limpid::data {
namespace {

constexpr std::array<const char*, 17> kOptions = {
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
    R"({"shape": "table", "sheet": 2})",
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
    Require(row == 0 || table.Line(row) >= table.Line(row - 1));
  }
}

void Read(const File& file) {
  try {
    const Contents contents = ReadContents(file);
    Check(contents.table ? *contents.table : ReadTable(file));
  } catch (const Error& error) {
    Require(!error.summary.empty() && error.file == file.name);
  }
}

std::string Packed(const std::string& part, const std::string& bytes) {
  const std::string header =
      R"({"parts": [{"size": )" + std::to_string(bytes.size()) + "," + part + "}]}";
  const auto size = static_cast<uint32_t>(header.size());
  return "\x89LIMPID\x01" + std::string(reinterpret_cast<const char*>(&size), sizeof size) +
         header + bytes;
}

void Try(std::string bytes) {
  std::string options;
  if (!bytes.empty() && static_cast<uint8_t>(bytes.back()) >= 0x80) {
    options = kOptions[static_cast<uint8_t>(bytes.back()) % kOptions.size()];
    bytes.pop_back();
  }
  for (const ColumnType type : {ColumnType::kNumber, ColumnType::kDate}) ReadCell(bytes, type);
  Read({"data", bytes, options});
  // The fields of a part's description are on the first line, and its bytes after it.
  if (const size_t end = bytes.find('\n');
      end != std::string::npos && bytes.starts_with("\"rows\"")) {
    Read({"data", Packed(bytes.substr(0, end), bytes.substr(end + 1)), options});
  }
  std::replace(bytes.begin(), bytes.end(), ',', '\x1F');
  Read({"data", Packed(R"("sheet": "S", "letters": ["A", "C"], "percentages": ["C"])", bytes),
        options});
}

}  // namespace
}  // namespace limpid::data

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  limpid::data::Try(std::string(data, data + size));
  return 0;
}
