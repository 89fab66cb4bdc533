#pragma once

#include "solver/models/model_rotation.hpp"
#include "solver/solver.hpp"

namespace clausal {

/// Makes an unsatisfiable set of clauses minimal, with one incremental solver in which an
/// assumption switches each clause on. Each is left out in turn. If the rest has no model, all that
/// the refutation did without go too; if it has one, that model is rotated.
class ClauseDeletion {
 public:
  /// Only the first `suspects` clauses are in question. `cnf` is normalised and unsatisfiable.
  ClauseDeletion(Cnf cnf, std::size_t suspects, const SolverOptions& options);
  ClauseDeletion(const ClauseDeletion&) = delete;
  ClauseDeletion& operator=(const ClauseDeletion&) = delete;

  /// Does a short piece of work. Returns true when kept() is minimal.
  bool advance();
  /// The suspects that have not been dropped, in increasing order.
  std::vector<std::uint32_t> kept() const;
  std::size_t needed_count() const { return needed_count_; }
  std::size_t untested_count() const { return untested_.size(); }
  /// Has separate code confirm that each of kept() is needed.
  bool is_witnessed() const;
  SolverStats stats() const { return solver_.stats(); }

 private:
  using Standing = ModelRotation::Standing;

  Lit selector(std::size_t clause) const {
    return Lit::positive(cnf_.variable_count() + static_cast<Var>(clause));
  }
  bool load();
  void assume_all_but_last();
  void keep_last();
  void drop_last();

  Cnf cnf_;
  std::size_t suspects_;
  std::vector<Standing> standings_;
  ModelRotation rotation_;
  Solver solver_;
  std::size_t loaded_ = 0;
  /// The last is being tested.
  std::vector<std::uint32_t> untested_;
  std::size_t needed_count_ = 0;
  /// The solver's ticks when that test began.
  std::optional<Ticks> test_start_;
  /// Whether the test also assumes that the clause is false.
  bool negates_ = true;
};

}  // namespace clausal
