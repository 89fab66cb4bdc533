#pragma once

#include <algorithm>

#include "cnf/cnf.hpp"

namespace clausal::queens {

/// Counts the models of clauses that each either ask for one of some variables (a demand), or
/// forbid one or two. The variables of a demand must exclude each other, and each must be in a
/// demand.
///
/// All that is left of such a formula after some choices fits a few words:
///
///     state  | the variables that may still be true | the demands that are not met |
///
/// so a choice is one AND, and the counts of states are cheap to remember. Meeting the demands in
/// their order, which is row by row, makes many paths reach the same state.
class CoverCounter {
 public:
  /// JavaScript's numbers are exact up to here.
  static constexpr std::uint64_t kMostCounted = (std::uint64_t{1} << 53) - 1;

  explicit CoverCounter(const Cnf& cnf);

  /// Does a short piece of work. Returns true when the count is exact, or has reached kMostCounted.
  bool advance();
  /// Until then, a lower bound.
  std::uint64_t count() const { return std::min(total_, kMostCounted); }

 private:
  using Word = std::uint64_t;

  /// A state whose choices are being tried. It is at the same depth in `states_`.
  struct Frame {
    std::size_t demand;
    /// The place in the demand of the next variable to try.
    std::size_t next;
    std::uint64_t total_before;
  };

  Word* state_at(std::size_t depth) { return &states_[depth * words_]; }
  /// Counts the state above the top frame at once, or opens a frame for it.
  void enter();
  /// The entry of `cache_` that has this state, or the empty one where it belongs.
  Word* entry_for(const Word* state);
  void remember(const Word* state, std::uint64_t count);

  /// The words of a state that hold variables, and all of them.
  std::size_t variable_words_;
  std::size_t words_ = 0;
  std::vector<std::vector<Var>> demands_;
  /// For each demand, `variable_words_` words with its variables.
  std::vector<Word> demanded_;
  /// For each variable, `words_` words with what stays of a state when it is made true.
  std::vector<Word> kept_;
  std::vector<Word> states_;
  std::vector<Frame> frames_;
  /// A hash table. An entry is the count plus one, or 0 if it is empty, and then the state.
  std::vector<Word> cache_;
  std::size_t capacity_ = 1024;
  std::size_t cached_ = 0;
  std::uint64_t total_ = 0;
};

}  // namespace clausal::queens
