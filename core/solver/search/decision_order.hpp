#pragma once

#include "solver/search/mode.hpp"
#include "solver/search/move_to_front_queue.hpp"
#include "solver/state/formula.hpp"
#include "solver/state/variable_heap.hpp"

namespace clausal {

/// Which variable to decide next: by VMTF when focused, by VSIDS when stable.
///
/// Invariant: the current mode's structure can reach every open variable. When focused, it is at or
/// behind the queue's cursor; when stable, it is in the heap. Either may hold others too.
class DecisionOrder {
 public:
  DecisionOrder(const Formula& formula, bool is_steady)
      : formula_(formula), is_steady_(is_steady), mode_(is_steady ? Mode::Stable : Mode::Focused) {}

  /// Takes in the formula's new variables, the last one first.
  void grow();
  /// Also to be called when eliminated variables have come back.
  void set_mode(Mode mode);

  /// Rewards the variables of a conflict, which are still assigned. May reorder them.
  void bump(std::vector<Var>& variables);
  /// Puts a variable before all others.
  void prefer(Var var);

  void unassigned(Var var) {
    if (mode_ == Mode::Focused) {
      queue_.unassigned(var);
    } else {
      heap_.insert(var);
    }
  }

  /// Some variable must be open.
  Var best();
  bool is_before(Var a, Var b) const {
    return mode_ == Mode::Focused ? queue_.stamp(a) > queue_.stamp(b)
                                  : heap_.score(a) > heap_.score(b);
  }

  void check() const;

 private:
  void sort_by_stamp(std::vector<Var>& variables);
  void raise_increment();

  const Formula& formula_;
  bool is_steady_;
  Mode mode_;
  Var known_variables_ = 0;
  MoveToFrontQueue queue_;
  VariableHeap heap_;
  double increment_ = 1;
  std::vector<std::uint64_t> keys_;
  std::vector<std::uint64_t> spare_keys_;
};

}  // namespace clausal
