// The paths and reader options in a unit's declarations.
#ifndef LIMPID_CORE_FIGURE_DECLARATIONS_H_
#define LIMPID_CORE_FIGURE_DECLARATIONS_H_

#include <string>
#include <string_view>

#include "core/syntax/tree.h"

namespace limpid::figure {

// Where a path leads from the file that names it. Either may be a URL.
std::string ResolvePath(std::string_view from, std::string_view path);

std::string_view BaseName(std::string_view path);

// The declaration's reader options as JSON, or nothing. Throws Error unless they are literals.
std::string OptionsOf(const syntax::Source& source, const syntax::DatasetDeclaration& declaration);

}  // namespace limpid::figure

#endif  // LIMPID_CORE_FIGURE_DECLARATIONS_H_
