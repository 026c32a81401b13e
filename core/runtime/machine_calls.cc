// Calls whose arguments do not match the function's arity.
#include "core/runtime/machine.h"

namespace limpid::runtime {

// A partial application only holds its arguments. Matching them later, when the last arrives, adds
// to V exactly what the paper's chain of closures would have carried.
void Machine::Apply(const Instruction* call, Window r, Value function, uint32_t count) {
  constexpr size_t kManyWaiting = 1 << 16;
  assert(count > 0 && count <= waiting_.size());
  pc_ = call;
  if (function.Is(Tag::kPartial)) {
    for (uint32_t i = function.spare(); i > 0; --i) waiting_.push_back(function.parts()[i]);
    count += function.spare();
    function = function.parts()[0].With(function.vertex());
  }
  if (!function.Is(Tag::kClosure)) NotAFunction(call, r, function);
  const compile::Function& callee = program_.functions[function.spare()];
  Value* values = nullptr;
  if (count < callee.arity) {
    values = context_.heap.Array<Value>(count + 1);
    r[call->a] = Value::Of(Tag::kPartial, values, count, function.vertex());
    window_ = r;
    pc_ = call + 1;
  } else {
    const bool tail = call->op == compile::Op::kTailCall && count == callee.arity;
    if (tail) {
      NoteTailCall(call, r, context_.recorder.influence());
    } else {
      if (waiting_.size() > kManyWaiting)
        context_.heap.Require(static_cast<double>(waiting_.size()) * 3 * sizeof(Value));
      stack_.Push(call, r, count - callee.arity, context_.collector.mark());
    }
    window_ = stack_.Fit(r.At(tail ? 0 : call->w), callee.window);
    values = window_.values();
    count = callee.arity;
    pc_ = &program_.code[callee.entry];
  }
  values[0] = function;
  for (uint32_t i = 1; i <= count; ++i, waiting_.pop_back()) values[i] = waiting_.back();
}

}  // namespace limpid::runtime
