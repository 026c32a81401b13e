#include "core/compile/disassemble.h"

#include "absl/strings/str_cat.h"
#include "core/base/json_writer.h"
#include "core/base/number_text.h"

namespace limpid::compile {
namespace {

// How an instruction reads. Listing::Operand says what each letter after a `%` stands for.
std::string_view FormOf(Op op) {
  // clang-format off
  switch (op) {
    case Op::kMove: return "%a = %b";
    case Op::kConstant: return "%a = %k under %v";
    case Op::kGlobal: return "%a = global %C";
    case Op::kSetGlobal: return "global %C = %b";
    case Op::kCaptured: return "%a = captured %C";
    case Op::kFunction: return "%a = function %g";
    case Op::kSibling: return "%a = function %g beside %b";
    case Op::kClosure: return "%a = closure %f (%l) under %v";
    case Op::kData: return "%a = %d (%l) under %v";
    case Op::kTuple: return "%a = (%l) under %v";
    case Op::kRecord: return "%a = record {%s} (%l) under %v";
    case Op::kCons: return "%a = %b : %c under %v";
    case Op::kField: return "%a = %b.%n";
    case Op::kAdd: case Op::kSubtract: case Op::kMultiply: case Op::kDivide: case Op::kCompare:
    case Op::kChoose: return "%a = %b %p %c";
    case Op::kAddK: case Op::kSubtractK: case Op::kMultiplyK: case Op::kDivideK: case Op::kCompareK:
    case Op::kChooseK: return "%a = %b %p %k under %v";
    case Op::kCell: return "%a = %b!(%c, %w)";
    case Op::kPrimitive: return "%a = %p (%l)";
    case Op::kTest: return "test %b %e";
    case Op::kTestCompare: return "test %b %p %c %e";
    case Op::kTestCompareK: return "test %b %p %k %e";
    case Op::kMatchConstant: return "match %b as %k %e";
    case Op::kMatchCons: return "match %b as cons (%r) %e";
    case Op::kMatchData: return "match %b as %D (%r) %e";
    case Op::kMatchTuple: return "match %b as (%r) %e";
    case Op::kMatchRecord: return "match %b as {%N} (%r) %e";
    case Op::kLeave: return "leave %a under %v, go to %t";
    case Op::kCollect: return "collect in %a";
    case Op::kYield: return "yield %b to %a under %v, go to %t";
    case Op::kFinish: return "%b = finish %a";
    case Op::kEach: return "%c = each of %b";
    case Op::kEachRange: return "%c = each from %a to %b";
    case Op::kNext: return "%b = next of %c under %v into %w, else go to %t";
    case Op::kMatrix: return "%a = matrix %b under %v, if empty go to %t";
    case Op::kMatrixNext: return "store %b in %a, until full go to %t";
    case Op::kRecall: return "%a = recall %B (%l) and go to %t, else under %v into %w";
    case Op::kRemember: return "remember %a in %B (%l)";
    case Op::kCall: return "%a = call %b (%l) at %w";
    case Op::kCallKnown: return "%a = call %f (%l) at %w";
    case Op::kTailCall: return "tail call %b (%l)";
    case Op::kTailCallKnown: return "tail call %f (%l)";
    case Op::kEmit: return "emit %b under %v";
    case Op::kReturn: return "return %b";
    case Op::kFail: return "fail: %x";
  }
  // clang-format on
  return "?";
}

std::string NameOfFunction(const Program& program, uint32_t index) {
  const std::string_view name = program.functions[index].name;
  return name.empty() ? "fun" : std::string(name);
}

struct Listing {
  const Program& program;
  const Function& function;
  const Instruction& at;

  // A register outside the window would be another call's, so the listing makes it stand out.
  [[nodiscard]] std::string Name(Register offset) const {
    return absl::StrCat(offset <= function.window ? "r" : "OUTSIDE r", offset / kRegisterSize);
  }

  template <typename Item>
  [[nodiscard]] std::string Each(size_t count, Item item) const {
    std::string out;
    for (uint32_t i = 0; i < count; ++i) absl::StrAppend(&out, i > 0 ? ", " : "", item(i));
    return out;
  }

  [[nodiscard]] std::string Spell(const Constant& constant) const {
    if (constant.kind == Constant::Kind::kNumber) return NumberToText(constant.number);
    return constant.kind == Constant::Kind::kText
               ? JsonWriter().Text(program.texts[constant.index]).Finish()
               : std::string(program.constructors[constant.index].name);
  }

  [[nodiscard]] std::string Operand(char letter) const {
    // clang-format off
    switch (letter) {
      case 'a': return Name(at.a);
      case 'b': return Name(at.b);
      case 'c': return Name(at.c);
      case 'v': return Name(at.v);
      case 'w': return Name(at.w);
      case 'B': return absl::StrCat(at.b);
      case 'C': return absl::StrCat(at.c);
      case 'k': return Spell(program.constants[at.c]);
      case 'p': return std::string(NameOf(at.primitive));
      case 'f': return NameOfFunction(program, at.b);
      case 'g': return NameOfFunction(program, at.c);
      case 'd': return std::string(program.constructors[at.b].name);
      case 'D': return std::string(program.constructors[at.c].name);
      case 'n': return program.fields[at.c];
      case 'x': return program.faults[at.c].summary;
      case 't': return absl::StrCat(at.target - function.entry);
      case 'l': return Each(at.count, [&](uint32_t i) { return Name(program.operands[at.c + i]); });
      case 'r': return Each(at.count, [&](uint32_t i) { return Name(at.a + i * kRegisterSize); });
      case 'N': return Each(at.count, [&](uint32_t i) { return program.fields[at.c + i]; });
      case 's': return Each(at.count, [&](uint32_t i) { return program.shapes[at.b][i]; });
      default:  // How a test ends.
        return Fill((at.flags & kFinal) != 0 ? "under %v into %w, else fail"
                                             : "under %v into %w, else go to %t");
    }
    // clang-format on
  }

  [[nodiscard]] std::string Fill(std::string_view form) const {
    std::string out;
    for (size_t i = 0; i < form.size(); ++i) {
      out += form[i] == '%' ? Operand(form[++i]) : std::string(1, form[i]);
    }
    return out;
  }
};

}  // namespace

std::string Disassemble(const Program& program, uint32_t index) {
  const Function& function = program.functions[index];
  auto end = static_cast<uint32_t>(program.code.size());
  for (const Function& other : program.functions) {
    if (other.entry > function.entry) end = std::min(end, other.entry);
  }
  std::string out = absl::StrCat(NameOfFunction(program, index), "/", function.arity, ", ",
                                 syntax::Count(function.window / kRegisterSize, "register"), "\n");
  for (uint32_t at = function.entry; at < end; ++at) {
    const Listing listing{program, function, program.code[at]};
    absl::StrAppend(&out, absl::Dec(at - function.entry, absl::kSpacePad4), "  ",
                    listing.Fill(FormOf(program.code[at].op)), "\n");
  }
  return out;
}

std::string Disassemble(const Program& program) {
  std::string out;
  for (uint32_t index = 0; index < program.functions.size(); ++index) {
    if (program.sources.Of(program.spans[program.functions[index].entry]).library) continue;
    absl::StrAppend(&out, out.empty() ? "" : "\n", Disassemble(program, index));
  }
  return out;
}

}  // namespace limpid::compile
