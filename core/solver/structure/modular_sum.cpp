#include "solver/structure/modular_sum.hpp"

namespace clausal {

ModularSum::ModularSum(const std::vector<CardinalityConstraint>& constraints, Var variables,
                       std::uint32_t prime, Ticks& ticks)
    : constraints_(constraints),
      prime_(prime),
      ticks_(ticks),
      equations_(variables + 1),
      pivots_(constraints.size() + 1) {
  // The long equation of the counts comes first, and so is reduced last.
  Equation& counts = equations_[0];
  const auto last = static_cast<std::uint32_t>(constraints.size());
  for (std::uint32_t unknown = 0; unknown < last; ++unknown) {
    const auto& [literals, least, most] = constraints[unknown];
    if (least != most) continue;
    std::uint32_t count = least;
    for (const Lit lit : literals) {
      equations_[lit.var() + 1].push_back({unknown, lit.is_positive() ? 1 : prime - 1});
      if (!lit.is_positive()) count += prime - 1;
    }
    if (count % prime != 0) counts.push_back({unknown, count % prime});
    ticks_ += 4 * literals.size();
  }
  counts.push_back({last, prime - 1});
  ticks_ += variables + last;
}

std::uint32_t ModularSum::cancelling_factor(std::uint32_t coefficient, std::uint32_t other) const {
  std::uint32_t factor = 0;
  while ((factor * coefficient + other) % prime_ != 0) ++factor;
  return factor;
}

bool ModularSum::step() {
  Equation& equation = equations_.back();
  if (!equation.empty() && pivots_[equation[0].unknown].empty())
    equation.swap(pivots_[equation[0].unknown]);
  if (equation.empty()) {
    equations_.pop_back();
    return equations_.empty();
  }
  const Equation& pivot = pivots_[equation[0].unknown];
  const std::uint32_t factor = cancelling_factor(pivot[0].coefficient, equation[0].coefficient);
  merged_.clear();
  auto own = equation.begin();
  for (const auto [unknown, coefficient] : pivot) {
    for (; own != equation.end() && own->unknown < unknown; ++own) merged_.push_back(*own);
    std::uint32_t sum = factor * coefficient;
    if (own != equation.end() && own->unknown == unknown) sum += own++->coefficient;
    if (sum % prime_ != 0) merged_.push_back({unknown, sum % prime_});
  }
  merged_.insert(merged_.end(), own, equation.end());
  ticks_ += 2 + pivot.size() + merged_.size() / 8;
  equation = merged_;
  return false;
}

std::optional<CardinalityCertificate> ModularSum::refutation() const {
  if (!pivots_.back().empty()) return std::nullopt;
  CardinalityCertificate certificate{{}, prime_};
  std::vector<std::uint32_t> factors(pivots_.size());
  factors.back() = 1;
  for (std::size_t unknown = constraints_.size(); unknown-- > 0;) {
    const Equation& pivot = pivots_[unknown];
    if (pivot.empty()) continue;
    std::uint32_t rest = 0;
    for (const Term term : pivot) rest = (rest + term.coefficient * factors[term.unknown]) % prime_;
    factors[unknown] = cancelling_factor(pivot[0].coefficient, rest);
    const CardinalityConstraint& constraint = constraints_[unknown];
    if (factors[unknown] != 0)
      certificate.constraints.push_back({constraint.literals, constraint.least, factors[unknown]});
  }
  return certificate;
}

}  // namespace clausal
