#pragma once

#include <array>
#include <optional>

#include "solver/state/exchange.hpp"
#include "solver/state/proof_log.hpp"
#include "solver/state/trail.hpp"
#include "solver/state/watches.hpp"
#include "solver/stats.hpp"

namespace clausal {

/// A clause whose literals are all false: `falsified` and the reason that wanted it true.
struct Conflict {
  Lit falsified;
  Reason reason;
};

/// The solver's working formula and assignment, which search and simplification take turns on.
///
/// Invariants, beside those of the trail, the store and the watches. They lapse once it is refuted.
/// - Every clause here is in the input or in the proof.
/// - Once propagation is complete, no clause is unit or falsified.
/// - An eliminated variable is not assigned, not frozen, and in no watched clause.
class Formula {
 public:
  struct VariableFlags {
    bool eliminated : 1 = false;
    /// An assumption, or needed by the caller: it must stay in the formula.
    bool frozen : 1 = false;
    /// It lost a clause since elimination last tried it.
    bool touched : 1 = true;
  };

  Formula(VariableMap& variables, ProofWriter* writer)
      : proof(variables, writer), exchange(variables), variables_(variables) {}

  ClauseStore clauses;
  Watches watches;
  Trail trail;
  ProofLog proof;
  Exchange exchange;
  std::vector<VariableFlags> flags;
  SolverStats stats;
  Ticks ticks = 0;

  Var variable_count() const { return static_cast<Var>(flags.size()); }
  void grow(Var variables);
  bool may_invent() const { return variables_.may_invent(); }
  /// A variable that the caller never sees. The search must grow before it goes on.
  Var invent_variable();
  /// Unassigned and still in the formula.
  bool is_open(Var var) const { return !trail.is_assigned(var) && !flags[var].eliminated; }
  Var eliminated_count() const { return eliminated_count_; }
  /// How many variables are neither fixed nor eliminated.
  Var open_count() const { return variable_count() - eliminated_count_ - trail.size_at(0); }
  void set_eliminated(Var var, bool eliminated) {
    assert(flags[var].eliminated != eliminated);
    assert(!trail.is_assigned(var));
    assert(!eliminated || !flags[var].frozen);
    flags[var].eliminated = eliminated;
    eliminated_count_ = eliminated ? eliminated_count_ + 1 : eliminated_count_ - 1;
  }

  bool refuted() const { return refuted_; }
  void refute();

  /// Adds a normalised clause that the input or the proof has. Only at the root.
  void add_at_root(LitSpan clause, bool learned = false, std::uint32_t glue = 0);
  /// Writes the clause to the proof and adds it. It must follow by unit propagation.
  void derive_at_root(std::initializer_list<Lit> clause);
  /// Watches the first two literals. Returns the reason that the clause is for the first.
  Reason attach(LitSpan clause, bool learned, std::uint32_t glue);
  /// Marks a clause as garbage.
  void discard(Clause& clause);

  std::optional<Conflict> propagate();
  /// Returns false if the formula is refuted.
  bool propagate_at_root();

  /// Calls `visit` with each literal of the reason for `implied`, other than `implied`.
  template <typename Visit>
  void for_each_antecedent(Lit implied, Reason reason, Visit visit) const {
    if (reason.is_binary()) return visit(reason.other());
    for (const Lit lit : clauses[reason.ref()]) {
      if (lit != implied) visit(lit);
    }
  }
  /// The variable that the clause forces above the root, if any.
  std::optional<Var> forced_by(ClauseRef ref, const Clause& clause) const;

  /// A copy of the clauses of three or more literals that are not learned.
  Cnf long_input_clauses();

  /// Frees the garbage, none of which may be a reason above the root.
  void collect_garbage();
  /// See Solver::checkpoint. Both only at the root.
  void checkpoint();
  void rollback();
  /// Frees the garbage, and drops satisfied clauses and false literals.
  void clean_at_root();

  /// Moves the binary clauses into the store and drops all watches, so that clauses can be
  /// rewritten freely. Only at the root; rewatch() ends it.
  void unwatch();
  /// While unwatched, replaces a clause by one that follows from it and is not longer. A unit is
  /// assigned, and the clause then discarded.
  void rewrite(Clause& clause, LitSpan literals);
  void rewatch();

  /// Every invariant, for a watched formula with no conflict left to analyse.
  void check() const;
  bool is_check_due() const;
  void check_if_due() const;
  /// check(), and that it is at the root with propagation complete.
  void check_at_rest() const;
  /// That the conflict follows, by the trail's reasons, from the literals of `clause` being false.
  /// `conflict.falsified` may be true instead if the clause has it.
  void check_follows(LitSpan clause, Conflict conflict) const;

 private:
  void add_unit(Lit lit);
  void log_root_units();
  void lay_out_watches();
  void remove_fixed_literals(Clause& clause);

  void check_propagation(std::optional<Conflict> conflict) const;
  /// That no garbage is a reason.
  void check_collectable() const;
  /// That only garbage has an assigned literal.
  void check_clean() const;

  struct Checkpoint {
    std::size_t clauses;
    std::uint32_t units;
    bool refuted;
    /// Both literals of each binary clause since.
    std::vector<Lit> binaries;
  };

  VariableMap& variables_;
  std::optional<Checkpoint> checkpoint_;
  bool refuted_ = false;
  bool has_garbage_ = false;
  Var eliminated_count_ = 0;
  std::uint32_t logged_units_ = 0;
  std::uint32_t cleaned_units_ = 0;
  std::vector<Lit> scratch_;
  std::vector<Watch> sifted_;
};

}  // namespace clausal
