#pragma once

#include <span>
#include <vector>

#include "solver/state/clause_store.hpp"

namespace clausal {

struct Watch {
  /// Another literal of the clause. While it is true, the clause need not be read.
  Lit blocker;
  ClauseRef clause;
};

/// What to look at when a literal becomes false. Propagation mostly waits for memory, so all that a
/// literal needs is in one block, and the blocks lie in one pool in the order of their literals.
///
///     | watch | watch |   room   | other | other | other |
///       longer clauses             binary clauses, newest first
///
/// Adding to any block may move them all.
///
/// Invariants, except between Formula::unwatch and Formula::rewatch:
/// - A binary clause stands in the blocks of both its literals, and nowhere else. Learned ones are
///   kept for good like the input's.
/// - Each clause of the store, garbage too, has three literals or more. It has one watch in the
///   block of each of its first two, and no other.
/// - If a watched literal is false and propagated, its clause has a true literal of the same level
///   or a lower one. Backtracking thus needs no work on the watches.
class Watches {
 public:
  /// In words of the size of a literal.
  struct Block {
    std::uint32_t start = 0;
    std::uint32_t watches_end = 0;
    std::uint32_t binaries_start = 0;
    std::uint32_t end = 0;
  };
  static constexpr std::uint32_t kWatchWords = sizeof(Watch) / sizeof(Lit);

  void grow(Var variables) { blocks_.resize(variables); }
  Var variable_count() const { return blocks_.variable_count(); }

  /// The other literal of each binary clause with this one.
  LitSpan binaries(Lit lit) const {
    return {pool_.data() + blocks_[lit].binaries_start, pool_.data() + blocks_[lit].end};
  }
  std::span<const Watch> clauses(Lit lit) const {
    return {reinterpret_cast<const Watch*>(pool_.data() + blocks_[lit].start),
            reinterpret_cast<const Watch*>(pool_.data() + blocks_[lit].watches_end)};
  }

  void add_binary(Lit lit, Lit other) {
    Block& block = blocks_[lit];
    if (block.watches_end == block.binaries_start) enlarge(block);
    pool_[--block.binaries_start] = other;
  }
  void add(Lit lit, Watch watch) {
    Block& block = blocks_[lit];
    if (block.watches_end + kWatchWords > block.binaries_start) enlarge(block);
    *reinterpret_cast<Watch*>(&pool_[block.watches_end]) = watch;
    block.watches_end += kWatchWords;
  }
  void drop_newest_binary(Lit lit) { ++blocks_[lit].binaries_start; }
  void clear_binaries(Lit lit) { blocks_[lit].binaries_start = blocks_[lit].end; }
  void clear_clauses(Lit lit) { blocks_[lit].watches_end = blocks_[lit].start; }

  /// Whether much of the pool is left over from blocks that have moved.
  bool is_scattered() const { return 4 * abandoned_words_ > used_words_; }
  /// Adds the words that a clause will take. Watches move, so it leaves some to spare.
  static void count_room(LitSpan clause, LitMap<std::uint32_t>& room);
  /// Lays the blocks out afresh, each with room for this many more words.
  void lay_out(const LitMap<std::uint32_t>& room);

  /// For propagation, which works on the blocks directly.
  Block* blocks() { return blocks_.data(); }
  Lit* pool() { return pool_.data(); }
  void enlarge(Block& block);

 private:
  /// Copies a block's contents from `from` into the next `words` of the pool.
  void place(Block& block, const Lit* from, std::size_t words);

  LitMap<Block> blocks_;
  std::vector<Lit> pool_;
  std::size_t used_words_ = 0;
  std::size_t abandoned_words_ = 0;
};

}  // namespace clausal
