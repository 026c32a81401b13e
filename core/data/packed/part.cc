#include "core/data/packed/part.h"

#include "core/base/number_text.h"
#include "core/data/notes.h"
#include "core/data/words.h"

namespace limpid::data {
void RefuseDamaged() {
  Fail(0, "this packed table is damaged, or from another version of Limpid\nBuild the page again.");
}

std::string_view Description::Text(std::string_view key) const {
  return Has(key) ? json.Text(json.Find(node, key)) : "";
}

uint32_t Description::Count(std::string_view key) const {
  const std::string_view digits = Text(key);
  if (digits.size() > 9 || CountDigits(digits) != digits.size()) RefuseDamaged();
  return digits.empty() ? 0 : static_cast<uint32_t>(TextToNumber(digits));
}

std::vector<Description> Description::Objects(std::string_view key) const {
  std::vector<Description> items;
  if (!Has(key)) return items;
  for (const uint32_t item : json.Children(json.Find(node, key))) items.push_back({json, item});
  return items;
}

std::vector<std::string> Description::Texts(std::string_view key) const {
  std::vector<std::string> texts;
  for (const Description& item : Objects(key)) texts.emplace_back(json.Text(item.node));
  return texts;
}

std::string_view TakeBytes(std::string_view& bytes, uint64_t count) {
  if (count > bytes.size()) RefuseDamaged();
  const std::string_view taken = bytes.substr(0, count);
  bytes.remove_prefix(count);
  return taken;
}

}  // namespace limpid::data
