// The dispatch loop. core/compile/bytecode.h says what each instruction does.
#include <cmath>

#include "core/runtime/compare.h"
#include "core/runtime/machine.h"
#include "core/runtime/primitives.h"
#include "core/runtime/shortcuts.h"

namespace limpid::runtime {
namespace {

using compile::Op;
using compile::Register;

bool BothNumbers(Value a, Value b) { return (a.bits() | b.bits()) == 0; }

// How two values compare, or 0 if that takes more than a glance.
uint32_t Glance(compile::Primitive comparison, Value a, Value b) {
  if (BothNumbers(a, b)) return CompareNumbers(a.number(), b.number());
  if (comparison > compile::Primitive::kNotEqual) return 0;
  if (b.Is(Tag::kMissing)) return a.Is(Tag::kMissing) ? compile::kSame : compile::kUnordered;
  if (!a.Is(Tag::kText) || !b.Is(Tag::kText) || a.spare() > 256) return 0;
  return a.text() == b.text() ? compile::kSame : compile::kUnordered;
}

bool IsSmallRange(Value from, Value to) {
  constexpr double kBound = kMaxSize / 2.0;
  return BothNumbers(from, to) && std::abs(from.number()) < kBound &&
         std::abs(to.number()) < kBound;
}

// The closure that takes exactly so many arguments, or else some value that is no closure.
Value Fitted(const compile::Program& program, Value function, uint32_t count) {
  if (!function.Is(Tag::kClosure)) return function;
  const compile::Function& narrow = program.functions[function.spare()];
  if (narrow.arity == count) return function;
  if (narrow.wide == 0 || program.functions[narrow.wide].arity != count) return Value::Nil();
  return Value::Of(Tag::kClosure, function.parts(), narrow.wide, function.vertex());
}

void CopyList(Value* to, Window from, const Register* list, uint32_t count) {
  // Lists are short, and a vectorised or unrolled copy would only be longer.
#pragma GCC unroll 1
  for (uint32_t i = 0; i < count; ++i) to[i] = from[list[i]];
}

}  // namespace

// An instruction and its K form, which share a body that sees the operands as x and y.
#define LIMPID_BINARY(name, ...)                              \
  case Op::name: {                                            \
    const Value x = r[pc->b];                                 \
    const Value y = r[pc->c];                                 \
    __VA_ARGS__                                               \
  }                                                           \
  case Op::name##K: {                                         \
    const Value x = r[pc->b];                                 \
    const Value y = constants[pc->c].With(r[pc->v].vertex()); \
    __VA_ARGS__                                               \
  }

#define LIMPID_ARITHMETIC(name, symbol, vertex)                                            \
  LIMPID_BINARY(name, r[pc->a] = kPlain && BothNumbers(x, y)                               \
                                     ? Value::Number(x.number() symbol y.number(), vertex) \
                                     : Binary(pc, r);                                      \
                break;)

// Leaves the loop, to come back to the same instruction.
#define LIMPID_SPEND_FUEL() \
  if (--fuel < 0) {         \
    pc_ = pc;               \
    window_ = r;            \
    return;                 \
  }

template <bool kPlain>
void Machine::
    Loop() {  // NOLINT(readability-function-cognitive-complexity,readability-function-size)
  const Instruction* const code = program_.code.data();
  const Register* const operands = program_.operands.data();
  const Value* const constants = constants_.data();
  Recorder& recorder = context_.recorder;
  Collector& collector = context_.collector;
  Heap& heap = context_.heap;
  const bool influence = !kPlain && recorder.influence();

  const Instruction* pc = pc_;
  Window r = window_;
  int fuel = tuning.fuel;

  const auto ambient = [&] { return r[pc->v].vertex(); };
  const auto both = [&](Value x, Value y) { return recorder.Join(x.vertex(), y.vertex()); };
  const auto inspect = [&](Vertex vertex) {
    r[pc->w].SetAmbient(recorder.Join(ambient(), vertex));
  };
  const auto gather = [&] {
    auto* values = heap.Array<Value>(pc->count);
    CopyList(values, r, operands + pc->c, pc->count);
    return values;
  };
  // Where to go after a test.
  const auto after = [&](bool passed) {
    if (passed) return pc + 1;
    if ((pc->flags & compile::kFinal) != 0) NoMatch(pc, r);
    return code + pc->target;
  };
  const auto compare = [&](Value x, Value y) {
    const uint32_t outcome = kPlain ? Glance(pc->primitive, x, y) : 0;
    return outcome != 0 ? Value::Boolean((outcome & pc->count) != 0, both(x, y)) : Binary(pc, r);
  };
  const auto enter = [&](Value closure, std::byte* base) {
    const compile::Function& callee = program_.functions[closure.spare()];
    assert(callee.arity == pc->count);
    const Window window = stack_.Fit(base, callee.window);
    CopyList(window.values() + 1, r, operands + pc->c, pc->count);
    window[0] = closure;
    r = window;
    pc = code + callee.entry;
  };
  const auto known = [&] {
    return (pc->flags & compile::kSibling) != 0
               ? Value::Of(Tag::kClosure, r[0].parts(), pc->b, r[0].vertex())
               : Value::Of(Tag::kClosure, nullptr, pc->b);
  };

  for (;;) {
    assert(pc >= code && pc < code + program_.code.size() && r[0].Is(Tag::kClosure));
    assert(pc->v < program_.functions[r[0].spare()].window);
    switch (pc->op) {
      case Op::kMove:
        r[pc->a] = r[pc->b];
        break;
      case Op::kConstant: {
        const bool bare = !kPlain && recorder.explaining() && (pc->flags & compile::kOperand) != 0;
        r[pc->a] = constants[pc->c].With(bare ? graph::kConstant : ambient());
        break;
      }
      case Op::kGlobal:
        assert(pc->c < globals_.size());
        r[pc->a] = globals_[pc->c];
        break;
      case Op::kSetGlobal:
        globals_[pc->c] = r[pc->b];
        break;
      case Op::kCaptured:
        r[pc->a] = r[0].parts()[pc->c];
        break;
      case Op::kFunction:
        r[pc->a] = Value::Of(Tag::kClosure, nullptr, pc->c);
        break;
      case Op::kSibling:
        r[pc->a] = Value::Of(Tag::kClosure, r[pc->b].parts(), pc->c, r[pc->b].vertex());
        break;
      case Op::kClosure:
        r[pc->a] = Value::Of(Tag::kClosure, gather(), pc->b, ambient());
        break;

      case Op::kData:
        r[pc->a] = Value::Of(Tag::kData, gather(), pc->b, ambient());
        break;
      case Op::kTuple:
        r[pc->a] = Value::Of(Tag::kTuple, gather(), pc->count, ambient());
        break;
      case Op::kRecord: {
        Record* record = Record::New(heap, shapes_[pc->b]);
        CopyList(record->fields(), r, operands + pc->c, pc->count);
        r[pc->a] = record->ToValue(ambient());
        break;
      }
      case Op::kCons:
        if (!r[pc->c].IsList()) Expected(pc, "a list after `:`", r[pc->c]);
        r[pc->a] = Value::Of(Tag::kCons, heap.New(Cell{r[pc->b], r[pc->c]}), 0, ambient());
        break;
      case Op::kField: {
        const Value record = r[pc->b];
        const FieldCache& cache = fields_[pc->c];
        if (!(record.IsRecord() && cache.shape == &ShapeOf(record)) && !FindField(pc->c, record)) {
          pc_ = pc;
          context_.NoField(record, program_.fields[pc->c]);
        }
        const Value field = FieldOf(record, cache.slot);
        r[pc->a] = kPlain ? field : recorder.Steered(field, record.vertex());
        break;
      }

        // clang-format off
      LIMPID_ARITHMETIC(kAdd, +, both(x, y))
      LIMPID_ARITHMETIC(kSubtract, -, both(x, y))
      LIMPID_ARITHMETIC(kMultiply, *,
                        x.number() == 0 ? x.vertex() : y.number() == 0 ? y.vertex() : both(x, y))
      LIMPID_ARITHMETIC(kDivide, /, x.number() == 0 && y.number() != 0 ? x.vertex() : both(x, y))
      LIMPID_BINARY(kCompare, r[pc->a] = compare(x, y); break;)
      LIMPID_BINARY(kChoose,
                    r[pc->a] = !kPlain || !BothNumbers(x, y) ? Binary(pc, r)
                               : CompareNumbers(x.number(), y.number()) == pc->count ? x : y;
                    break;)
      LIMPID_BINARY(kTestCompare,
                    const Value test = compare(x, y);
                    inspect(test.vertex());
                    pc = test.Is(Tag::kTrue) ? pc + 1 : code + pc->target;
                    continue;)
        // clang-format on

      case Op::kCell: {
        const Value matrix = r[pc->b];
        const Value* cell = kPlain && matrix.Is(Tag::kMatrix) && BothNumbers(r[pc->c], r[pc->w])
                                ? matrix.As<Matrix>()->Find(r[pc->c].number(), r[pc->w].number())
                                : nullptr;
        r[pc->a] = cell != nullptr ? *cell : Primitive(pc, r, {matrix, r[pc->c], r[pc->w]});
        break;
      }
      case Op::kPrimitive: {
        Value args[compile::kMaxPrimitiveArity];
        CopyList(args, r, operands + pc->c, pc->count);
        r[pc->a] = Primitive(pc, r, {args, pc->count});
        if (context_.clock.slice_over() || heap.crowded()) fuel = 0;
        break;
      }

      case Op::kTest: {
        const Value test = r[pc->b];
        if (!test.IsBoolean()) Expected(pc, "`True` or `False`", test);
        inspect(test.vertex());
        pc = test.Is(Tag::kTrue) ? pc + 1 : code + pc->target;
        continue;
      }
      case Op::kMatchCons:
        if (kPlain) {
          inspect(r[pc->b].vertex());
          pc = after(Uncons(r[pc->b], r[pc->a], (&r[pc->a])[1]));
          continue;
        }
        [[fallthrough]];
      case Op::kMatchTuple:
        if (kPlain && r[pc->b].bits() == Value::BitsOf(Tag::kTuple, 2) && pc->count == 2) {
          inspect(r[pc->b].vertex());
          r[pc->a] = r[pc->b].parts()[0];
          (&r[pc->a])[1] = r[pc->b].parts()[1];
          break;
        }
        [[fallthrough]];
      case Op::kMatchConstant:
      case Op::kMatchData:
      case Op::kMatchRecord:
        pc = after(Match(pc, r));
        continue;
      case Op::kLeave:
        if (influence) r[pc->a] = recorder.Steered(r[pc->a], ambient());
        pc = code + pc->target;
        continue;

      // A collection is the collector's mark and, for influence, all that has steered it so far.
      case Op::kCollect:
        r[pc->a] = Value::Of(Tag::kNil, nullptr, collector.mark());
        break;
      case Op::kYield:
        if (influence) r[pc->a] = recorder.Steered(r[pc->a], ambient());
        collector.Add(r[pc->b], influence ? r[pc->a].vertex() : ambient());
        pc = code + pc->target;
        continue;
      case Op::kFinish: {
        const Vertex end = (pc->flags & compile::kLiteral) != 0 ? ambient() : r[pc->a].vertex();
        pc_ = pc;
        r[pc->b] = collector.Finish(r[pc->a].spare(), Value::Nil(end));
        break;
      }
      case Op::kEach:
        if (!r[pc->b].IsList()) Expected(pc, "a list", r[pc->b]);
        r[pc->c] = r[pc->b];
        r[pc->w].SetAmbient(graph::kConstant);
        if (!kPlain || !r[pc->b].Is(Tag::kArray)) break;
        pc = Each(pc, r);
        if (context_.clock.slice_over() || heap.crowded()) fuel = 0;
        continue;
      // A cursor over numbers is the next one, then the last with the vertex of all but the first.
      case Op::kEachRange:
        if (kPlain && IsSmallRange(r[pc->a], r[pc->b])) {
          r[pc->c] = r[pc->a];
          (&r[pc->c])[1] = r[pc->b].With(both(r[pc->a], r[pc->b]));
        } else {
          r[pc->c] = Range(pc, r[pc->a], r[pc->b]);
        }
        r[pc->w].SetAmbient(graph::kConstant);
        break;
      case Op::kNext: {
        LIMPID_SPEND_FUEL();
        Value* const cursor = &r[pc->c];
        if (influence) r[pc->a] = recorder.Steered(r[pc->a], both(r[pc->w], *cursor));
        r[pc->w].SetAmbient(ambient());
        if (cursor->bits() != 0) {
          if (kPlain ? Advance(*cursor, r[pc->b]) : Uncons(*cursor, r[pc->b], *cursor)) break;
        } else if (cursor[0].number() <= cursor[1].number()) {
          r[pc->b] = *cursor;
          *cursor = Value::Number(cursor[0].number() + 1, cursor[1].vertex());
          break;
        }
        pc = code + pc->target;
        continue;
      }

      case Op::kMatrix: {
        pc_ = pc;
        Value* const state = &r[pc->a];
        state[0] = NewMatrix(context_, r[pc->b], ambient());
        const Matrix& matrix = *state->As<Matrix>();
        state[1] = Value::Number(1, recorder.ChosenBy(matrix.rows.vertex()));
        state[2] = Value::Number(1, recorder.ChosenBy(matrix.columns.vertex()));
        pc = matrix.size() > 0 ? pc + 1 : code + pc->target;
        continue;
      }
      case Op::kMatrixNext: {
        LIMPID_SPEND_FUEL();
        Value* const state = &r[pc->a];
        const Matrix& matrix = *state->As<Matrix>();
        *matrix.Find(state[1].number(), state[2].number()) = r[pc->b];
        const bool wraps = state[2].number() == matrix.columns.number();
        if (wraps && state[1].number() == matrix.rows.number()) break;
        if (wraps) state[1] = Value::Number(state[1].number() + 1, state[1].vertex());
        state[2] = Value::Number(wraps ? 1 : state[2].number() + 1, state[2].vertex());
        pc = code + pc->target;
        continue;
      }

      case Op::kRecall:
        if (!memos_[pc->b].Recall(recorder, *pc, r, operands + pc->c)) break;
        pc = code + pc->target;
        continue;
      case Op::kRemember:
        memos_[pc->b].Remember(recorder, *pc, r, operands + pc->c);
        break;

      case Op::kCallKnown:
        LIMPID_SPEND_FUEL();
        pc_ = pc;
        stack_.Push(pc, r, 0, collector.mark());
        enter(known(), r.At(pc->w));
        continue;
      case Op::kTailCallKnown:
        LIMPID_SPEND_FUEL();
        NoteTailCall(pc, r, influence);
        enter(known(), r.At(0));
        continue;
      case Op::kCall:
      case Op::kTailCall: {
        LIMPID_SPEND_FUEL();
        const Value function = Fitted(program_, r[pc->b], pc->count);
        if (!function.Is(Tag::kClosure)) {
          for (uint32_t i = pc->count; i-- > 0;) waiting_.push_back(r[operands[pc->c + i]]);
          Apply(pc, r, r[pc->b], pc->count);
          pc = pc_;
          r = window_;
        } else if (pc->op == Op::kCall) {
          pc_ = pc;
          stack_.Push(pc, r, 0, collector.mark());
          enter(function, r.At(pc->w));
        } else {
          NoteTailCall(pc, r, influence);
          enter(function, r.At(0));
        }
        continue;
      }
      case Op::kEmit: {
        Vertex& steering = stack_.top().steering;
        if (influence) steering = recorder.Join(steering, ambient());
        collector.Add(r[pc->b], influence ? steering : ambient());
        break;
      }
      case Op::kReturn: {
        Value result = r[pc->b];
        if (influence) {
          result = recorder.Steered(result, recorder.Join(stack_.top().steering, ambient()));
        }
        if (stack_.top().mark != collector.mark()) result = AfterEmitted(pc, result);
        const Stack::Frame& frame = stack_.Pop();
        pc = frame.call;
        r = frame.caller;
        if (pc == nullptr) {
          results_.push_back(result);
          pc_ = nullptr;
          return;
        }
        if (frame.waiting == 0) {
          r[pc->a] = result;
          break;
        }
        Apply(pc, r, result, frame.waiting);
        pc = pc_;
        r = window_;
        continue;
      }
      case Op::kFail:
        throw program_.Locate(program_.faults[pc->c]);
    }
    ++pc;
  }
}

template void Machine::Loop<true>();
template void Machine::Loop<false>();

}  // namespace limpid::runtime
