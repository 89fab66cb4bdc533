#include "solver/count/rewriting.hpp"

#include <algorithm>

#include "solver/count/definitions.hpp"

namespace clausal::count {
namespace {

using Id = WorkingFormula::Id;
using Literals = WorkingFormula::Literals;

std::vector<Id> clauses_on(WorkingFormula& formula, Var var) {
  std::vector<Id> ids = formula.clauses_with(Lit::positive(var));
  const std::vector<Id>& more = formula.clauses_with(Lit::negative(var));
  ids.insert(ids.end(), more.begin(), more.end());
  return ids;
}

std::vector<Var> neighbours_of(WorkingFormula& formula, Var var) {
  std::vector<Var> others;
  for (const Id id : clauses_on(formula, var)) {
    for (const Lit lit : formula[id]) {
      if (lit.var() != var) others.push_back(lit.var());
    }
  }
  formula.ticks += others.size();
  std::sort(others.begin(), others.end());
  others.erase(std::unique(others.begin(), others.end()), others.end());
  return others;
}

bool includes(const Literals& whole, const Literals& part) {
  return std::includes(whole.begin(), whole.end(), part.begin(), part.end());
}

/// Empty if there would be more than `most` of them, or a very long one.
std::optional<std::vector<Literals>> resolvents_on(WorkingFormula& formula, Var var,
                                                   std::size_t most) {
  constexpr std::size_t kLongest = 20;
  std::vector<Literals> resolvents;
  const std::vector<Id>& negatives = formula.clauses_with(Lit::negative(var));
  for (const Id first : formula.clauses_with(Lit::positive(var))) {
    for (const Id second : negatives) {
      Literals both = formula[first];
      both.insert(both.end(), formula[second].begin(), formula[second].end());
      std::erase_if(both, [&](Lit lit) { return lit.var() == var; });
      formula.ticks += 4 + both.size() + resolvents.size();
      const auto is_stronger = [&](const Literals& other) { return includes(both, other); };
      if (!normalise(both) || std::any_of(resolvents.begin(), resolvents.end(), is_stronger))
        continue;
      std::erase_if(resolvents, [&](const Literals& other) { return includes(other, both); });
      const std::size_t longest =
          std::max({kLongest, formula[first].size(), formula[second].size()});
      if (resolvents.size() == most || both.size() > longest) return std::nullopt;
      resolvents.push_back(std::move(both));
    }
  }
  return resolvents;
}

/// Whether the clauses join more than `most` pairs of variables that share no clause yet.
bool join_too_many(WorkingFormula& formula, const std::vector<Literals>& clauses,
                   std::size_t most) {
  std::map<Var, std::vector<Var>> partners;
  for (const Literals& clause : clauses) {
    formula.ticks += clause.size() * clause.size() / 4;
    for (auto a = clause.begin(); a != clause.end(); ++a) {
      std::vector<Var>& list = partners[a->var()];
      for (auto b = a + 1; b != clause.end(); ++b) list.push_back(b->var());
    }
  }
  std::size_t joined = 0;
  for (auto& [var, list] : partners) {
    if (list.empty()) continue;
    std::sort(list.begin(), list.end());
    const auto end = std::unique(list.begin(), list.end());
    const std::vector<Var> known = neighbours_of(formula, var);
    joined += static_cast<std::size_t>(std::count_if(list.begin(), end, [&](Var other) {
      return !std::binary_search(known.begin(), known.end(), other);
    }));
    if (joined > most) return true;
  }
  return false;
}

}  // namespace

void probe(WorkingFormula& formula, Var var) {
  if (!formula.occurs(var)) return;
  const Lit own = Lit::positive(var);
  const bool can_hold = formula.assume(own);
  const Literals implied(formula.assumed().begin() + 1, formula.assumed().end());
  formula.undo();
  if (!can_hold) return formula.add({~own});
  Literals units;
  Literals equal;
  if (formula.assume(~own)) {
    for (const Lit lit : implied) {
      if (formula.value(lit) == Value::True) units.push_back(lit);
      if (formula.value(lit) == Value::False) equal.push_back(lit);
    }
  } else {
    units.push_back(own);
  }
  formula.undo();
  for (const Lit unit : units) formula.add({unit});
  // Either may be the one that stays.
  Lit kept = own;
  for (const Lit lit : equal) {
    formula.merge(kept, lit);
    if (formula.is_gone(kept.var())) kept = lit;
  }
}

void vivify(WorkingFormula& formula, Id id) {
  const Literals clause = formula[id];
  if (clause.empty()) return;
  Literals needed;
  bool is_implied = false;
  for (const Lit lit : clause) {
    if (formula.value(lit) == Value::False) continue;
    needed.push_back(lit);
    is_implied = formula.value(lit) == Value::True || !formula.assume(~lit, id);
    if (is_implied) break;
  }
  formula.undo();
  if (is_implied && needed.size() > 1) {
    formula.demote(id);
  } else if (needed.size() < clause.size()) {
    formula.remove(id);
    formula.add(std::move(needed));
  }
}

std::vector<Var> eliminate(WorkingFormula& formula, Var var) {
  constexpr std::size_t kMostPairs = 2000;
  // A hidden variable is worth more clauses, since it cannot be split on.
  constexpr std::size_t kMoreClauses = 2;
  constexpr std::size_t kMoreClausesIfHidden = 8;
  if (formula.role(var) == Role::Watched || formula.has_weights(var)) return {};
  const std::vector<Id> ids = clauses_on(formula, var);
  const std::size_t positives = formula.clauses_with(Lit::positive(var)).size();
  if (ids.empty() || positives * (ids.size() - positives) > kMostPairs) return {};
  const bool is_hidden = formula.role(var) == Role::Hidden;
  if (!is_hidden && !is_defined_locally(formula, var)) return {};
  std::optional<std::vector<Literals>> resolvents =
      resolvents_on(formula, var, ids.size() + (is_hidden ? kMoreClausesIfHidden : kMoreClauses));
  std::vector<Var> neighbours = neighbours_of(formula, var);
  if (!resolvents || (!is_hidden && join_too_many(formula, *resolvents, neighbours.size() * 3 / 2)))
    return {};
  for (const Id id : ids) formula.remove(id);
  formula.forget(var);
  for (Literals& clause : *resolvents) formula.add(std::move(clause));
  return neighbours;
}

std::vector<Var> promote_gate(WorkingFormula& formula, Var var) {
  if (formula.role(var) != Role::Hidden || !is_defined_locally(formula, var)) return {};
  formula.promote(var);
  return neighbours_of(formula, var);
}

}  // namespace clausal::count
