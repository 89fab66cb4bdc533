#pragma once

#include "cnf/occurrences.hpp"
#include "solver/stats.hpp"

namespace clausal {

/// Which variables can be computed from some inputs. A clause is a rule for a variable once all its
/// other variables are known. The variable then becomes known too if
/// - its rules force a value whatever those others are, as the clauses of a gate do; or
/// - all its clauses with one sign are rules, so that it may take the other sign unless forced.
///
/// Invariant: if the formula has a model with given values of the inputs, it has one with those in
/// which each step's literal is true exactly if one of its rules forces it.
class Closure {
 public:
  struct Step {
    /// For an input, the literal that settles more by being false, as a bit of a factor does.
    Lit lit;
    bool is_input;
  };

  /// `cnf` must be normalised, have no unit and outlive this. The work is added to `ticks`.
  Closure(const Cnf& cnf, Ticks& ticks);

  /// Forgets all inputs.
  void reset();
  /// `var` must not be known yet.
  void add_input(Var var);

  bool is_known(Var var) const { return places_[var] != kUnknown; }
  bool is_complete() const { return open_clauses_ == 0; }
  /// Whether its clauses would determine it if all other variables were known.
  bool can_be_forced(Var var);
  std::size_t occurrence_count(Var var) const {
    return occurrences_[Lit::positive(var)].size() + occurrences_[Lit::negative(var)].size();
  }

  /// Each known variable, after those that it is computed from.
  const std::vector<Step>& steps() const { return steps_; }
  /// The clauses with `lit` whose other variables became known before it.
  std::vector<LitSpan> rules_of(Lit lit) const;

 private:
  static constexpr std::uint32_t kUnknown = ~std::uint32_t{0};
  /// A variable's values under some random assignments.
  using Sample = std::uint64_t;

  struct OpenClause {
    std::uint32_t unknown_count;
    /// The XOR of the codes of the unknown literals, which names the last one.
    std::uint32_t unknown_codes;
  };

  Sample forcing_sample(LitSpan clause, Var forced) const;
  void make_known(Step step);
  void note_rule(std::uint32_t clause);
  void try_to_compute(Var var);
  /// Whether `rules_` have no model without `var`. May say no if that is hard to tell.
  bool always_force(Var var);
  bool refutes(Var var, std::uint32_t& patience);

  const Cnf& cnf_;
  Ticks& ticks_;
  Occurrences occurrences_;
  std::vector<OpenClause> all_open_;

  std::vector<Step> steps_;
  std::vector<std::uint32_t> places_;
  std::vector<OpenClause> open_;
  std::size_t open_clauses_ = 0;
  LitMap<std::uint32_t> rule_counts_;
  /// Where its rules force the variable. Unless that is everywhere, the exact test is spared.
  std::vector<Sample> forced_;
  std::vector<Var> candidates_;
  std::vector<bool> is_candidate_;

  std::vector<LitSpan> rules_;
  LitMap<Value> values_;
};

}  // namespace clausal
