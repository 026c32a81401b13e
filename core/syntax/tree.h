// The surface tree: a program as its author wrote it. Nodes live in an arena.
#ifndef LIMPID_CORE_SYNTAX_TREE_H_
#define LIMPID_CORE_SYNTAX_TREE_H_

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "absl/types/span.h"
#include "core/syntax/lexer.h"
#include "core/syntax/source.h"

namespace limpid::syntax {

struct Expr;

struct Pattern {
  enum class Kind : uint8_t {
    kWildcard,
    kVariable,     // name
    kNumber,       // number
    kString,       // name
    kConstructor,  // name, parts
    kList,         // parts
    kCons,         // two parts
    kTuple,        // parts
    kRecord,       // keys, parts
  };

  Kind kind;
  Span span;
  double number = 0;
  std::string_view name = {};
  absl::Span<const Pattern* const> parts = {};
  absl::Span<const std::string_view> keys = {};
};

// `name patterns = body`. Without a name it is a value definition, a control, a branch or a
// qualifier.
struct Clause {
  enum class Kind : uint8_t { kFunction, kValue, kControl, kBranch, kGenerator, kGuard };

  Kind kind;
  Span span;
  std::string_view name = {};
  absl::Span<const Pattern* const> patterns = {};
  const Expr* body = nullptr;
  // The first definition after a `let`. A recursive group never reaches across one.
  bool opens_let = false;
};

struct Expr {
  enum class Kind : uint8_t {
    kNumber,         // number
    kString,         // name
    kVariable,       // name
    kConstructor,    // name
    kOperator,       // op, as in `(+)`
    kList,           // items
    kTuple,          // items
    kRange,          // two items
    kRecord,         // items: each key, as a string, then its value
    kDictionary,     // items: each key, then its value
    kMerge,          // items: records, and the expressions after each `...`
    kProjection,     // one item, name
    kLookup,         // two items, as in `e.[key]`
    kApplication,    // items: the function, then the arguments
    kBinary,         // op, two items
    kNegation,       // one item
    kIf,             // three items
    kFunction,       // clauses
    kMatch,          // one item, clauses
    kLet,            // clauses, one item
    kComprehension,  // one item, clauses
    kMatrix,         // one item, and one clause that binds the indices to the size
    kNoted,          // three items. No author writes it: see core/compile/annotate.h
  };

  Kind kind;
  TokenKind op = TokenKind::kEnd;
  // The longest path down to a leaf. The parser bounds it, so that later stages may recurse.
  uint16_t height = 0;
  Span span = {};
  double number = 0;
  std::string_view name = {};
  absl::Span<const Expr* const> items = {};
  absl::Span<const Clause> clauses = {};

  [[nodiscard]] bool IsLiteral() const {
    return kind <= Kind::kString || (kind >= Kind::kList && kind <= Kind::kMerge);
  }
};

struct Import {
  Span span;
  std::string name;
  bool is_path;
};

struct DatasetDeclaration {
  Span span;
  std::string name;
  std::string path;
  const Expr* options;
};

struct ConstructorDeclaration {
  Span span;
  std::string_view name;
  uint32_t arity;
};

// A file, or one section of an article.
struct Unit {
  const Source* source = nullptr;
  Span end;
  std::vector<Import> imports;
  std::vector<DatasetDeclaration> datasets;
  std::vector<ConstructorDeclaration> constructors;
  std::vector<Clause> definitions;
  const Expr* result = nullptr;
};

}  // namespace limpid::syntax

#endif  // LIMPID_CORE_SYNTAX_TREE_H_
