// Rows, columns and boxes, and the rules that replace the boxes or build on them.

#include <array>
#include <map>

#include "problems/sudoku/rules.hpp"

namespace clausal::sudoku {
namespace {

/// A group for each label from 0 up that some cell has.
template <typename LabelOf>
std::vector<House> groups_by_label(const Rules& rules, House::Kind kind, const std::string& word,
                                   LabelOf label_of) {
  std::map<int, CellList> cells;
  for (int cell = 0; cell < rules.cell_count(); ++cell) cells[label_of(cell)].push_back(cell);
  cells.erase(-1);
  std::vector<House> groups;
  groups.reserve(cells.size());
  for (auto& [label, members] : cells)
    groups.push_back({kind, word + " " + std::to_string(label + 1), std::move(members)});
  return groups;
}

std::vector<House> row_houses(const Rules& rules, const RuleSpec& /*spec*/) {
  return groups_by_label(rules, House::Kind::Row, "row",
                         [&](int cell) { return cell / rules.size(); });
}

std::vector<House> column_houses(const Rules& rules, const RuleSpec& /*spec*/) {
  return groups_by_label(rules, House::Kind::Column, "column",
                         [&](int cell) { return cell % rules.size(); });
}

std::vector<House> region_houses(const Rules& rules, const RuleSpec& /*spec*/) {
  return groups_by_label(rules, House::Kind::Box, rules.is_jigsaw() ? "region" : "box",
                         [&](int cell) { return rules.regions()[cell]; });
}

std::vector<House> box_houses(const Rules& rules, const RuleSpec& spec) {
  const bool boxes_are_rows = rules.regions()[rules.size()] == 1;
  return rules.is_jigsaw() || boxes_are_rows ? std::vector<House>() : region_houses(rules, spec);
}

std::vector<House> disjoint_groups(const Rules& rules, const RuleSpec& /*spec*/) {
  std::map<int, int> cells_met;
  return groups_by_label(rules, House::Kind::Other, "disjoint group", [&](int cell) {
    const int region = rules.regions()[cell];
    return region < 0 ? -1 : cells_met[region]++;
  });
}

constexpr std::array<RuleKind, 3> kClassicKinds = {{
    {.name = "rows", .sentence = "Each row holds every digit", .noun = "row", .groups = row_houses},
    {.name = "columns",
     .sentence = "Each column holds every digit",
     .noun = "column",
     .groups = column_houses},
    {.name = "boxes",
     .sentence = "Each box holds every digit",
     .noun = "box",
     .groups = box_houses},
}};

}  // namespace

RuleKinds classic_kinds() { return kClassicKinds; }

RuleKind jigsaw_rule() {
  return {.name = "jigsaw",
          .sentence = "The outlined regions take the place of the boxes: no digit repeats in one",
          .noun = "region",
          .shape = Shape::Regions,
          .groups = region_houses};
}

RuleKind disjoint_groups_rule() {
  return {.name = "disjoint-groups",
          .sentence = "Cells at the same place in their boxes differ",
          .noun = "disjoint group",
          .groups = disjoint_groups};
}

RuleKind extra_region_rule() {
  return {.name = "extra-region",
          .sentence = "No digit repeats in a shaded region",
          .noun = "extra region",
          .shape = Shape::Area,
          .groups = group_of_all_cells};
}

}  // namespace clausal::sudoku
