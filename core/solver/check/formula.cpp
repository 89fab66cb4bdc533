// How the clauses, the watches and the trail agree.

#ifndef NDEBUG

#include "solver/state/formula.hpp"

#include "solver/check/check.hpp"

namespace clausal {
namespace {

std::uint64_t watch_fingerprint(Lit lit, ClauseRef ref) {
  return check::fingerprint(lit, static_cast<std::uint32_t>(ref));
}

void check_flags(const Formula& formula) {
  Var eliminated = 0;
  for (Var var = 0; var < formula.variable_count(); ++var) {
    if (!formula.flags[var].eliminated) continue;
    ++eliminated;
    assert(!formula.flags[var].frozen);
    assert(!formula.trail.is_assigned(var));
  }
  assert(eliminated == formula.eliminated_count());
}

void check_literals(const Formula& formula) {
  std::vector<const Clause*> last_seen_in(formula.variable_count());
  for (const ClauseRef ref : formula.clauses.all()) {
    const Clause& clause = formula.clauses[ref];
    for (const Lit lit : clause) {
      assert(lit.var() < formula.variable_count());
      assert(!formula.flags[lit.var()].eliminated);
      assert(last_seen_in[lit.var()] != &clause);
      last_seen_in[lit.var()] = &clause;
    }
  }
}

/// Whether propagation has dealt with `lit` being false.
bool is_spent(const Trail& trail, Lit lit) {
  return trail.is_false(lit) && trail.of(lit.var()).position < trail.propagated();
}

/// Whether `lit` is true, and stays so for as long as `spent` is false.
bool outlasts(const Trail& trail, Lit lit, Lit spent) {
  return trail.is_true(lit) && trail.of(lit.var()).level <= trail.of(spent.var()).level;
}

void check_binaries(const Formula& formula) {
  std::uint64_t balance = 0;
  for (const Lit lit : AllLiterals(formula.variable_count())) {
    const bool needs_other = is_spent(formula.trail, lit);
    for (const Lit other : formula.watches.binaries(lit)) {
      assert(other.var() != lit.var());
      assert(!formula.flags[lit.var()].eliminated);
      assert(!needs_other || outlasts(formula.trail, other, lit));
      balance += check::fingerprint(lit, other.code()) - check::fingerprint(other, lit.code());
    }
  }
  assert(balance == 0 && "a binary clause stands in the lists of both its literals");
}

void check_watches(const Formula& formula) {
  const Trail& trail = formula.trail;
  std::uint64_t balance = 0;
  for (const ClauseRef ref : formula.clauses.all()) {
    const Clause& clause = formula.clauses[ref];
    assert(clause.scratch >= 2 && clause.scratch < clause.size);
    for (const Lit watched : clause.literals().first(2)) {
      balance += watch_fingerprint(watched, ref);
      const auto covers = [&](Lit lit) { return outlasts(trail, lit, watched); };
      assert(!is_spent(trail, watched) || std::any_of(clause.begin(), clause.end(), covers));
    }
  }
  for (const Lit lit : AllLiterals(formula.variable_count())) {
    for (const Watch watch : formula.watches.clauses(lit)) {
      balance -= watch_fingerprint(lit, watch.clause);
      assert(watch.blocker != lit);
      assert(check::contains(formula.clauses[watch.clause].literals(), watch.blocker));
    }
  }
  assert(balance == 0 && "a clause is watched by its first two literals, once each");
}

void check_reasons(const Formula& formula) {
  const Trail& trail = formula.trail;
  const std::vector<ClauseRef>& refs = formula.clauses.all();
  for (const Lit lit : trail.literals().subspan(trail.size_at(0))) {
    const Trail::Assignment& assignment = trail.of(lit.var());
    const Reason reason = assignment.reason;
    if (reason.is_decision()) continue;
    if (reason.is_binary()) {
      assert(check::contains(formula.watches.binaries(lit), reason.other()));
    } else {
      assert(std::binary_search(refs.begin(), refs.end(), reason.ref()));
      assert(check::contains(formula.clauses[reason.ref()].literals().first(2), lit));
    }
    formula.for_each_antecedent(lit, reason, [&](Lit other) {
      assert(trail.is_false(other) && trail.of(other.var()).position < assignment.position);
    });
  }
}

}  // namespace

bool Formula::is_check_due() const {
  // Binary clauses are not counted anywhere, so each variable stands for some.
  return check::is_due(4 * clauses.all().size() + 16 * std::size_t{variable_count()}, ticks);
}

void Formula::check() const {
  if (refuted_) return;
  assert(watches.variable_count() == variable_count());
  trail.check();
  clauses.check();
  check_flags(*this);
  check_literals(*this);
  check_binaries(*this);
  check_watches(*this);
  check_reasons(*this);
}

void Formula::check_if_due() const {
  if (is_check_due()) check();
}

void Formula::check_propagation(std::optional<Conflict> conflict) const {
  if (!conflict) {
    assert(trail.propagated() == trail.size());
    return check_if_due();
  }
  assert(trail.is_false(conflict->falsified));
  for_each_antecedent(conflict->falsified, conflict->reason,
                      [&](Lit other) { assert(trail.is_false(other)); });
}

void Formula::check_at_rest() const {
  assert(refuted_ || (trail.level() == 0 && trail.propagated() == trail.size()));
  check();
}

void Formula::check_collectable() const {
  for (const ClauseRef ref : clauses.all()) {
    if (!clauses[ref].garbage) continue;
    assert(!forced_by(ref, clauses[ref]));
  }
}

void Formula::check_clean() const {
  if (refuted_) return;
  for (const Lit lit : trail.literals())
    assert(watches.binaries(lit).empty() && watches.binaries(~lit).empty());
  for (const ClauseRef ref : clauses.all()) {
    if (clauses[ref].garbage) continue;
    for (const Lit lit : clauses[ref]) assert(!trail.is_assigned(lit.var()));
  }
}

void Formula::check_follows(LitSpan clause, Conflict conflict) const {
  std::vector<bool> is_accounted_for(variable_count());
  for (const Lit lit : clause) {
    assert(trail.is_false(lit) || lit == conflict.falsified);
    is_accounted_for[lit.var()] = true;
  }
  std::vector<Lit> open;
  const auto account_for = [&](Lit lit) {
    if (is_accounted_for[lit.var()]) return;
    is_accounted_for[lit.var()] = true;
    assert(trail.is_false(lit));
    if (trail.of(lit.var()).level > 0) open.push_back(lit);
  };
  account_for(conflict.falsified);
  for_each_antecedent(conflict.falsified, conflict.reason, account_for);
  while (!open.empty()) {
    const Lit lit = open.back();
    open.pop_back();
    const Reason reason = trail.of(lit.var()).reason;
    assert(!reason.is_decision() && "the clause cuts every decision off from the conflict");
    for_each_antecedent(~lit, reason, account_for);
  }
}

}  // namespace clausal

#endif
