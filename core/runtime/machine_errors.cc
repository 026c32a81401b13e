// Run-time errors: what went wrong with a pattern, and where in the author's code.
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
  const Value subject = r[pc->target];
  context_.Fail(absl::StrCat("no pattern matches ", context_.Describe(subject)), {found});
}

// The place is the innermost one in the author's code. If that is a call into the library, the
// message names the function called.
Error Machine::Located(const Error& error) const {
  const auto span_of = [&](const Instruction* at) {
    return program_.spans[at - program_.code.data()];
  };
  const auto authored = [&](const Instruction* at) {
    return at != nullptr && !program_.sources.Of(span_of(at)).library;
  };
  const Instruction* place = pc_;
  for (const Stack::Frame* frame = &stack_.top(); !authored(place) && frame != stack_.bottom();
       --frame) {
    place = frame->authored != nullptr ? frame->authored : frame->call;
  }
  if (place == nullptr) return error;

  std::string summary = error.summary;
  if (place != pc_ && (place->op == Op::kCallKnown || place->op == Op::kTailCallKnown)) {
    const std::string name = absl::StrCat("`", program_.functions[place->b].name, "`");
    if (!absl::StartsWith(summary, name)) summary = absl::StrCat("in ", name, ": ", summary);
  }
  return program_.Locate({span_of(place), summary, error.help});
}

}  // namespace limpid::runtime
