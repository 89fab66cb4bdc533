#pragma once

#include <memory>
#include <optional>

#include "cnf/unit_propagator.hpp"
#include "solver/count/problem.hpp"
#include "solver/stats.hpp"

namespace clausal {

/// What to count beside the plain number of models.
struct CountOptions {
  /// Of visible variables. A model counts with the product of its literals' weights.
  count::Weights weights = {};
  /// The visible variables whose share of the models is wanted.
  std::vector<Var> watched = {};
  /// The most memory for the counts of components.
  std::size_t cache_bytes = 300'000'000;
  /// Auto makes a brief plain search first, as preparing costs more than it saves on an easy
  /// formula.
  enum class Preparation { Auto, None, Full };
  Preparation preparation = Preparation::Auto;
};

/// Counts models without visiting them: it simplifies the formula, finds a tree decomposition, and
/// then splits it into ever smaller components. The folder `count` has the parts.
class ComponentCounter {
 public:
  /// Only the variables below `visible` count. A component of others counts 1 if it has a model.
  ComponentCounter(const Cnf& cnf, Var visible) : ComponentCounter(cnf, visible, {}, {}) {}
  /// `hint` is a model, or empty.
  ComponentCounter(const Cnf& cnf, Var visible, const CountOptions& options, const Model& hint);

  void run(Ticks budget);
  /// Stays empty for good if it gives up.
  const std::optional<Natural>& count() const { return count_; }
  /// The search has outgrown its memory.
  bool gave_up() const;
  /// With a count that is not zero: for each watched variable, the part of the count in which it is
  /// true. It is exactly 0 or 1 only if the variable is never true, or always.
  std::vector<double> shares() const;
  SolverStats stats() const;

 private:
  struct Work;

  std::shared_ptr<Work> work_;
  std::optional<Natural> count_;
};

}  // namespace clausal
