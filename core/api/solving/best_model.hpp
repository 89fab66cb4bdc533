#pragma once

#include "api/solving/decision.hpp"
#include "optimise/maxsat.hpp"

namespace clausal::api {

/// Decides a formula and, if it has an objective or soft clauses, goes on to the best model.
class BestModelSearch {
 public:
  using OnImprovement = std::function<void(contract::Improvement)>;

  BestModelSearch(Instance instance, const contract::EngineOptions& options,
                  const Evidence& evidence, OnImprovement on_improvement, Threads threads = {})
      : decision_(std::move(instance), options, evidence, threads),
        on_improvement_(std::move(on_improvement)) {}

  /// For a caller that needs the clauses before the first advance().
  bool translate() { return decision_.translate(); }
  /// Does a short piece of work. Returns true when there is no more to find out.
  bool advance();

  const Instance& instance() const { return decision_.instance(); }
  const SolverOptions& options() const { return decision_.options(); }
  Status status() const { return decision_.answer().status; }
  std::optional<contract::Method> method() const { return decision_.method(); }
  /// With Sat: the best so far.
  const Model& model() const {
    return optimiser_ != nullptr ? optimiser_->best() : decision_.answer().model;
  }
  contract::Stats stats() const;
  /// Of the search for the first model.
  std::optional<team::Attendance> attendance() const { return decision_.attendance(); }
  void report(Shown shown, contract::SolveResult& result) const;

 private:
  Optimiser::Event start_optimiser();
  bool optimise();
  /// In the user's terms: negated, if the objective is to be maximised.
  std::string objective_for(const Integer& cost) const;

  Decision decision_;
  OnImprovement on_improvement_;
  /// One of these two holds the optimiser, once there is a model.
  std::optional<Optimiser> of_objective_;
  std::optional<MaxSat> of_soft_clauses_;
  const Optimiser* optimiser_ = nullptr;
  bool is_optimal_ = false;
};

}  // namespace clausal::api
