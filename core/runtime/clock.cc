#include "core/runtime/clock.h"

#include <ctime>

#include "absl/strings/str_cat.h"
#include "core/base/error.h"
#include "core/base/number_text.h"

namespace limpid::runtime {
namespace {

// std::chrono would bring system_error, and with it printf, into the download.
double Now() {
  timespec now = {};
  clock_gettime(CLOCK_MONOTONIC, &now);
  return static_cast<double>(now.tv_sec) + static_cast<double>(now.tv_nsec) / 1e9;
}

}  // namespace

void Clock::StartSlice(double seconds) {
  last_ = Now();
  slice_end_ = last_ + seconds;
  slice_over_ = false;
}

void Clock::Check() {
  const double now = Now();
  spent_ += now - last_;
  last_ = now;
  work_ = 0;
  slice_over_ = now >= slice_end_;
  if (spent_ <= limit_) return;
  throw Error{.summary = absl::StrCat("the program ran past its time limit of ",
                                      NumberToText(limit_), limit_ == 1 ? " second" : " seconds"),
              .help = "It was here when it was stopped. Look for a recursion that never ends."};
}

}  // namespace limpid::runtime
