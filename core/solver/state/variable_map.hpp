#pragma once

#include <algorithm>
#include <cassert>
#include <iterator>
#include <limits>
#include <vector>

#include "cnf/literal.hpp"

namespace clausal {

/// Numbers the caller's variables in order of first use. Unused ones then cost nothing, and those
/// that occur together lie together in memory.
///
/// Invariants:
/// - For the caller's variables, the two directions are inverse to each other.
/// - The numbers have no gaps, and a variable keeps its number for good.
/// - An invented variable has an outer name, for the proof, that the caller never uses.
class VariableMap {
 public:
  Var size() const { return static_cast<Var>(external_.size()); }

  /// Gives the literal's variable a number if it has none.
  Lit import(Lit external) {
    assert(external.var() < first_invented_);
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

  std::vector<Var> in_callers_order() const {
    std::vector<Var> order;
    std::remove_copy(internal_.begin(), internal_.end(), std::back_inserter(order), kAbsent);
    return order;
  }

  /// Leaves the outer names from `first` up to invent().
  void close_at(Var first) {
    assert(internal_.size() <= first && first_invented_ == kAbsent);
    first_invented_ = next_invented_ = first;
  }
  bool may_invent() const { return next_invented_ < kMostNames; }
  void invent() {
    assert(may_invent());
    external_.push_back(next_invented_++);
  }
  bool is_invented(Var internal) const { return external_[internal] >= first_invented_; }

  void check() const;

 private:
  static constexpr Var kAbsent = std::numeric_limits<Var>::max();
  /// A proof with a higher variable could not be read back.
  static constexpr Var kMostNames = 20'000'000;

  Var first_invented_ = kAbsent;
  Var next_invented_ = kAbsent;
  std::vector<Var> internal_;
  std::vector<Var> external_;
};

}  // namespace clausal
