#include "core/data/decoding/decode.h"

#include <algorithm>
#include <cstring>

#include "core/base/utf8.h"
#include "core/data/words.h"

namespace limpid::data {
namespace {

using namespace std::string_view_literals;

// Windows-1252 from 0x80 to 0x9F. Every other byte is its own code point.
constexpr std::u16string_view kWindows1252 = u"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";

// The length of the character that starts here with a byte past ASCII, or 0 if it is not UTF-8.
size_t Utf8Length(std::string_view text, size_t at) {
  const auto lead = static_cast<unsigned char>(text[at]);
  const size_t length = lead < 0xC2 ? 0 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : lead < 0xF5 ? 4 : 0;
  if (length == 0 || at + length > text.size()) return 0;
  char32_t code = lead & (0x7F >> length);
  for (size_t i = 1; i < length; ++i) {
    if (!utf8::IsContinuation(text[at + i])) return 0;
    code = code << 6 | (text[at + i] & 0x3F);
  }
  const bool overlong = (length == 3 && code < 0x800) || (length == 4 && code < 0x10000);
  return overlong || code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF) ? 0 : length;
}

size_t SkipAscii(std::string_view text, size_t at) {
  for (uint64_t bytes[4]; at + sizeof bytes <= text.size(); at += sizeof bytes) {
    std::memcpy(bytes, text.data() + at, sizeof bytes);
    if (((bytes[0] | bytes[1] | bytes[2] | bytes[3]) & 0x8080808080808080) != 0) break;
  }
  while (at < text.size() && IsAscii(text[at])) ++at;
  return at;
}

// The bytes past ASCII, counted by what they suggest.
struct Census {
  size_t utf8 = 0;     // Characters.
  size_t invalid = 0;  // Bytes.
  size_t first_invalid = 0;
  size_t foreign = 0;  // Invalid bytes that Western text lacks, or seldom has so close together.
};

Census TakeCensus(std::string_view bytes) {
  Census census;
  for (size_t at = SkipAscii(bytes, 0); at < bytes.size(); at = SkipAscii(bytes, at)) {
    if (const size_t length = Utf8Length(bytes, at); length > 0) {
      ++census.utf8;
      at += length;
      continue;
    }
    if (census.invalid++ == 0) census.first_invalid = at;
    const std::string_view near = bytes.substr(at - std::min<size_t>(at, 3), 7);
    const auto is_letter = [](char c) { return !IsAscii(c) && c != '\xA0'; };
    const bool unused = Has("\x81\x83\x88\x8D\x8F\x90\x9D", bytes[at]);
    if (unused || std::count_if(near.begin(), near.end(), is_letter) >= 4) ++census.foreign;
    ++at;
  }
  return census;
}

std::string FromWindows1252(std::string_view bytes, bool keep_utf8) {
  std::string out;
  out.reserve(bytes.size() + bytes.size() / 16);
  for (size_t at = 0; at < bytes.size();) {
    size_t length = SkipAscii(bytes, at) - at;
    if (length == 0 && keep_utf8) length = Utf8Length(bytes, at);
    out.append(bytes.data() + at, length);
    at += length;
    if (length > 0) continue;
    const auto byte = static_cast<unsigned char>(bytes[at++]);
    utf8::Append(out, byte < 0xA0 ? kWindows1252[byte - 0x80] : byte);
  }
  return out;
}

std::string FromUtf16(std::string_view bytes, bool big_endian) {
  const auto unit = [&](size_t at) -> char32_t {
    const auto first = static_cast<unsigned char>(bytes[at]);
    const auto second = static_cast<unsigned char>(bytes[at + 1]);
    return big_endian ? first << 8 | second : second << 8 | first;
  };
  std::string out;
  out.reserve(bytes.size() / 2);
  for (size_t at = 0; at < bytes.size(); at += 2) {
    char32_t code = at + 1 < bytes.size() ? unit(at) : 0xDC00;
    if (code >> 10 == 0x36 && at + 3 < bytes.size() && unit(at + 2) >> 10 == 0x37) {
      at += 2;
      code = 0x10000 + ((code & 0x3FF) << 10 | (unit(at) & 0x3FF));
    } else if (code >> 11 == 0x1B) {
      FailAt(out, out.size(), "the file is cut short or damaged: this is not valid UTF-16");
    }
    if (code != 0xFEFF || at > 0) utf8::Append(out, code);
  }
  return out;
}

// Without a byte-order mark, UTF-16 shows as a zero in every other byte of digits and separators.
bool HasZerosAt(std::string_view bytes, size_t parity) {
  const size_t size = std::min<size_t>(bytes.size(), 1024);
  size_t zeros[2] = {};
  for (size_t at = 0; at < size; ++at) zeros[at % 2] += bytes[at] == '\0' ? 1 : 0;
  return zeros[parity] * 8 > size && zeros[1 - parity] * 4 < zeros[parity];
}

std::string FromUtf8OrWindows1252(std::string bytes, bool only_utf8, Notes& notes) {
  const bool marked = bytes.starts_with("\uFEFF");
  if (marked) bytes.erase(0, 3);
  const Census census = TakeCensus(bytes);
  if (census.invalid == 0) return bytes;
  const uint32_t line = CountLineEnds({bytes.data(), census.first_invalid}) + 1;
  if (only_utf8) Fail(line, "this line is not valid UTF-8\nSet the option encoding to the file's.");
  if (!marked && census.foreign * 2 > census.invalid) {
    Fail(line,
         "the file's encoding is neither UTF-8 nor Windows-1252\n"
         R"(Save it as UTF-8, or set the option encoding, to "windows-1251" or "shift_jis", say.)");
  }
  const bool mixed = marked || census.utf8 * 4 >= census.invalid;
  notes.Add(mixed ? "The file is UTF-8 apart from %n byte, from line %s, read as Windows-1252."
                  : "The file is not UTF-8 (%n byte, from line %s), so it is read as Windows-1252. "
                    "If its letters look wrong, set the option encoding.",
            {census.invalid, line});
  return FromWindows1252(bytes, mixed);
}

}  // namespace

bool IsAllAscii(std::string_view bytes) { return SkipAscii(bytes, 0) == bytes.size(); }

bool IsUtf8(std::string_view bytes) { return TakeCensus(bytes).invalid == 0; }

std::string Decode(std::string bytes, std::string_view encoding, Notes& notes) {
  if (IsListed(encoding, "windows-1252|cp1252|latin1|latin-1|iso-8859-1|ascii|")) {
    return FromWindows1252(bytes, /*keep_utf8=*/false);
  }
  if (IsListed(encoding, "utf-8|utf8|")) {
    return FromUtf8OrWindows1252(std::move(bytes), true, notes);
  }
  if (!IsListed(encoding, "|utf-16|utf16|utf-16le|utf-16be|")) {
    Fail(0,
         "the option encoding names no encoding that can be read: %q\n"
         R"(Try "utf-8", "utf-16" or "windows-1252".)",
         {encoding});
  }
  if (bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.starts_with("\0\0\xFE\xFF"sv)) {
    Fail(0, "the file's encoding is UTF-32\nSave it as UTF-8.");
  }
  const bool little = bytes.starts_with("\xFF\xFE") || HasZerosAt(bytes, 1);
  const bool big = bytes.starts_with("\xFE\xFF") || HasZerosAt(bytes, 0);
  if (!encoding.empty()) return FromUtf16(bytes, big || IsListed(encoding, "utf-16be|"));
  if (!little && !big) return FromUtf8OrWindows1252(std::move(bytes), false, notes);
  notes.Add("The file is read as UTF-16.");
  return FromUtf16(bytes, big);
}

}  // namespace limpid::data
