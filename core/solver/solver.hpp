#pragma once

#include "cnf/model.hpp"
#include "solver/search/search.hpp"
#include "solver/simplify/simplifier.hpp"

namespace clausal {

/// The general engine: incremental CDCL with simplification, run in slices.
///
///     solver.add(cnf);
///     solver.assume(assumptions);
///     while (solver.run(kSlice) == Status::Unknown) { /* report progress, or stop */ }
///
/// Clauses may be added, and assumptions changed, between any two calls of run().
class Solver {
 public:
  /// If given, `proof` receives a DRAT proof of everything that the solver derives.
  explicit Solver(const SolverOptions& options = {}, ProofWriter* proof = nullptr);
  Solver(const Solver&) = delete;
  Solver& operator=(const Solver&) = delete;

  /// Makes room for a formula whose clauses are about to be added one by one.
  void reserve(const Cnf& cnf);
  void add(LitSpan clause);
  void add(const Cnf& cnf);
  void add_units(LitSpan literals);

  /// A promise never to mention a variable from `first` up. The solver may then invent such
  /// variables, which appear only in the proof.
  void close_variables_at(Var first) { variables_.close_at(first); }

  /// Literals that must hold in the calls of run() from now on, in place of the previous ones.
  void assume(LitSpan assumptions);
  /// Works for about `budget` ticks. Unknown means that it is not finished yet.
  Status run(Ticks budget);
  /// assume(), then run() to the end.
  Status solve(LitSpan assumptions = {});

  /// After Sat. Variables that the solver has never seen are false.
  Model model(Var variables) const;
  /// After Unsat: assumptions that cannot all hold. Empty if the clauses alone cannot.
  std::vector<Lit> failed_assumptions() const;
  /// After Sat, and after model(): literals of the model which, with the assumptions, propagate
  /// to its value of every variable below `visible`. Those variables must be frozen.
  std::vector<Lit> choices(Var visible);

  /// Keeps the known variables below `limit` from being eliminated. Only choices() needs this: an
  /// eliminated variable comes back when it is mentioned, and assumptions freeze theirs.
  void freeze_below(Var limit);
  /// A hint: try this value first.
  void set_phase(Lit lit);
  /// A hint: decide this literal before all others.
  void prefer(Lit lit);

  /// From now on, run() tells `handler` of each unit, and of each learned clause of up to `longest`
  /// literals. They follow from the clauses, whatever is assumed. The handler must not call this.
  void on_learn(std::size_t longest, LearnHandler handler);
  /// Takes a clause that another solver has learned from the same formula, soon after the next
  /// restart. It is dropped if it has a variable that is unknown or eliminated here. A proof must
  /// have the clause already, and must keep it for the other solver when this one deletes it.
  void adopt(LitSpan clause, std::uint32_t glue);

  /// Remembers the clauses so far. Only without simplification, and without a proof.
  void checkpoint();
  /// Forgets every clause added or learned since, and the assumptions. One loaded solver can thus
  /// answer many unrelated questions, each with facts of its own that never enter a learned clause.
  void rollback();

  SolverStats stats() const;
  Ticks ticks() const { return formula_.ticks; }

 private:
  /// Translates into `imported_`, adding or bringing back variables as needed.
  void import(LitSpan literals);
  void freeze(LitSpan literals);
  void return_to_root();
  Status work_until(Ticks limit);
  void begin_round();
  void add_adopted();

  SolverOptions options_;
  VariableMap variables_;
  Formula formula_;
  Search search_;
  Simplifier simplifier_;
  std::vector<Lit> imported_;
  /// Only before the first round, which takes away variables that their order leans on, and only
  /// if the caller has given no hint of a better try.
  bool may_try_luck_;
  /// In the caller's variables, until add_adopted() takes them.
  Cnf adopted_;
  std::vector<std::uint32_t> adopted_glues_;
  std::uint64_t restarts_at_adoption_ = 0;
};

}  // namespace clausal
