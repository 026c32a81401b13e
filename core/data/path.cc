#include "core/data/path.h"

#include <algorithm>

#include "absl/strings/str_cat.h"
#include "core/base/error.h"
#include "core/base/suggest.h"

namespace limpid::data {
namespace {

// The child of `parent` that is, or lies above, `node`.
uint32_t ChildAbove(const Tree& tree, uint32_t parent, uint32_t node) {
  while (tree.nodes[node].parent != parent) node = tree.nodes[node].parent;
  return node;
}

uint32_t LastChild(const Tree& tree, uint32_t node) {
  return ChildAbove(tree, node, tree.nodes[node].end - 1);
}

// A binary search through the descendants, since children are not evenly spaced.
uint32_t ChildAt(const Tree& tree, uint32_t parent, uint32_t index) {
  for (uint32_t low = parent + 1, high = tree.nodes[parent].end;;) {
    const uint32_t child = ChildAbove(tree, parent, low + (high - low) / 2);
    if (tree.nodes[child].key == index) return child;
    if (tree.nodes[child].key < index) {
      low = tree.nodes[child].end;
    } else {
      high = child;
    }
  }
}

std::string_view FirstStep(std::string_view path) { return path.substr(1, path.find('/', 1) - 1); }

}  // namespace

void AppendStep(std::string& path, std::string_view step) {
  path += '/';
  for (const char c : step) {
    if (c == '~' || c == '/') path += '~';
    path += c == '~' ? '0' : c == '/' ? '1' : c;
  }
}

void AppendPath(std::string& path, const Tree& tree, uint32_t node) {
  if (node == 0) return;
  const uint32_t parent = tree.nodes[node].parent;
  const Kind kind = tree.nodes[parent].kind;
  AppendPath(path, tree, parent);
  if (kind == Kind::kRecord) {
    AppendStep(path, tree.labels[tree.nodes[node].key]);
  } else if (!WrapsRecord(tree, parent)) {
    absl::StrAppend(&path, kind == Kind::kConstructor ? "/args/" : "/", tree.nodes[node].key);
  }
}

uint32_t NodeOfScalar(const Tree& tree, uint32_t scalar) {
  const auto after = std::partition_point(tree.nodes.begin(), tree.nodes.end(),
                                          [&](const Node& node) { return node.scalar <= scalar; });
  return static_cast<uint32_t>(after - tree.nodes.begin() - 1);
}

bool WrapsRecord(const Tree& tree, uint32_t node) {
  return tree.nodes[node].kind == Kind::kConstructor &&
         tree.nodes[node + 1].kind == Kind::kRecord &&
         tree.nodes[node + 1].end == tree.nodes[node].end;
}

PathReader::PathReader(std::string_view path) : path_(path), rest_(path) {
  if (!path.empty() && path[0] != '/') {
    throw Error{.summary = absl::StrCat("the path `", path, "` names nothing"),
                .help = absl::StrCat("A path starts with a slash, as in `/", path, "`.")};
  }
}

std::string PathReader::TakeStep() {
  const std::string_view written = FirstStep(rest_);
  std::string step;
  for (size_t i = 0; i < written.size(); ++i) {
    const std::string_view pair = written.substr(i, 2);
    step += pair == "~1" ? '/' : written[i];
    if (pair == "~0" || pair == "~1") ++i;
  }
  rest_.remove_prefix(written.size() + 1);
  return step;
}

size_t PathReader::TakeName(const std::vector<std::string_view>& names) {
  const std::string_view before = rest_;
  const std::string step = TakeStep();
  const auto found = std::find(names.begin(), names.end(), step);
  if (found == names.end()) {
    rest_ = before;
    Fail(absl::StrCat("has no `", step, "`"), DidYouMean(step, names));
  }
  return found - names.begin();
}

uint32_t PathReader::TakeIndex(uint32_t size) {
  const std::string_view step = FirstStep(rest_);
  uint64_t index = step.empty() || (step[0] == '0' && step.size() > 1) ? size : 0;
  for (size_t i = 0; i < step.size() && index < size; ++i) {
    index = step[i] >= '0' && step[i] <= '9' ? index * 10 + (step[i] - '0') : size;
  }
  if (index >= size) {
    Fail(size == 0 ? "is empty" : absl::StrCat("has only the items 0 to ", size - 1));
  }
  rest_.remove_prefix(step.size() + 1);
  return static_cast<uint32_t>(index);
}

std::pair<uint32_t, uint32_t> PathReader::TakeChildren(const Tree& tree, uint32_t node) {
  if (WrapsRecord(tree, node)) ++node;
  const Node& parent = tree.nodes[node];
  if (IsScalar(parent.kind)) Fail("has no parts");
  uint32_t child = 0;
  if (parent.kind == Kind::kRecord) {
    std::vector<uint32_t> children;
    std::vector<std::string_view> names;
    for (child = node + 1; child < parent.end; child = tree.nodes[child].end) {
      children.push_back(child);
      names.push_back(tree.labels[tree.nodes[child].key]);
    }
    child = children[TakeName(names)];
    return {child, child};
  }
  if (parent.kind == Kind::kConstructor) {
    TakeName({"args"});
    if (done()) return {node + 1, LastChild(tree, node)};
  }
  const uint32_t size = parent.end == node + 1 ? 0 : tree.nodes[LastChild(tree, node)].key + 1;
  child = ChildAt(tree, node, TakeIndex(size));
  return {child, child};
}

void PathReader::Fail(std::string_view reason, std::string help) const {
  const std::string_view taken = path_.substr(0, path_.size() - rest_.size());
  throw Error{
      .summary = absl::StrCat("the path `", path_, "` names nothing: ",
                              taken.empty() ? "the top level" : absl::StrCat("`", taken, "`"),
                              absl::StrCat(" ", reason)),
      .help = std::move(help)};
}

}  // namespace limpid::data
