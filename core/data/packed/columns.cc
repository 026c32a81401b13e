#include "core/data/packed/columns.h"

#include <algorithm>
#include <array>
#include <cstring>

#include "core/base/utf8.h"
#include "core/data/decoding/decode.h"

namespace limpid::data {
namespace {

// The first four are in the order of ColumnType.
constexpr std::array<std::string_view, 6> kPackedTypes = {"number",  "text",     "date",
                                                          "boolean", "geometry", "mixed"};
constexpr size_t kPackedGeometry = 4;
constexpr size_t kPackedMixed = 5;
constexpr double kLatestDate = 8.64e15;

uint32_t WordAt(std::string_view bytes, size_t index) {
  uint32_t word = 0;
  std::memcpy(&word, bytes.data() + index * sizeof word, sizeof word);
  return word;
}

class ColumnUnpacker {
 public:
  ColumnUnpacker(std::string_view bytes, Table& table) : bytes_(bytes), table_(table) {}

  void ReadDictionary(uint32_t count, uint32_t size) {
    table_.text = TakeBytes(bytes_, size);
    if (!IsUtf8(table_.text)) RefuseDamaged();
    const std::string_view lengths = TakeBytes(bytes_, uint64_t{4} * count);
    uint32_t offset = 0;
    for (uint32_t i = 0; i < count; ++i) {
      const uint32_t length = WordAt(lengths, i);
      if (length > size - offset || utf8::IsContinuation(table_.text[offset + length])) {
        RefuseDamaged();
      }
      dictionary_.push_back({offset, length});
      offset += length;
    }
  }

  void ReadLines() {
    const std::string_view steps = TakeBytes(bytes_, uint64_t{4} * table_.rows);
    uint32_t line = 0;
    for (uint32_t row = 0; row < table_.rows; ++row) {
      if (WordAt(steps, row) > INT32_MAX - line) RefuseDamaged();
      table_.origin.SetLine(row, line += WordAt(steps, row));
    }
  }

  Source ReadColumn(const Description& from) {
    const size_t type = std::find(kPackedTypes.begin(), kPackedTypes.end(), from.Text("type")) -
                        kPackedTypes.begin();
    if (type == kPackedTypes.size() || from.Count("dateOrder") > 2) RefuseDamaged();
    Column& column = table_.columns.emplace_back();
    column.name = from.Text("name");
    column.letter = from.Text("letter");
    column.type = type < kPackedGeometry ? static_cast<ColumnType>(type) : ColumnType::kText;
    column.geometry = type == kPackedGeometry;
    column.spelling.decimal_comma = from.Flag("decimalComma");
    if (from.Has("dateOrder"))
      column.spelling.order = static_cast<DateOrder>(from.Count("dateOrder"));

    if (column.type == ColumnType::kText) {
      column.texts = ReadTexts();
    } else {
      ReadNumbers(column);
    }
    table_.origin.cells.push_back(from.Flag("spelled") ? ReadTexts() : std::vector<TextRef>());
    if (from.Flag("withheld")) {
      const std::string_view flags = TakeBytes(bytes_, table_.rows);
      column.withheld.assign(flags.begin(), flags.end());
    }
    return type == kPackedMixed ? Source::kJsonValues : Source::kTyped;
  }

 private:
  std::vector<TextRef> ReadTexts() {
    const std::string_view codes = TakeBytes(bytes_, uint64_t{4} * table_.rows);
    std::vector<TextRef> texts(table_.rows);
    for (uint32_t row = 0; row < table_.rows; ++row) {
      if (WordAt(codes, row) >= dictionary_.size()) RefuseDamaged();
      texts[row] = dictionary_[WordAt(codes, row)];
    }
    return texts;
  }

  void ReadNumbers(Column& column) {
    const std::string_view bytes = TakeBytes(bytes_, uint64_t{8} * table_.rows);
    column.numbers.resize(table_.rows);
    std::copy(bytes.begin(), bytes.end(), reinterpret_cast<char*>(column.numbers.data()));
    const auto beyond_calendar = [](double time) { return std::abs(time) > kLatestDate; };
    if (column.type == ColumnType::kDate &&
        std::any_of(column.numbers.begin(), column.numbers.end(), beyond_calendar)) {
      RefuseDamaged();
    }
  }

  std::string_view bytes_;
  Table& table_;
  std::vector<TextRef> dictionary_ = {TextRef{}};  // Code 0 is a missing cell.
};

}  // namespace

std::vector<Source> UnpackColumns(const Description& part, std::string_view bytes, Table& table) {
  table.rows = part.Count("rows");
  ColumnUnpacker unpacker(bytes, table);
  unpacker.ReadDictionary(part.Count("texts"), part.Count("textBytes"));
  if (part.Flag("lines")) unpacker.ReadLines();
  std::vector<Source> sources;
  for (const Description& column : part.Objects("columns")) {
    sources.push_back(unpacker.ReadColumn(column));
  }
  if (sources.empty() && table.rows > 0) RefuseDamaged();
  return sources;
}

}  // namespace limpid::data
