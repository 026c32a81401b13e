// Parts of the C library that the host already has, which saves their tables from the download.
#include <emscripten.h>

// clang-format off
EM_JS(double, HostSin, (double x), { return Math.sin(x); })
EM_JS(double, HostCos, (double x), { return Math.cos(x); })
EM_JS(double, HostExp, (double x), { return Math.exp(x); })
EM_JS(double, HostLog, (double x), { return Math.log(x); })
EM_JS(double, HostPow, (double x, double y), { return Math.pow(x, y); })
// clang-format on

// NOLINTBEGIN(readability-identifier-naming)
extern "C" {
double sin(double x) { return HostSin(x); }
double cos(double x) { return HostCos(x); }
double exp(double x) { return HostExp(x); }
double log(double x) { return HostLog(x); }
double pow(double x, double y) { return HostPow(x, y); }

// The C++ runtime's own would bring in printf, for a message that no reader would see.
[[noreturn]] void abort_message(const char* /*format*/, ...) { __builtin_trap(); }
}
// NOLINTEND(readability-identifier-naming)
