#pragma once

#include "solver/symmetry/base.hpp"
#include "solver/symmetry/breaking.hpp"

namespace clausal::symmetry {

/// Finds symmetries that generate the group, from the last level of the base to the first. For each
/// it singles out a rival in place of the level's literal, and goes on as the base did, with as few
/// other changes as it can. Where rows, columns or vertices are interchangeable, that gives the
/// swaps of neighbours in the order, which break the symmetry best.
///
/// It does not backtrack far, so it may miss some. Each goes to Breaking, which checks it.
///
/// Invariant: the partition has the base's literals of the earlier levels singled out, and with a
/// rival also one literal for each level from there to `depth_`.
class GeneratorSearch {
 public:
  /// `base` must be complete. Both must outlive this. Adds its work to `ticks`.
  GeneratorSearch(Base& base, Breaking& breaking, Ticks& ticks);

  /// Does a short piece of work. Returns true when it has been through all levels.
  bool step();

 private:
  void try_next_rival();
  void follow_base();
  void retry();
  std::optional<Renaming> renaming() const;
  void end_attempt(bool has_succeeded);

  Partition& partition_;
  std::vector<Level>& levels_;
  Breaking& breaking_;
  Ticks& ticks_;
  /// The literals as they stood when the base was complete. Each cell that the base ever had is a
  /// stretch of this.
  std::vector<Lit> row_;
  /// Those before this are still to do, and the last of them is under way.
  std::size_t open_levels_;
  std::optional<Lit> rival_;
  std::vector<Lit> failed_rivals_;
  std::size_t depth_ = 0;
  /// How many more literals the attempt may try after a wrong one.
  std::uint32_t retries_ = 0;
};

}  // namespace clausal::symmetry
