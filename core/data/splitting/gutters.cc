#include "core/data/splitting/gutters.h"

#include <algorithm>
#include <string>

#include "absl/container/flat_hash_map.h"
#include "core/data/finding/row.h"
#include "core/data/words.h"

namespace limpid::data {
namespace {

using Lines = std::vector<const Line*>;

constexpr uint32_t kWidestLine = 1 << 14;

// "Ann Lee  3  4" is "tvv": a run of other words counts once. With no values, each phrase counts.
std::string PatternOf(const Line& line) {
  if (line.values == 0) return std::string(line.phrases, 't');
  std::string pattern;
  for (const Word& word : line.words) {
    if (word.value || !pattern.ends_with('t')) pattern += word.value ? 'v' : 't';
  }
  return pattern;
}

// The rows to learn from are those with the commonest pattern. Values weigh heavily, so that rows
// whose cells stand apart beat those whose cells touch, and one that recurs beats any that does
// not.
Lines TypicalRows(const std::vector<Line>& lines) {
  absl::flat_hash_map<std::string, uint32_t> counts;
  std::string best;
  uint64_t most = 0;
  for (const Line& line : lines) {
    const std::string pattern = PatternOf(line);
    if (pattern.size() < 2 || line.IsBlank() || IsComment(line.text)) continue;
    const uint64_t count = ++counts[pattern];
    const uint64_t weight = count * (4 * line.values * line.values + 1) << (count > 1 ? 24 : 0);
    if (weight >= most) best = pattern;
    most = std::max(most, weight);
  }
  Lines rows;
  size_t padded = 0;
  for (const Line& line : lines) {
    if (most == 0 || IsComment(line.text) || line.IsBlank() || PatternOf(line) != best) continue;
    if (line.words.back().to > kWidestLine) return {};
    rows.push_back(&line);
    padded += line.phrases > 1 || line.words[0].from > 0 ? 1 : 0;
  }
  if (padded == 0) return {};
  // Among padded rows, one such as "Table 3" is a title that happens to have their pattern.
  if (padded * 2 > rows.size() && best[0] == 't') {
    std::erase_if(rows, [](const Line* line) { return line->phrases == 1; });
  }
  return rows;
}

// How many of the rows have something at each place.
struct Profile {
  explicit Profile(const Lines& rows) : slack(rows.size() / 8) {
    uint32_t width = 0;
    for (const Line* row : rows) width = std::max(width, row->words.back().to);
    inked.resize(width + 1);
    bridged.resize(width + 1);
    for (const Line* row : rows) {
      for (const Word& word : row->words) {
        if (word.joined) ++bridged[word.from - 1];
        for (uint32_t place = word.from; place < word.to; ++place) ++inked[place];
      }
    }
  }

  // The runs in which more than a few rows have a character, or with `phrases` a phrase.
  [[nodiscard]] Spans Runs(bool phrases) const {
    Spans runs;
    for (uint32_t place = 0; place < inked.size(); ++place) {
      if (inked[place] + (phrases ? bridged[place] : 0) <= slack) continue;
      if (runs.empty() || runs.back().to < place) runs.push_back({{place, place}});
      runs.back().to = place + 1;
    }
    return runs;
  }

  size_t slack;  // So many rows may be out of line.
  std::vector<uint32_t> inked;
  std::vector<uint32_t> bridged;  // By the single space inside a phrase.
};

template <typename Test>
size_t CountRows(const Lines& rows, Extent extent, Test test) {
  return std::count_if(rows.begin(), rows.end(), [&](const Line* row) {
    const auto first =
        std::partition_point(row->words.begin(), row->words.end(),
                             [&](const Word& word) { return word.to <= extent.from; });
    const auto end = std::partition_point(first, row->words.end(),
                                          [&](const Word& word) { return word.from < extent.to; });
    return first != end && test(*first, end - first);
  });
}

// A gutter of one space parts two columns, unless it is only where the words of a few long names
// happen to break: after a column of text, if few rows go on past it, or before one that is set
// flush right, if few rows start so early.
Spans SplitAtSingleSpaces(const Lines& rows, const Profile& profile) {
  const auto count = [&](Extent run) {
    return CountRows(rows, run, [](const Word&, size_t) { return true; });
  };
  const auto is_sparse = [&](Extent run) { return count(run) + profile.slack < rows.size(); };
  const auto is_text = [&](Extent run) {
    return CountRows(rows, run, [](const Word& word, size_t) { return !word.value; }) * 2 >=
           count(run);
  };
  const auto is_flush_left = [&](Extent run) { return profile.inked[run.from] == count(run); };
  Spans spans;
  for (const Span& run : profile.Runs(/*phrases=*/false)) {
    const bool bridged =
        !spans.empty() && run.from - spans.back().to <= 2 && profile.bridged[run.from - 1] > 0;
    if (bridged && is_text(spans.back()) &&
        (is_sparse(run) || (is_sparse(spans.back()) && is_text(run) && !is_flush_left(run)))) {
      spans.back().to = run.to;
    } else {
      spans.push_back(run);
    }
  }
  return spans;
}

// "Road    Miles" over "Route 66    12": the header has a phrase for each phrase of the rows, and
// not a word for each word.
bool HeaderAsksForPhrases(const std::vector<Line>& lines, const Line* first_row, size_t phrases,
                          size_t words) {
  for (const Line* above = first_row; above-- != lines.data();) {
    const Line line = above->Uncommented();
    const auto figure = [](const Word& word) { return word.value || IsDigit(word.text[0]); };
    if (line.IsBlank() ||
        2 * std::count_if(line.words.begin(), line.words.end(), figure) >= std::ssize(line.words))
      continue;
    return phrases > 1 && line.phrases == phrases && line.words.size() != words;
  }
  return false;
}

}  // namespace

Alignment FindAlignment(const std::vector<Line>& lines) {
  const Lines rows = TypicalRows(lines);
  if (rows.empty()) return {};
  const Profile profile(rows);
  Spans spans = SplitAtSingleSpaces(rows, profile);
  const Spans phrases = profile.Runs(/*phrases=*/true);
  const auto fills_phrases = [&](const Line* row) { return row->phrases == phrases.size(); };
  if (rows[0]->values == 0 ||
      (std::all_of(rows.begin(), rows.end(), fills_phrases) &&
       HeaderAsksForPhrases(lines, rows[0], phrases.size(), spans.size()))) {
    spans = phrases;
  }
  const bool by_phrases = spans.size() == phrases.size();
  size_t numeric = 0;
  for (Span& span : spans) {
    const auto one_value = [](const Word& word, size_t count) { return count == 1 && word.value; };
    span.numeric = CountRows(rows, span, one_value) * 4 >= rows.size() * 3;
    numeric += span.numeric ? 1 : 0;
    // Cells that stand well apart in one span are columns that do not line up.
    const auto apart = [](const Word& word, size_t count) {
      return count > 1 && !(&word)[1].joined;
    };
    if (CountRows(rows, span, apart) * 4 > rows.size()) return {};
  }
  // Each value has a column of its own, unless it is part of a phrase such as "Route 66".
  const bool values_apart =
      numeric >= rows[0]->values || (by_phrases && spans.size() == rows[0]->phrases);
  if (spans.size() < 2 || !values_apart) return {};
  return {spans, rows.size()};
}

}  // namespace limpid::data
