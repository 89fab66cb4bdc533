#pragma once

#include "solver/solver.hpp"
#include "solver/structure/engine.hpp"

namespace clausal {

/// A Solver that loads its formula in slices.
class CdclEngine : public Engine {
 public:
  /// `cnf` must outlive this. Clauses may be added to it between any two turns.
  CdclEngine(const Cnf& cnf, const SolverOptions& options, ProofWriter* proof = nullptr)
      : cnf_(cnf), solver_(options, proof) {
    solver_.reserve(cnf);
  }

  /// A promise that the formula gets no more variables. See Solver::close_variables_at.
  void close_variables() { solver_.close_variables_at(cnf_.variable_count()); }

  Finding run(Ticks budget) override {
    if (loaded_ < cnf_.clause_count()) {
      for (Ticks spent = 0; loaded_ < cnf_.clause_count() && spent < budget; ++loaded_) {
        solver_.add(cnf_[loaded_]);
        spent += 1 + cnf_[loaded_].size();
      }
      if (loaded_ < cnf_.clause_count()) return {};
    }
    const Status status = solver_.run(budget);
    if (status == Status::Sat) return Finding::sat(solver_.model(cnf_.variable_count()));
    return status == Status::Unsat ? Finding::unsat() : Finding();
  }

  void on_learn(std::size_t longest, const LearnHandler& handler) override {
    solver_.on_learn(longest, handler);
  }
  void adopt(LitSpan clause, std::uint32_t glue) override { solver_.adopt(clause, glue); }
  void add_stats(SolverStats& stats) const override { stats = solver_.stats(); }
  /// For an engine that has this one inside, and leaves the other figures to the main search.
  void add_work(SolverStats& stats) const { stats.add_work(solver_.stats()); }

 private:
  const Cnf& cnf_;
  Solver solver_;
  std::size_t loaded_ = 0;
};

}  // namespace clausal
