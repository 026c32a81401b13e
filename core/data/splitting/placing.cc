#include "core/data/splitting/placing.h"

#include <algorithm>

#include "core/data/words.h"

namespace limpid::data {
namespace {

constexpr uint32_t kLineEnd = UINT32_MAX;
constexpr size_t kLongestFlag = 3;
constexpr size_t kMostSpans = 1 << 13;

// The first span that ends after the word starts.
size_t SpanFrom(const Spans& spans, Extent word) {
  const auto before = [&](const Span& span) { return span.to <= word.from; };
  return std::partition_point(spans.begin(), spans.end(), before) - spans.begin();
}

bool Touches(const Spans& spans, size_t index, Extent word) {
  return index < spans.size() && spans[index].Overlaps(word);
}

struct Placement {
  Cells cells;
  std::vector<Word> strays;  // The words that are under no column.
  size_t values = 0;         // In numeric columns,
  size_t labels = 0;         // and other words there.
  bool clean = true;
};

// Numbers that fill their columns touch, as in "-10****" or "23.4-0.4". Each is set flush right, so
// the cut is at the left one's edge, provided that the word ends at an edge too.
bool CutsApart(const Spans& spans, size_t index, const Word& word) {
  if (!spans[index].numeric || !Touches(spans, index + 1, word) ||
      word.text.size() != word.to - word.from)
    return false;
  const size_t last = SpanFrom(spans, {word.to - 1, word.to});
  return last < spans.size() && spans[last].to == word.to &&
         IsValue(word.text.substr(0, spans[index].to - word.from));
}

void Put(const Spans& spans, size_t index, const Word& word, Placement& placement) {
  if (spans[index].numeric) {
    placement.clean &=
        placement.cells[index].empty() && (word.value || !Touches(spans, index + 1, word));
    ++(word.value ? placement.values : placement.labels);
  }
  Extend(placement.cells[index], word.text);
}

// A word goes to the column that it is under. One that is under none goes with its phrase, as the
// rest of a long name or a flag such as the "p" of "12.5 p" does.
Placement Place(const Line& line, const Spans& spans) {
  Placement placement{Cells(spans.size()), {}};
  size_t last = spans.size();
  for (Word word : line.words) {
    size_t index = SpanFrom(spans, word);
    for (; index < spans.size() && spans[index].Overlaps(word) && CutsApart(spans, index, word);
         ++index) {
      const size_t size = spans[index].to - word.from;
      Put(spans, index, {{word.from, spans[index].to}, word.text.substr(0, size), true}, placement);
      word = {{spans[index].to, word.to}, word.text.substr(size), IsValue(word.text.substr(size))};
    }
    const bool follows = word.joined && last < spans.size();
    if (Touches(spans, index, word)) {
      // A name that is set flush right may start before its column does.
      while (!spans[index].numeric && word.joined && !placement.strays.empty() &&
             placement.strays.back().to + 1 == word.from) {
        const Word head = placement.strays.back();
        placement.strays.pop_back();
        std::string_view text = head.text;
        Extend(text, word.text);
        word = {{head.from, word.to}, text, false, head.joined};
      }
      Put(spans, last = index, word, placement);
    } else if (follows &&
               (!spans[last].numeric || (!word.value && word.text.size() <= kLongestFlag &&
                                         &word.text.back() == &line.words.back().text.back()))) {
      Extend(placement.cells[last], word.text);
    } else {
      placement.strays.push_back(word);
      last = spans.size();
    }
  }
  return placement;
}

// Data has more values than other words in the columns of values. Among text it has two cells.
bool IsData(const Placement& placement, const Spans& spans) {
  const auto filled = std::count_if(placement.cells.begin(), placement.cells.end(),
                                    [](std::string_view cell) { return !cell.empty(); });
  const bool any_numeric =
      std::any_of(spans.begin(), spans.end(), [](const Span& span) { return span.numeric; });
  return placement.clean && filled > 1 && (!any_numeric || placement.values > placement.labels);
}

// For a row that is out of line: a word for each usual column, of its kind, and perhaps a remark.
std::optional<Cells> PlaceInOrder(const Line& line, const Spans& spans) {
  Cells cells(spans.size());
  auto word = line.words.begin();
  for (size_t i = 0; i < spans.size(); ++i) {
    if (!spans[i].usual) continue;
    if (word == line.words.end() || word->value != spans[i].numeric) return std::nullopt;
    cells[i] = (word++)->text;
  }
  if (word != line.words.end() && (word->value || spans.back().to != kLineEnd)) return std::nullopt;
  for (; word != line.words.end(); ++word) Extend(cells.back(), word->text);
  return cells;
}

// A word for each column, wherever it stands, unless `strict` asks that each lie at an edge of its
// column. A line with gaps in it need only keep each word between the neighbouring columns.
std::optional<Cells> NameInOrder(const Line& line, const Spans& spans, bool strict) {
  const auto usual = static_cast<size_t>(
      std::count_if(spans.begin(), spans.end(), [](const Span& span) { return span.usual; }));
  if (line.words.size() != usual && line.words.size() != spans.size()) return std::nullopt;
  Cells cells(spans.size());
  auto word = line.words.begin();
  const auto near = [](uint32_t a, uint32_t b) { return std::max(a, b) - std::min(a, b) <= 1; };
  for (size_t i = 0; i < spans.size(); ++i) {
    if (!spans[i].usual && line.words.size() == usual) continue;
    const Extent room = {i == 0 ? 0 : spans[i - 1].to,
                         i + 1 < spans.size() ? spans[i + 1].from : kLineEnd};
    const bool at_edge = near(word->from, spans[i].from) || near(word->to, spans[i].to);
    if (strict && !at_edge && (line.phrases == 1 || !room.Overlaps(*word))) return std::nullopt;
    cells[i] = (word++)->text;
  }
  return cells;
}

size_t NearestSpan(const Spans& spans, Extent phrase) {
  const size_t index = SpanFrom(spans, phrase);
  if (index == 0 || Touches(spans, index, phrase)) return index;
  const bool left =
      index == spans.size() || phrase.from - spans[index - 1].to < spans[index].from - phrase.to;
  return left ? index - 1 : index;
}

// Each phrase names the column that it stands over. One that stands over several is as many names
// if each of its words has a column to itself. Otherwise it is a caption for them, or if it starts
// over the first column, a title.
std::optional<Cells> NameByPlace(const Line& line, const Spans& spans) {
  Cells cells(spans.size());
  for (auto first = line.words.begin(); first != line.words.end();) {
    const auto end =
        std::find_if(first + 1, line.words.end(), [](const Word& word) { return !word.joined; });
    const Extent phrase = {first->from, end[-1].to};
    const size_t index = NearestSpan(spans, phrase);
    const bool several = Touches(spans, index + 1, phrase);
    bool apart = several && line.phrases > 1;
    for (auto word = first; apart && word != end; ++word) {
      apart = Touches(spans, index + (word - first), *word);
    }
    if (index == 0 && !apart && end - first > 1 && several) return std::nullopt;
    for (auto word = first; word != end; ++word)
      Extend(cells[apart ? index + (word - first) : index], word->text);
    first = end;
  }
  return cells;
}

}  // namespace

std::optional<Cells> PlaceData(const Line& line, const Spans& spans) {
  Placement placement = Place(line, spans);
  if (IsData(placement, spans) && placement.strays.empty()) return std::move(placement.cells);
  return line.values > 1 || line.phrases > 1 ? PlaceInOrder(line, spans) : std::nullopt;
}

void AddStrayColumns(const Line& line, Spans& spans) {
  const Placement placement = Place(line, spans);
  if (placement.strays.empty() || !IsData(placement, spans) || placement.labels > 0 ||
      PlaceInOrder(line, spans))
    return;
  // With more values outside the columns than in them, it is the line that is astray.
  if (placement.strays[0].value && line.values > 2 * placement.values) return;
  for (const Word& word : placement.strays) {
    const size_t index = SpanFrom(spans, word);
    if (Touches(spans, index, word) || spans.size() == kMostSpans) continue;
    // Words past the last column are a remark, which takes in the rest of the line.
    const bool remark = index == spans.size() && !word.value;
    spans.insert(spans.begin() + static_cast<ptrdiff_t>(index),
                 {{word.from, remark ? kLineEnd : word.to}, word.value, /*usual=*/false});
  }
}

std::optional<Cells> PlaceHeading(const Line& line, const Spans& spans, bool strict) {
  std::optional<Cells> by_place = NameByPlace(line, spans);
  const auto filled = [](std::string_view cell) { return !cell.empty(); };
  const bool names_all = by_place && std::all_of(by_place->begin(), by_place->end(), filled);
  std::optional<Cells> cells = names_all ? std::nullopt : NameInOrder(line, spans, strict);
  // A sentence stands over everything, and one that is centred starts anywhere.
  if (!cells && (line.phrases > 1 || line.words.size() <= 3)) cells = std::move(by_place);
  for (size_t i = 0; cells && i < cells->size(); ++i) {
    std::string_view& name = (*cells)[i];  // Perhaps from a list: "(year, month, level)".
    if (name.ends_with(',') || (name.ends_with(')') && !Has(name, '('))) name.remove_suffix(1);
    if (name.starts_with('(') && !Has(name, ')')) name.remove_prefix(1);
  }
  return cells;
}

}  // namespace limpid::data
