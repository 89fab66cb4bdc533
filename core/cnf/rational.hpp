#pragma once

#include <optional>

#include "cnf/natural.hpp"

namespace clausal {

/// A weight or a weighted count, which is exact and not negative.
class Rational {
 public:
  /// Of a numerator or a denominator as written, and of an exponent's size.
  static constexpr std::size_t kMostDigits = 1000;

  explicit Rational(Natural whole = {}) : numerator_(std::move(whole)) {}
  /// Such as 0.25, 2.5e-1 or 1/4. Empty for anything else, and past kMostDigits.
  static std::optional<Rational> parse(std::string_view text);

  bool operator==(const Rational& other) const;
  /// One minus this. Empty if this is more than one.
  std::optional<Rational> complement() const;

  /// In decimal and in full if that ends, and else rounded to 50 digits.
  std::string to_decimal() const;
  /// Such as "1/3", in lowest terms, if the decimal does not end.
  std::optional<std::string> to_fraction() const;

  /// Lets a counter work in whole numbers. Each pair of weights is multiplied up to whole numbers,
  /// and the count is divided by all those multipliers at the end.
  class Scale {
   public:
    std::pair<Natural, Natural> take(const Rational& a, const Rational& b);
    Rational undo(Natural count) const;

   private:
    std::size_t places_ = 0;
    std::vector<Natural> divisors_;
  };

 private:
  /// Moves the divisor's twos and fives into `places_`.
  void shift_point();

  // The value is numerator_ / (10^places_ * divisor_), where neither 2 nor 5 divides divisor_.
  Natural numerator_;
  std::size_t places_ = 0;
  Natural divisor_{1};
};

}  // namespace clausal
