#include "core/base/big_number.h"

#include <algorithm>

namespace limpid {

BigNumber::BigNumber(uint64_t value, int shift)
    : words_{static_cast<uint32_t>(value), static_cast<uint32_t>(value >> 32)} {
  Scale(shift, 0);
}

void BigNumber::Multiply(uint32_t factor, uint32_t then_add) {
  uint64_t carry = then_add;
  for (uint32_t& word : words_) {
    carry += uint64_t{word} * factor;
    word = static_cast<uint32_t>(carry);
    carry >>= 32;
  }
  if (carry != 0) words_.push_back(static_cast<uint32_t>(carry));
}

void BigNumber::Scale(int twos, int tens) {
  for (; twos > 0; twos -= 31) Multiply(uint32_t{1} << std::min(twos, 31));
  for (; tens >= 9; tens -= 9) Multiply(1'000'000'000);
  for (; tens > 0; --tens) Multiply(10);
}

void BigNumber::Subtract(const BigNumber& other) {
  int64_t borrow = 0;
  for (size_t i = 0; i < words_.size(); ++i) {
    borrow += words_[i] - other.Word(i);
    words_[i] = static_cast<uint32_t>(borrow);
    borrow >>= 32;
  }
}

int BigNumber::Compare(const BigNumber& plus, const BigNumber& minus) const {
  int64_t carry = 0;
  uint32_t any_bits = 0;
  const size_t size = std::max(words_.size(), std::max(plus.words_.size(), minus.words_.size()));
  for (size_t i = 0; i < size; ++i) {
    carry += Word(i) + plus.Word(i) - minus.Word(i);
    any_bits |= static_cast<uint32_t>(carry);
    carry >>= 32;
  }
  return carry < 0 ? -1 : static_cast<int>(carry > 0 || any_bits != 0);
}

int BigNumber::Bits() const {
  for (size_t i = words_.size(); i > 0; --i) {
    if (words_[i - 1] != 0) return static_cast<int>(32 * i) - __builtin_clz(words_[i - 1]);
  }
  return 0;
}

}  // namespace limpid
