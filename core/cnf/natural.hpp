#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace clausal {

/// A model count. It is kept in decimal because a count can have millions of digits, and the
/// binary big-number libraries that also build for WebAssembly need quadratic time to print it.
class Natural {
 public:
  Natural() = default;
  explicit Natural(std::uint64_t value);
  static Natural power_of_two(std::uint64_t exponent);
  static Natural power_of_ten(std::size_t exponent);
  static Natural parse(std::string_view digits);
  /// By halves, since multiplying many small factors into one large product takes quadratic time.
  static Natural product_of(std::span<const Natural> factors);

  bool is_zero() const { return small_ == 0 && limbs_.empty(); }
  std::size_t byte_size() const { return limbs_.size() * sizeof(std::uint32_t); }
  std::string to_string() const;
  /// This over `whole`, which is not zero, to about 15 digits.
  double share_of(const Natural& whole) const;

  bool operator==(const Natural& other) const = default;
  bool operator<(const Natural& other) const;
  Natural& operator+=(const Natural& other);
  /// `other` must not be larger.
  Natural operator-(const Natural& other) const;
  Natural operator*(const Natural& other) const;
  /// The quotient and the remainder. `divisor` must not be zero.
  std::pair<Natural, Natural> divided_by(const Natural& divisor) const;

 private:
  static Natural from_limbs(std::vector<std::uint32_t> limbs);
  /// `spare` holds the limbs of a small value.
  std::span<const std::uint32_t> limbs(std::array<std::uint32_t, 2>& spare) const;

  /// A value below 10^18, which is most of those that a counter meets, needs no allocation.
  std::uint64_t small_ = 0;
  /// Any other: base 10^9, least significant first, no leading zero.
  std::vector<std::uint32_t> limbs_;
};

}  // namespace clausal
