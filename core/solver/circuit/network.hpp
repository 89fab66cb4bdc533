#pragma once

#include <array>
#include <optional>
#include <unordered_map>

#include "solver/circuit/closure.hpp"

namespace clausal {

/// A circuit that says whether the inputs of a complete closure lead to a model. All its nodes are
/// of one kind, (a ∧ b) ⊕ c.
///
/// Invariants:
/// - A signal is a literal over the nodes. Node 0 is false, the inputs come next, and each later
///   node reads only earlier ones. Its third operand is never negated.
/// - The steps' values satisfy every clause exactly if all the conditions are true.
class Network {
 public:
  using Operands = std::array<Lit, 3>;
  static constexpr Lit kFalse = Lit::positive(0);

  Network(const Closure& closure, Var variables);

  Var input_count() const { return static_cast<Var>(inputs_.size()); }
  /// The formula's literal that an input node stands for.
  Lit input(std::uint32_t node) const { return inputs_[node - 1]; }
  const std::vector<Operands>& nodes() const { return nodes_; }
  const std::vector<Lit>& conditions() const { return conditions_; }
  /// False for a variable in no clause.
  Lit signal_of(Lit lit) const {
    return lit.is_positive() ? signals_[lit.var()] : ~signals_[lit.var()];
  }

 private:
  /// A function of `support_`, with a bit for each of its assignments.
  using Table = std::uint64_t;
  using Rules = std::vector<LitSpan>;

  void add_step(Closure::Step step, const Rules& forcing, const Rules& opposing);
  /// Returns false if the rules have too many variables for a table.
  bool find_support(Var var, const Rules& forcing, const Rules& opposing);
  Table table_of(Var var, const Rules& rules) const;
  Lit from_table(Table table);
  /// Whether one of the rules forces its literal of `var`.
  Lit from_rules(Var var, const Rules& rules);
  Lit node(Lit a, Lit b, Lit c);
  /// a ∨ b in fewer nodes, if they are ANDs that exclude each other, as in an XOR made of ANDs.
  std::optional<Lit> exclusive_or_of_ands(Lit a, Lit b);

  std::vector<Lit> inputs_;
  std::vector<Operands> nodes_;
  std::vector<Lit> conditions_;
  std::vector<Lit> signals_;
  /// By a hash of the operands, so that equal nodes are made once.
  std::unordered_map<std::uint64_t, std::uint32_t> made_;
  std::vector<Var> support_;
};

}  // namespace clausal
