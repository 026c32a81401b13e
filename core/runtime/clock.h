// A run's time: its limit, and the slices in which it is spent.
#ifndef LIMPID_CORE_RUNTIME_CLOCK_H_
#define LIMPID_CORE_RUNTIME_CLOCK_H_

#include <cstddef>

namespace limpid::runtime {

class Clock {
 public:
  explicit Clock(double limit_seconds) : limit_(limit_seconds) {}

  // Time between slices is not counted.
  void StartSlice(double seconds);

  // Counts steps that a primitive takes, and looks at the time now and then.
  void Work(size_t steps = 1) {
    work_ += steps;
    if (work_ > kWorkBetweenChecks) Check();
  }

  // Throws Error past the limit.
  void Check();
  // As of the last check.
  [[nodiscard]] bool slice_over() const { return slice_over_; }

 private:
  static constexpr size_t kWorkBetweenChecks = size_t{1} << 17;

  double limit_;
  double spent_ = 0;
  double last_ = 0;
  double slice_end_ = 0;
  size_t work_ = 0;
  bool slice_over_ = false;
};

}  // namespace limpid::runtime

#endif  // LIMPID_CORE_RUNTIME_CLOCK_H_
