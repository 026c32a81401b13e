#include "core/data/decoding/signature.h"

#include <algorithm>
#include <array>

#include "core/data/notes.h"
#include "core/data/words.h"

namespace limpid::data {
namespace {

struct Format {
  std::string_view start;
  const char* name;
  const char* advice;
};

constexpr const char* kSaveSheet = "Open it in a spreadsheet and save it as .xlsx or CSV.";
// The host decodes these, so they come this far only if it was handed them as a string.
constexpr const char* kAsBytes = "Pass the file as bytes, not as text.";
constexpr const char* kExport = "Export its table as CSV.";
constexpr const char* kUnpack = "Unpack it first.";

constexpr std::array<Format, 9> kFormats = {{
    {"\xD0\xCF\x11\xE0", "an old Excel workbook (.xls)", kSaveSheet},
    {"PK\x03\x04", "a workbook or a ZIP archive", kAsBytes},
    {"\x1F\x8B", "a gzip archive", kUnpack},
    {"%PDF-", "a PDF document", kExport},
    {"PAR1\x15", "a Parquet file", kAsBytes},
    {{"ARROW1\0", 7}, "an Arrow file", kExport},
    {"SQLite format 3", "an SQLite database", kExport},
    {"\x89PNG", "a PNG picture", kExport},
    {"version https://git-lfs", "a Git LFS pointer", "Fetch the file itself with git lfs pull."},
}};

constexpr size_t kLookAhead = 1024;

bool IsControl(char c) { return (c > '\0' && c < '\t') || (c > '\r' && c < '\x1A'); }

}  // namespace

void RefuseBinary(std::string_view bytes) {
  // An encrypted workbook is in the old container, where the names of parts are in UTF-16.
  constexpr std::string_view kEncrypted = {"E\0n\0c\0r\0y\0p\0t\0e\0d\0P\0a\0c\0k", 25};
  if (bytes.starts_with(kFormats[0].start) && bytes.find(kEncrypted) != std::string_view::npos) {
    Fail(0,
         "this workbook is encrypted\nOpen it in a spreadsheet, and save a copy without the "
         "password.");
  }
  for (const Format& format : kFormats) {
    if (!bytes.starts_with(format.start)) continue;
    Fail(0, "this is %s, which cannot be read as data\n%s", {format.name, format.advice});
  }
}

void RefuseOtherText(std::string_view text) {
  const std::string_view trimmed = Trim(text);
  if (trimmed.empty()) Fail(0, "the file is empty");
  const std::string_view start = trimmed.substr(0, kLookAhead);
  const size_t controls = std::count_if(start.begin(), start.end(), IsControl);
  if (controls > 8 && controls * 32 > start.size() && !Has(start.substr(0, 64), '\x01')) {
    Fail(0, "this is a binary file, not CSV or JSON text");
  }
  if (start[0] != '<' || !Has(start, '>')) return;
  std::string_view tag = start.substr(1);
  const bool declared = !TakeListed(tag, "!|?|").empty();
  if (!declared &&
      !IsListed(TakeWord(tag), "html|head|body|table|meta|script|title|div|h|error|")) {
    return;
  }
  if (HasListedWord(start, "workbook|")) {
    Fail(0, "this is an Excel workbook saved as XML, not CSV or JSON text\n%s", {kSaveSheet});
  }
  const bool xml = HasListedWord(start, "xml|") && !HasListedWord(start, "html|");
  FailAt(text, trimmed.data() - text.data(),
         "this is %s, not CSV or JSON text\n"
         "A download may have saved an error or sign-in page in place of the data.",
         {xml ? "an XML document" : "an HTML page"});
}

}  // namespace limpid::data
