#include "solver/structure/cardinality_sums.hpp"

#include <algorithm>
#include <array>

namespace clausal {
namespace {

constexpr std::array<std::uint32_t, 6> kSumPrimes = {2, 3, 5, 7, 11, 13};
constexpr std::size_t kSmallTableauCells = 250'000;
constexpr std::size_t kMostTableauCells = 4'000'000;
constexpr Ticks kMostSummingTicks = 100'000'000;

}  // namespace

CardinalitySums::CardinalitySums(const Cnf& cnf, const SolverOptions& options)
    : Scout(cnf, options),
      patience_(5'000'000 + 40 * Ticks{cnf.literals().size()}),
      finder_(std::in_place, cnf, ticks) {}

Finding CardinalitySums::step() {
  if (ticks > patience_) return Finding::give_up();
  if (finder_) return recognise();
  if (!simplex_) return add_modulo_primes();
  const Simplex::State state = simplex_->step();
  if (state == Simplex::State::Working) return {};
  return state == Simplex::State::Conflict ? use_conflict() : search_if_tight();
}

Finding CardinalitySums::recognise() {
  if (!finder_->step()) return {};
  constraints_ = std::move(finder_->constraints());
  std::size_t primaries = 0;
  for (Var var = 0; var < input.variable_count(); ++var)
    primaries += finder_->is_primary(var) ? 1 : 0;
  // Literals in all constraints but an encoding's own, and in those that are more than a clause.
  std::size_t entries = 0;
  std::size_t counted_entries = 0;
  for (const auto& [literals, least, most] : constraints_) {
    if (finder_->is_primary(literals[0].var()) && finder_->is_primary(literals.back().var()))
      entries += literals.size();
    if (literals.size() > 2 && most - least + 1 < literals.size())
      counted_entries += literals.size();
  }
  finder_.reset();
  if (counted_entries == 0) return Finding::give_up();
  // Sums decide formulas that count all their variables, and mostly have each in few constraints.
  const bool is_small = constraints_.size() <= kSmallTableauCells / input.variable_count();
  if (10 * counted_entries >= 9 * primaries && (entries <= 4 * primaries || is_small)) {
    ask_for(kFullShare / 4);
    patience_ = ticks + kMostSummingTicks;
  }
  return {};
}

Finding CardinalitySums::add_modulo_primes() {
  if (modular_sum_) {
    if (!modular_sum_->step()) return {};
    if (auto certificate = modular_sum_->refutation())
      return Finding::unsat_by_algebra(std::move(*certificate));
    modular_sum_.reset();
  }
  const Var variables = input.variable_count();
  if (primes_tried_ < kSumPrimes.size()) {
    modular_sum_.emplace(constraints_, variables, kSumPrimes[primes_tried_++], ticks);
    return {};
  }
  if (constraints_.size() > kMostTableauCells / variables) return Finding::give_up();
  simplex_.emplace(constraints_, variables, ticks);
  is_tight_.resize(constraints_.size());
  return {};
}

Finding CardinalitySums::use_conflict() {
  const std::vector<int> factors = simplex_->factors();
  CardinalityCertificate sum;
  std::vector<std::size_t> indices;
  for (std::size_t index = 0; index < factors.size(); ++index) {
    if (factors[index] == 0) continue;
    const auto& [literals, least, most] = constraints_[index];
    indices.push_back(index);
    CountedLiterals& term = sum.constraints.emplace_back(
        CountedLiterals{literals, least, static_cast<std::uint32_t>(std::abs(factors[index]))});
    if (factors[index] > 0) continue;
    for (Lit& lit : term.literals) lit = ~lit;
    term.count = static_cast<std::uint32_t>(literals.size()) - most;
  }
  if (!checker_) {
    checker_.emplace(input);
    ticks += 4 * input.literals().size();
  }
  const std::uint64_t before = checker_->work();
  const std::optional<std::int64_t> slack = checker_->slack(sum.constraints);
  ticks += checker_->work() - before + constraints_.size();
  if (!slack) return Finding::give_up();
  if (*slack < 0) return Finding::unsat_by_algebra(std::move(sum));

  bool has_relaxed = false;
  for (std::size_t i = 0; i < indices.size(); ++i) {
    const CountedLiterals& term = sum.constraints[i];
    const std::size_t index = indices[i];
    if (term.factor <= *slack || is_tight_[index]) continue;
    if (constraints_[index].least == constraints_[index].most) continue;
    is_tight_[index] = has_relaxed = true;
    simplex_->relax(index);
    add_exactness(term.literals, term.count);
  }
  return has_relaxed ? Finding() : search_if_tight();
}

/// Says that no more than `count` literals are true, if that takes few clauses.
void CardinalitySums::add_exactness(LitSpan literals, std::size_t count) {
  constexpr std::size_t kMostPairedLiterals = 50;
  std::vector<Lit> negations;
  for (const Lit lit : literals) negations.push_back(~lit);
  if (count + 1 == literals.size()) {
    searched.add(negations);
  } else if (count == 1 && literals.size() <= kMostPairedLiterals) {
    for (std::size_t i = 0; i < negations.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) searched.add({negations[i], negations[j]});
    }
  }
}

Finding CardinalitySums::search_if_tight() {
  simplex_.reset();
  checker_.reset();
  const auto tight = static_cast<std::size_t>(std::count(is_tight_.begin(), is_tight_.end(), true));
  if (searched.clause_count() == 0 || (2 * tight < constraints_.size() && !settings.eager))
    return Finding::give_up();
  for (const LitSpan clause : input) searched.add(clause);
  ask_for(kFullShare);
  start_search();
  return {};
}

}  // namespace clausal
