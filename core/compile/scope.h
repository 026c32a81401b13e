// Local names while a unit is desugared, and what each function must capture to reach them.
#ifndef LIMPID_CORE_COMPILE_SCOPE_H_
#define LIMPID_CORE_COMPILE_SCOPE_H_

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "core/base/arena.h"
#include "core/compile/core.h"

namespace limpid::compile {

class Scope {
 public:
  explicit Scope(Arena& arena) : arena_(arena) {}

  // Brings a variable into scope, and returns its number. The empty name is never found.
  uint32_t Bind(std::string_view name);
  // The same for a function of the recursive group that is about to be entered.
  uint32_t BindFunction(std::string_view name, uint32_t function);
  // Whether the name has been bound since the scope had this size.
  [[nodiscard]] bool BoundSince(std::string_view name, size_t size) const;
  [[nodiscard]] size_t size() const { return bindings_.size(); }
  void Truncate(size_t size);

  // The functions of a group share their captured values. The last `functions` bindings are theirs.
  void EnterGroup(size_t functions);
  // Returns the terms that give those values outside the group.
  core::Terms LeaveGroup();

  // Null if the name is not local.
  const core::Term* Find(std::string_view name, syntax::Span span);
  [[nodiscard]] bool Has(std::string_view name) const { return BoundSince(name, 0); }

  [[nodiscard]] uint32_t variables() const { return variables_; }
  // Adds the names in scope, innermost first.
  void ListNames(std::vector<std::string_view>& names) const;

 private:
  static constexpr size_t kNone = SIZE_MAX;

  struct Binding {
    std::string_view name;
    uint32_t variable;
    uint32_t function;
    size_t depth;     // How many groups enclose it.
    size_t shadowed;  // The binding of the same name that it hides.
  };

  struct Group {
    size_t first_function;  // The range of its own bindings.
    size_t end_function;
    std::vector<uint32_t> captured_variables = {};
    std::vector<const core::Term*> captures = {};
  };

  const core::Term* Reach(size_t binding, size_t depth, syntax::Span span);

  Arena& arena_;
  std::vector<Binding> bindings_;
  absl::flat_hash_map<std::string_view, size_t> innermost_;
  std::vector<Group> groups_;
  uint32_t variables_ = 0;
};

}  // namespace limpid::compile

#endif  // LIMPID_CORE_COMPILE_SCOPE_H_
