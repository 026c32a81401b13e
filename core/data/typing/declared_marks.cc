#include "core/data/typing/declared_marks.h"

#include <algorithm>

#include "core/data/typing/number_cell.h"
#include "core/data/words.h"

namespace limpid::data {
namespace {

using Tokens = std::vector<std::string_view>;

constexpr size_t kMostDeclared = 16;
constexpr size_t kLongestClause = 64;

// Takes the words of a clause off the text. It ends with its line, or at a stop, a comma or a
// semicolon with a space after it. "=" and a colon after a word are words of their own.
Tokens TakeClause(std::string_view& text) {
  Tokens tokens;
  while (!text.empty() && tokens.size() < kLongestClause) {
    const size_t size = std::min(text.find_first_of(" \t\r\n\x1F\"'(),;="), text.size());
    std::string_view word = text.substr(0, size);
    const char after = size < text.size() ? text[size] : '\n';
    text.remove_prefix(std::min(size + 1, text.size()));
    const bool stop = word.size() > 1 && word.ends_with('.') && !IsAllOf(word, ".");
    const bool colon = word.size() > 1 && word.ends_with(':');
    if (stop || colon) word.remove_suffix(1);
    if (!word.empty()) tokens.push_back(word);
    if (colon || after == '=') tokens.emplace_back(colon ? ":" : "=");
    if (stop || Has("\r\n", after) || (Has(",;", after) && text.starts_with(' '))) break;
  }
  return tokens;
}

// How many words from here say "missing", in one way or another.
size_t MissingPhraseAt(const Tokens& tokens, size_t at) {
  constexpr std::string_view kWords =
      "missing|nodata|fillvalue|fehlwert|fehlwerte|manquant|manquante|manquantes|unavailable|"
      "undefined|";
  if (HasListedWord(tokens[at], kWords) || IsListed(tokens[at], "no_data|no-data|fill_value|"))
    return 1;
  if (at + 1 == tokens.size()) return 0;
  const std::string_view next = tokens[at + 1];
  const bool pair =
      (IsListed(tokens[at], "no|") && IsListed(next, "data|value|reading|observation|")) ||
      (IsListed(tokens[at], "not|") && IsListed(next, "available|measured|recorded|reported|")) ||
      (IsListed(tokens[at], "fill|bad|") && IsListed(next, "value|values|data|"));
  return pair ? 2 : 0;
}

// A number that a sentence would hardly hold except as a mark: negative, nines, or vast.
bool IsImpossibleNumber(std::string_view word) {
  const std::optional<NumberCell> number = ParseNumber(word);
  return number && number->unit.empty() && (number->traits & NumberCell::kPercent) == 0 &&
         (number->values[0] < 0 || IsRowOfNines(word) || number->values[0] > 1e9);
}

// Any other word is a mark only if the clause says so outright: "M = missing", "0 means no data",
// "missing values are coded as 8888". After a bare colon or "is", a small number may be a count.
bool IsNamedAsMark(const Tokens& tokens, size_t at, size_t phrase, size_t phrase_end) {
  const std::string_view word = tokens[at];
  if (IsListed(word, "a|an|the|=|of|by|as|")) return false;
  if (at < phrase) {
    size_t link = phrase;
    while (link > at + 2 && IsListed(tokens[link - 1], "a|an|the|")) --link;
    if (link != at + 2) return false;
    return IsListed(tokens[at + 1], "=|means|indicates|denotes|marks|represents|signifies|") ||
           (IsListed(tokens[at + 1], ":|is|for|") && !HasDigit(word));
  }
  if (at <= phrase_end) return false;
  size_t link = at - 1;
  while (link > phrase_end && IsListed(tokens[link], "a|an|the|")) --link;
  constexpr std::string_view kVerbs =
      "marked|denoted|coded|indicated|shown|given|flagged|represented|entered|recorded|set|";
  if (IsListed(tokens[link], "by|as|with|to|")) return IsListed(tokens[link - 1], kVerbs);
  const bool about_mark =
      link == phrase_end || IsListed(tokens[link - 1], "value|values|data|code|flag|marker|");
  const bool may_count = CountDigits(word) == word.size() && word.size() < 4 &&
                         tokens[link] != "=" && !IsListed(tokens[link - 1], "code|flag|marker|");
  return about_mark && IsListed(tokens[link], "=|:|is|are|") && !may_count;
}

}  // namespace

bool IsRowOfNines(std::string_view number) {
  if (Has(number, '.')) number = number.substr(0, number.find_last_not_of('0') + 1);
  return std::count(number.begin(), number.end(), '9') >= 2 && IsAllOf(number, "-9.");
}

std::vector<DeclaredMark> FindDeclaredMarks(std::string_view preamble) {
  std::vector<DeclaredMark> marks;
  bool listing = false;  // "Missing: -999, -888" goes on past its comma.
  while (!preamble.empty() && marks.size() < kMostDeclared) {
    const Tokens tokens = TakeClause(preamble);
    size_t phrase = 0;
    while (phrase < tokens.size() && MissingPhraseAt(tokens, phrase) == 0) ++phrase;
    if (phrase == tokens.size()) {
      listing &= tokens.size() == 1 && IsImpossibleNumber(tokens[0]);
      if (listing) marks.push_back({std::string(tokens[0]), ""});
      continue;
    }
    listing = true;
    const size_t end = phrase + MissingPhraseAt(tokens, phrase);
    std::string scope;
    for (size_t at = end + 1; at < tokens.size() && tokens[end] == "for"; ++at)
      scope.append(tokens[at]) += ' ';
    for (size_t at = 0; at < tokens.size(); ++at) {
      if (IsImpossibleNumber(tokens[at]) || IsNamedAsMark(tokens, at, phrase, end)) {
        marks.push_back({std::string(tokens[at]), scope});
      }
    }
  }
  return marks;
}

}  // namespace limpid::data
