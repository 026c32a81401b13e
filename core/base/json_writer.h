// Writes the JSON that the engine hands to JavaScript. nlohmann's serialiser would add more to the
// download than this whole file's users weigh, and would need a tree built first.
#ifndef LIMPID_CORE_BASE_JSON_WRITER_H_
#define LIMPID_CORE_BASE_JSON_WRITER_H_

#include <string>
#include <string_view>

namespace limpid {

class JsonWriter {
 public:
  JsonWriter& Open(char bracket);
  JsonWriter& Close(char bracket);
  JsonWriter& Key(std::string_view name);
  JsonWriter& Text(std::string_view text);
  // An infinity is written so that it reads back as one. NaN is written as {"nan":true}.
  JsonWriter& Number(double number);
  JsonWriter& Boolean(bool truth) { return Raw(truth ? "true" : "false"); }
  JsonWriter& Raw(std::string_view json);

  template <typename Range>
  JsonWriter& Texts(const Range& texts) {
    Open('[');
    for (const auto& text : texts) Text(text);
    return Close(']');
  }

  std::string Finish() { return std::move(out_); }

 private:
  std::string out_;
  bool needs_comma_ = false;
};

}  // namespace limpid

#endif  // LIMPID_CORE_BASE_JSON_WRITER_H_
