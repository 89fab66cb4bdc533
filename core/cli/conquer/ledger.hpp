#pragma once

#include <unordered_map>

#include "cli/conquer/record.hpp"

namespace clausal::cli {

/// Keeps the answers to the cubes, and alone gives the verdict.
///
/// Invariant: Sat has a model that satisfies the clauses. Unsat means that the cubes cover
/// everything, and that each has a record of refutation that names it and this formula.
class Ledger {
 public:
  enum class Entry { Taken, Repeated, OtherFormula, OtherCube, WrongModel };

  /// `cnf` must outlive this. Throws std::logic_error unless the cubes cover everything.
  Ledger(const Cnf& cnf, std::string formula_digest, Cnf cubes);

  Entry enter(const CubeRecord& record);

  Status status() const;
  /// With Sat.
  const Model& model() const { return *model_; }
  Cnf open_cubes() const;
  std::size_t cube_count() const { return cubes_.clause_count(); }
  std::size_t refuted_count() const { return refuted_; }
  const SolverStats& work() const { return work_; }

 private:
  const Cnf& cnf_;
  std::string formula_digest_;
  Cnf cubes_;
  /// By the text of each cube.
  std::unordered_map<std::string, bool> is_refuted_;
  std::size_t refuted_ = 0;
  std::optional<Model> model_;
  SolverStats work_;
};

}  // namespace clausal::cli
