#include "cnf/natural.hpp"

#include <algorithm>
#include <cmath>

namespace clausal {
namespace {

using Limbs = std::vector<std::uint32_t>;
using Spare = std::array<std::uint32_t, 2>;
using LimbSpan = std::span<const std::uint32_t>;

constexpr std::uint32_t kBase = 1'000'000'000;
constexpr std::uint64_t kLeastLarge = std::uint64_t{kBase} * kBase;
constexpr std::size_t kDigitsPerLimb = 9;
/// Up to 18 products of two limbs add up within 64 bits.
constexpr std::size_t kSchoolbookLimbs = 18;

void trim(Limbs& limbs) {
  while (!limbs.empty() && limbs.back() == 0) limbs.pop_back();
}

/// sum += term * base^shift
void add_shifted(Limbs& sum, LimbSpan term, std::size_t shift) {
  if (term.empty()) return;
  sum.resize(std::max(sum.size(), shift + term.size()) + 1);
  std::uint32_t carry = 0;
  for (std::size_t i = 0; i < term.size() || carry != 0; ++i) {
    const std::uint32_t limb = sum[shift + i] + carry + (i < term.size() ? term[i] : 0);
    carry = limb >= kBase ? 1 : 0;
    sum[shift + i] = limb - carry * kBase;
  }
  trim(sum);
}

void subtract(Limbs& larger, LimbSpan smaller) {
  std::uint32_t borrow = 0;
  for (std::size_t i = 0; i < smaller.size() || borrow != 0; ++i) {
    const std::uint32_t taken = borrow + (i < smaller.size() ? smaller[i] : 0);
    borrow = larger[i] < taken ? 1 : 0;
    larger[i] += borrow * kBase - taken;
  }
  trim(larger);
}

Limbs schoolbook_product(LimbSpan longer, LimbSpan shorter) {
  Limbs product(longer.size() + shorter.size());
  std::uint64_t column = 0;
  for (std::size_t k = 0; k < product.size(); ++k) {
    const std::size_t first = k < longer.size() ? 0 : k - longer.size() + 1;
    for (std::size_t i = first; i < std::min(k + 1, shorter.size()); ++i) {
      column += static_cast<std::uint64_t>(shorter[i]) * longer[k - i];
    }
    product[k] = static_cast<std::uint32_t>(column % kBase);
    column /= kBase;
  }
  trim(product);
  return product;
}

/// Karatsuba's method: three half-size products in place of four.
Limbs product(LimbSpan a, LimbSpan b) {
  if (a.size() < b.size()) std::swap(a, b);
  if (b.size() <= kSchoolbookLimbs) return schoolbook_product(a, b);

  const std::size_t half = a.size() / 2;
  const LimbSpan b_low = b.first(std::min(half, b.size()));
  const LimbSpan b_high = b.subspan(b_low.size());
  Limbs a_sum(a.begin(), a.begin() + static_cast<std::ptrdiff_t>(half));
  Limbs b_sum(b_low.begin(), b_low.end());
  add_shifted(a_sum, a.subspan(half), 0);
  add_shifted(b_sum, b_high, 0);

  Limbs result = product(a.first(half), b_low);
  const Limbs high = product(a.subspan(half), b_high);
  Limbs middle = product(a_sum, b_sum);
  subtract(middle, result);
  subtract(middle, high);
  add_shifted(result, middle, half);
  add_shifted(result, high, 2 * half);
  return result;
}

/// The value over the place of its top limb.
double leading_digits(LimbSpan limbs) {
  double value = 0;
  for (const std::uint32_t limb : limbs.last(std::min<std::size_t>(limbs.size(), 3)))
    value = value / kBase + limb;
  return value;
}

}  // namespace

Natural::Natural(std::uint64_t value) {
  if (value < kLeastLarge) {
    small_ = value;
    return;
  }
  for (; value != 0; value /= kBase) limbs_.push_back(static_cast<std::uint32_t>(value % kBase));
}

Natural Natural::from_limbs(Limbs limbs) {
  trim(limbs);
  Natural result;
  if (limbs.size() > 2) {
    result.limbs_ = std::move(limbs);
  } else if (!limbs.empty()) {
    result.small_ = limbs[0] + (limbs.size() == 2 ? std::uint64_t{limbs[1]} * kBase : 0);
  }
  return result;
}

LimbSpan Natural::limbs(Spare& spare) const {
  if (!limbs_.empty()) return limbs_;
  spare = {static_cast<std::uint32_t>(small_ % kBase), static_cast<std::uint32_t>(small_ / kBase)};
  return LimbSpan(spare).first(spare[1] != 0 ? 2 : spare[0] != 0 ? 1 : 0);
}

Natural Natural::power_of_two(std::uint64_t exponent) {
  if (exponent < 64) return Natural(std::uint64_t{1} << exponent);
  const Natural root = power_of_two(exponent / 2);
  return root * root * Natural(1 + exponent % 2);
}

Natural Natural::power_of_ten(std::size_t exponent) {
  return parse("1" + std::string(exponent, '0'));
}

Natural Natural::parse(std::string_view digits) {
  Limbs limbs((digits.size() + kDigitsPerLimb - 1) / kDigitsPerLimb);
  for (std::size_t at = 0; at < digits.size(); ++at) {
    std::uint32_t& limb = limbs[(digits.size() - 1 - at) / kDigitsPerLimb];
    limb = 10 * limb + static_cast<std::uint32_t>(digits[at] - '0');
  }
  return from_limbs(std::move(limbs));
}

Natural Natural::product_of(std::span<const Natural> factors) {
  if (factors.size() <= 1) return factors.empty() ? Natural(1) : factors[0];
  if (factors.size() == 2) return factors[0] * factors[1];
  const std::size_t half = factors.size() / 2;
  return product_of(factors.first(half)) * product_of(factors.subspan(half));
}

std::string Natural::to_string() const {
  if (limbs_.empty()) return std::to_string(small_);
  std::string text = std::to_string(limbs_.back());
  for (std::size_t i = limbs_.size() - 1; i-- > 0;) {
    const std::string digits = std::to_string(limbs_[i]);
    text.append(kDigitsPerLimb - digits.size(), '0').append(digits);
  }
  return text;
}

double Natural::share_of(const Natural& whole) const {
  std::array<Spare, 2> spares{};
  const LimbSpan above = limbs(spares[0]);
  const LimbSpan below = whole.limbs(spares[1]);
  return leading_digits(above) / leading_digits(below) *
         std::pow(kBase, static_cast<double>(std::ssize(above) - std::ssize(below)));
}

bool Natural::operator<(const Natural& other) const {
  if (limbs_.size() != other.limbs_.size()) return limbs_.size() < other.limbs_.size();
  return small_ < other.small_ ||
         std::lexicographical_compare(limbs_.rbegin(), limbs_.rend(), other.limbs_.rbegin(),
                                      other.limbs_.rend());
}

Natural& Natural::operator+=(const Natural& other) {
  if (limbs_.empty() && other.limbs_.empty()) return *this = Natural(small_ + other.small_);
  Spare spare{};
  const LimbSpan own = limbs(spare);
  Limbs sum(own.begin(), own.end());
  add_shifted(sum, other.limbs(spare), 0);
  return *this = from_limbs(std::move(sum));
}

Natural Natural::operator-(const Natural& other) const {
  if (limbs_.empty()) return Natural(small_ - other.small_);
  Spare spare{};
  Limbs difference = limbs_;
  subtract(difference, other.limbs(spare));
  return from_limbs(std::move(difference));
}

Natural Natural::operator*(const Natural& other) const {
  if (std::uint64_t small = 0; limbs_.empty() && other.limbs_.empty() &&
                               !__builtin_mul_overflow(small_, other.small_, &small))
    return Natural(small);
  std::array<Spare, 2> spares{};
  return from_limbs(product(limbs(spares[0]), other.limbs(spares[1])));
}

std::pair<Natural, Natural> Natural::divided_by(const Natural& divisor) const {
  Spare spare{};
  const LimbSpan own = limbs(spare);
  Limbs quotient(own.size());
  Natural rest;
  for (std::size_t i = own.size(); i-- > 0;) {
    rest = rest * Natural(kBase);
    rest += Natural(own[i]);
    // The estimate is far better than to one unit, so one less is never too much.
    quotient[i] = static_cast<std::uint32_t>(std::max(0.0, rest.share_of(divisor) - 1));
    rest = rest - divisor * Natural(quotient[i]);
    for (; !(rest < divisor); ++quotient[i]) rest = rest - divisor;
  }
  return {from_limbs(std::move(quotient)), rest};
}

}  // namespace clausal
