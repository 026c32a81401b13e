// Dates, always in UTC.
#include <cmath>

#include "absl/strings/str_cat.h"
#include "core/base/calendar.h"
#include "core/data/read.h"
#include "core/runtime/primitives.h"

namespace limpid::runtime {
namespace {

using compile::Primitive;

Value MakeDate(const Call& call) {
  const auto part = [&](size_t arg, std::string_view name, int low, int high) {
    const double number = call.WholeNumber(arg);
    if (number < low || number > high) {
      call.Needs(absl::StrCat(name, " from ", low, " to ", high), call.args[arg]);
    }
    return static_cast<int>(number);
  };
  const int year = part(0, "a year", -99999, 99999);
  const int month = part(1, "a month", 1, 12);
  const int day = part(2, "a day", 1, DaysInMonth(year, month));
  return Value::Date(MillisecondsFromCivil({year, month, day}));
}

Value ParseDate(const Call& call) {
  if (call.args[0].Is(Tag::kDate)) return call.args[0];
  const double date = data::ReadCell(call.Text(0), data::ColumnType::kDate).value_or(NAN);
  return std::isnan(date) ? Value::Missing() : Value::Date(date);
}

double PartOf(const Call& call) {
  const Value date = call.args[0];
  if (!date.Is(Tag::kDate)) {
    call.Needs("a date", date, date.Is(Tag::kText) ? "Read it as one with `parseDate`." : "");
  }
  const CivilTime time = CivilFromMilliseconds(date.number());
  switch (call.primitive) {
    case Primitive::kYear:
      return time.year;
    case Primitive::kMonth:
      return time.month;
    case Primitive::kDay:
      return time.day;
    case Primitive::kHour:
      return time.hour;
    case Primitive::kWeekday:
      return Weekday(date.number());
    default:
      return static_cast<double>(DaysFromCivil(time.year, time.month, time.day) -
                                 DaysFromCivil(time.year, 1, 0));
  }
}

}  // namespace

Value CallDatePrimitive(const Call& call) {
  if (call.primitive == Primitive::kIsDate) {
    // A dependence on this would put a test of the type into every explanation of a median.
    return call.context.recorder.Steered(Value::Boolean(call.args[0].Is(Tag::kDate)),
                                         call.args[0].vertex());
  }
  if (call.AnyMissing()) return call.Derive(Value::Missing());
  if (call.primitive == Primitive::kDate) return call.Derive(MakeDate(call));
  if (call.primitive == Primitive::kParseDate) return call.Derive(ParseDate(call));
  return call.Derive(Value::Number(PartOf(call)));
}

}  // namespace limpid::runtime
