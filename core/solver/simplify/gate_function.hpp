#pragma once

#include "solver/simplify/equivalences.hpp"
#include "solver/simplify/gates.hpp"

namespace clausal {

/// What a gate computes once its inputs are replaced by their values or representatives. The form
/// is unique, so gates of different kinds compare equal if they have come to mean the same.
///
/// Invariants:
/// - The inputs are sorted, open and representatives, and the function depends on each.
/// - With up to four inputs, they are positive and the table is false where all are false. With
///   more, the function is their AND.
class GateFunction {
 public:
  void set(const Gates::Gate& gate, const Equivalences& equivalences, const Trail& trail);

  /// The gate's output or its negation, whichever equals the function.
  Lit output() const { return output_; }
  /// With none, the function is false. With one, it is that input.
  LitSpan inputs() const { return inputs_; }

  bool is_same_as(const GateFunction& other) const {
    return table_ == other.table_ && inputs_ == other.inputs_;
  }
  std::uint64_t hash() const;

 private:
  using Table = std::uint16_t;

  std::vector<Lit> inputs_;
  Table table_ = 0;
  Lit output_;
};

}  // namespace clausal
