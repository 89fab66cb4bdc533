#include "proof/cardinality_checker.hpp"

#include <algorithm>

namespace clausal {
namespace {

Cnf without_tautologies(const Cnf& cnf, std::vector<std::uint32_t>& origins) {
  Cnf kept(cnf.variable_count());
  std::vector<Lit> clause;
  for (std::uint32_t index = 0; index < cnf.clause_count(); ++index) {
    clause.assign(cnf[index].begin(), cnf[index].end());
    if (!normalise(clause)) continue;
    kept.add(clause);
    origins.push_back(index);
  }
  return kept;
}

}  // namespace

CardinalityChecker::CardinalityChecker(const Cnf& cnf)
    : clauses_(without_tautologies(cnf, origins_)),
      propagator_(clauses_),
      units_(cnf.variable_count(), UnitPropagator::kAssumed),
      is_used_(cnf.clause_count()),
      explained_at_(cnf.variable_count()) {
  for (std::uint32_t index = 0; index < clauses_.clause_count() && !is_refuted_; ++index) {
    if (clauses_[index].size() != 1) continue;
    const Lit unit = clauses_[index][0];
    if (propagator_.value(unit) == Value::Unset) units_[unit.var()] = index;
    is_refuted_ = !assume(unit);
    if (is_refuted_) is_used_[origins_[index]] = true;
  }
}

bool CardinalityChecker::is_refutation(const CardinalityCertificate& certificate) {
  const std::int64_t modulus = certificate.modulus;
  if (modulus == 0) return slack(certificate.constraints).value_or(0) < 0;
  const std::optional<Sum> sum = add_up(certificate.constraints, true);
  const auto cancels = [&](std::int64_t number) { return number % modulus == 0; };
  return sum && !cancels(sum->bound) &&
         std::all_of(sum->coefficients.begin(), sum->coefficients.end(), cancels);
}

std::optional<std::int64_t> CardinalityChecker::slack(
    const std::vector<CountedLiterals>& constraints) {
  const std::optional<Sum> sum = add_up(constraints, false);
  if (!sum) return std::nullopt;
  std::int64_t greatest = 0;
  for (const std::int64_t coefficient : sum->coefficients)
    greatest += std::max<std::int64_t>(coefficient, 0);
  return greatest - sum->bound;
}

std::optional<CardinalityChecker::Sum> CardinalityChecker::add_up(
    const std::vector<CountedLiterals>& constraints, bool are_exact) {
  constexpr std::uint32_t kMostFactor = 1 << 20;  // No sum of these overflows.
  Sum sum{std::vector<std::int64_t>(clauses_.variable_count())};
  steps_ += sum.coefficients.size() / 8;
  for (const auto& [literals, count, factor] : constraints) {
    if (count > literals.size() || factor > kMostFactor) return std::nullopt;
    const std::int64_t weight = factor;
    std::vector<Lit> negations;
    sum.bound += weight * count;
    for (const Lit lit : literals) {
      if (lit.var() >= clauses_.variable_count()) return std::nullopt;
      // A negative literal counts 1 minus its variable.
      sum.coefficients[lit.var()] += lit.is_positive() ? weight : -weight;
      if (!lit.is_positive()) sum.bound -= weight;
      negations.push_back(~lit);
    }
    if (!implies_at_least(literals, count)) return std::nullopt;
    if (are_exact && !implies_at_least(negations, literals.size() - count)) return std::nullopt;
  }
  return sum;
}

/// Searches depth first for values of the literals with too few true ones and no conflict.
bool CardinalityChecker::implies_at_least(LitSpan literals, std::size_t count) {
  struct Split {
    Lit untried;
    std::size_t trail_size;
  };
  if (is_refuted_) return true;
  const std::size_t root = propagator_.trail().size();
  std::vector<Split> splits;
  std::vector<Lit> true_ones;
  for (bool is_consistent = true;;) {
    std::optional<Lit> open;
    true_ones.clear();
    steps_ += 1 + literals.size() / 4;
    for (const Lit lit : literals) {
      if (propagator_.value(lit) == Value::True) true_ones.push_back(lit);
      if (propagator_.value(lit) == Value::Unset) open = lit;
    }
    const bool may_violate = is_consistent && true_ones.size() < count;
    if (may_violate && open) {
      splits.push_back({*open, propagator_.trail().size()});
      is_consistent = assume(~*open);
      continue;
    }
    if (is_consistent && !may_violate) use_reasons_of(true_ones);
    if (may_violate || splits.empty()) {
      propagator_.undo_to(root);
      return !may_violate;
    }
    propagator_.undo_to(splits.back().trail_size);
    is_consistent = assume(splits.back().untried);
    splits.pop_back();
  }
}

bool CardinalityChecker::assume(Lit lit) {
  if (propagator_.assume(lit)) return true;
  const std::uint32_t conflict = propagator_.conflict();
  const bool was_false = conflict == UnitPropagator::kAssumed;
  if (!was_false) is_used_[origins_[conflict]] = true;
  use_reasons_of(was_false ? LitSpan(&lit, 1) : clauses_[conflict]);
  return false;
}

void CardinalityChecker::use_reasons_of(LitSpan literals) {
  const std::uint64_t now = ++steps_;
  for (std::vector<Lit> open(literals.begin(), literals.end()); !open.empty(); ++steps_) {
    const Var var = open.back().var();
    open.pop_back();
    if (explained_at_[var] == now) continue;
    explained_at_[var] = now;
    const std::uint32_t forcing = propagator_.reason(var);
    const std::uint32_t reason = forcing == UnitPropagator::kAssumed ? units_[var] : forcing;
    if (reason == UnitPropagator::kAssumed) continue;
    is_used_[origins_[reason]] = true;
    for (const Lit lit : clauses_[reason]) open.push_back(lit);
  }
}

}  // namespace clausal
