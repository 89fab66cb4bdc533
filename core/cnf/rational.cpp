#include "cnf/rational.hpp"

#include <algorithm>

namespace clausal {
namespace {

bool are_digits(std::string_view text) {
  return !text.empty() && text.size() <= Rational::kMostDigits &&
         text.find_first_not_of("0123456789") == std::string_view::npos;
}

Natural common_divisor(Natural a, Natural b) {
  while (!b.is_zero()) a = std::exchange(b, a.divided_by(b).second);
  return a;
}

std::string with_point(std::string digits, std::size_t places) {
  if (digits.size() <= places) digits.insert(0, places + 1 - digits.size(), '0');
  digits.insert(digits.size() - places, ".");
  digits.erase(digits.find_last_not_of('0') + 1);
  if (digits.back() == '.') digits.pop_back();
  return digits;
}

}  // namespace

std::optional<Rational> Rational::parse(std::string_view text) {
  if (text.starts_with('+')) text.remove_prefix(1);
  if (const std::size_t slash = text.find('/'); slash != std::string_view::npos) {
    if (!are_digits(text.substr(0, slash)) || !are_digits(text.substr(slash + 1))) return {};
    Rational fraction(Natural::parse(text.substr(0, slash)));
    fraction.divisor_ = Natural::parse(text.substr(slash + 1));
    if (fraction.divisor_.is_zero()) return {};
    fraction.shift_point();
    return fraction;
  }
  std::int64_t exponent = 0;
  if (const std::size_t mark = text.find_first_of("eE"); mark != std::string_view::npos) {
    std::string_view digits = text.substr(mark + 1);
    const bool is_negative = digits.starts_with('-');
    if (is_negative || digits.starts_with('+')) digits.remove_prefix(1);
    if (!are_digits(digits) || Natural(kMostDigits) < Natural::parse(digits)) return {};
    exponent = (is_negative ? -1 : 1) * std::stoll(std::string(digits));
    text = text.substr(0, mark);
  }
  std::string digits(text);
  if (const std::size_t point = digits.find('.'); point != std::string::npos) {
    digits.erase(point, 1);
    exponent -= static_cast<std::int64_t>(digits.size() - point);
  }
  if (!are_digits(digits)) return {};
  digits.append(static_cast<std::size_t>(std::max<std::int64_t>(exponent, 0)), '0');
  Rational decimal(Natural::parse(digits));
  decimal.places_ = static_cast<std::size_t>(std::max<std::int64_t>(-exponent, 0));
  return decimal;
}

void Rational::shift_point() {
  for (const std::uint64_t prime : {2, 5}) {
    for (;; ++places_) {
      auto [quotient, rest] = divisor_.divided_by(Natural(prime));
      if (!rest.is_zero()) break;
      divisor_ = std::move(quotient);
      numerator_ = numerator_ * Natural(10 / prime);
    }
  }
}

bool Rational::operator==(const Rational& other) const {
  const auto [own, others] = Scale().take(*this, other);
  return own == others;
}

std::optional<Rational> Rational::complement() const {
  const Natural one = Natural::power_of_ten(places_) * divisor_;
  if (one < numerator_) return std::nullopt;
  Rational rest = *this;
  rest.numerator_ = one - numerator_;
  return rest;
}

std::string Rational::to_decimal() const {
  constexpr std::size_t kRoundedDigits = 50;
  const auto [quotient, rest] = numerator_.divided_by(divisor_);
  if (rest.is_zero()) return with_point(quotient.to_string(), places_);
  const std::size_t more = kRoundedDigits + divisor_.to_string().size();
  const std::string long_form =
      (numerator_ * Natural::power_of_ten(more)).divided_by(divisor_).first.to_string();
  const std::size_t dropped = std::min(long_form.size() - kRoundedDigits, places_ + more);
  const std::size_t kept = long_form.size() - dropped;
  Natural rounded = Natural::parse(std::string_view(long_form).substr(0, kept));
  if (dropped > 0 && long_form[kept] >= '5') rounded += Natural(1);
  return with_point(rounded.to_string(), places_ + more - dropped);
}

std::optional<std::string> Rational::to_fraction() const {
  if (numerator_.divided_by(divisor_).second.is_zero()) return std::nullopt;
  Natural above = numerator_;
  Natural below = divisor_;
  for (const std::uint64_t prime : {2, 5}) {
    std::size_t left = places_;
    for (; left > 0; --left) {
      auto [quotient, rest] = above.divided_by(Natural(prime));
      if (!rest.is_zero()) break;
      above = std::move(quotient);
    }
    below = below * Natural::product_of(std::vector(left, Natural(prime)));
  }
  return above.to_string() + "/" + below.to_string();
}

std::pair<Natural, Natural> Rational::Scale::take(const Rational& a, const Rational& b) {
  const std::size_t places = std::max(a.places_, b.places_);
  const bool is_shared = a.divisor_ == b.divisor_;
  const auto whole = [&](const Rational& own, const Rational& other) {
    return own.numerator_ * Natural::power_of_ten(places - own.places_) *
           (is_shared ? Natural(1) : other.divisor_);
  };
  places_ += places;
  const Natural divisor = is_shared ? a.divisor_ : a.divisor_ * b.divisor_;
  if (divisor != Natural(1)) divisors_.push_back(divisor);
  return {whole(a, b), whole(b, a)};
}

Rational Rational::Scale::undo(Natural count) const {
  std::vector<Natural> left = divisors_;
  std::sort(left.begin(), left.end());
  // Once a divisor has nothing in common with the count, its repeats have nothing either.
  Natural coprime;
  for (Natural& divisor : left) {
    if (divisor == coprime) continue;
    const Natural common = common_divisor(count, divisor);
    if (common == Natural(1)) {
      coprime = divisor;
    } else {
      count = count.divided_by(common).first;
      divisor = divisor.divided_by(common).first;
    }
  }
  Rational result(std::move(count));
  result.places_ = places_;
  result.divisor_ = Natural::product_of(left);
  return result;
}

}  // namespace clausal
