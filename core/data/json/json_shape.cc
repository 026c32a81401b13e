#include "core/data/json/json_shape.h"

namespace limpid::data {
namespace {

using Form = JsonPlace::Form;
using Type = Json::Type;

uint32_t SizeOf(const Json& json, uint32_t node) { return json.nodes[node].end - node; }

bool IsFlat(const Json& json, uint32_t node) {
  for (uint32_t inner = node + 1; inner < json.nodes[node].end; ++inner) {
    if (!json.IsScalar(inner)) return false;
  }
  return true;
}

// What all the children of a node share.
struct Family {
  uint32_t count = 0;
  std::optional<Type> type;  // kNull stands for any scalar.
  bool flat = true;
  bool same_size = true;
  bool same_keys = true;
};

Family FamilyOf(const Json& json, uint32_t node) {
  Family family;
  const uint32_t first = node + 1;
  for (const uint32_t child : json.Children(node)) {
    const Type type = json.IsScalar(child) ? Type::kNull : json.nodes[child].type;
    if (family.count++ > 0 && family.type != type) return {};
    family.type = type;
    family.flat &= IsFlat(json, child);
    family.same_size &= SizeOf(json, child) == SizeOf(json, first);
    for (uint32_t i = 1; family.same_size && type == Type::kObject && i < SizeOf(json, first);
         ++i) {
      family.same_keys &= json.nodes[child + i].key == json.nodes[first + i].key;
    }
  }
  return family;
}

std::optional<Form> FormOf(const Json& json, uint32_t node) {
  const Family family = FamilyOf(json, node);
  if (!family.type) return std::nullopt;
  if (json.nodes[node].type == Type::kArray) {
    if (family.type == Type::kObject) return Form::kRecords;
    if (family.type == Type::kNull) return Form::kValues;
    return family.flat ? std::optional(Form::kRows) : std::nullopt;
  }
  if (family.type == Type::kNull) return Form::kOneRecord;
  if (!family.flat) return std::nullopt;
  if (family.type == Type::kArray) return Form::kColumns;
  if (SizeOf(json, node + 1) > 1 && json.Key(node + 2) == "0" && family.same_size &&
      family.same_keys) {
    return Form::kColumns;
  }
  return family.count > 1 ? std::optional(Form::kKeyedRecords) : std::nullopt;
}

}  // namespace

uint32_t CountChildren(const Json& json, uint32_t node) {
  uint32_t count = 0;
  for (uint32_t child = node + 1; child < json.nodes[node].end; child = json.nodes[child].end) {
    ++count;
  }
  return count;
}

bool IsFlatTable(const Json& json) {
  const Family family = FamilyOf(json, json.root);
  if (json.nodes[json.root].type == Type::kArray) {
    const bool has_fields = SizeOf(json, json.root) > family.count + 1;
    return family.type == Type::kObject && has_fields && (family.flat || json.root == 0);
  }
  return family.type == Type::kArray && family.flat && family.same_size && family.count > 1;
}

std::optional<JsonPlace> FindJsonTable(const Json& json) {
  std::optional<JsonPlace> best;
  uint64_t most = 0;
  uint32_t ragged_rival = 0;
  for (uint32_t node = json.root; node < json.nodes.size();) {
    const std::optional<Form> form = FormOf(json, node);
    const bool lists = form == Form::kRows || form == Form::kColumns;
    const bool ragged = lists && !FamilyOf(json, node).same_size;
    const bool empty = lists && !ragged && node != json.root && SizeOf(json, node + 1) == 1;
    // A few fields or values beside a table are about it, even when the table is smaller.
    const bool minor = form == Form::kValues || form == Form::kOneRecord || ragged;
    const bool single = form == Form::kRecords && json.nodes[node + 1].end == json.nodes[node].end;
    const uint64_t worth = uint64_t{single ? 1 : SizeOf(json, node)} << (minor ? 0 : 32);
    if (form && !empty && worth > most) {
      best = {node, *form};
      most = worth;
    }
    if (ragged && (ragged_rival == 0 || SizeOf(json, node) > SizeOf(json, ragged_rival)))
      ragged_rival = node;
    // A list of one record may be only a wrapper, so the search goes on inside it.
    node = form && !single ? json.nodes[node].end : node + 1;
  }
  if (best && ragged_rival != 0 && SizeOf(json, ragged_rival) > SizeOf(json, best->node))
    best->ragged_rival = ragged_rival;
  return best;
}

}  // namespace limpid::data
