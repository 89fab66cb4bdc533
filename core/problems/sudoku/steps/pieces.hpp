#pragma once

#include "cnf/unit_propagator.hpp"
#include "problems/sudoku/rules.hpp"

namespace clausal::sudoku {

/// One thing that a step can cite: a rule or a part of one, a sum that houses imply, or a house.
struct Piece {
  enum class Kind { Rule, Sum, House };

  Kind kind;
  /// The title of a step that rests on this alone.
  std::string title;
  /// Such as "the 12 cage at r1c1".
  std::string name;
  /// What it demands, in whole sentences.
  std::string statement;
  /// Each once, and those of a line in its order.
  CellList cells;
  /// Places in Rules::list() and Rules::houses().
  std::vector<std::size_t> rules = {};
  std::vector<std::size_t> houses = {};
  bool is_unordered = false;
  /// One of the many parts of a rule about the whole grid, which say little until late.
  bool is_faint = false;
  /// Its own clauses. A house has none.
  std::size_t first_clause = 0;
  std::size_t end_clause = 0;
};

/// The clauses of a puzzle, arranged for explaining. No two pieces share a helper variable, so
/// whatever follows from a clause can be laid at the door of one piece.
class Pieces {
 public:
  explicit Pieces(const Rules& rules);
  Pieces(const Pieces&) = delete;
  Pieces& operator=(const Pieces&) = delete;

  /// Rules, then sums from the smallest, then houses.
  const std::vector<Piece>& all() const { return pieces_; }
  /// The extended encoding's clauses about cells and groups, and then those of the pieces.
  const Cnf& cnf() const { return cnf_; }
  /// Null for a clause about a cell or a group.
  const Piece* owner_of(std::size_t clause) const;
  UnitPropagator& propagator() { return *propagator_; }
  LitSpan units() const { return units_; }

 private:
  std::vector<Piece> pieces_;
  Cnf cnf_;
  std::vector<Lit> units_;
  std::optional<UnitPropagator> propagator_;
};

}  // namespace clausal::sudoku
