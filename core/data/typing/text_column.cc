#include <algorithm>
#include <array>

#include "core/base/utf8.h"
#include "core/data/typing/column_reader.h"
#include "core/data/typing/missing.h"
#include "core/data/words.h"

namespace limpid::data {
namespace {

constexpr uint32_t kLongestCandidate = 16;

// "NA" is Namibia or North America among other short codes in capitals.
bool HoldsCodes(const ColumnReader& reader) {
  size_t longest = 0;
  for (uint32_t row = 0; row < reader.table.rows; ++row) {
    const std::string_view cell = reader.Cell(row);
    if (cell == "NA") continue;
    const auto is_lower = [](char c) { return c >= 'a' && c <= 'z'; };
    if (cell.size() == 2 && IsLetter(cell[0]) && !is_lower(cell[0]) && !is_lower(cell[1])) {
      return true;
    }
    longest = std::max(longest, std::any_of(cell.begin(), cell.end(), is_lower) ? 99 : cell.size());
  }
  return (longest != 1 && longest <= 5) ||
         HasListedWord(reader.column.name, "iso|code|country|countrycode|continent|region|geo|");
}

// Among text, only marks that can mean nothing else count, and those that the file's numbers use.
void BlankMarks(ColumnReader& reader) {
  const std::vector<std::string_view>& known = reader.clues.marks;
  std::array<bool, 256> starts = {};
  for (const char c : std::string_view("Nn#\\<")) starts[c] = true;
  for (const std::string_view mark : known) starts[static_cast<unsigned char>(mark[0])] = true;

  Tally tally;
  std::optional<bool> keep_na;
  std::string_view last_kept;
  for (uint32_t row = 0; row < reader.table.rows; ++row) {
    TextRef& ref = reader.column.texts[row];
    if (ref.length > kLongestCandidate) continue;
    const std::string_view cell = reader.table.Text(ref);
    if (cell.empty() || !starts[static_cast<unsigned char>(cell[0])] || cell == last_kept) continue;
    bool missing =
        std::find(known.begin(), known.end(), cell) != known.end() ||
        ((cell.size() <= 4 || cell[0] == '#') && MissingSignOf(cell) == MissingSign::kCertain);
    if (cell == "NA") {
      if (!keep_na) keep_na = !missing || HoldsCodes(reader);
      missing = !*keep_na;
    }
    if (missing && tally.AddMissing(row, cell)) {
      ref = {};
    } else {
      last_kept = cell;
    }
  }
  if (keep_na.value_or(false)) {
    reader.Note(R"("NA" stays text. If it marks a missing value, set missing: "NA".)");
  }
  reader.Accept(ColumnType::kText, tally);
}

// Combining marks from U+0300 on, each with pairs of a letter and that letter under the mark.
struct Accent {
  char second_byte;
  std::u16string_view pairs;
};

constexpr std::array<Accent, 9> kAccents = {{
    {'\x80', u"AÀEÈIÌOÒUÙaàeèiìoòuù"},
    {'\x81', u"AÁEÉIÍOÓUÚYÝaáeéiíoóuúyýCĆcćNŃnńSŚsśZŹzź"},
    {'\x82', u"AÂEÊIÎOÔUÛaâeêiîoôuû"},
    {'\x83', u"AÃNÑOÕaãnñoõ"},
    {'\x84', u"AĀaāEĒeēIĪiīOŌoōUŪuū"},
    {'\x88', u"AÄEËIÏOÖUÜaäeëiïoöuüyÿ"},
    {'\x8A', u"AÅaåUŮuů"},
    {'\x8C', u"CČcčEĚeěNŇnňRŘrřSŠsšZŽzž"},
    {'\xA7', u"CÇcçSŞsş"},
}};

char16_t Composed(char letter, char second_byte) {
  for (const Accent& accent : kAccents) {
    for (size_t i = 0; accent.second_byte == second_byte && i < accent.pairs.size(); i += 2) {
      if (accent.pairs[i] == static_cast<char16_t>(letter)) return accent.pairs[i + 1];
    }
  }
  return 0;
}

// macOS writes é as two characters. Left so, it looks the same and falls in another group.
void JoinAccents(ColumnReader& reader, std::string& added) {
  bool joined = false;
  for (TextRef& ref : reader.column.texts) {
    if (ref.length == TextRef::kMissing || !Has(reader.table.Text(ref), '\xCC')) continue;
    const std::string_view cell = reader.table.Text(ref);
    const size_t start = added.size();
    for (size_t i = 0; i < cell.size(); ++i) {
      const bool marked = i + 2 < cell.size() && cell[i + 1] == '\xCC';
      if (const char16_t letter = marked ? Composed(cell[i], cell[i + 2]) : 0; letter != 0) {
        utf8::Append(added, letter);
        joined = true;
        i += 2;
      } else {
        added += cell[i];
      }
    }
    ref = {static_cast<uint32_t>(reader.table.text.size() + start),
           static_cast<uint32_t>(added.size() - start)};
  }
  if (joined) reader.Note("accents that were separate characters are joined to their letters.");
}

}  // namespace

void TidyText(ColumnReader& reader, std::string& added) {
  BlankMarks(reader);
  if (reader.clues.combining_marks) JoinAccents(reader, added);
}

}  // namespace limpid::data
