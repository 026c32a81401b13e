#include "core/data/finding/plain_rows.h"

#include <array>

#include "core/data/splitting/bytes.h"
#include "core/data/words.h"

namespace limpid::data {
namespace {

constexpr uint32_t kUnread = UINT32_MAX;
// A sign, seven digits, a point and the eight bytes that are looked at after it.
constexpr uint32_t kNumberReach = 17;

// Reads a short number and returns where it ends, or kUnread. It agrees with ParsePlainNumber.
[[gnu::always_inline]] inline uint32_t ReadShortNumber(const char* text, uint32_t at,
                                                       bool fractions, double& number) {
  static constexpr std::array<double, 8> kPowers = {1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7};
  static constexpr std::array<double, 2> kSigns = {1, -1};
  const uint32_t negative = text[at] == '-' ? 1 : 0;
  at += negative;
  const Digits whole = LeadingDigits(text + at);
  if (whole.count % 8 == 0 || (text[at] == '0' ? whole.count : 1) > 1) return kUnread;
  at += whole.count;
  double size = static_cast<int32_t>(whole.value);
  if (fractions && text[at] == '.') {
    const Digits part = LeadingDigits(text + at + 1);
    if (part.count % 8 == 0) return kUnread;
    // Both operands are exact, so the quotient is correctly rounded.
    size = (size * kPowers[part.count] + static_cast<int32_t>(part.value)) / kPowers[part.count];
    at += part.count + 1;
  }
  number = size * kSigns[negative];
  return at;
}

// Finds a cell that is bare and not padded, or in quotes with none inside. Returns where it ends.
[[gnu::always_inline]] inline uint32_t ReadPlainCell(std::string_view text, char delimiter,
                                                     uint32_t at, TextRef& cell) {
  if (text[at] == '"') {
    const uint32_t close = FindInLine(text, '"', at + 1);
    cell = close == at + 1 ? TextRef{} : TextRef{at + 1, close - at - 1};
    return EndsLine(text, close) ? kUnread : close + 1;
  }
  const uint32_t end = FindInLine(text, delimiter, at);
  cell = end == at ? TextRef{} : TextRef{at, end - at};
  if (end == at || !(MayBePadding(text[at]) || MayBePadding(text[end - 1]))) return end;
  return Trim(text.substr(at, end - at)).size() == end - at ? end : kUnread;
}

// Any plain number, or an empty cell.
uint32_t ReadOtherNumber(const PlainRows& rows, uint32_t at, uint32_t forms, double& number) {
  TextRef cell;
  const uint32_t end = ReadPlainCell(rows.text, rows.delimiter, at, cell);
  number = kNoValue;
  if (end == kUnread || cell.length == TextRef::kMissing) return end;
  return (ParsePlainNumber(rows.text.substr(cell.offset, cell.length), number) & forms) != 0
             ? end
             : kUnread;
}

}  // namespace

uint32_t PlainRows::Read(uint32_t& offset, uint32_t row, uint32_t room) const {
  const std::string_view all = text;
  const char* const bytes = all.data();
  const char between = delimiter;
  const Sink* const first = sinks.data();
  const Sink* const last = first + sinks.size() - 1;
  const auto limit =
      static_cast<uint32_t>(all.size() > kNumberReach ? all.size() - kNumberReach : 0);
  for (; row < room && offset < limit && bytes[offset] != '#'; ++row) {
    uint32_t at = offset;
    bool has_number = false;
    for (const Sink* sink = first;; ++sink, ++at) {
      const uint32_t start = at;
      if (sink->forms == kNotPlain) {
        at = ReadPlainCell(all, between, start, sink->texts[row]);
      } else {
        double& number = sink->numbers[row];
        at = ReadShortNumber(bytes, start, sink->forms != kPlainWhole, number);
        if (at == kUnread || (bytes[at] != between && bytes[at] > '\r'))
          at = ReadOtherNumber(*this, start, sink->forms, number);
        has_number |= !std::isnan(number);
      }
      if (at >= limit - 1) return row;
      if (sink == last) break;
      if (bytes[at] != between) return row;
    }
    if (!has_number || (bytes[at] != '\n' && bytes[at] != '\r')) return row;
    // A label and its colon start a footnote.
    if (first->forms == kNotPlain) {
      const TextRef cell = first->texts[row];
      if (cell.length != TextRef::kMissing && bytes[cell.offset + cell.length - 1] == ':')
        return row;
    }
    if (first[header_column].forms == kNotPlain) {
      const TextRef cell = first[header_column].texts[row];
      if (cell.length == header_cell.size() && all.substr(cell.offset, cell.length) == header_cell)
        return row;
    }
    starts[row] = offset;
    offset = at + (bytes[at] == '\r' && bytes[at + 1] == '\n' ? 2 : 1);
  }
  return row;
}

}  // namespace limpid::data
