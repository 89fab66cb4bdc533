#pragma once

#include <functional>
#include <map>

#include "encode/clause_sink.hpp"
#include "problems/sudoku/encoding.hpp"

namespace clausal::sudoku {

/// Stands for a truth that needs no variable. RuleEncoder::require() drops it.
inline constexpr Lit kAlways = Lit::from_code(0xFFFF'FFFE);

/// A whole number from `least` to most(), with a variable for each "it is at least k". Bounds
/// then propagate through sums and comparisons by short clauses.
struct Quantity {
  int least = 0;
  /// The first says that it is above `least`, and each implies the one before it.
  std::vector<Lit> above = {};

  int most() const { return least + static_cast<int>(above.size()); }
  Lit at_least(int value) const;
  Lit at_most(int value) const { return ~at_least(value + 1); }
  /// `constant` minus this, on the same variables.
  Quantity taken_from(int constant) const;
};

/// A number that a quantity has if the literal is true.
struct Option {
  Lit chosen;
  int value;
};

/// The words in which rules write their clauses. Rules that share an encoder share its helper
/// variables, so that what the solver learns from one of them serves the others.
class RuleEncoder {
 public:
  /// `cnf` has the variables of the placements. The clauses take it that each cell has exactly one
  /// digit, and that cells which see each other differ.
  RuleEncoder(const Rules& rules, Cnf& cnf) : rules_(rules), sink_(cnf) {}

  const Rules& rules() const { return rules_; }
  int size() const { return rules_.size(); }

  Lit is(int cell, int digit) const { return literal(rules_, {cell, digit}); }
  Lit helper() { return sink_.helper(); }
  void require(std::vector<Lit> clause);

  /// Adds what the houses do not already say.
  void forbid_repeats(const CellList& cells);
  /// The cell has one of these digits.
  void allow(int cell, DigitSet digits);
  /// The digits of the two cells are a pair that `allows`.
  void relate(int a, int b, const std::function<bool(int, int)>& allows);
  /// Unless `unless` is true, the digit of `low` is less than that of `high`.
  void order(int low, int high, Lit unless = ~kAlways);

  /// For each digit d, at d - 1, a literal that says that one of the cells has it.
  const std::vector<Lit>& digits_in(CellList cells);
  /// Exactly the digits of one of `sets` are present. Returns a literal for each set.
  std::vector<Lit> choose_digits(LitSpan present, const std::vector<DigitSet>& sets);
  /// The same where it does not matter which. Up to 9 digits it needs no helpers, and is faster.
  void require_digits(LitSpan present, const std::vector<DigitSet>& sets);

  /// With no constraint on it.
  Quantity quantity(int least, int most);
  /// Exactly one of the options must be chosen, by other clauses.
  Quantity quantity(const std::vector<Option>& options);
  const Quantity& digit_of(int cell);

  /// The sums that have been encoded, by their cells in increasing order.
  std::map<CellList, Quantity> sums;

 private:
  const Rules& rules_;
  ClauseSink sink_;
  std::map<CellList, std::vector<Lit>> digits_in_;
};

}  // namespace clausal::sudoku
