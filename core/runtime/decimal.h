// A number's shortest decimal digits, for rounding it as it is written.
#ifndef LIMPID_CORE_RUNTIME_DECIMAL_H_
#define LIMPID_CORE_RUNTIME_DECIMAL_H_

#include <string>

namespace limpid::runtime {

// The magnitude 0.digits times ten to the power `point`. The digits have no zero at either end.
struct Decimal {
  explicit Decimal(double number);

  // Rounds, with halves going up.
  void KeepDigits(int count);
  // How many digits follow the point.
  [[nodiscard]] int Places() const;
  // The digits at these positions, with zeros where there are none.
  [[nodiscard]] std::string Between(int from, int to) const;

  std::string digits;
  int point = 0;

 private:
  void Trim();
};

}  // namespace limpid::runtime

#endif  // LIMPID_CORE_RUNTIME_DECIMAL_H_
