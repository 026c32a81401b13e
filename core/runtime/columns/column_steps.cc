// The column machine's instructions. core/compile/bytecode.h says what each does.
#include "absl/container/inlined_vector.h"
#include "core/runtime/columns/column_machine.h"
#include "core/runtime/primitives.h"

namespace limpid::runtime {
namespace {

using compile::Op;
using LanesList = absl::InlinedVector<Lanes, 8>;

const Shape& ShapeOfLanes(const Lanes& record) {
  GiveUpUnless(record.value.IsRecord());
  return record.parts != nullptr ? *record.value.As<Shape>() : ShapeOf(record.value);
}

// The closure of another function of the same group.
Lanes Sibling(Lanes closure, uint32_t function) {
  closure.value = Value::Of(Tag::kClosure, closure.value.parts(), function);
  return closure;
}

}  // namespace

bool ColumnMachine::Step() {
  const Instruction& at = *path_.pc;
  const Instruction* const target = program_.code.data() + at.target;
  const auto constant = [&] { return Lanes{.value = tables_.constants[at.c], .needs = Ambient()}; };
  const auto right = [&] { return compile::TakesConstant(at.op) ? constant() : Get(at.c); };
  const auto inspect = [&](Needs needs) { Set(at.w, {.needs = Ambient() | needs}); };
  // A lane that goes back to the start of the loop has yielded nothing.
  const auto go_to = [&](const Instruction* place) { return (path_.pc = place) != next_; };

  switch (at.op) {
    case Op::kMove:
      Set(at.a, Get(at.b));
      break;
    case Op::kConstant:
      Set(at.a, constant());
      break;
    case Op::kGlobal:
      Set(at.a, Uniform(tables_.globals[at.c]));
      break;
    case Op::kCaptured:
      Set(at.a, PartOf(Get(0), at.c));
      break;
    case Op::kFunction:
      Set(at.a, {Value::Of(Tag::kClosure, nullptr, at.c)});
      break;
    case Op::kSibling:
      Set(at.a, Sibling(Get(at.b), at.c));
      break;

    case Op::kClosure:
    case Op::kData:
      Set(at.a, Build(Value::Of(at.op == Op::kData ? Tag::kData : Tag::kClosure, nullptr, at.b)));
      break;
    case Op::kTuple:
      Set(at.a, Build(Value::Of(Tag::kTuple, nullptr, at.count)));
      break;
    case Op::kRecord:
      Set(at.a, Build(Value::Of(Tag::kRecord, tables_.shapes[at.b])));
      break;
    case Op::kField:
      Set(at.a, Field(Get(at.b), program_.fields[at.c]));
      break;

    case Op::kPrimitive: {
      LanesList args;
      for (uint32_t i = 0; i < at.count; ++i) args.push_back(Get(program_.operands[at.c + i]));
      Set(at.a, Apply(args));
      break;
    }
    case Op::kTest:
    case Op::kTestCompare:
    case Op::kTestCompareK: {
      const Lanes test = at.op == Op::kTest ? Get(at.b) : Apply({Get(at.b), right()});
      const bool passed = IsTrue(test);
      inspect(test.needs);
      return go_to(passed ? &at + 1 : target);
    }
    case Op::kMatchConstant:
    case Op::kMatchCons:
    case Op::kMatchData:
    case Op::kMatchTuple:
    case Op::kMatchRecord: {
      const bool matched = Match();
      GiveUpUnless(matched || (at.flags & compile::kFinal) == 0);
      inspect(Get(at.b).needs);
      return go_to(matched ? &at + 1 : target);
    }
    case Op::kLeave:
      return go_to(target);

    case Op::kNext:
      GiveUpUnless(&at == next_ && path_.base == 0);
      Set(at.b, Load(list_->items));
      inspect(0);
      break;
    // A list literal is gathered as cons cells, last first. An inner loop gives up at its kEach.
    case Op::kCollect:
      Set(at.a, {Value::Nil()});
      break;
    case Op::kYield:
      if (target == next_) {
        writer_->Add(path_.active, Get(at.b), Ambient());
      } else {
        Set(at.a, Build(Value::Of(Tag::kCons), {Get(at.b), Get(at.a)}, Ambient()));
      }
      return go_to(target);
    case Op::kFinish:
      Set(at.b, ListLiteral(Get(at.a), Ambient()));
      break;

    case Op::kRecall:
      inspect(0);
      break;
    case Op::kRemember:
      break;
    case Op::kCall:
    case Op::kCallKnown:
    case Op::kTailCall:
    case Op::kTailCallKnown:
      Invoke();
      return true;
    case Op::kReturn: {
      const Lanes result = Get(at.b);
      path_.pc = path_.frames.back().call;
      path_.base = path_.frames.back().base;
      path_.frames.pop_back();
      Set(path_.pc->a, result);
      break;
    }

    default:
      GiveUpUnless(at.op >= Op::kAdd && at.op <= Op::kChooseK);
      Set(at.a, Apply({Get(at.b), right()}));
  }
  ++path_.pc;
  return true;
}

Lanes ColumnMachine::PartOf(const Lanes& whole, uint32_t part) {
  if (whole.parts != nullptr) return whole.parts[part];
  if (!whole.varies) {
    return Uniform(whole.value.IsRecord() ? FieldOf(whole.value, part) : whole.value.parts()[part]);
  }
  const TableView::Column& column = list_->table->columns[part];
  return {FormOf(column.type), true, NeedsFor({column.first, list_->table->stride}), nullptr,
          &column};
}

Lanes ColumnMachine::Build(Value form, absl::Span<const Lanes> parts, Needs needs) {
  auto* copy = Scratch<Lanes>(parts.size());
  std::uninitialized_copy(parts.begin(), parts.end(), copy);
  return {.value = form, .varies = true, .needs = needs, .parts = copy};
}

// From the instruction's list, under V.
Lanes ColumnMachine::Build(Value form) {
  LanesList parts;
  for (uint32_t i = 0; i < path_.pc->count; ++i) {
    parts.push_back(Get(program_.operands[path_.pc->c + i]));
  }
  return Build(form, parts, Ambient());
}

Lanes ColumnMachine::Field(const Lanes& record, std::string_view name) {
  const std::optional<uint32_t> slot = ShapeOfLanes(record).Find(name);
  GiveUpUnless(slot.has_value());
  return PartOf(record, slot.value_or(0));
}

Lanes ColumnMachine::Merge(const Lanes& a, const Lanes& b) {
  const Shape* shape = MergedShape(context_, ShapeOfLanes(a), ShapeOfLanes(b));
  LanesList parts;
  for (uint32_t slot = 0; slot < shape->size(); ++slot) {
    const std::string_view name = shape->key(slot).text();
    parts.push_back(Field(ShapeOfLanes(b).Find(name) ? b : a, name));
  }
  return Build(Value::Of(Tag::kRecord, shape), parts, a.needs | b.needs);
}

Lanes ColumnMachine::ListLiteral(Lanes reversed, Needs end) {
  Lanes list{.value = Value::Nil(), .needs = end};
  for (; reversed.varies; reversed = reversed.parts[1]) {
    list = Build(Value::Of(Tag::kCons), {reversed.parts[0], list}, reversed.needs);
  }
  return list;
}

bool ColumnMachine::Match() {
  const Instruction& at = *path_.pc;
  const Lanes subject = Get(at.b);
  const auto bind = [&](uint32_t i, const Lanes& part) {
    Set(at.a + i * compile::kRegisterSize, part);
  };
  if (at.op == Op::kMatchConstant) {
    const Value constant = tables_.constants[at.c];
    if (!subject.varies) return SameScalar(subject.value, constant);
    if (constant.Is(Tag::kMissing)) return IsMissing(subject);
    if (!subject.IsScalar() || FormOf(constant).tag() != subject.value.tag()) return false;
    const double* numbers = Numbers(subject);
    const double wanted = NumberOf(context_, constant);
    return Decide([=](uint32_t lane) { return numbers[lane] == wanted; });
  }
  if (at.op == Op::kMatchRecord) {
    for (uint32_t i = 0; i < at.count; ++i) bind(i, Field(subject, program_.fields[at.c + i]));
    return subject.value.IsRecord();
  }
  if (at.op == Op::kMatchCons && !subject.varies) {
    Value parts[2];
    if (!Uncons(subject.value, parts[0], parts[1])) return false;
    for (uint32_t i = 0; i < 2; ++i) bind(i, Uniform(parts[i]));
    return true;
  }
  const uint32_t bits = at.op == Op::kMatchCons   ? Value::BitsOf(Tag::kCons)
                        : at.op == Op::kMatchData ? Value::BitsOf(Tag::kData, at.c)
                                                  : Value::BitsOf(Tag::kTuple, at.count);
  if (subject.value.bits() != bits) return false;
  for (uint32_t i = 0; i < at.count; ++i) bind(i, PartOf(subject, i));
  return true;
}

void ColumnMachine::Invoke() {
  const Instruction& at = *path_.pc;
  const bool known = at.op == Op::kCallKnown || at.op == Op::kTailCallKnown;
  LanesList window = {!known ? Get(at.b)
                      : (at.flags & compile::kSibling) != 0
                          ? Sibling(Get(0), at.b)
                          : Lanes{Value::Of(Tag::kClosure, nullptr, at.b)}};
  if (window[0].Is(Tag::kPartial)) {
    const Lanes partial = window[0];
    window[0] = {.value = partial.value.parts()[0].With(graph::kConstant), .needs = partial.needs};
    for (uint32_t i = 1; i <= partial.value.spare(); ++i) window.push_back(PartOf(partial, i));
  }
  for (uint32_t i = 0; i < at.count; ++i) window.push_back(Get(program_.operands[at.c + i]));

  GiveUpUnless(window[0].Is(Tag::kClosure));
  const compile::Function* callee = &program_.functions[window[0].value.spare()];
  if (callee->arity != window.size() - 1 && callee->wide != 0) {
    window[0] = Sibling(window[0], callee->wide);
    callee = &program_.functions[callee->wide];
  }
  GiveUpUnless(callee->arity == window.size() - 1);

  if (at.op == Op::kCall || at.op == Op::kCallKnown) {
    path_.frames.push_back({&at, path_.base});
    path_.base += at.w / compile::kRegisterSize;
  }
  for (uint32_t i = 0; i < window.size(); ++i) Set(i * compile::kRegisterSize, window[i]);
  path_.pc = &program_.code[callee->entry];
}

}  // namespace limpid::runtime
