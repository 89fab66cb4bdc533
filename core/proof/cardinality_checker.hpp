#pragma once

#include "cnf/unit_propagator.hpp"
#include "proof/algebraic_certificate.hpp"

namespace clausal {

/// Checks sums of cardinality constraints against the input. It knows no encoding: it tries every
/// way to violate a constraint, and unit propagation must refute each.
class CardinalityChecker {
 public:
  explicit CardinalityChecker(const Cnf& cnf);
  CardinalityChecker(const CardinalityChecker&) = delete;
  CardinalityChecker& operator=(const CardinalityChecker&) = delete;

  bool is_refutation(const CardinalityCertificate& certificate);
  /// By how much an assignment can exceed the sum of the constraints at most, or nothing if one of
  /// them is not implied. In every model, one whose factor is more than this holds exactly.
  std::optional<std::int64_t> slack(const std::vector<CountedLiterals>& constraints);

  /// For each input clause, whether a check so far has needed it.
  const std::vector<bool>& used_clauses() const { return is_used_; }
  std::uint64_t work() const { return propagator_.visits() + steps_; }

 private:
  /// The statement that the sum of each coefficient times its variable is at least `bound`.
  struct Sum {
    std::vector<std::int64_t> coefficients;
    std::int64_t bound = 0;
  };

  std::optional<Sum> add_up(const std::vector<CountedLiterals>& constraints, bool are_exact);
  bool implies_at_least(LitSpan literals, std::size_t count);
  /// Returns false on a conflict.
  bool assume(Lit lit);
  void use_reasons_of(LitSpan literals);

  /// The input without its tautologies, and where each of its clauses stood.
  std::vector<std::uint32_t> origins_;
  Cnf clauses_;
  UnitPropagator propagator_;
  /// The unit clause that a variable's value is taken from, or kAssumed.
  std::vector<std::uint32_t> units_;
  bool is_refuted_ = false;
  std::vector<bool> is_used_;
  /// The step in which a variable's reason was last followed.
  std::vector<std::uint64_t> explained_at_;
  std::uint64_t steps_ = 0;
};

}  // namespace clausal
