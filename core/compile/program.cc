#include "core/compile/program.h"

#include <iterator>

namespace limpid::compile {
namespace {

constexpr Constructor kBuiltIn[] = {
    // In the order of SpecialConstructor.
    {"False"},
    {"True"},
    {"Missing"},
    {"Nil"},
    {"Pair", 2},
    // Everyday data.
    {"None"},
    {"Some", 1},
    {"LT"},
    {"EQ"},
    {"GT"},
    {"Empty"},
    {"NonEmpty", 3},
    // Views.
    {"Default"},
    {"Rotated"},
    {"LineChart", 1},
    {"LinePlot", 1},
    {"BarChart", 1},
    {"ScatterPlot", 1},
    {"HeatMap", 1},
    {"MultiView", 1},
    {"MultiPlot", 1},
    {"LinkedText", 1},
    {"Plot", 1},
    {"Bars", 1},
    {"Lines", 1},
    {"Areas", 1},
    {"Dots", 1},
    {"Rects", 1},
    {"Rules", 1},
    {"Labels", 1},
    {"Arcs", 1},
    {"Regions", 1},
    // What the library's channels can be, besides a column's name or a function.
    {"Aggregate", 3},
    {"Along", 2},
    {"Binned", 2},
    {"Constant", 1},
    {"Descending", 1},
    // Controls.
    {"Choice", 1},
    {"Slider", 1},
    {"Toggle", 1},
    // Graphics.
    {"Horiz"},
    {"Vert"},
    {"Point", 2},
    {"Scale", 2},
    {"Translate", 2},
    {"Circle", 4},
    {"Group", 1},
    {"Line", 4},
    {"Polyline", 3},
    {"Polymarkers", 2},
    {"Rect", 5},
    {"Text", 5},
    {"Viewport", 9}};

}  // namespace

Program::Program() : constructors(std::begin(kBuiltIn), std::end(kBuiltIn)) {}

std::optional<uint32_t> Program::FindConstructor(std::string_view name) const {
  for (size_t i = constructors.size(); i-- > 0;) {
    if (constructors[i].name == name) return static_cast<uint32_t>(i);
  }
  return std::nullopt;
}

}  // namespace limpid::compile
