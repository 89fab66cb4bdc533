#pragma once

#include <optional>

#include "cnf/model.hpp"

namespace clausal {

/// DPLL for small formulas in which each clause says "one of these" or "not both", as those of
/// puzzles do. It learns nothing, so it is for questions that take microseconds; there, keeping
/// watches and learned clauses costs more than it saves.
///
/// Each positive clause is a lane of 16 bits, and a row has the lanes of all of them:
///
///     1 000000 101000100    not yet satisfied; its third, seventh and ninth literal are open
///     0 000000 000000000    satisfied
///
/// Each variable has a row that says what is left of every clause once it is true, by the binary
/// clauses. Assigning it is an AND of two rows, and backtracking drops a copy.
class CoverSearch {
 public:
  /// Every clause must be two negative literals, or at most 15 positive ones that exclude each
  /// other by such clauses. Memory is the product of the variables and the positive clauses.
  explicit CoverSearch(const Cnf& cnf);

  /// Up to `most` models in which `facts` hold. Nothing if that takes over `decisions`.
  std::optional<std::vector<Model>> find(LitSpan facts, std::size_t most, std::size_t decisions);

 private:
  using Lanes = std::uint16_t __attribute__((vector_size(16)));
  /// A template would drop the attribute.
  struct Block {
    Lanes lanes;
  };
  struct Occurrence {
    std::uint32_t clause;
    std::uint16_t bit;
  };

  void falsify(Block* row, Var var) const;
  bool is_open(const Block* row, Var var) const;
  void assign(Block* row, Var var);
  /// Returns false on a conflict.
  bool propagate(Block* row);
  /// Nothing if every clause is satisfied.
  std::optional<Var> choose(const Block* row);
  std::optional<Var> first_of_shortest(const Block* row) const;

  std::size_t blocks_;
  /// At 16c + i, the variable of bit i of clause c.
  std::vector<Var> members_;
  std::vector<std::vector<Occurrence>> occurrences_;
  std::vector<Block> start_;
  std::vector<Block> effects_;
  /// A row for each level of the search.
  std::vector<Block> rows_;
  /// The true variables.
  std::vector<Var> trail_;
  /// For choose(): the literals of the clauses that have two, and how many of them each clause has.
  std::vector<Var> pairs_;
  std::vector<std::uint8_t> weights_;
  std::vector<std::uint8_t> is_weighed_;
};

}  // namespace clausal
