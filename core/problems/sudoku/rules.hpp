#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "problems/sudoku/rule.hpp"

namespace clausal::sudoku {

/// The sizes of a grid in plain text, where any other is more likely a slip than a puzzle.
bool is_size(std::size_t size);
inline constexpr const char* kSizesInWords = "4, 6, 9, 16 or 25";
/// The sizes of a grid that states its size.
bool is_playable_size(int size);

/// The extra rules that the flag `diagonal` stands for.
std::vector<RuleSpec> diagonal_if(bool diagonal);

/// The region of each cell when they are the usual boxes.
std::vector<int> default_regions(int size);

/// The size of a grid, and the list of rules that its digits obey.
class Rules {
 public:
  /// The classic rules and `extra`, as list_rules() orders them. Throws std::invalid_argument
  /// unless is_playable_size(size), and every rule is known and well formed.
  Rules(int size, const std::vector<RuleSpec>& extra, RuleKinds kinds = rule_kinds());
  Rules(int size, bool diagonal);

  int size() const { return size_; }
  int cell_count() const { return size_ * size_; }
  const std::vector<Rule>& list() const { return list_; }
  bool diagonal() const;
  /// Whether some rule says more than that digits differ.
  bool has_own_clauses() const;
  /// The same, but the rules at these places of the list need not hold.
  Rules muting(const std::vector<std::size_t>& places) const;

  /// Those of all rules, in the order of the list. The cells of each are in increasing order.
  const std::vector<House>& houses() const { return houses_; }
  /// A rule's houses, and its smaller or larger groups.
  std::vector<House> groups_of(const Rule& rule) const;
  bool is_house(const House& group) const { return std::ssize(group.cells) == size_; }
  /// What a rule's clauses and its check are given: the rule itself, or what it splits into.
  std::vector<RuleSpec> parts_of(const Rule& rule) const;
  /// Each cell's box or jigsaw region, or -1.
  const std::vector<int>& regions() const { return regions_; }
  bool is_jigsaw() const { return is_jigsaw_; }

  /// Whether some group has both cells. No cell sees itself.
  bool sees(int a, int b) const { return sight_[a * cell_count() + b] != Sight::None; }
  bool share_house(int a, int b) const { return sight_[a * cell_count() + b] == Sight::ByHouse; }
  const CellList& peers(int cell) const { return peers_[cell]; }
  /// The cells that share an edge with this one.
  CellList neighbours(int cell) const;
  /// Whether a rule of this kind lies on just these cells, in any order.
  bool has_mark(std::string_view kind, const CellList& cells) const;

  /// Such as "r3c5".
  std::string cell_name(int cell) const;
  /// Such as "the 12 cage at r1c1".
  std::string name_of(const RuleSpec& spec) const;
  /// Throws std::invalid_argument if the grid has the wrong number of cells, or a digit out of
  /// range.
  void require_fits(const Grid& grid) const;
  /// Judges by the puzzle's own rules, with no clause involved.
  bool is_solution(const Grid& solution, const Grid& givens) const;

 private:
  enum class Sight : std::uint8_t { None, ByGroup, ByHouse };

  void find_groups();

  int size_;
  std::vector<Rule> list_;
  std::vector<int> regions_;
  bool is_jigsaw_ = false;
  std::vector<House> houses_;
  std::vector<House> other_groups_;
  std::vector<Sight> sight_;
  std::vector<CellList> peers_;
};

}  // namespace clausal::sudoku
