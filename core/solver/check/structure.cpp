// The engines that run beside CDCL.

#ifndef NDEBUG

#include "solver/check/check.hpp"
#include "solver/structure/counting.hpp"
#include "solver/structure/gaussian_elimination.hpp"
#include "solver/structure/lookahead.hpp"
#include "solver/structure/weighted_walk.hpp"

namespace clausal {
namespace {

/// That of the sum of two equations is the XOR of theirs.
std::uint64_t equation_fingerprint(const std::vector<Var>& variables, bool sum) {
  std::uint64_t bits = sum ? 1 : 0;
  for (const Var var : variables) bits ^= check::fingerprint(Lit::positive(var), 0);
  return bits;
}

/// The same for any order of the literals.
std::uint64_t clause_fingerprint(LitSpan clause) {
  std::uint64_t sum = 0;
  for (const Lit lit : clause) sum += check::fingerprint(lit, 0);
  return scramble(sum);
}

}  // namespace

void check_parity_constraint(const Cnf& cnf, const ParityConstraint& constraint) {
  std::set<std::vector<Lit>> distinct;
  for (const std::uint32_t index : constraint.clauses) {
    std::vector<Lit> clause(cnf[index].begin(), cnf[index].end());
    normalise(clause);
    assert(std::equal(clause.begin(), clause.end(), constraint.variables.begin(),
                      constraint.variables.end(),
                      [](Lit lit, Var var) { return lit.var() == var; }));
    const auto ones_forbidden =
        std::count_if(clause.begin(), clause.end(), [](Lit lit) { return !lit.is_positive(); });
    assert((ones_forbidden % 2 == 1) != constraint.sum);
    distinct.insert(std::move(clause));
  }
  assert(2 * distinct.size() == std::size_t{1} << constraint.variables.size());
}

void GaussianElimination::check_if_due() const {
  if (!check::is_due(rows_with_.size() + 4 * rows_.size() + stored_words_, ticks_)) return;
  rarest_.check();
  std::vector<std::uint64_t> replayed;
  replayed.reserve(constraints_.size());
  for (const ParityConstraint& constraint : constraints_)
    replayed.push_back(equation_fingerprint(constraint.variables, constraint.sum));
  for (const Addition addition : history_) replayed[addition.target] ^= replayed[addition.source];

  std::vector<int> live_rows(rows_with_.size());
  for (RowId id = 0; id < rows_.size(); ++id) {
    const Row& row = rows_[id];
    assert(std::adjacent_find(row.variables.begin(), row.variables.end(), std::greater_equal<>()) ==
           row.variables.end());
    assert(equation_fingerprint(row.variables, row.sum) == replayed[id]);
    if (row.retired) continue;
    assert(!row.variables.empty() || !row.sum);
    for (const Var var : row.variables) {
      assert(rarest_.contains(var));
      assert(std::count(rows_with_[var].begin(), rows_with_[var].end(), id) > 0);
      ++live_rows[var];
    }
  }
  for (Var var = 0; var < rows_with_.size(); ++var) assert(rarest_.score(var) == -live_rows[var]);
}

void GaussianElimination::check_solution(const Model& model) const {
  for (const ParityConstraint& constraint : constraints_) {
    bool sum = false;
    for (const Var var : constraint.variables) sum = sum != model[var];
    assert(sum == constraint.sum);
  }
}

void Exclusions::check(Lit lit) const {
  const std::vector<Lit>& excluded = known_.at(lit.code());
  assert(std::is_sorted(excluded.begin(), excluded.end()));
  if (!check::is_due(16 * std::size_t{implied_.variable_count()}, ticks_)) return;
  const std::set<Lit> implied =
      check::consequences(lit, [&](Lit from) -> LitSpan { return implied_[from]; });
  for (const Lit other : excluded) assert(other.var() != lit.var() && implied.contains(~other));
  for (const Lit other : implied) assert(reached_[other] == 0);
}

void Exclusions::check_group(LitSpan group) const {
  for (std::size_t later = 1; later < group.size(); ++later) {
    const std::vector<Lit>& excluded = known_.at(group[later].code());
    for (const Lit lit : group.first(later))
      assert(std::binary_search(excluded.begin(), excluded.end(), lit));
  }
}

void Counting::check_if_due() const {
  if (!check::is_due(cnf_.variable_count(), ticks_)) return;
  for (std::uint32_t pigeon = 0; pigeon < pigeons_.size(); ++pigeon) {
    for (const Lit lit : cnf_[pigeons_[pigeon]]) {
      assert(memberships_[lit].pigeon == pigeon);
      assert(pigeon > next_pigeon_ || memberships_[lit].hole < holes_.size());
    }
  }
  assert(occupant_.size() == holes_.size() && visited_by_.size() == holes_.size());
  std::vector<int> seats(next_pigeon_ + 1);
  for (std::uint32_t hole = 0; hole < holes_.size(); ++hole) {
    bool has_occupants_literal = false;
    for (const Lit lit : holes_[hole]) {
      assert(memberships_[lit].hole == hole && memberships_[lit].pigeon < pigeons_.size());
      has_occupants_literal |= memberships_[lit].pigeon == occupant_[hole];
    }
    if (occupant_[hole] == kNone) continue;
    assert(has_occupants_literal && occupant_[hole] <= next_pigeon_);
    ++seats[occupant_[hole]];
  }
  for (const int count : seats) assert(count == 1);
}

void LookaheadNode::check(std::uint64_t wanted, Var variables) const {
  std::uint64_t clauses = 0;
  // A clause is indexed once for each of its literals.
  std::uint64_t unindexed = 0;
  const auto count = [&](LitSpan clause) {
    clauses += clause_fingerprint(clause);
    unindexed += clause.size() * clause_fingerprint(clause);
  };
  for (const LitSpan pair : pairs) count(pair);
  for (const LitSpan triple : triples) count(triple);
  for (std::uint32_t i = 0; i < long_count(); ++i) count(long_clause(i));
  assert(clauses == wanted && "the node has the open part of each clause that is not satisfied");

  for (const Lit lit : AllLiterals(variables)) {
    for (const Lit a : rest_of_pairs[lit]) unindexed -= clause_fingerprint(std::array{lit, a});
    for (const auto& [a, b] : rest_of_triples[lit])
      unindexed -= clause_fingerprint(std::array{lit, a, b});
    for (const std::uint32_t index : long_clauses[lit]) {
      assert(check::contains(long_clause(index), lit));
      unindexed -= clause_fingerprint(long_clause(index));
    }
  }
  assert(unindexed == 0);
}

void Lookahead::check_if_due(const LookaheadNode& node) const {
  if (!check::is_due(cnf_.literals().size(), ticks_)) return;
  std::size_t values = 0;
  for (const Lit lit : AllLiterals(cnf_.variable_count()))
    values += values_[lit] != Value::Unset ? 1 : 0;
  assert(values == 2 * trail_size_);
  for (const Lit lit : LitSpan(trail_).first(trail_size_))
    assert(values_[lit] == Value::True && values_[~lit] == Value::False);
  std::size_t earliest = 0;
  for (const Split& split : open_splits_) {
    assert(split.trail_size >= earliest && split.trail_size < trail_size_);
    assert(split.lemma_count <= lemmas_.size());
    earliest = split.trail_size + 1;
  }

  std::uint64_t wanted = 0;
  std::vector<Lit> open;
  for (const LitSpan clause : cnf_) {
    const auto is_true = [&](Lit lit) { return values_[lit] == Value::True; };
    if (std::any_of(clause.begin(), clause.end(), is_true)) continue;
    open.clear();
    std::copy_if(clause.begin(), clause.end(), std::back_inserter(open),
                 [&](Lit lit) { return values_[lit] == Value::Unset; });
    assert(open.size() >= 2);
    wanted += clause_fingerprint(open);
  }
  node.check(wanted, cnf_.variable_count());
}

bool WalkState::is_check_due() const { return check::is_due(cnf_.literals().size(), flips_); }

void WalkState::check_if_due() const {
  if (!is_check_due()) return;
  std::vector<std::uint32_t> breaks(breaks_.size());
  std::size_t falsified = 0;
  std::size_t falsified_by_best = 0;
  for (std::uint32_t index = 0; index < cnf_.clause_count(); ++index) {
    ClauseState wanted;
    bool is_satisfied_by_best = false;
    for (const Lit lit : cnf_[index]) {
      is_satisfied_by_best |= (best_[lit.var()] != 0) == lit.is_positive();
      if (!is_true(lit)) continue;
      ++wanted.true_count;
      wanted.critical ^= lit.var();
    }
    const ClauseState& state = states_[index];
    assert(state.true_count == wanted.true_count && state.critical == wanted.critical);
    falsified_by_best += is_satisfied_by_best ? 0 : 1;
    if (state.true_count == 1) breaks[state.critical] += state.weight;
    if (state.true_count > 0) continue;
    ++falsified;
    assert(state.place_in_falsified < falsified_.size());
    assert(falsified_[state.place_in_falsified] == index);
  }
  assert(falsified == falsified_.size());
  assert(breaks == breaks_);
  assert(falsified_by_best == fewest_falsified_ && fewest_falsified_ <= falsified);
}

void WeightedWalk::check_if_due() const {
  if (!state_.is_check_due()) return;
  state_.check_if_due();
  for (const std::uint32_t make : makes_) assert(make == 0);
  if (reweighing_ != Reweighing::Raise) return;
  std::vector<int> listed(state_.cnf().clause_count());
  for (const std::uint32_t clause : heavy_clauses_) ++listed[clause];
  for (std::uint32_t clause = 0; clause < listed.size(); ++clause)
    assert(listed[clause] == (state_.weight(clause) > 1 ? 1 : 0));
}

}  // namespace clausal

#endif
