#pragma once

#include <map>

#include "encode/sum.hpp"
#include "optimise/growing_formula.hpp"

namespace clausal {

/// The OLL algorithm (Andres et al. 2012; Morgado et al. 2014). It assumes that no costly literal
/// is true. Each core of such assumptions adds its least weight to the lower bound, and hands that
/// weight on to new literals that say "two of the core are true", "three", and so on.
class CoreGuided {
 public:
  /// The weights must be positive. `cnf` must be satisfiable, and outlive this.
  CoreGuided(const Cnf& cnf, const std::vector<Term>& terms, const SolverOptions& options);

  /// Takes a set of costly literals of which every model has one. Only before run().
  void add_core(std::vector<Lit> literals);
  /// Takes a set of costly literals of which every model has all but one. Only before run().
  void add_rivals(const std::vector<Lit>& literals);
  /// From now on, only models that cost less than `bound` matter, and lower_bound() is about those.
  /// A literal that would pass it alone is made false.
  void harden(const Integer& bound);
  /// Works for a short turn. After Sat the solver has a model, and the last such model costs
  /// lower_bound(). Unsat, which only harden() makes possible, means that none is below its bound.
  Status run();
  const Integer& lower_bound() const { return lower_bound_; }
  const Solver& solver() const { return formula_.solver(); }

 private:
  /// "More than `allowed` of `literals` are true" is to cost `weight`.
  struct Excess {
    std::vector<Lit> literals;
    std::size_t allowed;
    Integer weight;
    /// The outputs of a counter over `literals`, as far as they have been needed.
    std::vector<Lit> count = {};
  };

  void assume_stratum();
  void drop_unaffordable();
  std::vector<Lit> shrunk(std::vector<Lit> core);
  void relax(const std::vector<Lit>& core);
  void charge_waiting();
  void lower_stratum();

  GrowingFormula formula_;
  /// What each literal still costs.
  std::map<Lit, Integer> weights_;
  /// For a counter's output: the excess to charge for next, once that output has been in a core.
  std::map<Lit, Excess> successors_;
  /// Held back until the other assumptions can be met, which yields small, disjoint cores first.
  std::vector<Excess> waiting_;
  /// Only literals that cost at least this much are assumed false.
  Integer stratum_;
  /// Their negations, in order. It is kept from one core to the next, and is otherwise absent.
  std::optional<std::vector<Lit>> assumptions_;
  Integer lower_bound_;
  std::optional<Integer> upper_bound_;
  /// No literal costs more.
  Integer heaviest_;
  bool is_assumed_ = false;
};

}  // namespace clausal
