#include "core/runtime/columns/dictionary.h"

#include <cstring>

#include "core/runtime/shortcuts.h"

namespace limpid::runtime {
namespace {

// A text of up to 16 bytes as two words, which overlap if it is shorter.
struct ShortText {
  static constexpr size_t kLongest = 16;

  uint64_t start = 0;
  uint64_t end = 0;
  size_t size = SIZE_MAX;

  static ShortText Of(std::string_view text) {
    ShortText words{.size = text.size()};
    const auto load = [&](size_t width) {
      std::memcpy(&words.start, text.data(), width);
      std::memcpy(&words.end, text.data() + text.size() - width, width);
    };
    if (text.size() >= 8) {
      load(8);
    } else if (text.size() >= 4) {
      load(4);
    } else {
      for (const char byte : text) words.start = words.start << 8 | static_cast<uint8_t>(byte);
    }
    return words;
  }

  [[nodiscard]] uint64_t Hash() const {
    const uint64_t mixed = (start * 0x9E3779B97F4A7C15U) ^ end;
    return (mixed ^ mixed >> 32) * 0xD6E8FEB86659FD93U;
  }
  bool operator==(const ShortText&) const = default;
};

}  // namespace

double Dictionary::CodeOf(std::string_view text) {
  constexpr size_t kBytesPerEntry = 64;
  const auto [entry, fresh] = codes_.try_emplace(text, texts_.size());
  if (fresh) {
    texts_.push_back(Value::Text(text));
    heap_.Charge(kBytesPerEntry);
  }
  return entry->second;
}

// Most such columns repeat a few short texts, so a small cache of those stands before the map.
const double* Dictionary::CodesOf(const TableView& table, const TableView::Column& column) {
  if (column.codes != nullptr) return column.codes;
  Took(Shortcut::kCodedTexts);
  constexpr int kCacheBits = 11;
  std::vector<std::pair<ShortText, double>> cache(size_t{1} << kCacheBits);
  auto* codes = heap_.Array<double>(table.rows);
  for (uint32_t row = 0; row < table.rows; ++row) {
    const data::TextRef ref = column.texts[row];
    if (ref.length > ShortText::kLongest) {
      const bool missing = ref.length == data::TextRef::kMissing;
      codes[row] = missing ? NAN : CodeOf({table.text + ref.offset, ref.length});
      continue;
    }
    const std::string_view text(table.text + ref.offset, ref.length);
    const ShortText words = ShortText::Of(text);
    auto& [cached, code] = cache[words.Hash() >> (64 - kCacheBits)];
    if (cached != words) {
      cached = words;
      code = CodeOf(text);
    }
    codes[row] = code;
  }
  return column.codes = codes;
}

}  // namespace limpid::runtime
