#pragma once

#include "cnf/occurrences.hpp"
#include "solver/state/formula.hpp"

namespace clausal {

/// All the gates that the formula's clauses spell out, found one variable at a time.
///
/// Invariant: whatever values a gate's inputs have, its clauses propagate the output. For an AND,
/// they also propagate the inputs from a true output.
class Gates {
 public:
  enum class Kind : std::uint8_t { And, Xor, IfThenElse, Majority };
  static constexpr std::size_t kMostXorInputs = 4;

  struct Gate {
    Kind kind;
    Lit output;
    /// For an if-then-else: the condition, and then the two branches.
    LitSpan inputs;
  };

  /// The formula must be at the root, and must not change until find_more() is done.
  explicit Gates(Formula& formula);

  /// Returns false when all are found.
  bool find_more();

  std::size_t size() const { return kinds_.size(); }
  Gate operator[](std::size_t index) const {
    return {kinds_[index], outputs_[index], inputs_[index]};
  }
  /// Each gate's inputs, as if they were a clause.
  const Cnf& inputs() const { return inputs_; }

 private:
  /// The two other literals of a ternary clause, as one number that sorts by the first.
  using Pair = std::uint64_t;

  void add(Kind kind, Lit output, LitSpan inputs);
  void find_xors();
  void find_ands(Lit output);
  void collect_pairs(Lit lit, std::vector<Pair>& pairs);
  void find_if_then_elses(Lit output);
  void find_majorities(Lit output);

  Formula& formula_;
  Cnf clauses_;
  Occurrences occurrences_;
  Var next_ = 0;

  std::vector<Kind> kinds_;
  std::vector<Lit> outputs_;
  Cnf inputs_;

  LitMap<std::uint8_t> is_implied_;
  /// Sorted, and each pair in both orders: from the clauses with the output, and with its negation.
  std::vector<Pair> positive_;
  std::vector<Pair> negative_;
  std::vector<Pair> matched_;
  std::vector<Lit> scratch_;
};

}  // namespace clausal
