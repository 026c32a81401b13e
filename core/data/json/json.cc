// The only file that includes nlohmann/json, and only for its event parser.
#include "core/data/json/json.h"

#include <cstring>
#include <iterator>

#include "absl/container/flat_hash_map.h"
#include "core/data/notes.h"
#include "core/data/tree.h"
#include "core/data/words.h"

#define JSON_NO_IO
#include "nlohmann/json.hpp"

namespace limpid::data {
namespace {

// The events carry no positions, so the parser reads through a pointer that we can watch.
struct Cursor {
  using iterator_category = std::input_iterator_tag;
  using value_type = char;
  using difference_type = ptrdiff_t;
  using pointer = const char*;
  using reference = const char&;

  const char& operator*() const { return **at; }
  Cursor& operator++() {
    ++*at;
    return *this;
  }
  bool operator!=(const Cursor& other) const { return *at != *other.at; }

  const char** at;
};

class Builder {
 public:
  explicit Builder(Json& json) : json_(json), source_(json.text), at_(source_.data()) {
    json.nodes.push_back({.type = Json::Type::kArray});
    json.keys.emplace_back();
    keys_[""] = 0;
  }

  // Returns how many values there are at the top level.
  size_t Run() {
    size_t values = 0;
    const char* end = source_.data() + source_.size();
    do {
      nlohmann::json::sax_parse(Cursor{&at_}, Cursor{&end}, this,
                                nlohmann::json::input_format_t::json, /*strict=*/false,
                                /*ignore_comments=*/true);
      ++values;
    } while (!Trim({at_, static_cast<size_t>(end - at_)}).empty());
    json_.nodes[0].end = json_.nodes.size();
    AppendExactly(json_.text, unescaped_);
    return values;
  }

  // The events, named as the parser wants them.
  bool null() { return Add(Json::Type::kNull, {Offset() - 4, 4}); }
  bool boolean(bool truth) {
    const uint32_t length = truth ? 4 : 5;
    return Add(Json::Type::kBoolean, {Offset() - length, length});
  }
  bool number_integer(int64_t /*value*/) { return AddNumber(); }
  bool number_unsigned(uint64_t /*value*/) { return AddNumber(); }
  bool number_float(double /*value*/, const std::string& /*text*/) { return AddNumber(); }
  static bool binary(nlohmann::json::binary_t& /*value*/) { return false; }
  bool start_object(size_t /*size*/) { return Open(Json::Type::kObject); }
  bool start_array(size_t /*size*/) { return Open(Json::Type::kArray); }
  bool end_array() { return Close(); }

  bool string(std::string& value) {
    const auto length = static_cast<uint32_t>(value.size());
    const uint32_t start = Offset() - 1 - length;
    if (source_.substr(start, length) == value) return Add(Json::Type::kString, {start, length});
    unescaped_ += value;
    return Add(Json::Type::kString,
               {static_cast<uint32_t>(source_.size() + unescaped_.size() - length), length});
  }

  bool key(std::string& name) {
    constexpr size_t kMostKeys = 1 << 24;
    // Records mostly repeat their keys in the order in which they were first seen.
    if (++key_ < json_.keys.size() && json_.keys[key_] == name) return true;
    const auto [entry, added] = keys_.try_emplace(name, json_.keys.size());
    if (added) json_.keys.push_back(name);
    if (json_.keys.size() > kMostKeys) {
      FailAt(source_, Offset(), "the JSON has too many different keys");
    }
    key_ = entry->second;
    return true;
  }

  // JSON.parse would keep the last of two values for a key, and lose the other unseen.
  bool end_object() {
    const uint32_t object = open_.back();
    Close();
    last_owner_.resize(json_.keys.size());
    for (const uint32_t child : json_.Children(object)) {
      if (std::exchange(last_owner_[json_.nodes[child].key], object) != object) continue;
      FailAt(source_, json_.nodes[object].text.offset, "this object has the key %q twice",
             {json_.Key(child)});
    }
    return true;
  }

  bool parse_error(size_t /*position*/, const std::string& /*token*/,
                   const nlohmann::json::exception& error) {
    // The message is "[id] where - what; last read: ...", and the place is shown better here.
    std::string_view what = error.what();
    if (const size_t dash = what.find(" - "); dash != std::string_view::npos) {
      what.remove_prefix(dash + 3);
    }
    what = what.substr(0, what.find("; last read"));
    const bool at_end = what.find("end of input") != std::string_view::npos;
    const uint32_t at = at_end ? source_.find_last_not_of(" \t\r\n") + 1 : Offset() - 1;
    const std::string_view rest = source_.substr(at);
    const char* help = "";
    if (at_end) help = "The file may have been cut short.";
    if (rest.starts_with("NaN") || rest.starts_with("Inf")) {
      help = "JSON has no such number; write null.";
    }
    if (rest.starts_with('\'')) help = "Strings and keys take double quotes.";
    if (!rest.empty() && Has("]}", rest[0]) && Trim(source_.substr(0, at)).ends_with(',')) {
      help = "JSON allows no comma after the last item.";
    }
    FailAt(source_, at, "this is not valid JSON: %s\n%s", {what, help});
  }

 private:
  [[nodiscard]] uint32_t Offset() const { return at_ - source_.data(); }

  bool Add(Json::Type type, TextRef text) {
    const auto end = static_cast<uint32_t>(json_.nodes.size() + 1);
    json_.nodes.push_back({.text = text, .end = end, .key = key_, .type = type});
    return true;
  }

  // The parser has read one character past the number, unless the text ends there.
  bool AddNumber() {
    uint32_t end = Offset();
    if (!IsDigit(source_[end - 1])) --end;
    uint32_t start = end;
    while (start > 0 && (IsDigit(source_[start - 1]) || Has("+-.eE", source_[start - 1]))) --start;
    while (source_[start] != '-' && !IsDigit(source_[start])) ++start;
    if (open_.empty()) at_ = source_.data() + end;
    return Add(Json::Type::kNumber, {start, end - start});
  }

  bool Open(Json::Type type) {
    // One level is kept for the list around JSON Lines.
    if (open_.size() + 1 == Tree::kMaxDepth) {
      FailAt(source_, Offset() - 1, "the JSON is nested %s levels deep or more", {Tree::kMaxDepth});
    }
    open_.push_back(json_.nodes.size());
    return Add(type, {Offset() - 1, 0});
  }

  bool Close() {
    Json::Node& node = json_.nodes[open_.back()];
    node.end = json_.nodes.size();
    node.text.length = Offset() - node.text.offset;
    key_ = node.key;
    open_.pop_back();
    return true;
  }

  Json& json_;
  std::string_view source_;
  const char* at_;
  std::string unescaped_;
  std::vector<uint32_t> open_;
  absl::flat_hash_map<std::string, uint32_t> keys_;
  std::vector<uint32_t> last_owner_;  // For each key, the object last seen to have it.
  uint32_t key_ = 0;
};

}  // namespace

uint32_t Json::Find(uint32_t object, std::string_view key) const {
  if (nodes[object].type != Type::kObject) return 0;
  for (const uint32_t child : Children(object)) {
    if (Key(child) == key) return child;
  }
  return 0;
}

Json ParseJson(std::string text, bool lines) {
  Json json;
  json.text = std::move(text);
  json.source_size = json.text.size();
  const size_t values = Builder(json).Run();
  json.root = lines || values > 1 ? 0 : 1;
  return json;
}

}  // namespace limpid::data
