#pragma once

#include "solver/cubes/look_ahead.hpp"

namespace clausal::cubes {

/// Splits a formula into cubes, which are the leaves of a tree of decisions that look-ahead
/// chooses. A cube has only the decisions. One that look-ahead has refuted stays in the list, so
/// that nobody need trust the splitter for a verdict.
///
/// Invariant: at any time, every assignment satisfies exactly one of cubes().
class Splitter {
 public:
  /// No cube will have more than `depth` literals.
  Splitter(const Cnf& cnf, std::size_t depth);
  Splitter(const Splitter&) = delete;
  Splitter& operator=(const Splitter&) = delete;

  /// Does a short piece of work. Returns true when the tree is whole.
  bool advance();

  /// Each in the place of a clause, from the left of the tree to its right. Until the tree is
  /// whole, the last ones are the branches that are still to be split.
  Cnf cubes() const;
  std::size_t finished_count() const { return leaves_.clause_count(); }
  /// The leaves that are above the full depth because they have no model.
  std::size_t refuted_count() const { return refuted_; }
  /// The share of all assignments that the finished cubes have.
  double finished_share() const { return share_; }

 private:
  struct Level {
    std::size_t trail_size;
    bool is_second_branch;
  };

  void enter_node();
  void look_further();
  void finish_leaf();

  std::size_t depth_;
  ClauseCounts counts_;
  LookAhead look_ahead_;
  /// The decisions that lead to the current node, with a level for each.
  std::vector<Lit> path_;
  std::vector<Level> levels_;
  bool is_entered_ = false;
  bool is_whole_ = false;
  Cnf leaves_;
  std::size_t refuted_ = 0;
  double share_ = 0;
};

}  // namespace clausal::cubes
