// Run-time errors: what went wrong with a pattern, and where in the author's code.
#include <algorithm>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "core/runtime/machine.h"

namespace limpid::runtime {

using compile::Op;

void Machine::Expected(const Instruction* pc, std::string_view what, Value found) {
  pc_ = pc;
  context_.Expected(what, found);
}

void Machine::NoMatch(const Instruction* pc, Window r) {
  pc_ = pc;
  const Value found = r[pc->b];
  const bool wants_list =
      pc->op == Op::kMatchCons || (pc->op == Op::kMatchConstant && constants_[pc->c].Is(Tag::kNil));
  if (wants_list && !found.IsList()) context_.Expected("a list", found);
  if (pc->op == Op::kMatchTuple) {
    context_.Expected(pc->count == 2 ? "a pair" : absl::StrCat("a tuple of ", pc->count), found);
  }
  if (pc->op == Op::kMatchRecord) {
    for (uint32_t field = pc->c; field < pc->c + pc->count; ++field) {
      if (!FindField(field, found)) context_.NoField(found, program_.fields[field]);
    }
    context_.Expected("a record", found);
  }
  const compile::Function& function = FunctionAt(pc);
  // The tests on a function's parameters keep V in the register after them.
  const bool parameter =
      !function.name.empty() && pc->w == (function.arity + 1) * compile::kRegisterSize;
  context_.Fail(
      absl::StrCat(parameter ? absl::StrCat("no clause of `", function.name, "`") : "no pattern",
                   " matches ", context_.Describe(r[pc->target])),
      {found});
}

void Machine::NotAFunction(const Instruction* call, Window r, Value found) {
  const Value callee = r[call->b];
  if (callee.Is(Tag::kClosure) && !program_.functions[callee.spare()].name.empty()) {
    const compile::Function& function = program_.functions[callee.spare()];
    context_.Fail(
        absl::StrCat("`", function.name, "` takes ", syntax::Count(function.arity, "argument"),
                     absl::StrCat(", but is given ", call->count)),
        {}, "Is a pair of brackets, an operator or a comma missing?");
  }
  const Value argument = waiting_.back();
  std::string_view help = "Is there an argument too many, or an operator or a comma missing?";
  if (found.Is(Tag::kNumber) && argument.Is(Tag::kNumber) && argument.number() < 0) {
    help = "To subtract, put a space after the `-`: `n - 1`.";
  } else if (argument.IsList() && (found.IsList() || found.IsRecord())) {
    help = found.IsList() ? "For an item of a list, write `nth 0 xs`."
                          : "For a field, write `r.[\"name\"]`.";
  }
  context_.Expected("a function", found, help);
}

const compile::Function& Machine::FunctionAt(const Instruction* pc) const {
  const compile::Function* found = program_.functions.data();
  for (const compile::Function& function : program_.functions) {
    if (&program_.code[function.entry] <= pc && function.entry >= found->entry) found = &function;
  }
  return *found;
}

// The place is the innermost one in the author's code. If that is a call into the library, the
// message names the function called. If it is inside a function, the help says who called that.
Error Machine::Located(const Error& error) const {
  constexpr size_t kMostCallers = 3;
  const auto span_of = [&](const Instruction* at) {
    return program_.spans[at - program_.code.data()];
  };
  std::vector<const Instruction*> places;
  const auto note = [&](const Instruction* at) {
    if (at == nullptr || std::find(places.begin(), places.end(), at) != places.end()) return;
    if (!program_.sources.Of(span_of(at)).library) places.push_back(at);
  };
  note(pc_);
  for (const Stack::Frame* frame = &stack_.top();
       frame != stack_.bottom() && places.size() <= kMostCallers; --frame) {
    note(frame->authored);
    note(frame->call);
  }
  if (places.empty()) return error;

  const Instruction* place = places[0];
  std::string summary = error.summary;
  if (place != pc_ && (place->op == Op::kCallKnown || place->op == Op::kTailCallKnown)) {
    const std::string name = absl::StrCat("`", program_.functions[place->b].name, "`");
    if (!absl::StrContains(summary, name)) summary = absl::StrCat("in ", name, ": ", summary);
  }
  Error located = program_.Locate({span_of(place), summary, error.help});
  Error last = located;
  for (const Instruction* caller : places) {
    const Error call = program_.Locate({span_of(caller), "", ""});
    if (call.file == last.file && call.line == last.line) continue;
    absl::StrAppend(&located.help, located.help.empty() ? "" : "\n", "Called from ", call.file);
    absl::StrAppend(&located.help, ":", call.line, ":", call.column);
    last = call;
  }
  return located;
}

void Machine::PlaceWarnings() {
  std::vector<Error>& warnings = context_.warnings;
  for (size_t& placed = context_.placed_warnings; placed < warnings.size();) {
    const auto fresh = warnings.begin() + static_cast<ptrdiff_t>(placed);
    *fresh = Located(*fresh);
    const auto same = [&](const Error& old) {
      return old.summary == fresh->summary && old.line == fresh->line &&
             old.column == fresh->column && old.file == fresh->file;
    };
    if (std::any_of(warnings.begin(), fresh, same)) {
      warnings.erase(fresh);
    } else {
      ++placed;
    }
  }
}

}  // namespace limpid::runtime
