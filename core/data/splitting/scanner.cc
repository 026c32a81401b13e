#include "core/data/splitting/scanner.h"

#include "core/data/notes.h"
#include "core/data/splitting/bytes.h"

namespace limpid::data {

inline uint32_t Scanner::PassLineEnd(uint32_t at) {
  ++at_.line;
  if (at >= text_.size()) return text_.size();
  return at + (text_[at] == '\r' && at + 1 < text_.size() && text_[at + 1] == '\n' ? 2 : 1);
}

uint32_t Scanner::SkipSpaces(uint32_t from) const {
  const char other = delimiter_ == '\t' ? ' ' : '\t';
  while (from < text_.size() && (text_[from] == ' ' || text_[from] == other)) ++from;
  return from;
}

uint32_t Scanner::FieldEnd(uint32_t from) const {
  if (delimiter_ != kSpaces && delimiter_ != kGaps) return FindInLine(text_, delimiter_, from);
  for (; !EndsLine(text_, from) && text_[from] != '\t'; ++from) {
    if (text_[from] == ' ' && (delimiter_ == kSpaces || SkipSpaces(from) > from + 1)) break;
  }
  return from;
}

// Where the field's closing quote is, if it has two quotes and nothing else of note; otherwise 0.
inline uint32_t Scanner::SimpleClose(uint32_t open) const {
  if (open >= text_.size() || text_[open] != '"') return 0;
  const uint32_t close = FindInLine(text_, '"', open + 1);
  return !EndsLine(text_, close) && (EndsLine(text_, close + 1) || text_[close + 1] == delimiter_)
             ? close
             : 0;
}

// Adds the field that starts here, quoted or not, and returns where it ends.
uint32_t Scanner::ScanField(uint32_t start, Record& record) {
  const uint32_t open = SkipSpaces(start);
  uint32_t end = start;
  if (open < text_.size() && text_[open] == '"') {
    const uint32_t first_line = at_.line;
    Field::Form form = Field::Form::kQuoted;
    uint32_t close = FindInLine(text_, '"', open + 1);
    while (close < text_.size()) {
      if (text_[close] != '"') {
        close = FindInLine(text_, '"', PassLineEnd(close));
      } else if (close + 1 < text_.size() && text_[close + 1] == '"') {
        form = Field::Form::kEscaped;
        close = FindInLine(text_, '"', close + 2);
      } else {
        break;
      }
    }
    if (close < text_.size()) {
      end = FieldEnd(close + 1);
      if (end <= SkipSpaces(close + 1)) {
        record.fields.push_back({open + 1, close - open - 1, form});
        return end;
      }
    }
    // A quote on a later line with text after it opens a cell of its own: it closes nothing.
    if (close >= text_.size() || at_.line != first_line) {
      record.unclosed = open;
      end = text_.size();
    }
    record.stray_quotes = true;
  }
  end = FieldEnd(end);
  record.fields.push_back({start, end - start, Field::Form::kBare});
  return end;
}

bool Scanner::Next(Record& record) {
  if (done()) return false;
  record.start = at_;
  record.fields.clear();
  record.unclosed = Record::kNone;
  record.stray_quotes = false;
  uint32_t at = at_.offset;
  if (delimiter_ == kSpaces || delimiter_ == kGaps) {
    at = SkipSpaces(at);
    do {
      at = SkipSpaces(ScanField(at, record));
    } while (!EndsLine(text_, at));
  } else {
    for (;; ++at) {
      if (at < text_.size() && text_[at] > '"') {
        const uint32_t start = at;
        at = FindInLine(text_, delimiter_, at);
        record.fields.push_back({start, at - start, Field::Form::kBare});
      } else if (const uint32_t close = SimpleClose(at); close != 0) {
        record.fields.push_back({at + 1, close - at - 1, Field::Form::kQuoted});
        at = close + 1;
      } else {
        at = ScanField(at, record);
      }
      if (EndsLine(text_, at)) break;
    }
  }
  if (delimiter_ == kSplitCells) at_.line = record.start.line;
  at_.offset = PassLineEnd(at);
  return true;
}

bool Scanner::NextOrFail(Record& record) {
  if (!Next(record)) return false;
  if (record.unclosed == Record::kNone) return true;
  FailAt(text_, record.unclosed,
         "unclosed quote: this cell opens with a quote that is never closed\n"
         "Close it. A quote inside a quoted cell is written twice: \"a \"\"b\"\" c\".");
}

std::string_view Scanner::NextLine() {
  const uint32_t start = at_.offset;
  const uint32_t end = FindInLine(text_, '\n', start);
  at_.offset = PassLineEnd(end);
  return text_.substr(start, end - start);
}

void AppendField(std::string_view text, Field field, std::string& out) {
  for (uint32_t i = field.offset; i < field.offset + field.length; ++i) {
    out += text[i];
    if (text[i] == '"' && field.form == Field::Form::kEscaped) ++i;
  }
}

}  // namespace limpid::data
