#include "core/compile/scope.h"

#include <algorithm>

namespace limpid::compile {

uint32_t Scope::Bind(std::string_view name) { return BindFunction(name, 0); }

uint32_t Scope::BindFunction(std::string_view name, uint32_t function) {
  size_t& innermost = innermost_.try_emplace(name, kNone).first->second;
  bindings_.push_back({name, variables_, function, groups_.size(), innermost});
  innermost = bindings_.size() - 1;
  return variables_++;
}

bool Scope::BoundSince(std::string_view name, size_t size) const {
  const auto found = innermost_.find(name);
  return found != innermost_.end() && found->second != kNone && found->second >= size;
}

void Scope::Truncate(size_t size) {
  for (; bindings_.size() > size; bindings_.pop_back()) {
    innermost_.find(bindings_.back().name)->second = bindings_.back().shadowed;
  }
}

void Scope::EnterGroup(size_t functions) { groups_.push_back({size() - functions, size()}); }

core::Terms Scope::LeaveGroup() {
  const core::Terms captures = arena_.Copy(groups_.back().captures);
  groups_.pop_back();
  return captures;
}

const core::Term* Scope::Find(std::string_view name, syntax::Span span) {
  const auto found = innermost_.find(name);
  if (found == innermost_.end() || found->second == kNone) return nullptr;
  return Reach(found->second, groups_.size(), span);
}

const core::Term* Scope::Reach(size_t binding, size_t depth, syntax::Span span) {
  using Kind = core::Term::Kind;
  const Binding& target = bindings_[binding];
  if (target.depth == depth) return arena_.New(core::Term{Kind::kLocal, span, target.variable});

  Group& group = groups_[depth - 1];
  if (binding >= group.first_function && binding < group.end_function) {
    return arena_.New(core::Term{Kind::kSibling, span, target.function});
  }
  std::vector<uint32_t>& captured = group.captured_variables;
  const auto index = static_cast<uint32_t>(
      std::find(captured.begin(), captured.end(), target.variable) - captured.begin());
  if (index == captured.size()) {
    captured.push_back(target.variable);
    group.captures.push_back(Reach(binding, depth - 1, span));
  }
  return arena_.New(core::Term{Kind::kCaptured, span, index});
}

void Scope::ListNames(std::vector<std::string_view>& names) const {
  for (size_t i = bindings_.size(); i-- > 0;) {
    if (!bindings_[i].name.empty()) names.push_back(bindings_[i].name);
  }
}

}  // namespace limpid::compile
