// Parts of the C library that need not be downloaded: the host has them, or nothing uses them.
#include <emscripten.h>

#include <cstddef>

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

// The C++ runtime would bring in printf, for messages that no reader can come to see.
[[noreturn]] void abort_message(const char* /*format*/, ...) { __builtin_trap(); }
int snprintf(char* /*out*/, size_t /*size*/, const char* /*format*/, ...) { __builtin_trap(); }
}
// NOLINTEND(readability-identifier-naming)
