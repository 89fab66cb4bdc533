#pragma once

#include <cassert>
#include <limits>
#include <vector>

#include "cnf/literal.hpp"

namespace clausal {

/// Numbers the caller's variables in order of first use. Unused ones then cost nothing, and those
/// that occur together lie together in memory.
///
/// Invariant: the two directions are inverse to each other, the numbers have no gaps, and a
/// variable keeps its number for good.
class VariableMap {
 public:
  Var size() const { return static_cast<Var>(external_.size()); }

  /// Gives the literal's variable a number if it has none.
  Lit import(Lit external) {
    if (external.var() >= internal_.size()) internal_.resize(external.var() + 1, kAbsent);
    if (internal_[external.var()] == kAbsent) {
      internal_[external.var()] = size();
      external_.push_back(external.var());
    }
    return internal(external);
  }

  bool knows(Var external) const {
    return external < internal_.size() && internal_[external] != kAbsent;
  }
  Lit internal(Lit external) const {
    assert(knows(external.var()));
    return Lit::of(internal_[external.var()], external.is_positive());
  }
  Lit external(Lit internal) const {
    assert(internal.var() < size());
    return Lit::of(external_[internal.var()], internal.is_positive());
  }

  void check() const;

 private:
  static constexpr Var kAbsent = std::numeric_limits<Var>::max();

  std::vector<Var> internal_;
  std::vector<Var> external_;
};

}  // namespace clausal
