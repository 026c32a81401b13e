// Parsed JSON, laid out flat in document order and pointing into its own text. Numbers keep their
// spelling, so that a table can show it and tell when a double would lose digits.
#ifndef LIMPID_CORE_DATA_JSON_JSON_H_
#define LIMPID_CORE_DATA_JSON_JSON_H_

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/data/table.h"

namespace limpid::data {

struct Json {
  enum class Type : uint8_t { kNull, kBoolean, kNumber, kString, kArray, kObject };

  struct Node {
    TextRef text = {};  // A string's value; the source of anything else.
    uint32_t end = 0;   // The index after the last descendant.
    uint32_t key : 24 = 0;
    Type type : 8 = Type::kNull;
  };

  // The indexes of a node's children, for a range-based loop.
  struct ChildRange {
    const Node* nodes;
    uint32_t at;
    uint32_t stop;

    [[nodiscard]] ChildRange begin() const { return *this; }
    [[nodiscard]] uint32_t end() const { return stop; }
    uint32_t operator*() const { return at; }
    void operator++() { at = nodes[at].end; }
    bool operator!=(uint32_t other) const { return at != other; }
  };

  [[nodiscard]] ChildRange Children(uint32_t node) const {
    return {nodes.data(), node + 1, nodes[node].end};
  }
  [[nodiscard]] bool IsScalar(uint32_t node) const { return nodes[node].type < Type::kArray; }
  [[nodiscard]] std::string_view Key(uint32_t node) const { return keys[nodes[node].key]; }
  [[nodiscard]] std::string_view Text(uint32_t node) const {
    return {text.data() + nodes[node].text.offset, nodes[node].text.length};
  }

  // The value of an object's key, or 0 if it has none. Node 0 is an array, so look-ups can chain.
  [[nodiscard]] uint32_t Find(uint32_t object, std::string_view key) const;

  // The source, and then the strings that had escapes in them.
  std::string text;
  uint32_t source_size = 0;
  // The first is an array of the values at the top level, which is the root of JSON Lines.
  std::vector<Node> nodes;
  std::vector<std::string> keys;
  uint32_t root = 0;
};

// More than one value at the top level makes JSON Lines, and so does `lines`. A fault throws.
Json ParseJson(std::string text, bool lines);

}  // namespace limpid::data

#endif  // LIMPID_CORE_DATA_JSON_JSON_H_
