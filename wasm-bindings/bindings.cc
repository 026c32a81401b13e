// embind over core/figure.h. web/engine/local-module.d.ts gives the types of what crosses.
#include <emscripten/bind.h>
#include <malloc.h>

#include "core/figure.h"
#include "core/runtime/shortcuts.h"
#include "wasm-bindings/values.h"

namespace limpid::bindings {
namespace {

using Ids = graph::Selection;

data::File FileOf(const val& file) {
  return {TextOf(file["name"]), FromBody(file["body"]), TextOf(file["options"]),
          file["decoded"].as<bool>()};
}

figure::SourceFile SourceOf(const val& file) {
  return {TextOf(file["name"]), FromBody(file["body"])};
}

data::Column ColumnOf(const val& from) {
  data::Column column;
  column.name = TextOf(from["name"]);
  column.type = static_cast<data::ColumnType>(from["type"].as<int>());
  if (column.type == data::ColumnType::kText) {
    column.texts = FromBytes<std::vector<data::TextRef>>(from["cells"]);
  } else {
    column.numbers = FromBytes<std::vector<double>>(from["cells"]);
  }
  return column;
}

figure::Binding BindingOf(const val& from) {
  if (from["table"].isUndefined()) return {TextOf(from["name"]), FileOf(from["file"])};
  data::Table table;
  table.text = FromBytes<std::string>(from["table"]["text"]);
  table.columns = FromArray<data::Column>(from["table"]["columns"], ColumnOf);
  table.rows = from["table"]["rows"].as<uint32_t>();
  return {TextOf(from["name"]), {}, std::move(table)};
}

figure::Setting SettingOf(const val& from) {
  return {TextOf(from["name"]), FromArray<std::string>(from["texts"], TextOf),
          from["list"].as<bool>()};
}

figure::Request RequestOf(const val& from) {
  figure::Request request{SourceOf(from["program"])};
  if (!from["sections"].isUndefined()) {
    request.sections = FromBytes<std::vector<syntax::Span>>(from["sections"]);
  }
  request.modules = FromArray<figure::SourceFile>(from["modules"], SourceOf);
  request.data = FromArray<figure::Binding>(from["data"], BindingOf);
  request.limits = {from["seconds"].as<double>(), from["megabytes"].as<double>()};
  request.settings = FromArray<figure::Setting>(from["settings"], SettingOf);
  request.lang = TextOf(from["lang"]);
  request.symbols = TextOf(from["symbols"]);
  return request;
}

Figure::Mode ModeOf(int mode) {
  return {static_cast<runtime::Policy>(mode / 3 % 3), static_cast<runtime::Addressing>(mode % 3),
          static_cast<figure::Aim>(mode / 9)};
}

val Json(const std::string& json) { return ToBytes(json); }
val Texts(const std::vector<std::string>& texts) {
  return Json(JsonWriter().Texts(texts).Finish());
}

val Pack(const data::Tree& tree) {
  val packed = val::object();
  packed.set("nodes", ToBytes(tree.nodes));
  packed.set("labels", Texts(tree.labels));
  packed.set("numbers", ToBytes(tree.cell_numbers));
  packed.set("kinds", ToBytes(tree.cell_kinds));
  return packed;
}

const data::Dataset& DatasetAt(const Figure& figure, size_t index) {
  if (index >= figure.datasets().size()) throw Error{"there is no such dataset"};
  return figure.datasets()[index];
}

val Ask(Figure& figure, int query, val ids, bool dual) {
  const auto algorithm = dual ? graph::Algorithm::kDual : graph::Algorithm::kDirect;
  return ToBytes(
      figure.Ask(static_cast<Query>(query), FromBytes<Ids>(ids), {.algorithm = algorithm}));
}

val AskByPaths(Figure& figure, int query, val paths, bool structure, val via) {
  std::optional<std::vector<std::string>> through;
  if (!via.isUndefined()) through = FromArray<std::string>(via, TextOf);
  return Texts(figure.AskByPaths(static_cast<Query>(query), FromArray<std::string>(paths, TextOf),
                                 structure, through));
}

val BeginEdit(Figure& figure, val edits) {
  figure.BeginEdit(FromArray<figure::Edit>(edits, [](const val& edit) {
    return figure::Edit{edit["input"].as<uint32_t>(), TextOf(edit["text"])};
  }));
  return val::undefined();
}

val BeginSet(Figure& figure, val settings) {
  figure.BeginSet(FromArray<figure::Setting>(settings, SettingOf));
  return val::undefined();
}

val Locate(Figure& figure, val paths) {
  return Json(figure::DescribePlaces(figure.Locate(FromArray<std::string>(paths, TextOf))));
}

val Recording(Figure& figure, int mode, bool with_tape) {
  figure::Run& run = figure.Finished(ModeOf(mode));
  val recording = val::object();
  recording.set("inputs", run.graph().inputs());
  recording.set("outputs", run.graph().outputs());
  recording.set("vertices", run.graph().vertices());
  recording.set("edges", run.graph().edges());
  if (with_tape) {
    recording.set("joins", ToBytes(run.context().recorder.tape().joins()));
    recording.set("outputVertices", ToBytes(run.outputs().vertices));
  }
  return recording;
}

void PushColumn(const data::Table& table, const data::Column& column, const val& parts) {
  std::vector<uint32_t> codes;
  parts.call<void>("push", Json(figure::DescribeColumn(table, column, codes)));
  parts.call<void>(
      "push", column.type == data::ColumnType::kText ? ToBytes(codes) : ToBytes(column.numbers));
}

val Column(Figure& figure, int dataset, int column) {
  const std::optional<data::Table>& table = DatasetAt(figure, dataset).contents.table;
  if (!table || static_cast<size_t>(column) >= table->columns.size())
    throw Error{"the dataset has no such column"};
  val parts = val::array();
  PushColumn(*table, table->columns[column], parts);
  return parts;
}

val DataFiles(Figure& figure) { return Json(figure::DescribeBindings(figure.Bindings())); }

val ReplaceContent(Figure& figure, int dataset, val file) {
  figure.Bindings().at(dataset).file = FileOf(file);
  return val::undefined();
}

val ReadTable(val file) {
  data::Dataset dataset;
  const data::Table& table = dataset.contents.table.emplace(data::ReadTable(FileOf(file)));
  val read = val::array();
  read.call<void>("push", Json(figure::DescribeDatasets({&dataset, 1})));
  for (const data::Column& column : table.columns) PushColumn(table, column, read);
  return read;
}

// Turns a function that may throw into one that reports a failure in its result.
template <auto kFunction>
struct Guarded;
template <typename... Args, val (*kFunction)(Args...)>
struct Guarded<kFunction> {
  static val Call(Args... args) {
    return Guard([&] { return kFunction(args...); });
  }
};

val Open(val request) { return val(std::make_unique<Figure>(RequestOf(request))); }
val Wanted(Figure& figure) { return Texts(figure.Wanted()); }
val Supply(Figure& figure, val file) { return figure.Supply(FileOf(file)), val::undefined(); }
val Refuse(Figure& figure, val path, val reason) {
  return figure.Refuse(TextOf(path), TextOf(reason)), val::undefined();
}
val Step(Figure& figure, int mode, double seconds) {
  return val(figure.Step(ModeOf(mode), seconds));
}
val StepChange(Figure& figure, double seconds) { return val(figure.StepChange(seconds)); }
val Cancel(Figure& figure) { return figure.Cancel(), val::undefined(); }
val Controls(Figure& figure) { return Json(figure.Controls()); }
val Result(Figure& figure) { return Pack(figure.result()); }
val Datasets(Figure& figure) { return Json(figure::DescribeDatasets(figure.datasets())); }
val DatasetTree(Figure& figure, int index) { return Pack(DatasetAt(figure, index).contents.tree); }
val Warnings(Figure& figure) { return Json(figure::DescribeErrors(figure.Warnings())); }
val Rows(Figure& figure, int index, val rows) {
  return Json(figure::DescribeRows(DatasetAt(figure, index), FromBytes<Ids>(rows), figure.edits()));
}
val Order(Figure& figure, int index, int column, bool descending) {
  return ToBytes(figure::OrderOfRows(DatasetAt(figure, index), column, descending));
}
val NeededInputs(Figure& figure) { return ToBytes(figure.NeededInputs()); }
val OutputAt(Figure& figure, val path) { return val(figure.OutputAt(TextOf(path))); }
val Explain(Figure& figure, int output) { return Json(figure.Explain(output)); }
val Expand(Figure& figure, int reference) { return Json(figure.Expand(reference)); }
val InputsOf(Figure& figure, int reference) { return ToBytes(figure.InputsOf(reference)); }

// For tests: 0 is the usual tuning, 1 takes every shortcut that it can and 2 takes none.
void Tune(int choice) {
  runtime::tuning = choice == 1   ? runtime::kEagerTuning
                    : choice == 2 ? runtime::kNoShortcuts
                                  : runtime::Tuning();
}

val ShortcutsTaken() {
  val taken = val::object();
  for (size_t i = 0; i < std::size(runtime::kShortcutNames); ++i) {
    taken.set(runtime::kShortcutNames[i], runtime::shortcuts_taken[i]);
  }
  return taken;
}

double BytesInUse() { return static_cast<unsigned>(mallinfo().uordblks); }
double MaxFileBytes() { return data::kMaxFileBytes; }

}  // namespace

EMSCRIPTEN_BINDINGS(limpid) {
  emscripten::class_<Figure>("Figure")
      .function("wanted", &Guarded<Wanted>::Call)
      .function("supply", &Guarded<Supply>::Call)
      .function("dataFiles", &Guarded<DataFiles>::Call)
      .function("replaceContent", &Guarded<ReplaceContent>::Call)
      .function("refuse", &Guarded<Refuse>::Call)
      .function("keepTapes", &Figure::KeepTapes)
      .function("step", &Guarded<Step>::Call)
      .function("result", &Guarded<Result>::Call)
      .function("datasets", &Guarded<Datasets>::Call)
      .function("datasetTree", &Guarded<DatasetTree>::Call)
      .function("warnings", &Guarded<Warnings>::Call)
      .function("recording", &Guarded<Recording>::Call)
      .function("ask", &Guarded<Ask>::Call)
      .function("askByPaths", &Guarded<AskByPaths>::Call)
      .function("neededInputs", &Guarded<NeededInputs>::Call)
      .function("rows", &Guarded<Rows>::Call)
      .function("column", &Guarded<Column>::Call)
      .function("order", &Guarded<Order>::Call)
      .function("outputAt", &Guarded<OutputAt>::Call)
      .function("explain", &Guarded<Explain>::Call)
      .function("expand", &Guarded<Expand>::Call)
      .function("inputsOf", &Guarded<InputsOf>::Call)
      .function("beginEdit", &Guarded<BeginEdit>::Call)
      .function("beginSet", &Guarded<BeginSet>::Call)
      .function("stepChange", &Guarded<StepChange>::Call)
      .function("cancel", &Guarded<Cancel>::Call)
      .function("controls", &Guarded<Controls>::Call)
      .function("locate", &Guarded<Locate>::Call);
  emscripten::function("open", &Guarded<Open>::Call);
  emscripten::function("readTable", &Guarded<ReadTable>::Call);

  emscripten::function("tune", &Tune);
  emscripten::function("shortcutsTaken", &ShortcutsTaken);
  emscripten::function("bytesInUse", &BytesInUse);
  emscripten::function("maxFileBytes", &MaxFileBytes);
}

}  // namespace limpid::bindings
