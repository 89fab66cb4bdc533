#pragma once

#include "solver/stats.hpp"

namespace clausal {

/// A simplification in small steps. It starts at the root with propagation complete, and may be
/// finished after any step, which leaves the formula in that state again. Each model of what it
/// leaves extends to a model of what it found, with the same values of the frozen variables.
class Pass {
 public:
  Pass() = default;
  Pass(const Pass&) = delete;
  Pass& operator=(const Pass&) = delete;
  virtual ~Pass() = default;

  /// Returns false when nothing is left to do. Each step adds to the formula's ticks.
  virtual bool step() = 0;
  virtual void finish() = 0;
  /// Work that its successes so far have earned it, on top of its budget. A pass that can
  /// earn and does not is tried less and less often.
  virtual Ticks earned() const { return 0; }
};

}  // namespace clausal
