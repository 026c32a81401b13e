#include "core/data/finding/delimited.h"

#include <algorithm>

#include "core/data/finding/body.h"
#include "core/data/finding/layout.h"
#include "core/data/finding/names.h"
#include "core/data/splitting/dialect.h"
#include "core/data/typing/infer.h"
#include "core/data/words.h"

namespace limpid::data {
namespace {

// Excel's "sep=;", which it may have saved again with quotes or separators around it.
std::optional<char> DeclaredDelimiter(std::string_view line) {
  TakeListed(line, "\"|");
  if (TakeListed(line, "sep=|SEP=|Sep=|").empty() || line.empty()) return std::nullopt;
  if (line == "\\t") return '\t';
  const bool padded = line.find_first_not_of(",;\t\" ", 1) == std::string_view::npos;
  return padded && IsAscii(line[0]) && line[0] != '"' ? std::optional(line[0]) : std::nullopt;
}

bool IsVacant(const Column& column) {
  return column.name.empty() &&
         std::all_of(column.texts.begin(), column.texts.end(),
                     [](TextRef ref) { return ref.length == TextRef::kMissing; });
}

// A separator at the end of every line, or a bar at the start, makes a column of nothing.
void DropVacantEdges(Table& table, Notes& notes) {
  const size_t before = table.columns.size();
  while (table.columns.size() > 1 && IsVacant(table.columns.back())) table.columns.pop_back();
  if (table.origin.delimiter == '|' && table.columns.size() > 1 && IsVacant(table.columns[0])) {
    table.columns.erase(table.columns.begin());
    table.origin.first_field = 1;
  }
  if (table.columns.size() < before) {
    notes.Add("Left out %n column with no name and no cells, at the table's edge.",
              {before - table.columns.size()});
  }
}

}  // namespace

Table ReadDelimited(std::string text, bool named_csv, const Options& options, Notes& notes) {
  Table table;
  table.text = std::move(text);
  table.origin.file_size = table.text.size();

  Scanner lines(table.text, kOneColumn, {});
  const std::optional<char> declared = DeclaredDelimiter(Scanner(lines).NextLine());
  const uint32_t skip = std::max<uint32_t>(options.skip.value_or(0), declared ? 1 : 0);
  for (uint32_t i = 0; i < skip && !lines.done(); ++i) lines.NextLine();
  if (options.skip > 0U) notes.Add("Passed over %s, as the option skip asks.", {Lines(1, skip)});

  const char delimiter = options.delimiter ? *options.delimiter
                         : declared        ? *declared
                                           : FindDelimiter(table.text, lines.position(), named_csv);
  table.origin.delimiter = delimiter;
  if (!options.delimiter && (declared || (delimiter != ',' && delimiter != kOneColumn))) {
    notes.Add("Cells are separated by %s%s.",
              {DelimiterName(delimiter), declared ? ", as the sep= on line 1 says" : ""});
  }

  Layout layout = FindLayout(table.text, lines.position(), delimiter, options, notes);
  AppendExactly(table.text, ReadBody(layout, options, table, notes));
  for (size_t i = 0; i < table.columns.size(); ++i) {
    table.columns[i].name = std::move(layout.names[i]);
  }
  DropVacantEdges(table, notes);
  MakeNamesDistinct(table, notes);
  if (table.rows == 0) notes.Add("The table has a header but no rows.");
  InferTypes(table, {}, {table.text.data(), layout.body.offset}, options, notes);
  return table;
}

}  // namespace limpid::data
