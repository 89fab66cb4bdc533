#include "solver/simplify/occurrence_lists.hpp"

#include <algorithm>

#include "solver/check/check.hpp"

namespace clausal {
namespace {

void sign(Clause& clause) {
  clause.scratch = 0;
  for (const Lit lit : clause) clause.scratch |= 1U << (lit.var() % 32);
}

}  // namespace

OccurrenceLists::OccurrenceLists(Formula& formula)
    : formula_(formula),
      lists_(formula.variable_count()),
      counts_(formula.variable_count(), 0),
      applied_units_(formula.trail.size()) {
  formula.unwatch();
  const auto is_input = [&](ClauseRef ref) {
    return !formula.clauses[ref].learned && !formula.clauses[ref].garbage;
  };
  for (const ClauseRef ref : formula.clauses.all()) {
    if (!is_input(ref)) continue;
    for (const Lit lit : formula.clauses[ref]) ++counts_[lit];
    formula.ticks += formula.clauses[ref].size;
  }
  for (const Lit lit : AllLiterals(formula.variable_count())) lists_[lit].reserve(counts_[lit]);
  for (const ClauseRef ref : formula.clauses.all()) {
    if (is_input(ref)) connect(ref);
  }
  cheapest_.grow(formula.variable_count());
  for (Var var = 0; var < formula.variable_count(); ++var) rank(var);
  CLAUSAL_CHECK(check_if_due());
}

void OccurrenceLists::grow() {
  lists_.resize(formula_.variable_count());
  counts_.resize(formula_.variable_count(), 0);
  cheapest_.grow(formula_.variable_count());
}

void OccurrenceLists::connect(ClauseRef ref) {
  Clause& clause = formula_.clauses[ref];
  sign(clause);
  for (const Lit lit : clause) lists_[lit].push_back(ref);
  if (!clause.tried_subsuming) changed_.push_back(ref);
}

void OccurrenceLists::rank(Var var) {
  const Formula::VariableFlags flags = formula_.flags[var];
  if (!flags.touched || flags.frozen || !formula_.is_open(var)) return;
  const double positive = counts_[Lit::positive(var)];
  const double negative = counts_[Lit::negative(var)];
  cheapest_.set_score(var, -(positive * negative + positive + negative));
  cheapest_.insert(var);
}

const std::vector<ClauseRef>& OccurrenceLists::live(Lit lit) {
  std::vector<ClauseRef>& list = lists_[lit];
  if (list.size() != counts_[lit]) {
    formula_.ticks += list.size();
    std::erase_if(list, [&](ClauseRef ref) { return formula_.clauses[ref].garbage; });
  }
  assert(list.size() == counts_[lit]);
  return list;
}

void OccurrenceLists::derive(LitSpan literals) {
  assert(std::none_of(literals.begin(), literals.end(), [&](Lit lit) { return is_applied(lit); }));
  formula_.proof.add(literals);
  if (literals.size() < 2) return formula_.add_at_root(literals);
  connect(formula_.clauses.add(literals, false, 0));
  for (const Lit lit : literals) {
    ++counts_[lit];
    rank(lit.var());
  }
  formula_.ticks += 2 * literals.size();
}

void OccurrenceLists::discard(Clause& clause) {
  assert(!clause.garbage && !clause.learned);
  formula_.discard(clause);
  for (const Lit lit : clause) {
    assert(counts_[lit] > 0);
    --counts_[lit];
    rank(lit.var());
  }
  formula_.ticks += clause.size;
}

void OccurrenceLists::remove_literal(ClauseRef ref, Lit lit) {
  Clause& clause = formula_.clauses[ref];
  assert(!clause.garbage && check::contains(clause.literals(), lit));
  scratch_.clear();
  std::remove_copy(clause.begin(), clause.end(), std::back_inserter(scratch_), lit);
  if (scratch_.size() == 1) {
    derive(scratch_);
    return discard(clause);
  }
  formula_.rewrite(clause, scratch_);
  if (formula_.refuted()) return;
  sign(clause);
  changed_.push_back(ref);
  // From the back, where propagate_units takes its clauses.
  std::vector<ClauseRef>& list = lists_[lit];
  const auto place = std::find(list.rbegin(), list.rend(), ref);
  assert(place != list.rend());
  formula_.ticks += clause.size + static_cast<Ticks>(place - list.rbegin()) / 16;
  *place = list.back();
  list.pop_back();
  --counts_[lit];
  rank(lit.var());
  for (const Lit other : clause) rank(other.var());
}

void OccurrenceLists::propagate_units() {
  while (applied_units_ < formula_.trail.size() && !formula_.refuted()) {
    const Lit unit = formula_.trail[applied_units_++];
    for (const ClauseRef ref : live(unit)) discard(formula_.clauses[ref]);
    for (auto& list = lists_[~unit]; !list.empty() && !formula_.refuted();) {
      if (formula_.clauses[list.back()].garbage) {
        list.pop_back();
      } else {
        remove_literal(list.back(), ~unit);
      }
    }
  }
  CLAUSAL_CHECK(check_if_due());
}

std::optional<ClauseRef> OccurrenceLists::take_changed_clause() {
  while (!changed_.empty()) {
    const ClauseRef ref = changed_.back();
    changed_.pop_back();
    Clause& clause = formula_.clauses[ref];
    if (clause.garbage || clause.tried_subsuming) continue;
    clause.tried_subsuming = 1;
    return ref;
  }
  return std::nullopt;
}

std::optional<Var> OccurrenceLists::take_cheapest_variable() {
  while (!cheapest_.empty()) {
    const Var var = cheapest_.pop();
    formula_.flags[var].touched = false;
    if (formula_.is_open(var)) return var;
  }
  return std::nullopt;
}

}  // namespace clausal
