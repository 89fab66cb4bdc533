#include "api/solving/best_model.hpp"

#include "formats/text.hpp"

namespace clausal::api {
namespace {

contract::Certificate explained(const ParityCertificate& certificate) {
  return contract::ParityCertificate{
      .explanation = "These clauses spell " +
                     counted(certificate.constraints.size(), "parity constraint") +
                     ". Added up modulo 2, every variable cancels and 0 = 1 is left.",
      .constraints = converted(certificate.constraints,
                               [](const auto& clauses) { return naturals(clauses); })};
}

contract::Certificate explained(const CountingCertificate& certificate) {
  const std::size_t needed = certificate.clauses.size();
  const std::size_t allowed = certificate.groups.size();
  return contract::CountingCertificate{
      .explanation = "These " + counted(needed, "clause") + " share no literal, so they need " +
                     counted(needed, "true literal") + ". But their literals lie in " +
                     counted(allowed, "at-most-one group") + ", which allow only " +
                     with_commas(allowed) + ".",
      .clauses = naturals(certificate.clauses),
      .groups = converted(certificate.groups, [](LitSpan group) { return to_dimacs(group); })};
}

}  // namespace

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
  if (const Answer& answer = decision_.answer(); answer.certificate) {
    result.certificate =
        std::visit([](const auto& kind) { return explained(kind); }, *answer.certificate);
    cite_core(instance(), answer.core, result);
  }
}

}  // namespace clausal::api
