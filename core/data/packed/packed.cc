#include "core/data/packed/packed.h"

#include <algorithm>
#include <cstring>

#include "core/data/decoding/decode.h"
#include "core/data/finding/delimited.h"
#include "core/data/finding/names.h"
#include "core/data/notes.h"
#include "core/data/packed/columns.h"
#include "core/data/packed/part.h"

namespace limpid::data {
namespace {

constexpr std::string_view kSignature = "\x89LIMPID\x01";

// A lone part was chosen by the host. Several each list the values of `sheet` that mean them.
size_t ChoosePart(const std::vector<Description>& parts, const Options& options) {
  for (size_t i = 0; i < parts.size(); ++i) {
    const std::vector<std::string> choices = parts[i].Texts("chosenBy");
    if (parts.size() == 1 || std::count(choices.begin(), choices.end(), options.sheet) > 0)
      return i;
  }
  Fail(0, "this page does not carry the sheet that is asked for\nBuild the page again.");
}

Table ReadPart(const Description& part, std::string_view bytes, const Options& options) {
  Table table;
  table.origin.sheet = part.Text("sheet");
  table.origin.sheet_reference = part.Text("sheetReference");
  Notes notes(/*of_sheet=*/!table.origin.sheet.empty());
  for (const std::string& note : part.Texts("notes")) notes.Add("%s", {note});

  if (part.Has("letters")) {
    if (table.origin.sheet.empty() || !IsUtf8(bytes)) RefuseDamaged();
    table.text = bytes;
    ReadSheet(table, {part.Texts("letters"), part.Texts("percentages")}, options, notes);
    return table;
  }
  const std::vector<Source> sources = UnpackColumns(part, bytes, table);
  MakeNamesDistinct(table, notes);
  if (part.Flag("finished")) {
    table.dropped = part.Texts("dropped");
    table.notes = notes.Finish();
  } else {
    InferTypes(table, sources, {}, options, notes);
  }
  return table;
}

}  // namespace

bool IsPacked(std::string_view bytes) { return bytes.starts_with(kSignature); }

Table ReadPacked(std::string_view bytes, const Options& options) {
  std::string_view rest = bytes.substr(kSignature.size());
  uint32_t size = 0;
  std::memcpy(&size, TakeBytes(rest, sizeof size).data(), sizeof size);
  const std::string_view header = TakeBytes(rest, size);
  if (!header.starts_with('{') || !IsUtf8(header)) RefuseDamaged();
  const Json json = ParseJson(std::string(header), /*lines=*/false);
  const std::vector<Description> parts = Description{json, json.root}.Objects("parts");
  const size_t chosen = ChoosePart(parts, options);
  for (size_t i = 0; i < chosen; ++i) TakeBytes(rest, parts[i].Count("size"));
  return ReadPart(parts[chosen], TakeBytes(rest, parts[chosen].Count("size")), options);
}

}  // namespace limpid::data
