// The simplification passes, and the structures that they work on.

#ifndef NDEBUG

#include "solver/check/check.hpp"
#include "solver/simplify/elimination.hpp"
#include "solver/simplify/substitution.hpp"

namespace clausal {
namespace {

using ClauseList = std::vector<std::vector<Lit>>;

/// Sorted; nothing for a tautology.
std::optional<std::vector<Lit>> plain_resolvent(const Clause& first, const Clause& second,
                                                Var pivot) {
  std::vector<Lit> literals(first.begin(), first.end());
  literals.insert(literals.end(), second.begin(), second.end());
  std::erase_if(literals, [&](Lit lit) { return lit.var() == pivot; });
  if (!normalise(literals)) return std::nullopt;
  return literals;
}

/// By splitting on a shortest clause, which is quick on the few clauses of a gate.
bool is_contradictory(const ClauseList& clauses) {
  if (clauses.empty()) return false;
  const std::vector<Lit>& shortest = *std::min_element(
      clauses.begin(), clauses.end(), [](auto& a, auto& b) { return a.size() < b.size(); });
  if (shortest.empty()) return true;
  for (const Lit lit : {shortest[0], ~shortest[0]}) {
    ClauseList rest;
    for (const std::vector<Lit>& clause : clauses) {
      if (!check::contains(clause, lit)) std::erase(rest.emplace_back(clause), ~lit);
    }
    if (!is_contradictory(rest)) return false;
  }
  return true;
}

}  // namespace

void RemovedClauses::check(const Formula& formula) const {
  std::vector<bool> has_left(formula.variable_count());
  for (const LitSpan clause : clauses_) {
    assert(formula.flags[clause[0].var()].eliminated);
    for (const Lit lit : clause.subspan(1)) assert(!has_left[lit.var()]);
    has_left[clause[0].var()] = true;
  }
}

void Substitution::check() const {
  const auto implied_by = [&](Lit lit) -> LitSpan { return formula_.watches.binaries(~lit); };
  for (const Lit lit : AllLiterals(formula_.variable_count())) {
    const Lit chosen = representatives_[lit];
    if (chosen == lit) continue;
    assert(representatives_[~lit] == ~chosen);
    assert(representatives_[chosen] == chosen);
    assert(formula_.is_open(lit.var()) && formula_.is_open(chosen.var()));
    assert(!formula_.flags[lit.var()].frozen);
    // The way back is the same check on the negations.
    if (check::is_due(formula_.variable_count(), formula_.ticks + lit.code()))
      assert(check::consequences(lit, implied_by).contains(chosen));
  }
}

bool OccurrenceLists::is_applied(Lit lit) const {
  const Trail& trail = formula_.trail;
  return trail.is_assigned(lit.var()) && trail.of(lit.var()).position < applied_units_;
}

void OccurrenceLists::check_if_due() const {
  if (formula_.refuted() || !formula_.is_check_due()) return;
  assert(applied_units_ == formula_.trail.size());
  formula_.trail.check();
  formula_.clauses.check();
  cheapest_.check();
  std::uint64_t balance = 0;
  for (const ClauseRef ref : formula_.clauses.all()) {
    const Clause& clause = formula_.clauses[ref];
    if (clause.learned || clause.garbage) continue;
    std::uint32_t bits = 0;
    for (const Lit lit : clause) {
      assert(formula_.is_open(lit.var()));
      bits |= 1U << (lit.var() % 32);
      balance += check::fingerprint(lit, static_cast<std::uint32_t>(ref));
    }
    assert(signature(clause) == bits);
  }
  for (const Lit lit : AllLiterals(formula_.variable_count())) {
    assert(formula_.watches.binaries(lit).empty());
    std::uint32_t live = 0;
    for (const ClauseRef ref : lists_[lit]) {
      if (formula_.clauses[ref].garbage) continue;
      ++live;
      balance -= check::fingerprint(lit, static_cast<std::uint32_t>(ref));
    }
    assert(counts_[lit] == live);
  }
  assert(balance == 0 && "a clause of the input stands once in the list of each of its literals");
}

void Subsumption::check(const Clause& subsumer, const Clause& other, std::optional<Lit> removed) {
  assert(!subsumer.garbage && !subsumer.learned && &subsumer != &other);
  for (const Lit lit : subsumer)
    assert(check::contains(other.literals(), removed == ~lit ? ~lit : lit));
  assert(!removed || check::contains(subsumer.literals(), ~*removed));
}

void GateFinder::check(Var var) const {
  if (gate_.empty()) return;
  ClauseList conditions;
  for (const ClauseRef ref : gate_) {
    const Clause& clause = formula_.clauses[ref];
    assert(!clause.garbage && !clause.learned);
    std::vector<Lit>& condition = conditions.emplace_back(clause.begin(), clause.end());
    std::erase_if(condition, [&](Lit lit) { return lit.var() == var; });
    assert(condition.size() + 1 == clause.size);
    if (!check::contains(clause.literals(), Lit::positive(var))) continue;
    for (const ClauseRef other : gate_) {
      if (check::contains(formula_.clauses[other].literals(), Lit::negative(var)))
        assert(!plain_resolvent(clause, formula_.clauses[other], var));
    }
  }
  assert(is_contradictory(conditions) && "any values of the inputs force the output");
}

void Elimination::check_resolvents(Var var, std::span<const ClauseRef> gate) const {
  const std::vector<ClauseRef>& positives = occurrences_[Lit::positive(var)];
  const std::vector<ClauseRef>& negatives = occurrences_[Lit::negative(var)];
  assert(resolvent_ends_.size() <= positives.size() + negatives.size() + growth_);
  const auto defines = [&](ClauseRef ref) { return std::count(gate.begin(), gate.end(), ref) > 0; };
  std::size_t found = 0;
  std::size_t start = 0;
  for (const ClauseRef first : positives) {
    for (const ClauseRef second : negatives) {
      if (!gate.empty() && !defines(first) && !defines(second)) continue;
      const auto wanted = plain_resolvent(formula_.clauses[first], formula_.clauses[second], var);
      if (!wanted) continue;
      assert(found < resolvent_ends_.size());
      const std::size_t end = resolvent_ends_[found++];
      const LitSpan made = LitSpan(resolvents_).subspan(start, end - start);
      assert(std::is_permutation(made.begin(), made.end(), wanted->begin(), wanted->end()));
      start = end;
    }
  }
  assert(found == resolvent_ends_.size());
}

}  // namespace clausal

#endif
