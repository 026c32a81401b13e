// What an annotated program records of its source. annotate.h says which expressions get a note.
#ifndef LIMPID_CORE_COMPILE_NOTE_H_
#define LIMPID_CORE_COMPILE_NOTE_H_

#include <cstdint>
#include <string_view>
#include <vector>

#include "core/syntax/source.h"

namespace limpid::compile {

// Its texts are kept by the program.
struct Note {
  // The first four name a scalar. Where several name the same one, the earliest kind wins.
  enum class Kind : uint8_t {
    kDefinition,  // A `let`, or a record's field.
    kFunction,    // The result of one of the author's functions.
    kChannel,     // A field such as `size`, which says how a value is drawn and not what it is.
    kStatistic,   // Something that the library computes, and that has an everyday name.
    kPlace,       // An expression that builds a record, a list or a constructor.
    kCall,        // A call, which may return one.
  };

  // A field of the record that is built, or of one written as an argument. Or an item of a
  // list, which has no key.
  struct Part {
    std::string_view key;
    syntax::Span span;
  };

  Kind kind;
  syntax::Span span;
  std::string_view name = {};
  std::vector<Part> parts = {};
};

}  // namespace limpid::compile

#endif  // LIMPID_CORE_COMPILE_NOTE_H_
