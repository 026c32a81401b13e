// The marks for a missing value that the lines above a table declare.
#ifndef LIMPID_CORE_DATA_TYPING_DECLARED_MARKS_H_
#define LIMPID_CORE_DATA_TYPING_DECLARED_MARKS_H_

#include <string>
#include <string_view>
#include <vector>

namespace limpid::data {

struct DeclaredMark {
  std::string text;
  // What follows "for", as in "-1 no data for #days". Empty if the mark is for every column.
  std::string scope;
};

std::vector<DeclaredMark> FindDeclaredMarks(std::string_view preamble);

// Such as 99, -9.99 or 999.0.
bool IsRowOfNines(std::string_view number);

}  // namespace limpid::data

#endif  // LIMPID_CORE_DATA_TYPING_DECLARED_MARKS_H_
