// What a figure is made from.
#ifndef LIMPID_CORE_FIGURE_REQUEST_H_
#define LIMPID_CORE_FIGURE_REQUEST_H_

#include <optional>
#include <string>
#include <vector>

#include "core/data/read.h"
#include "core/runtime/context.h"
#include "core/syntax/source.h"

namespace limpid::figure {

struct SourceFile {
  std::string name;
  std::string text;
};

// A dataset given from outside the program: a file, or a table that is in columns already.
struct Binding {
  std::string name;
  data::File file = {};
  std::optional<data::Table> table = std::nullopt;
};

using runtime::Setting;

struct Request {
  SourceFile program;
  // For an article, the byte ranges of the program's text that are code. The result is then a
  // record of the sections' expressions, keyed by section number.
  std::optional<std::vector<syntax::Span>> sections = std::nullopt;
  std::vector<SourceFile> modules = {};
  std::vector<Binding> data = {};
  runtime::Limits limits = {};
  std::vector<Setting> settings = {};
  std::string lang = "en";
  // How that language spells numbers and dates: see runtime::Symbols.
  std::string symbols = {};
};

}  // namespace limpid::figure

#endif  // LIMPID_CORE_FIGURE_REQUEST_H_
