// Just enough exact arithmetic to turn a double into decimal digits and back.
#ifndef LIMPID_CORE_BASE_BIG_NUMBER_H_
#define LIMPID_CORE_BASE_BIG_NUMBER_H_

#include <cstddef>
#include <cstdint>
#include <vector>

namespace limpid {

// A natural number.
class BigNumber {
 public:
  // value * 2^shift.
  explicit BigNumber(uint64_t value, int shift = 0);

  void Multiply(uint32_t factor, uint32_t then_add = 0);
  // Multiplies by 2^twos * 10^tens. A power that is not positive is left out.
  void Scale(int twos, int tens);
  // The other must not be greater.
  void Subtract(const BigNumber& other);

  // The sign of this + plus - minus.
  [[nodiscard]] int Compare(const BigNumber& plus, const BigNumber& minus) const;
  [[nodiscard]] int Bits() const;

 private:
  [[nodiscard]] int64_t Word(size_t i) const { return i < words_.size() ? words_[i] : 0; }

  std::vector<uint32_t> words_;  // The least first.
};

}  // namespace limpid

#endif  // LIMPID_CORE_BASE_BIG_NUMBER_H_
