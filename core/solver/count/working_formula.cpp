#include "solver/count/working_formula.hpp"

#include <algorithm>
#include <cassert>

namespace clausal::count {

WorkingFormula::WorkingFormula(Problem problem)
    : lists_(problem.cnf.variable_count()),
      roles_(std::move(problem.roles)),
      weights_(std::move(problem.weights)),
      hint_(std::move(problem.hint)),
      is_gone_(roles_.size()),
      values_(variable_count(), Value::Unset) {
  for (const LitSpan clause : problem.cnf) store({clause.begin(), clause.end()});
  fix_pending();
}

const std::vector<WorkingFormula::Id>& WorkingFormula::clauses_with(Lit lit) {
  ticks += 1 + lists_[lit].size() / 2;
  std::erase_if(lists_[lit], [&](Id id) { return clauses_[id].empty(); });
  return lists_[lit];
}

bool WorkingFormula::occurs(Var var) {
  return !clauses_with(Lit::positive(var)).empty() || !clauses_with(Lit::negative(var)).empty();
}

Cnf WorkingFormula::cnf() const {
  Cnf live(variable_count());
  if (is_refuted_) live.add(LitSpan());
  for (const Literals& clause : clauses_) {
    if (!clause.empty()) live.add(clause);
  }
  return live;
}

void WorkingFormula::store(Literals clause) {
  ticks += 2 + clause.size();
  is_refuted_ = is_refuted_ || clause.empty();
  if (clause.size() == 1) pending_.push_back(clause[0]);
  if (clause.size() <= 1) return;
  for (const Lit lit : clause) lists_[lit].push_back(clause_count());
  clauses_.push_back(std::move(clause));
}

void WorkingFormula::add(Literals clause) {
  assert(trail_.empty());
  // A unit among the clauses added just before may have fixed some of its variables.
  if (std::any_of(clause.begin(), clause.end(), [&](Lit l) { return values_[l] == Value::True; }))
    return;
  std::erase_if(clause, [&](Lit lit) { return values_[lit] == Value::False; });
  store(std::move(clause));
  fix_pending();
}

void WorkingFormula::remove(Id id) { Literals().swap(clauses_[id]); }

void WorkingFormula::demote(Id id) {
  demoted_.add(clauses_[id]);
  remove(id);
}

void WorkingFormula::fix_pending() {
  while (!pending_.empty() && !is_refuted_) {
    const Lit unit = pending_.back();
    pending_.pop_back();
    is_refuted_ = values_[unit] == Value::False;
    if (values_[unit] != Value::Unset) continue;
    values_[unit] = Value::True;
    values_[~unit] = Value::False;
    if (has_weights(unit.var())) factors_.push_back(weights_[unit]);
    history_.emplace_back(unit, std::nullopt);
    forget(unit.var());
    for (const Id id : std::exchange(lists_[unit], {})) remove(id);
    for (const Id id : std::exchange(lists_[~unit], {})) {
      ticks += 1 + clauses_[id].size() / 8;
      if (std::erase(clauses_[id], ~unit) == 0 || clauses_[id].size() > 1) continue;
      pending_.push_back(clauses_[id][0]);
      remove(id);
    }
  }
}

void WorkingFormula::merge(Lit a, Lit b) {
  if (is_gone_[a.var()] || is_gone_[b.var()] || is_refuted_) return;
  const auto rank = [&](Lit lit) {
    return std::pair(roles_[lit.var()], lists_[lit].size() + lists_[~lit].size());
  };
  const Lit kept = rank(a) < rank(b) ? b : a;
  const Lit gone = kept == a ? b : a;
  if (has_weights(gone.var())) {
    for (const auto& [from, to] : {std::pair(gone, kept), std::pair(~gone, ~kept)}) {
      Natural& weight = weights_.try_emplace(to, 1).first->second;
      weight = weight * weights_[from];
    }
  }
  history_.emplace_back(gone, kept);
  forget(gone.var());
  for (const auto& [from, to] : {std::pair(gone, kept), std::pair(~gone, ~kept)}) {
    for (const Id id : std::exchange(lists_[from], {})) {
      Literals clause = std::exchange(clauses_[id], {});
      std::replace(clause.begin(), clause.end(), from, to);
      if (!clause.empty() && normalise(clause)) store(std::move(clause));
    }
  }
  fix_pending();
}

void WorkingFormula::forget(Var var) {
  is_gone_[var] = true;
  roles_[var] = Role::Hidden;
  weights_.erase(Lit::positive(var));
  weights_.erase(Lit::negative(var));
}

bool WorkingFormula::assume(Lit lit, std::optional<Id> skipped) {
  assert(values_[lit] == Value::Unset);
  const auto assign = [&](Lit made_true) {
    values_[made_true] = Value::True;
    values_[~made_true] = Value::False;
    trail_.push_back(made_true);
  };
  const auto may_hold = [&](Lit other) { return values_[other] != Value::False; };
  std::size_t next = trail_.size();
  for (assign(lit); next < trail_.size(); ++next) {
    const std::vector<Id>& list = lists_[~trail_[next]];
    ticks += 1 + list.size();
    for (const Id id : list) {
      const Literals& clause = clauses_[id];
      if (clause.empty() || id == skipped) continue;
      const auto first = std::find_if(clause.begin(), clause.end(), may_hold);
      if (first == clause.end()) return false;
      if (values_[*first] == Value::Unset && std::none_of(first + 1, clause.end(), may_hold))
        assign(*first);
    }
  }
  return true;
}

void WorkingFormula::undo() {
  for (const Lit lit : trail_) values_[lit] = values_[~lit] = Value::Unset;
  trail_.clear();
}

Problem WorkingFormula::take_problem() {
  Problem problem{cnf(), roles_, std::move(weights_), {}, std::move(hint_)};
  for (const LitSpan clause : demoted_) {
    if (std::none_of(clause.begin(), clause.end(), [&](Lit lit) { return is_gone_[lit.var()]; }))
      problem.implied.add(clause);
  }
  clauses_ = {};
  lists_ = {};
  return problem;
}

void WorkingFormula::complete(std::vector<Share>& shares) const {
  for (auto entry = history_.rbegin(); entry != history_.rend(); ++entry) {
    const auto [gone, equal] = *entry;
    const Share share = equal ? shares[equal->var()] : Share{1, true, false};
    const bool is_same = gone.is_positive() == (!equal || equal->is_positive());
    shares[gone.var()] = is_same ? share : share.negated();
  }
}

}  // namespace clausal::count
