#include "api/solving/best_model.hpp"

#include "api/certificates/explanation.hpp"

namespace clausal::api {

bool BestModelSearch::advance() {
  return decision_.advance() &&
         (status() != Status::Sat || (!instance().cost && !instance().soft) || optimise());
}

std::string BestModelSearch::objective_for(const Integer& cost) const {
  const bool is_maximised = instance().theory && instance().theory->objective->is_maximised;
  return (is_maximised ? -cost : cost).to_string();
}

Optimiser::Event BestModelSearch::start_optimiser() {
  const Model& first = decision_.answer().model;
  optimiser_ = instance().soft
                   ? &of_soft_clauses_.emplace(instance().cnf, *instance().soft, first, options())
                          .optimiser()
                   : &of_objective_.emplace(instance().cnf, *instance().cost, first, options());
  return Optimiser::Event::Improved;
}

bool BestModelSearch::optimise() {
  require_whole_core();  // Only for the linker: a lean program cannot read an objective.
  const auto event = of_objective_      ? of_objective_->advance()
                     : of_soft_clauses_ ? of_soft_clauses_->advance()
                                        : start_optimiser();
  if (event == Optimiser::Event::Improved) {
    const std::optional<logic::Theory>& theory = instance().theory;
    const std::string value = objective_for(optimiser_->cost());
    if (theory && theory->objective_value(theory->circuit.evaluate(model())).to_string() != value)
      throw std::logic_error("a model's cost differs from the objective's value");
    on_improvement_({.objective = value, .model = instance().reported(model())});
  }
  return is_optimal_ = event == Optimiser::Event::Proved;
}

contract::Stats BestModelSearch::stats() const {
  if (optimiser_ == nullptr) return to_contract(decision_.stats());
  SolverStats all = optimiser_->stats();
  all.add_work(decision_.stats());
  contract::Stats stats = to_contract(all);
  stats.bound = objective_for(optimiser_->lower_bound());
  return stats;
}

void BestModelSearch::report(Shown shown, contract::SolveResult& result) const {
  decision_.report(shown, result);
  result.stats = stats();
  if (status() == Status::Sat) result.model = instance().reported(model());
  if (optimiser_ != nullptr) {
    result.objective = objective_for(optimiser_->cost());
    result.optimal = is_optimal_;
  }
  explain_certificates(decision_.answer(), result);
  if (result.certificate || result.algebraic_certificate)
    cite_core(instance(), decision_.answer().core, result);
}

}  // namespace clausal::api
