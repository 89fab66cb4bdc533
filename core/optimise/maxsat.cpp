#include "optimise/maxsat.hpp"

#include <algorithm>
#include <stdexcept>

namespace clausal {

MaxSat::MaxSat(Cnf hard, const SoftClauses& soft, const Model& first, const SolverOptions& options)
    : soft_(soft), cnf_(std::move(hard)) {
  Sum cost;
  Model model = first;
  std::vector<Lit> clause;
  for (std::size_t index = 0; index < soft.weights.size(); ++index) {
    clause.assign(soft.clauses[index].begin(), soft.clauses[index].end());
    if (soft.weights[index] == 0 || !normalise(clause)) continue;
    if (clause.empty()) {
      cost.constant += soft.weight(index);
    } else if (clause.size() == 1) {
      cost.terms.push_back({soft.weight(index), ~clause[0]});
    } else {
      model.push_back(
          std::none_of(clause.begin(), clause.end(), [&](Lit lit) { return holds(first, lit); }));
      clause.push_back(Lit::positive(cnf_.new_variable()));
      cnf_.add(clause);
      cost.terms.push_back({soft.weight(index), clause.back()});
    }
  }
  optimiser_.emplace(cnf_, cost, std::move(model), options);
}

Optimiser::Event MaxSat::advance() {
  const Optimiser::Event event = optimiser_->advance();
  if (event != Optimiser::Event::Working && soft_.cost_of(optimiser_->best()) != optimiser_->cost())
    throw std::logic_error("a model's cost differs from the weight of its false clauses");
  return event;
}

}  // namespace clausal
