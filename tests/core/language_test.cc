// Runs the scripts in tests/language, whose README.md gives their form.
#include <filesystem>
#include <fstream>
#include <sstream>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "absl/strings/str_split.h"
#include "absl/strings/strip.h"
#include "core/base/calendar.h"
#include "core/base/json_writer.h"
#include "core/data/path.h"
#include "core/figure.h"
#include "core/runtime/shortcuts.h"
#include "gtest/gtest.h"

namespace limpid::scripts {
namespace {

using data::Kind;

constexpr char kFolder[] = LIMPID_SOURCE_DIR "/tests/language/";

std::optional<std::string> ReadFile(const std::string& path) {
  const std::ifstream file(kFolder + path, std::ios::binary);
  if (!file) return std::nullopt;
  return (std::ostringstream() << file.rdbuf()).str();
}

std::vector<std::string> Scripts() {
  std::vector<std::string> scripts;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(kFolder)) {
    const std::string path = entry.path().lexically_relative(kFolder);
    if (absl::EndsWith(path, ".fld") && !absl::StartsWith(path, "files/")) scripts.push_back(path);
  }
  std::sort(scripts.begin(), scripts.end());
  return scripts;
}

// Each `-- word head:rest` of a script, with the indented comments that continue it.
std::vector<std::pair<std::string, std::string>> Directives(const std::string& script,
                                                            const std::string& word) {
  std::vector<std::pair<std::string, std::string>> found;
  bool open = false;
  for (std::string_view line : absl::StrSplit(script, '\n')) {
    if (open && absl::StartsWith(line, "--   ")) {
      absl::StrAppend(&found.back().second, "\n", line);
      continue;
    }
    open = absl::ConsumePrefix(&line, "-- " + word + " ");
    if (open) found.push_back(absl::StrSplit(line, absl::MaxSplits(':', 1)));
  }
  return found;
}

std::string WithRepeats(std::string script) {
  constexpr std::string_view kMark = " times:";
  for (size_t mark = 0; (mark = script.find(kMark)) != std::string::npos;) {
    const size_t begin = script.rfind("{-", mark);
    const size_t end = script.find("-}", mark);
    const std::string text = script.substr(mark + kMark.size(), end - mark - kMark.size());
    std::string repeated;
    for (int n = std::stoi(script.substr(begin + 2)); n > 0; --n) repeated += text;
    script.replace(begin, end + 2 - begin, repeated);
  }
  return script;
}

void Finish(Figure& figure, Figure::Mode mode) {
  while (!figure.Step(mode, 1)) {
  }
}

std::unique_ptr<Figure> Evaluate(const std::string& file, const std::string& script) {
  figure::Request request{.program = {file, WithRepeats(script)}};
  for (const auto& [name, json] : Directives(script, "given")) {
    request.data.push_back({name, {name + ".json", json, ""}});
  }
  for (const auto& [name, limit] : Directives(script, "limit")) {
    (name == "seconds" ? request.limits.seconds : request.limits.megabytes) = std::stod(limit);
  }
  auto figure = std::make_unique<Figure>(std::move(request));
  while (!figure->Wanted().empty()) {
    const std::string path = figure->Wanted()[0];
    if (const auto bytes = ReadFile(path)) {
      figure->Supply({path, *bytes, ""});
    } else {
      figure->Refuse(path, "no such file");
    }
  }
  Finish(*figure, {});
  return figure;
}

void WriteJson(JsonWriter& json, const data::Tree& tree, uint32_t at) {
  const data::Node& node = tree.nodes[at];
  const auto children = [&](uint32_t parent) {
    for (uint32_t i = parent + 1; i < tree.nodes[parent].end; i = tree.nodes[i].end) {
      if (tree.nodes[parent].kind == Kind::kRecord) json.Key(tree.labels[tree.nodes[i].key]);
      WriteJson(json, tree, i);
    }
  };
  const auto array = [&] { json.Open('['), children(at), json.Close(']'); };
  switch (node.kind) {
    case Kind::kNumber:
      return (void)json.Number(node.number);
    case Kind::kText:
      return (void)json.Text(tree.labels[node.label]);
    case Kind::kBoolean:
      return (void)json.Boolean(node.number != 0);
    case Kind::kDate:
      return (void)json.Text(IsoDate(node.number));
    case Kind::kMissing:
      return (void)json.Raw("null");
    case Kind::kFunction:
      return (void)json.Raw(R"({"$":"function"})");
    case Kind::kRecord:
      return (void)(json.Open('{'), children(at), json.Close('}'));
    case Kind::kAtom:
    case Kind::kConstructor:
      json.Open('{').Key("$").Text(tree.labels[node.label]);
      if (data::WrapsRecord(tree, at)) {
        children(at + 1);
      } else if (node.kind == Kind::kConstructor) {
        json.Key("args"), array();
      }
      return (void)json.Close('}');
    default:
      return array();
  }
}

std::string Block(const std::vector<Error>& errors) {
  std::string lines;
  for (const Error& error : errors) absl::StrAppend(&lines, "\n", error.Render());
  return absl::StrReplaceAll(lines, {{"\n", "\n--   "}});
}

std::string Answer(Figure& figure, const std::string& question) {
  if (question == "error") return " none";
  if (question == "warnings") return Block(figure.Warnings());
  if (question == "value") {
    JsonWriter json;
    WriteJson(json, figure.result(), 0);
    // The scripts spell these as JavaScript does.
    return " " + absl::StrReplaceAll(json.Finish(), {{"\\u000a", "\\n"}, {"\\u0009", "\\t"}});
  }
  const std::vector<std::string> names = {"demands",    "demandedBy",    "onlyFor",
                                          "suffices",   "linkedOutputs", "linkedInputs",
                                          "influences", "influencedBy"};
  std::vector<std::string> words = absl::StrSplit(question, ' ');
  const auto query =
      static_cast<Query>(std::find(names.begin(), names.end(), words[0]) - names.begin());
  const bool structure = std::erase(words, "structure") > 0;
  if (words.size() == 1) words.emplace_back();

  const auto addressing =
      structure ? runtime::Addressing::kStructure : runtime::Addressing::kScalars;
  Finish(figure, {runtime::Policy::kDependence, addressing});
  if (query >= Query::kInfluences) Finish(figure, {runtime::Policy::kInfluence, addressing});
  std::string answer;
  for (const std::string& path :
       figure.AskByPaths(query, absl::MakeSpan(words).subspan(1), structure)) {
    absl::StrAppend(&answer, " ", path.empty() ? R"("")" : path);
  }
  return answer.empty() ? " nothing" : answer;
}

class Script : public testing::TestWithParam<std::string> {};

INSTANTIATE_TEST_SUITE_P(Language, Script, testing::ValuesIn(Scripts()), [](const auto& info) {
  return absl::StrReplaceAll(info.param, {{".fld", ""}, {"/", "_"}, {"-", "_"}});
});

void Check(const std::string& file) {
  const std::string script = ReadFile(file).value();
  const auto expectations = Directives(script, "expect");
  ASSERT_FALSE(expectations.empty());
  try {
    const std::unique_ptr<Figure> figure = Evaluate(file, script);
    for (const auto& [question, expected] : expectations) {
      EXPECT_EQ(Answer(*figure, question), expected) << question;
    }
  } catch (const Error& error) {
    for (const auto& expectation : expectations) EXPECT_EQ(Block({error}), expectation.second);
  }
  // However that ended, the next program runs.
  EXPECT_EQ(Answer(*Evaluate("next.fld", "6 * 7"), "value"), " 42");
}

TEST_P(Script, GivesWhatItExpects) { Check(GetParam()); }

// A script about size or limits would take minutes with a collection every few steps.
TEST_P(Script, GivesTheSameWithEveryShortcut) {
  if (absl::StartsWith(GetParam(), "limits/")) return;
  runtime::tuning = runtime::kEagerTuning;
  Check(GetParam());
  runtime::tuning = {};
}

}  // namespace
}  // namespace limpid::scripts
