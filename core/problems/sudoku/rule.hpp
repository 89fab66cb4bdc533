#pragma once

// What a sudoku rule is. Each kind is defined in rules/, and has a line in rules/table.cpp.

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace clausal::sudoku {

class RuleEncoder;
class Rules;

/// The digit of each cell, row by row; 0 is blank.
using Grid = std::vector<int>;
/// Indexes into a Grid.
using CellList = std::vector<int>;

/// Bit d - 1 stands for digit d.
using DigitSet = std::uint32_t;
constexpr DigitSet only(int digit) { return DigitSet{1} << (digit - 1); }
constexpr DigitSet digits_up_to(int digit) { return (DigitSet{1} << digit) - 1; }
std::vector<int> digits_of(DigitSet set);

/// Cells that hold every digit once, such as a row. A rule's groups may also have fewer cells.
struct House {
  enum class Kind { Row, Column, Box, Diagonal, Other };

  Kind kind;
  /// Such as "box 4".
  std::string name;
  std::vector<int> cells;
};

/// A rule as a user states it. Its kind's Shape says which fields it has.
struct RuleSpec {
  std::string kind;
  CellList cells = {};
  std::vector<CellList> lines = {};
  std::optional<int> value = {};
  std::vector<int> values = {};

  bool operator==(const RuleSpec&) const = default;
};

/// How a rule lies on the board.
enum class Shape {
  /// It is about the whole grid, and has no fields.
  WholeGrid,
  /// `values` has each cell's region, or -1. These take the place of the boxes.
  Regions,
  Cell,
  Pair,
  /// The four cells around a corner.
  Corner,
  /// Any cells, each once.
  Area,
  /// An area, and one of the same size in `lines`.
  TwoAreas,
  /// A bulb, and `lines` that start on it.
  Arrow,
  /// From one edge of the grid to another, starting at the clue.
  Diagonal,
  RowOrColumn,
  /// Two or more cells in order, which may return to a cell.
  Path,
};

/// What is written on a rule: a `value`, of which a numeral is 5 or 10, or digits in `values`.
enum class Clue { None, OptionalNumber, Number, Numeral, Digits };

/// A kind of rule has groups, or clauses and a check of its own, or both. Groups need neither,
/// since all of them are encoded and checked alike.
struct RuleKind {
  std::string_view name;
  /// States the rule to a player, without a full stop.
  std::string_view sentence;
  /// What a player calls one, or one of its groups, as in "Each box has every digit."
  std::string_view noun = {};
  Shape shape = Shape::WholeGrid;
  Clue clue = Clue::None;
  /// Its cells add up to its value, so it takes part in the sums that houses imply.
  bool is_sum = false;
  /// It speaks of which digits its cells have, and not of their order.
  bool is_unordered = false;
  /// For a rule that says that no mark is missing: the kind of that mark.
  std::string_view completes = {};
  /// States one rule with its own number, where `sentence` would leave that open.
  std::string (*state)(const Rules& rules, const RuleSpec& spec) = nullptr;

  /// Sets of cells in which no digit repeats. One with a cell for each digit is a house.
  std::vector<House> (*groups)(const Rules& rules, const RuleSpec& spec) = nullptr;
  /// For a rule whose cells depend on the grid or on other rules: the small rules that it stands
  /// for. The two functions below are then given each of these.
  std::vector<RuleSpec> (*split)(const Rules& rules, const RuleSpec& spec) = nullptr;
  /// Once every cell has a digit, unit propagation on the clauses must reach a conflict if the rule
  /// is broken.
  void (*add_clauses)(const RuleSpec& spec, RuleEncoder& encoder) = nullptr;
  /// Judges what the clauses say, without using them. No group of `solution` has a repeat.
  bool (*holds)(const Rules& rules, const RuleSpec& spec, const Grid& solution) = nullptr;

  bool operator==(const RuleKind&) const = default;
};

using RuleKinds = std::span<const RuleKind>;

/// Rows, columns and boxes, which every puzzle has.
RuleKinds classic_kinds();
/// The rules that a puzzle may add.
RuleKinds rule_kinds();
/// Throws std::invalid_argument if there is none.
const RuleKind& kind_named(std::string_view name, RuleKinds kinds = rule_kinds());

struct Rule {
  RuleKind kind;
  RuleSpec spec;
  /// It need not hold, though its marks still exempt cells from other rules. Blame mutes rules.
  bool is_muted = false;

  bool operator==(const Rule&) const = default;
};

/// Beside the classic ones.
inline constexpr std::size_t kMostRules = 1000;

/// The classic rules, then each of `extra` once, in the order of `kinds`. Throws
/// std::invalid_argument for a kind that is not among them.
std::vector<Rule> list_rules(const std::vector<RuleSpec>& extra, RuleKinds kinds);

/// What keeps a rule from lying on a grid of this size, as in "needs two cells"; or nothing.
std::string fault_of(const RuleKind& kind, const RuleSpec& spec, int size);

/// Those of `cells` and then of `lines`, each once.
CellList cells_in_order(const RuleSpec& spec);
/// The same in increasing order.
CellList cells_in(const RuleSpec& spec);
/// The one group of a rule whose cells all differ.
std::vector<House> group_of_all_cells(const Rules& rules, const RuleSpec& spec);

}  // namespace clausal::sudoku
