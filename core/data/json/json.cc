// No library's parser is used, since each value's place and spelling must be kept. nlohmann/json
// gives neither through its public interface, and sends every decimal through strtod: a file of
// 200,000 records took twice as long to read that way.
#include "core/data/json/json.h"

#include <utility>

#include "absl/container/flat_hash_map.h"
#include "core/data/json/tokens.h"
#include "core/data/notes.h"
#include "core/data/tree.h"
#include "core/data/words.h"

namespace limpid::data {
namespace {

class Parser {
 public:
  explicit Parser(Json& json) : json_(json), tokens_(json.text) {
    json.nodes.push_back({.type = Json::Type::kArray});
    json.keys.emplace_back();
    keys_[""] = 0;
  }

  // Returns how many values there are at the top level. It keeps its own stack of open containers.
  size_t Run() {
    size_t values = 0;
    do {
      values += open_.empty() ? 1 : 0;
      if (!open_.empty() && InObject()) ReadKey();
      if (!ReadValue() || tokens_.Peek() == Closer()) CloseOrGoOn();
    } while (!open_.empty() || !tokens_.Done());
    json_.nodes[0].end = json_.nodes.size();
    AppendExactly(json_.text, unescaped_);
    return values;
  }

 private:
  [[nodiscard]] bool InObject() const {
    return json_.nodes[open_.back()].type == Json::Type::kObject;
  }
  [[nodiscard]] char Closer() const { return InObject() ? '}' : ']'; }

  void Add(Json::Type type, TextRef text) {
    const auto end = static_cast<uint32_t>(json_.nodes.size() + 1);
    json_.nodes.push_back({.text = text, .end = end, .key = key_, .type = type});
  }

  // Returns whether the value is a container, which is then open.
  bool ReadValue() {
    const char first = tokens_.Peek();
    if (first == '"') {
      Add(Json::Type::kString, tokens_.TakeString(unescaped_));
    } else if (first == '-' || IsDigit(first)) {
      Add(Json::Type::kNumber, tokens_.TakeNumber());
    } else if (first == 't' || first == 'f') {
      Add(Json::Type::kBoolean, tokens_.TakeWord(first == 't' ? "true" : "false"));
    } else if (first != '[' && first != '{') {
      Add(Json::Type::kNull, tokens_.TakeWord("null"));
    } else {
      // One level is kept for the list around JSON Lines.
      if (open_.size() + 1 == Tree::kMaxDepth) {
        FailAt(json_.text, tokens_.offset(), "the JSON is nested %s levels deep or more",
               {Tree::kMaxDepth});
      }
      open_.push_back(json_.nodes.size());
      Add(first == '[' ? Json::Type::kArray : Json::Type::kObject, {tokens_.offset(), 0});
      return tokens_.Take(first);
    }
    return false;
  }

  void ReadKey() {
    constexpr size_t kMostKeys = 1 << 24;
    if (tokens_.Peek() != '"') tokens_.Refuse("a key in double quotes");
    escaped_key_.clear();
    const TextRef ref = tokens_.TakeString(escaped_key_);
    const std::string_view name = escaped_key_.empty()
                                      ? std::string_view(json_.text.data() + ref.offset, ref.length)
                                      : escaped_key_;
    if (!tokens_.Take(':')) tokens_.Refuse("a colon");
    // Records mostly repeat their keys in the order in which they were first seen.
    if (++key_ < json_.keys.size() && json_.keys[key_] == name) return;
    const auto [entry, added] = keys_.try_emplace(std::string(name), json_.keys.size());
    if (added) json_.keys.emplace_back(name);
    if (json_.keys.size() > kMostKeys)
      FailAt(json_.text, tokens_.offset(), "the JSON has too many different keys");
    key_ = entry->second;
  }

  // After a value: closes containers up to the comma before the next one.
  void CloseOrGoOn() {
    for (; !open_.empty() && !tokens_.Take(','); open_.pop_back()) {
      if (!tokens_.Take(Closer())) tokens_.Refuse(InObject() ? "a comma or }" : "a comma or ]");
      Json::Node& node = json_.nodes[open_.back()];
      node.end = json_.nodes.size();
      node.text.length = tokens_.offset() - node.text.offset;
      key_ = node.key;
      if (InObject()) RefuseRepeatedKeys(open_.back());
    }
  }

  // JSON.parse would keep the last of two values for a key, and lose the other unseen.
  void RefuseRepeatedKeys(uint32_t object) {
    last_owner_.resize(json_.keys.size());
    for (const uint32_t child : json_.Children(object)) {
      if (std::exchange(last_owner_[json_.nodes[child].key], object) != object) continue;
      FailAt(json_.text, json_.nodes[object].text.offset, "this object has the key %q twice",
             {json_.Key(child)});
    }
  }

  Json& json_;
  JsonTokens tokens_;
  std::string unescaped_;
  std::string escaped_key_;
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
  const size_t values = Parser(json).Run();
  json.root = lines || values > 1 ? 0 : 1;
  return json;
}

}  // namespace limpid::data
