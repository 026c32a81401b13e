// The column machine's primitives.
#include <cmath>

#include "core/runtime/arithmetic.h"
#include "core/runtime/columns/column_machine.h"
#include "core/runtime/primitives.h"
#include "core/runtime/shortcuts.h"

namespace limpid::runtime {
namespace {

using compile::Primitive;

bool IsNumeric(const Lanes& lanes) { return lanes.Is(Tag::kNumber) || lanes.Is(Tag::kMissing); }

// Those that give a scalar other than a text, depend on all their operands, and do nothing else.
bool IsPlain(Primitive primitive) {
  return primitive <= Primitive::kSubtract || compile::IsComparison(primitive) ||
         (primitive >= Primitive::kContains && primitive <= Primitive::kEndsWith) ||
         (primitive >= Primitive::kParseDate && primitive <= Primitive::kHour) ||
         primitive == Primitive::kDate || primitive == Primitive::kParseNumber ||
         primitive == Primitive::kStrLength;
}

}  // namespace

Lanes ColumnMachine::Apply(absl::Span<const Lanes> args) {
  const Primitive primitive = path_.pc->primitive;
  const Lanes& x = args.front();
  const Lanes& y = args.back();
  if (primitive < Primitive::kEqual && IsNumeric(x) && IsNumeric(y)) return Arithmetic(x, y);
  if (compile::IsComparison(primitive)) {
    if (primitive <= Primitive::kNotEqual || !(x.Is(Tag::kText) && y.Is(Tag::kText))) {
      return Compare(x, y, compile::OutcomesOf(primitive));
    }
  }
  switch (primitive) {
    case Primitive::kMin:
    case Primitive::kMax:
      return Choose(x, y);
    case Primitive::kLookup:
      GiveUpUnless(y.Is(Tag::kText) && !y.varies);
      return Field(x, y.value.text());
    case Primitive::kMerge:
      return Merge(x, y);
    case Primitive::kIsDate:
      return {Value::Boolean(x.Is(Tag::kDate) && !IsMissing(x))};
    case Primitive::kKind: {
      const Value form = IsMissing(x) ? Value::Missing() : x.value;
      return {.value = Value::Text(KindOf(context_, form)), .needs = x.needs};
    }
    case Primitive::kUnlinked:
    case Primitive::kGiven:
      return {x.value, x.varies, 0, x.numbers, x.column, x.parts};
    default:
      GiveUpUnless(IsPlain(primitive));
      return LaneByLane(args);
  }
}

// A primitive of one operand has it twice.
Lanes ColumnMachine::Arithmetic(const Lanes& x, const Lanes& y) {
  const Primitive primitive = path_.pc->primitive;
  const bool unary = compile::ArityOf(primitive) == 1;
  const double* const a = Numbers(x);
  const double* const b = unary ? a : Numbers(y);
  auto* const out = Scratch<double>(size_);
  // Only a result of NaN or zero can call for a second look.
  uint32_t odd = 0;
  const auto fill = [&](auto compute) {
    ForLanes([&](uint32_t lane) {
      const double result = out[lane] = compute(a[lane], b[lane]);
      odd |= static_cast<uint32_t>(!(std::abs(result) > 0));
    });
  };
  const bool squares = primitive == Primitive::kPower && !y.varies && b[0] == 2;
  if (primitive == Primitive::kAdd) {
    fill([](double p, double q) { return p + q; });
  } else if (primitive == Primitive::kSubtract) {
    fill([](double p, double q) { return p - q; });
  } else if (primitive == Primitive::kMultiply) {
    fill([](double p, double q) { return p * q; });
  } else if (primitive == Primitive::kDivide) {
    fill([](double p, double q) { return p / q; });
  } else if (squares) {
    fill([](double p, double /*two*/) { return p * p; });
  } else {
    // What would be an error comes out as NaN.
    for (const uint16_t lane : path_.active) {
      out[lane] = std::isunordered(a[lane], b[lane]) ? NAN
                  : unary                            ? Unary(primitive, a[lane])
                                                     : Binary(primitive, a[lane], b[lane]);
      odd |= static_cast<uint32_t>(!(std::abs(out[lane]) > 0));
    }
  }

  Lanes result{Value::Number(0), true, x.needs | y.needs, out};
  if (odd == 0) return result;
  for (const uint16_t lane : path_.active) {
    GiveUpUnless(!std::isnan(out[lane]) || std::isunordered(a[lane], b[lane]));
  }
  // A zero decides a product or a quotient by itself.
  const bool multiplies = primitive == Primitive::kMultiply;
  const auto zero_in = [&](const double* operand) {
    return Decide([=](uint32_t lane) { return operand[lane] == 0 && out[lane] == 0; });
  };
  if (x.needs == y.needs || !(multiplies || Divides(primitive))) return result;
  if ((multiplies || x.needs != result.needs) && zero_in(a)) {
    result.needs = x.needs;
  } else if (multiplies && zero_in(b)) {
    result.needs = y.needs;
  }
  return result;
}

Lanes ColumnMachine::Compare(const Lanes& x, const Lanes& y, uint32_t outcomes) {
  const double* const a = Numbers(x);
  const double* const b = Numbers(y);
  GiveUpUnless(x.Is(Tag::kMissing) || y.Is(Tag::kMissing) ||
               FormOf(x.value).tag() == FormOf(y.value).tag());
  auto* const out = Scratch<double>(size_);
  const auto fill = [&](auto test) {
    ForLanes([&](uint32_t lane) { out[lane] = static_cast<int32_t>(test(a[lane], b[lane])); });
  };
  // Missing equals itself, and has no place in any order.
  const auto equal = [](double p, double q) {
    return static_cast<int>(p == q) | (static_cast<int>(std::isnan(p)) & std::isnan(q));
  };
  if (outcomes == compile::kSame || (outcomes & compile::kUnordered) != 0) {
    const int flip = outcomes == compile::kSame ? 0 : 1;
    fill([=](double p, double q) { return equal(p, q) ^ flip; });
  } else {
    const int below = static_cast<int>((outcomes & compile::kBelow) != 0);
    const int same = static_cast<int>((outcomes & compile::kSame) != 0);
    const double sign = below != 0 ? 1 : -1;
    fill([=](double p, double q) {
      return static_cast<int>(sign * p < sign * q) | (same & static_cast<int>(p == q));
    });
  }
  return {Value::Boolean(true), true, x.needs | y.needs, out};
}

// `min` and `max` hand on the winner, which is Missing if either is, and the second on a tie.
Lanes ColumnMachine::Choose(const Lanes& x, const Lanes& y) {
  GiveUpUnless(!x.Is(Tag::kText));
  const bool least = path_.pc->primitive == Primitive::kMin;
  if (IsTrue(Compare(x, y, least ? compile::kBelow : compile::kAbove))) return x;
  return IsMissing(x) && !IsMissing(y) ? x : y;
}

Lanes ColumnMachine::LaneByLane(absl::Span<const Lanes> args) {
  Took(Shortcut::kLaneByLane);
  auto* const out = Scratch<double>(size_);
  Lanes result{.varies = true, .numbers = out};
  const double* numbers[compile::kMaxPrimitiveArity] = {};
  Value values[compile::kMaxPrimitiveArity];
  for (size_t i = 0; i < args.size(); ++i) {
    GiveUpUnless(args[i].IsScalar());
    if (args[i].varies) numbers[i] = Numbers(args[i]);
    result.needs |= args[i].needs;
  }
  try {
    for (const uint16_t lane : path_.active) {
      for (size_t i = 0; i < args.size(); ++i) {
        values[i] =
            args[i].varies ? ScalarOf(context_, args[i].value, numbers[i][lane]) : args[i].value;
      }
      const Value value = CallPrimitive({context_, path_.pc->primitive, {values, args.size()}});
      if (!value.Is(Tag::kMissing)) result.value = FormOf(value);
      out[lane] = NumberOf(context_, value);
    }
  } catch (const Error&) {
    // An earlier row may have another error, in a later instruction.
    throw NotInColumns();
  }
  return result;
}

bool ColumnMachine::IsTrue(const Lanes& test) {
  GiveUpUnless(test.value.IsBoolean());
  if (!test.varies) return test.Is(Tag::kTrue);
  const double* const truths = Numbers(test);
  if (Decide([=](uint32_t lane) { return truths[lane] == 1; })) return true;
  for (const uint16_t lane : path_.active) GiveUpUnless(truths[lane] == 0);
  return false;
}

bool ColumnMachine::IsMissing(const Lanes& value) {
  if (!value.varies || !value.IsScalar()) return value.Is(Tag::kMissing);
  const double* const numbers = Numbers(value);
  return Decide([=](uint32_t lane) { return std::isnan(numbers[lane]); });
}

}  // namespace limpid::runtime
