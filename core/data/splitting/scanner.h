// Splits delimited text into records and fields, without copying it.
#ifndef LIMPID_CORE_DATA_SPLITTING_SCANNER_H_
#define LIMPID_CORE_DATA_SPLITTING_SCANNER_H_

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace limpid::data {

// Delimiters that are not simply a character between two fields.
inline constexpr char kOneColumn = '\n';
inline constexpr char kSpaces = ' ';  // Any run of spaces and tabs.
inline constexpr char kGaps = '\r';   // Two spaces or more, so that a cell may hold single ones.
// Between cells that were split beforehand: those of aligned text, or those of a sheet, where the
// host writes numbers bare and all else in quotes. Each record counts as one line, whatever its
// cells hold, so that lines are the sheet's rows.
inline constexpr char kSplitCells = '\x1F';

struct Position {
  uint32_t offset = 0;
  uint32_t line = 1;
};

// The bytes of a field, inside its quotes if it has them.
struct Field {
  enum class Form : uint32_t { kBare, kQuoted, kEscaped };

  uint32_t offset = 0;
  uint32_t length = 0;
  Form form = Form::kBare;
};

struct Record {
  static constexpr uint32_t kNone = UINT32_MAX;

  Position start;
  std::vector<Field> fields;
  // The offset of a quote that is never closed. The fields stop there, and so does the scanner.
  uint32_t unclosed = kNone;
  // A field went on after its closing quote, and was taken with its quotes as part of the text.
  bool stray_quotes = false;
};

class Scanner {
 public:
  Scanner(std::string_view text, char delimiter, Position start)
      : text_(text), delimiter_(delimiter), at_(start) {}

  // False at the end of the text. An empty line is a record of one empty field.
  bool Next(Record& record);
  // The same, but an unclosed quote throws.
  bool NextOrFail(Record& record);
  // The next line as it is, whatever quotes it holds.
  std::string_view NextLine();

  [[nodiscard]] bool done() const { return at_.offset >= text_.size(); }
  [[nodiscard]] Position position() const { return at_; }

 private:
  [[nodiscard]] uint32_t FieldEnd(uint32_t from) const;
  [[nodiscard]] uint32_t SkipSpaces(uint32_t from) const;
  [[nodiscard]] uint32_t SimpleClose(uint32_t open) const;
  uint32_t PassLineEnd(uint32_t at);
  uint32_t ScanField(uint32_t start, Record& record);

  std::string_view text_;
  char delimiter_;
  Position at_;
};

// Appends a field's text, with each doubled quote as one.
void AppendField(std::string_view text, Field field, std::string& out);

}  // namespace limpid::data

#endif  // LIMPID_CORE_DATA_SPLITTING_SCANNER_H_
