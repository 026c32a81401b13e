// Prints the bytecode of the program on standard input, which may name a dataset `t`.
#include "core/compile/disassemble.h"

#include <iostream>
#include <iterator>

#include "core/figure/linker.h"

int main() {
  using limpid::figure::Linker;
  try {
    std::string text(std::istreambuf_iterator<char>(std::cin), {});
    Linker linker({.program = {"input", std::move(text)}, .data = {{"t", {"t.json", "[]", ""}}}});
    for (const std::string& path : linker.Wanted()) linker.Refuse(path, "only one file is read");
    limpid::data::Datasets datasets;
    std::vector<limpid::figure::DataProgram> data_programs;
    std::cout << limpid::compile::Disassemble(linker.Link(datasets, data_programs).program);
  } catch (const limpid::Error& error) {
    std::cerr << error.Render() << "\n";
    return 1;
  }
}
