#pragma once

#include "problems/sudoku/encoding.hpp"

namespace clausal::sudoku {

enum class Grade { Easy, Medium, Hard, Expert, Extreme };

/// What a candidate does in a step. On and Off are also the two colours of a colouring.
enum class Role { Pattern, Assumed, On, Off };

struct Marked {
  Placement candidate;
  Role role;
};

/// One inference of a chain or a net.
struct Link {
  std::vector<Placement> from;
  Placement to;
  /// It makes `to` true, and not false.
  bool is_strong;
  std::string sentence;
};

/// A deduction as a player makes it, with its words and its picture.
struct Step {
  /// Such as "Naked pair".
  std::string title;
  Grade grade = Grade::Easy;
  /// Says where to look, and gives nothing away.
  std::string look = {};
  CellList look_cells = {};
  std::string sentence = {};
  std::vector<Placement> placed = {};
  std::vector<Placement> removed = {};

  std::vector<House> houses = {};
  std::vector<House> crossed = {};
  /// Filled cells.
  CellList causes = {};
  std::vector<Marked> candidates = {};
  std::vector<Link> links = {};
  /// Places in Rules::list().
  std::vector<std::size_t> rules = {};

  /// Such as "naked-pair".
  std::string technique() const;
  /// Such as "Remove 3 and 5 from r1c1."
  std::string move(const Rules& puzzle) const;

  void look_at(const House& house, std::string_view what_for);
  void mark(const CellList& cells, int digit, Role role = Role::Pattern);
};

}  // namespace clausal::sudoku
