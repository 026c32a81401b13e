#include "core/runtime/context.h"

#include <cmath>

#include "absl/strings/str_cat.h"
#include "core/base/calendar.h"
#include "core/base/json_writer.h"
#include "core/base/number_text.h"
#include "core/base/suggest.h"
#include "core/base/utf8.h"
#include "core/runtime/record.h"

namespace limpid::runtime {
namespace {

constexpr size_t kLongestShown = 60;

std::string FieldNames(const Shape& shape) {
  std::vector<std::string_view> names;
  for (uint32_t slot = 0; slot < shape.size(); ++slot) names.push_back(shape.key(slot).text());
  return Quoted(names);
}

// Every level adds a character, so stopping at a length also bounds the depth.
void AppendShown(const Context& context, Value value, std::string& out) {
  const auto parts = [&](std::string_view open, const char* separator, const char* close) {
    out += open;
    for (uint32_t i = 0; i < context.ArityOf(value) && out.size() <= kLongestShown; ++i) {
      if (i > 0) out += separator;
      AppendShown(context, value.parts()[i], out);
    }
    out += close;
  };
  switch (value.tag()) {
    case Tag::kNumber:
      return absl::StrAppend(&out, NumberToText(value.number()));
    case Tag::kDate:
      return absl::StrAppend(&out, IsoDate(value.number()));
    case Tag::kText:
      return absl::StrAppend(&out,
                             JsonWriter().Text(value.text().substr(0, 8 * kLongestShown)).Finish());
    case Tag::kFalse:
      return absl::StrAppend(&out, "False");
    case Tag::kTrue:
      return absl::StrAppend(&out, "True");
    case Tag::kMissing:
      return absl::StrAppend(&out, "Missing");
    case Tag::kTuple:
      return parts("(", ", ", ")");
    case Tag::kData: {
      const std::string_view name = context.program.constructors[value.spare()].name;
      if (value.IsScalar()) return absl::StrAppend(&out, name);
      const bool nested = !out.empty();
      return parts(absl::StrCat(nested ? "(" : "", name, " "), " ", nested ? ")" : "");
    }
    default:
      out += value.IsList() ? "[...]" : value.IsRecord() ? "{...}" : "...";
  }
}

}  // namespace

std::string Context::Show(Value value) const {
  std::string shown;
  AppendShown(*this, value, shown);
  const size_t cut = utf8::Advance(shown, 0, kLongestShown);
  return cut < shown.size() ? shown.substr(0, cut) + "..." : shown;
}

std::string Context::Describe(Value value) const {
  if (value.Is(Tag::kNil)) return "an empty list";
  if (value.IsList()) return "a list of " + syntax::Count(SizeOf(value), "item");
  if (value.IsRecord()) {
    if (ShapeOf(value).size() == 0) return "an empty record";
    return (value.Is(Tag::kRow) ? "a row with " : "a record with ") + FieldNames(ShapeOf(value));
  }
  if (value.IsFunction()) {
    const bool partial = value.Is(Tag::kPartial);
    const auto& function = program.functions[(partial ? value.parts()[0] : value).spare()];
    return absl::StrCat(
        function.name.empty() ? "a function" : absl::StrCat("the function `", function.name, "`"),
        ", which is waiting for ",
        syntax::Count(function.arity - (partial ? value.spare() : 0),
                      partial ? "more argument" : "argument"));
  }
  switch (value.tag()) {
    case Tag::kNumber:
      return "the number " + Show(value);
    case Tag::kDate:
      return "the date " + Show(value);
    case Tag::kText:
      return "the text " + Show(value);
    case Tag::kMatrix:
      return absl::StrCat("a ", value.As<Matrix>()->height(), " by ", value.As<Matrix>()->width(),
                          " matrix");
    default:
      return absl::StrCat("`", Show(value), "`");
  }
}

std::string Context::Origin(Value value) const {
  if (datasets.empty() || !value.IsScalar() || !recorder.tape().IsInput(value.vertex())) return "";
  // A value that was computed from one cell shares that cell's vertex, hence the loose wording.
  return absl::StrCat(Show(value), " comes from ",
                      data::PlaceOfInput(datasets, graph::InputOf(value.vertex())), ".");
}

void Context::Fail(std::string summary, absl::Span<const Value> culprits,
                   std::string_view help) const {
  Error error{std::move(summary)};
  const auto add = [&](std::string_view line) {
    if (!line.empty()) absl::StrAppend(&error.help, error.help.empty() ? "" : "\n", line);
  };
  for (const Value culprit : culprits) {
    add(Origin(culprit));
    if (culprit.Is(Tag::kPartial) && culprit.parts()[1].Is(Tag::kTuple)) {
      add("Arguments go side by side, without brackets or commas: `f a b`.");
    }
  }
  add(help);
  throw Error(std::move(error));
}

void Context::Expected(std::string_view what, Value found, std::string_view help) const {
  Fail(absl::StrCat("expected ", what, ", but found ", Describe(found)), {found}, help);
}

void Context::Needs(compile::Primitive primitive, std::string_view what, Value found,
                    std::string_view help) const {
  Fail(absl::StrCat("`", compile::NameOf(primitive), "` expected ", what, ", but found ",
                    Describe(found)),
       {found}, help);
}

void Context::NoField(Value record, std::string_view name) const {
  if (!record.IsRecord()) {
    Expected(absl::StrCat("a record with a field `", name, "`"), record,
             record.IsList()
                 ? absl::StrCat("For that field of every row, write `[r.", name, " | r <- rows]`.")
                 : "");
  }
  const Shape& shape = ShapeOf(record);
  std::vector<std::string_view> names;
  for (uint32_t slot = 0; slot < shape.size(); ++slot) names.push_back(shape.key(slot).text());
  std::string owner = "this record";
  const bool row = record.Is(Tag::kRow);
  if (row) {
    owner = "this table";
    for (const data::Dataset& dataset : datasets) {
      const auto& table = dataset.contents.table;
      if (!table || table->text.data() != record.As<TableView>()->text) continue;
      owner =
          dataset.file.empty() ? absl::StrCat("the dataset `", dataset.name, "`") : dataset.file;
    }
  }
  std::string help = DidYouMean(name, names);
  if (!names.empty()) {
    absl::StrAppend(&help, help.empty() ? "" : "\n", row ? "Its columns are " : "Its fields are ",
                    Quoted(names), ".");
  }
  Fail(absl::StrCat(owner, row ? " has no column `" : " has no field `", name, "`"), {}, help);
}

void Context::Warn(std::string summary, std::string help) {
  constexpr size_t kMostWarnings = 50;
  if (warnings.size() == kMostWarnings) return;
  warnings.push_back({.summary = std::move(summary), .help = std::move(help)});
}

}  // namespace limpid::runtime
