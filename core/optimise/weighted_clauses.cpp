#include "optimise/weighted_clauses.hpp"

#include <algorithm>

namespace clausal {

WeightedClauses::WeightedClauses(const Cnf& cnf, const std::vector<Term>& terms)
    : clauses(cnf.variable_count()) {
  std::vector<std::uint32_t> uses(cnf.variable_count());
  for (const Lit lit : cnf.literals()) ++uses[lit.var()];
  // The terms that are in no soft clause yet.
  LitMap<const Term*> unplaced(cnf.variable_count(), nullptr);
  for (const Term& term : terms) unplaced[term.lit] = &term;
  const auto place = [&](Lit lit) {
    return std::exchange(unplaced[lit], nullptr)->weight.small().value_or(0);
  };

  std::vector<Lit> clause;
  for (const LitSpan given : cnf) {
    clause.assign(given.begin(), given.end());
    if (!normalise(clause)) continue;
    // Helpers have the highest numbers, so the last is the one that was meant as an excuse.
    const auto excuse = std::find_if(clause.rbegin(), clause.rend(), [&](Lit lit) {
      return clause.size() > 1 && unplaced[lit] != nullptr && uses[lit.var()] == 1;
    });
    weights.push_back(excuse == clause.rend() ? kHard : place(*excuse));
    if (excuse != clause.rend()) {
      excuses.emplace_back(*excuse, clauses.clause_count());
      clause.erase(std::next(excuse).base());
    }
    clauses.add(clause);
  }
  for (const Term& term : terms) {
    if (unplaced[term.lit] == nullptr) continue;
    weights.push_back(place(term.lit));
    clauses.add({~term.lit});
  }
  const std::int64_t total = Sum{terms}.total().small().value_or(kHard);
  if (total >= kHard / 4) weights.clear();
  if (total > 0) mean_weight = static_cast<double>(total) / static_cast<double>(terms.size());
}

void WeightedClauses::settle_excuses(Model& model) const {
  const auto is_true = [&](Lit lit) { return holds(model, lit); };
  for (const auto& [excuse, index] : excuses) {
    const LitSpan clause = clauses[index];
    model[excuse.var()] =
        std::none_of(clause.begin(), clause.end(), is_true) == excuse.is_positive();
  }
}

}  // namespace clausal
