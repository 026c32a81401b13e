// The reader's settings of a program's controls.
#ifndef LIMPID_CORE_FIGURE_SETTINGS_H_
#define LIMPID_CORE_FIGURE_SETTINGS_H_

#include <vector>

#include "core/compile/program.h"
#include "core/runtime/controls.h"

namespace limpid::figure {

// The earlier settings, with the changes made. Throws Error if one names no control.
std::vector<runtime::Setting> Changed(const compile::Program& program,
                                      std::vector<runtime::Setting> earlier,
                                      std::vector<runtime::Setting> changes);

}  // namespace limpid::figure

#endif  // LIMPID_CORE_FIGURE_SETTINGS_H_
