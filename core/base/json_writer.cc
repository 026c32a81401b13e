#include "core/base/json_writer.h"

#include <cmath>

#include "core/base/number_text.h"

namespace limpid {

JsonWriter& JsonWriter::Raw(std::string_view json) {
  if (needs_comma_) out_ += ',';
  out_ += json;
  needs_comma_ = true;
  return *this;
}

JsonWriter& JsonWriter::Open(char bracket) {
  Raw({&bracket, 1});
  needs_comma_ = false;
  return *this;
}

JsonWriter& JsonWriter::Close(char bracket) {
  needs_comma_ = false;
  return Raw({&bracket, 1});
}

JsonWriter& JsonWriter::Key(std::string_view name) {
  Text(name).out_ += ':';
  needs_comma_ = false;
  return *this;
}

JsonWriter& JsonWriter::Text(std::string_view text) {
  Raw("\"");
  for (const char c : text) {
    if (c == '"' || c == '\\') out_ += '\\';
    if (static_cast<unsigned char>(c) >= ' ') {
      out_ += c;
    } else {
      out_ += c < 16 ? "\\u000" : "\\u001";
      out_ += "0123456789abcdef"[c % 16];
    }
  }
  out_ += '"';
  return *this;
}

JsonWriter& JsonWriter::Number(double number) {
  if (std::isnan(number)) return Raw(R"({"nan":true})");
  if (std::isinf(number)) return Raw(number > 0 ? "1e999" : "-1e999");
  return Raw(NumberToText(number));
}

}  // namespace limpid
