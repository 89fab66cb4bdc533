#pragma once

#include "solver/solver.hpp"

namespace clausal {

/// Finds the literals that are true in every model. The candidates are those of one model. Each is
/// then assumed false: without a model it is in the backbone, and a model rules out every candidate
/// that it falsifies or could do without.
class Backbone {
 public:
  /// Only of the variables below `visible`. `hint` is a model, or empty. `cnf` must outlive this.
  Backbone(const Cnf& cnf, Var visible, const SolverOptions& options, Model hint);

  /// Does a short piece of work. Returns true when no candidate is left.
  bool advance();
  /// Of the formula.
  Status status() const { return status_; }
  /// Those found so far, in that order.
  LitSpan literals() const { return literals_; }
  /// With Sat: the candidates that are still open.
  LitSpan candidates() const { return candidates_; }
  Ticks ticks() const { return solver_.ticks() + own_ticks_; }
  SolverStats stats() const { return solver_.stats(); }

 private:
  bool load();
  void filter_by(const Model& model);

  const Cnf& cnf_;
  Var visible_;
  Model hint_;
  Solver solver_;
  std::size_t loaded_ = 0;
  Status status_ = Status::Unknown;
  /// The last is being tested.
  std::vector<Lit> candidates_;
  std::vector<Lit> literals_;
  bool is_assumed_ = false;
  bool has_new_model_ = false;
  Ticks own_ticks_ = 0;
};

}  // namespace clausal
