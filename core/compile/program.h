// A compiled program. It starts as a copy of the compiled library, and each unit appends to it.
#ifndef LIMPID_CORE_COMPILE_PROGRAM_H_
#define LIMPID_CORE_COMPILE_PROGRAM_H_

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/arena.h"
#include "core/compile/bytecode.h"
#include "core/compile/note.h"
#include "core/syntax/source.h"

namespace limpid::compile {

struct Constructor {
  std::string_view name;
  uint32_t arity = 0;
};

// The constructors that have a representation of their own in the machine.
enum SpecialConstructor : uint32_t { kFalse, kTrue, kMissing, kNil, kPair, kOrdinaryConstructors };

struct Constant {
  enum class Kind : uint8_t { kNumber, kText, kConstructor };

  Kind kind = Kind::kNumber;
  uint32_t index = 0;  // Into Program::texts or Program::constructors.
  double number = 0;
};

struct Function {
  std::string_view name;  // Empty if it has none.
  uint32_t arity = 0;
  uint32_t entry = 0;
  Register window = 0;  // The size of its registers.
  // If its body only waits for more arguments, as in `atLeast n = max n`, a version that takes
  // them too. A call that has them all then makes no partial application. Otherwise 0.
  uint32_t wide = 0;
  // Set if it only passes its arguments on to a primitive, so that a call can skip it.
  std::optional<Primitive> primitive = std::nullopt;
  // Both are false until it has been emitted. It has no loop, and calls nothing that may have one.
  bool quick = false;
  // No tail call of its can lead on to the function that called it.
  bool returns = false;
};

// Something wrong at a place, which may never be reached.
struct Fault {
  syntax::Span span;
  std::string summary;
  std::string help;
};

// A `control` declaration.
struct Control {
  std::string_view name;
  // In an article: the section that declares it.
  std::optional<uint32_t> section = std::nullopt;
};

struct Program {
  Program();

  syntax::Sources sources;
  // The readers' language, as a BCP 47 tag.
  std::string lang = "en";
  // How it spells numbers and dates: see runtime::Symbols.
  std::string symbols;

  std::vector<Instruction> code;
  std::vector<syntax::Span> spans;  // One for each instruction.
  std::vector<Register> operands;
  std::vector<Constant> constants;
  std::vector<std::string> texts;
  // One name for each place that looks a field up, so that each place can cache its answer.
  std::vector<std::string> fields;
  std::vector<std::vector<std::string>> shapes;
  std::vector<Function> functions;
  std::vector<Constructor> constructors;
  std::vector<Fault> faults;
  std::vector<Control> controls;
  // Whether units are compiled with notes: see annotate.h.
  bool annotated = false;
  std::vector<Note> notes;
  Arena note_texts;
  uint32_t globals = 0;
  uint32_t memos = 0;

  // The functions of no arguments that evaluate the units, in order.
  std::vector<uint32_t> units;

  [[nodiscard]] std::optional<uint32_t> FindConstructor(std::string_view name) const;
  [[nodiscard]] Error Locate(const Fault& fault) const {
    return sources.Of(fault.span).ErrorAt(fault.span, fault.summary, fault.help);
  }
};

}  // namespace limpid::compile

#endif  // LIMPID_CORE_COMPILE_PROGRAM_H_
