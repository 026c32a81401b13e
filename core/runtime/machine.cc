#include "core/runtime/machine.h"

#include "core/runtime/primitives.h"

namespace limpid::runtime {
namespace {

using compile::Op;

// Enough for any recursion that an author means, plus a call for each input, as `foldr` needs.
constexpr size_t kDepthBeyondInputs = 4'000'000;

}  // namespace

Value Nullary(uint32_t constructor) {
  constexpr Tag kSpecial[] = {Tag::kFalse, Tag::kTrue, Tag::kMissing, Tag::kNil};
  return constructor < std::size(kSpecial) ? Value::Of(kSpecial[constructor])
                                           : Value::Of(Tag::kData, nullptr, constructor);
}

Machine::Machine(Context& context)
    : context_(context),
      program_(context.program),
      loop_(context.recorder.policy() == Policy::kDependence ? &Machine::Loop<true>
                                                             : &Machine::Loop<false>),
      stack_(context.heap, kDepthBeyondInputs + context.recorder.tape().inputs()),
      fields_(program_.fields.size()),
      memos_(program_.memos),
      globals_(program_.globals) {
  // Its notes know values by their addresses, and any of them may be asked about.
  if (program_.annotated) context.heap.NeverCollect();
  constants_.reserve(program_.constants.size());
  for (const compile::Constant& constant : program_.constants) {
    using Kind = compile::Constant::Kind;
    constants_.push_back(constant.kind == Kind::kNumber ? Value::Number(constant.number)
                         : constant.kind == Kind::kText
                             ? Value::Text(program_.texts[constant.index])
                             : Nullary(constant.index));
  }
  std::vector<Value> keys;
  for (const std::vector<std::string>& names : program_.shapes) {
    keys.clear();
    for (const std::string& name : names) keys.push_back(Value::Text(name));
    shapes_.push_back(Shape::New(context.heap, keys));
  }
}

bool Machine::Run(double seconds) {
  context_.clock.StartSlice(seconds);

  try {
    while (results_.size() < program_.units.size()) {
      if (context_.clock.slice_over()) return false;
      if (pc_ == nullptr) StartUnit();
      (this->*loop_)();
      if (pc_ == nullptr) continue;
      if (context_.heap.crowded()) Collect();
      context_.heap.Require(0);
      context_.clock.Check();
    }
  } catch (const Error& error) {
    throw error.line != 0 ? error : Located(error);
  }
  return true;
}

void Machine::StartUnit() {
  assert(&stack_.top() == stack_.bottom() && context_.collector.mark() == 0 && waiting_.empty());
  const uint32_t index = program_.units[results_.size()];
  const compile::Function& unit = program_.functions[index];
  pc_ = &program_.code[unit.entry];
  stack_.Push(nullptr, Window(), 0, 0);
  window_ = stack_.Fit(stack_.start(), unit.window);
  window_[0] = Value::Of(Tag::kClosure, nullptr, index);
}

void Machine::Collect() {
  Heap& heap = context_.heap;
  heap.Collect([&] {
    stack_.Mark(window_.At(program_.functions[window_[0].spare()].window));
    for (const auto* values : {&globals_, &waiting_, &results_}) heap.Mark(*values);
    for (const Shape* shape : shapes_) heap.MarkObject(shape);
    // A cache knows its shape by address, which another shape must not come to have.
    for (const FieldCache& cache : fields_) heap.MarkObject(cache.shape);
    for (const Memo& memo : memos_) memo.Mark(heap);
    for (const Context::Merge& merge : context_.merges) {
      for (const Shape* shape : {merge.a, merge.b, merge.merged}) heap.MarkObject(shape);
    }
    context_.dictionary.Mark();
    context_.collector.Mark();
    context_.recorder.Mark();
  });
}

// An explanation reads better with `n - 1` than with the tests behind that 1, so a constant operand
// comes without them. The result takes them on if there is nothing else to show.
Value Machine::Primitive(const Instruction* pc, Window r, absl::Span<const Value> args) {
  pc_ = pc;
  const Value result = CallPrimitive({context_, pc->primitive, args});
  if (context_.warnings.size() > context_.placed_warnings) PlaceWarnings();
  const bool bare = context_.recorder.explaining() && (pc->flags & compile::kOperand) != 0;
  return bare && result.vertex() == graph::kConstant ? result.With(r[pc->v].vertex()) : result;
}

Value Machine::Binary(const Instruction* pc, Window r) {
  if (!compile::TakesConstant(pc->op)) return Primitive(pc, r, {r[pc->b], r[pc->c]});
  const Vertex ambient = context_.recorder.explaining() ? graph::kConstant : r[pc->v].vertex();
  return Primitive(pc, r, {r[pc->b], constants_[pc->c].With(ambient)});
}

const compile::Instruction* Machine::Each(const Instruction* pc, Window r) {
  // An inner generator leaves for the generator around it.
  const Instruction* exit = &program_.code[pc[1].target];
  if (exit->op != Op::kFinish) return pc + 1;
  pc_ = pc;
  const std::optional<Value> list = columns_.Run(pc, r);
  if (list) r[exit->b] = *list;
  return list ? exit + 1 : pc + 1;
}

Value Machine::Range(const Instruction* pc, Value from, Value to) {
  pc_ = pc;
  return CallPrimitive({context_, compile::Primitive::kEnumFromTo, {from, to}});
}

bool Machine::FindField(uint32_t field, Value record) {
  if (!record.IsRecord()) return false;
  if (fields_[field].shape == &ShapeOf(record)) return true;
  const std::optional<uint32_t> slot = ShapeOf(record).Find(program_.fields[field]);
  if (slot) fields_[field] = {&ShapeOf(record), *slot};
  return slot.has_value();
}

bool Machine::Match(const Instruction* pc, Window r) {
  Recorder& recorder = context_.recorder;
  const Value subject = r[pc->b];
  Value* parts = &r[pc->a];
  Vertex inspected = subject.vertex();
  bool matches = true;
  if (pc->op == Op::kMatchConstant) {
    const Value constant = constants_[pc->c];
    matches = SameScalar(subject, constant);
    if (recorder.explaining() && constant.IsScalar() && !subject.IsBoolean() &&
        subject.IsScalar()) {
      inspected =
          recorder.Derive(compile::Primitive::kEqual, Value::Boolean(matches), {subject, constant})
              .vertex();
    }
  } else if (pc->op == Op::kMatchCons) {
    matches = Uncons(subject, parts[0], parts[1]);
  } else if (pc->op == Op::kMatchRecord) {
    matches = subject.IsRecord();
    for (uint32_t i = 0; i < pc->count && matches; ++i) {
      matches = FindField(pc->c + i, subject);
      if (matches) parts[i] = FieldOf(subject, fields_[pc->c + i].slot);
      // A generator would skip every row of a table, and a misspelt column would pass unseen.
      const bool skips =
          (pc->flags & compile::kFinal) == 0 && program_.code[pc->target].op == Op::kNext;
      if (!matches && skips && subject.Is(Tag::kRow)) NoMatch(pc, r);
    }
  } else {
    matches = subject.bits() == (pc->op == Op::kMatchData ? Value::BitsOf(Tag::kData, pc->c)
                                                          : Value::BitsOf(Tag::kTuple, pc->count));
    if (matches) std::copy_n(subject.parts(), pc->count, parts);
  }
  for (uint32_t i = 0; i < pc->count && matches && recorder.influence(); ++i) {
    parts[i] = recorder.Steered(parts[i], inspected);
  }
  if (recorder.influence() && (pc->flags & compile::kFinal) != 0) inspected = graph::kConstant;
  r[pc->w].SetAmbient(recorder.Join(r[pc->v].vertex(), inspected));
  return matches;
}

Value Machine::AfterEmitted(const Instruction* pc, Value tail) {
  if (!tail.IsList()) Expected(pc, "a list after `:`", tail);
  pc_ = pc;
  return context_.collector.Finish(stack_.top().mark, tail);
}

}  // namespace limpid::runtime
