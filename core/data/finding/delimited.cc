#include "core/data/finding/delimited.h"

#include <algorithm>

#include "core/data/finding/body.h"
#include "core/data/finding/layout.h"
#include "core/data/finding/names.h"
#include "core/data/splitting/aligned.h"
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
  return padded && IsAscii(line[0]) && !Has("\"\x1F", line[0]) ? std::optional(line[0])
                                                               : std::nullopt;
}

bool IsVacant(const Column& column) {
  return column.name.empty() && column.type == ColumnType::kText &&
         std::all_of(column.texts.begin(), column.texts.end(),
                     [](TextRef ref) { return ref.length == TextRef::kMissing; });
}

// A separator at the end of every line makes a column of nothing. So does a bar at the start, and
// so does a sheet's title that stands to the left of its table.
void DropVacantEdges(Table& table, Notes& notes) {
  const size_t before = table.columns.size();
  const bool sheet = !table.origin.sheet.empty();
  while (table.columns.size() > 1 && IsVacant(table.columns.back())) table.columns.pop_back();
  const size_t most =
      std::min<size_t>(table.columns.size() - 1, sheet ? before : table.origin.delimiter == '|');
  uint32_t& first = table.origin.first_field;
  while (first < most && IsVacant(table.columns[first])) ++first;
  table.columns.erase(table.columns.begin(), table.columns.begin() + first);
  if (table.columns.size() < before && table.origin.delimiter != kSplitCells) {
    notes.Add("Left out %n column with no name and no cells, at the table's edge.",
              {before - table.columns.size()});
  }
}

// Passes over as many lines as the option skip asks, and no fewer than `least`.
Position Skip(const Table& table, uint32_t least, const Options& options, Notes& notes) {
  Scanner scanner(table.text, kSplitCells, {});
  Record record;
  const uint32_t skip = std::max(options.skip.value_or(0), least);
  for (uint32_t i = 0; i < skip && !scanner.done(); ++i) {
    if (table.origin.sheet.empty()) {
      scanner.NextLine();
    } else {
      scanner.Next(record);
    }
  }
  if (options.skip > 0U)
    notes.Add("Passed over %s, as the option skip asks.", {notes.Lines(1, skip)});
  return scanner.position();
}

// Fills the table with columns, some of which may have no name.
Surroundings ReadCells(Table& table, Position start, const Options& options, Notes& notes) {
  table.origin.file_size = table.text.size();
  Layout layout = FindLayout(table, start, options, notes);
  Surroundings around = {FindDeclaredMarks({table.text.data(), layout.body.offset}),
                         layout.header_rows};
  const Body body = ReadBody(layout, options, table, notes);
  around.decimal_point = body.fractions;
  AppendExactly(table.text, body.added);
  for (size_t i = 0; i < table.columns.size(); ++i)
    table.columns[i].name = std::move(layout.names[i]);
  if (table.rows > 0) return around;
  if (layout.has_other_cells) {
    Fail(table.origin.sheet.empty() ? layout.table.line : 0,
         "no rows of data were found under the header on %s, though the file has other cells\n"
         "Set the option skip to say where the table starts, and header to how many rows its "
         "header has.",
         {notes.Lines(layout.table.line, layout.table.line)});
  }
  notes.Add("The table has a header but no rows.");
  return around;
}

}  // namespace

Table ReadDelimited(std::string text, bool named_csv, const Options& options, Notes& notes) {
  Table table;
  table.text = std::move(text);
  const std::optional<char> declared =
      DeclaredDelimiter(Scanner(table.text, kOneColumn, {}).NextLine());
  const Position start = Skip(table, declared ? 1 : 0, options, notes);

  const char delimiter = options.delimiter ? *options.delimiter
                         : declared        ? *declared
                                           : FindDelimiter(table.text, start, named_csv);
  table.origin.delimiter = delimiter;
  if (!options.delimiter && (declared || (delimiter != ',' && delimiter != kOneColumn))) {
    notes.Add("Cells are separated by %s%s.",
              {DelimiterName(delimiter), declared ? ", as the sep= on line 1 says" : ""});
  }
  bool remarks = false;
  if (delimiter == kSplitCells) {
    SplitText split = SplitAligned(table.text, start, FindAlignment(table.text, start).spans);
    table.text = std::move(split.text);
    remarks = split.remarks;
  }
  const Surroundings around = ReadCells(table, start, options, notes);
  if (Column& last = table.columns.back(); remarks && last.name.empty() && !IsVacant(last)) {
    last.name = "remark";
    notes.Add(R"(Words to the right of the table are kept in the column "remark".)");
  }
  DropVacantEdges(table, notes);
  MakeNamesDistinct(table, notes);
  InferTypes(table, {}, around, options, notes);
  return table;
}

void ReadSheet(Table& table, const SheetColumns& columns, const Options& options, Notes& notes) {
  table.origin.delimiter = kSplitCells;
  const Surroundings around = ReadCells(table, Skip(table, 0, options, notes), options, notes);
  for (size_t i = 0; i < std::min(table.columns.size(), columns.letters.size()); ++i) {
    table.columns[i].letter = columns.letters[i];
  }
  DropVacantEdges(table, notes);
  MakeNamesDistinct(table, notes);
  std::vector<Source> sources;
  sources.reserve(table.columns.size());
  for (const Column& column : table.columns) {
    const bool percent =
        std::count(columns.percentages.begin(), columns.percentages.end(), column.letter) > 0;
    sources.push_back(percent ? Source::kSheetPercentages : Source::kSheet);
  }
  InferTypes(table, sources, around, options, notes);
}

}  // namespace limpid::data
