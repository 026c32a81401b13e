// Text.
#include <algorithm>
#include <cmath>
#include <vector>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "core/base/calendar.h"
#include "core/base/number_text.h"
#include "core/base/utf8.h"
#include "core/data/read.h"
#include "core/runtime/format.h"
#include "core/runtime/primitives.h"

namespace limpid::runtime {
namespace {

using compile::Primitive;
using Pieces = std::vector<std::string_view>;

// Runs of capitals, each a fixed distance from its small letter. Where the distance is 1, capitals
// and small letters alternate.
struct CaseRun {
  char32_t first;
  char32_t last;
  int distance;
};
constexpr CaseRun kCaseRuns[] = {
    {'A', 'Z', 32},      {0xC0, 0xD6, 32},   {0xD8, 0xDE, 32},   {0x100, 0x12E, 1},
    {0x132, 0x136, 1},   {0x139, 0x147, 1},  {0x14A, 0x176, 1},  {0x178, 0x178, -121},
    {0x179, 0x17D, 1},   {0x218, 0x21A, 1},  {0x386, 0x386, 38}, {0x388, 0x38A, 37},
    {0x38C, 0x38C, 64},  {0x38E, 0x38F, 63}, {0x391, 0x3A1, 32}, {0x3A3, 0x3AB, 32},
    {0x3A3, 0x3A3, 31},  {0x400, 0x40F, 80}, {0x410, 0x42F, 32}, {0x490, 0x4BE, 1},
    {0x1E00, 0x1E94, 1}, {0x1EA0, 0x1EFE, 1}};

char32_t ChangeCase(char32_t letter, bool upper) {
  for (const CaseRun& run : kCaseRuns) {
    const char32_t capital = upper ? letter - run.distance : letter;
    if (capital < run.first || capital > run.last) continue;
    if (run.distance == 1 && (capital - run.first) % 2 != 0) continue;
    return upper ? capital : capital + run.distance;
  }
  return letter;
}

std::string ChangeCase(std::string_view text, bool upper) {
  std::string out;
  for (size_t at = 0; at < text.size(); at = utf8::Advance(text, at)) {
    utf8::Append(out, ChangeCase(utf8::Decode(text, at), upper));
  }
  return out;
}

Pieces Split(const Context& context, std::string_view text, std::string_view separator) {
  Pieces pieces;
  for (size_t at = 0; at < text.size() + (separator.empty() ? 0 : 1);) {
    const size_t end = separator.empty() ? utf8::Advance(text, at)
                                         : std::min(text.find(separator, at), text.size());
    if (pieces.size() == pieces.capacity()) {
      context.heap.RequireSize(static_cast<double>(pieces.size()), 3 * sizeof(Value));
    }
    pieces.push_back(text.substr(at, end - at));
    at = end + separator.size();
  }
  return pieces;
}

Value Joined(Context& context, const Pieces& pieces, std::string_view separator) {
  Pieces all;
  for (const std::string_view piece : pieces) {
    if (!all.empty()) all.push_back(separator);
    all.push_back(piece);
  }
  return context.heap.Text(all);
}

Value SplitToList(const Call& call) {
  Context& context = call.context;
  const Vertex operands = context.Join(call.args[0].vertex(), call.args[1].vertex());
  const uint32_t mark = context.collector.mark();
  for (const std::string_view piece : Split(context, call.Text(1), call.Text(0))) {
    const Value position = Value::Number(context.collector.mark() - mark);
    context.collector.Add(context.recorder.explaining()
                              ? context.recorder.Derive(Primitive::kSplit, Value::Text(piece),
                                                        {call.args[0], call.args[1], position})
                              : Value::Text(piece, operands),
                          operands);
  }
  return context.collector.Finish(mark, Value::Nil(operands));
}

Value JoinWith(const Call& call) {
  Context& context = call.context;
  Pieces pieces;
  Vertex inspected = call.args[0].vertex();
  const Vertex end = ForEach(call.List(1), [&](Value item, Vertex cell) {
    context.clock.Work();
    const bool missing = item.Is(Tag::kMissing);
    if (missing && !context.recorder.influence()) return;
    inspected = context.Join(context.Join(inspected, cell), item.vertex());
    if (missing) return;
    if (!item.Is(Tag::kText)) call.Needs("a list of texts", item, "Convert it with `toText`.");
    pieces.push_back(item.text());
  });
  const Value text = Joined(context, pieces, call.Text(0));
  return context.recorder.Aggregate(call.primitive, text.With(context.Join(inspected, end)),
                                    call.args);
}

std::string ToText(const Call& call, Value value) {
  if (!value.IsScalar()) call.Needs("a number, a date or another scalar", value);
  return value.Is(Tag::kText) ? std::string(value.text()) : call.context.Show(value);
}

std::string Format(const Call& call, const Symbols* symbols) {
  const Value value = call.args[1];
  const bool date = value.Is(Tag::kDate);
  if (!date && !value.Is(Tag::kNumber)) call.Needs("a number or a date", value);
  const std::string spec = call.args[0].Is(Tag::kNumber) && !date
                               ? absl::StrCat(".", NumberToText(call.Number(0)), "f")
                               : std::string(call.Text(0));
  auto text = date ? FormatDate(spec, value.number(), symbols)
                   : FormatNumber(spec, value.number(), symbols);
  if (!text) {
    call.Needs(date ? R"(a date format such as "%-d %B %Y")" : R"(a number format such as ",.1f")",
               call.args[0]);
  }
  return *std::move(text);
}

// `format` spells English, which can mislead in another language: 1,759 is under two in German.
std::string EnglishFormat(const Call& call, const Symbols& symbols) {
  std::string text = Format(call, nullptr);
  if (symbols.Get("english", "yes") == "yes") return text;
  const std::string local = Format(call, &symbols);
  // The local text may differ only by the marks of direction around it.
  if (!absl::StrContains(local, text)) {
    call.context.Warn(
        absl::StrCat("`format` writes English, but the language is `", call.context.program.lang,
                     "`"),
        absl::StrCat("It gave \"", text, "\". For readers, use `localFormat`, which gives \"") +
            local + "\".");
  }
  return text;
}

Value Substring(const Call& call) {
  const std::string_view text = call.Text(2);
  const auto offset = [&](size_t arg) {
    return utf8::Advance(
        text, 0, static_cast<size_t>(std::clamp<double>(call.WholeNumber(arg), 0, kMaxSize)));
  };
  const size_t from = offset(0);
  return Value::Text(text.substr(from, std::max(offset(1), from) - from));
}

Value Compute(const Call& call) {
  Context& context = call.context;
  switch (call.primitive) {
    case Primitive::kNumToStr:
      return context.heap.Text({NumberToText(call.Number(0))});
    case Primitive::kToText:
      return context.heap.Text({ToText(call, call.args[0])});
    case Primitive::kFormat:
    case Primitive::kLocalFormat: {
      const Symbols symbols(context.program.symbols);
      return context.heap.Text({call.primitive == Primitive::kFormat ? EnglishFormat(call, symbols)
                                                                     : Format(call, &symbols)});
    }
    case Primitive::kParseNumber: {
      if (call.args[0].Is(Tag::kNumber)) return call.args[0];
      const double number = data::ReadCell(call.Text(0), data::ColumnType::kNumber).value_or(NAN);
      return std::isnan(number) ? Value::Missing() : Value::Number(number);
    }
    case Primitive::kStrLength:
      return Value::Number(static_cast<double>(utf8::Length(call.Text(0))));
    case Primitive::kSubstring:
      return Substring(call);
    case Primitive::kToUpper:
    case Primitive::kToLower:
      return context.heap.Text({ChangeCase(call.Text(0), call.primitive == Primitive::kToUpper)});
    case Primitive::kTrim: {
      const absl::string_view trimmed = absl::StripAsciiWhitespace(call.Text(0));
      return Value::Text(trimmed);
    }
    case Primitive::kContains:
      return Value::Boolean(absl::StrContains(call.Text(1), call.Text(0)));
    case Primitive::kStartsWith:
      return Value::Boolean(absl::StartsWith(call.Text(1), call.Text(0)));
    case Primitive::kEndsWith:
      return Value::Boolean(absl::EndsWith(call.Text(1), call.Text(0)));
    default:
      if (call.Text(0).empty()) call.Needs("some text to look for", call.args[0]);
      return Joined(context, Split(context, call.Text(2), call.Text(0)), call.Text(1));
  }
}

}  // namespace

Value CallTextPrimitive(const Call& call) {
  Context& context = call.context;
  const Primitive primitive = call.primitive;
  if (primitive == Primitive::kError) {
    const Value message = call.args[0];
    context.Fail(message.Is(Tag::kText) ? std::string(message.text()) : context.Show(message));
  }
  if (primitive == Primitive::kShow) return context.heap.Text({context.Show(call.args[0])});
  if (call.AnyMissing()) {
    const bool tests = primitive >= Primitive::kContains && primitive <= Primitive::kEndsWith;
    return call.Derive(tests ? Value::Boolean(false) : Value::Missing());
  }
  if (primitive == Primitive::kSplit) return SplitToList(call);
  if (primitive == Primitive::kJoinWith) return JoinWith(call);
  return call.Derive(Compute(call));
}

}  // namespace limpid::runtime
