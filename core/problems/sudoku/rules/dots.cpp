// The marks between two cells, and the rules which say that none is missing.

#include <algorithm>
#include <cstdlib>
#include <set>

#include "problems/sudoku/rule_encoder.hpp"

namespace clausal::sudoku {
namespace {

/// The clauses and the check of a rule that is a test of two digits.
template <bool (*kAllows)(const RuleSpec&, int, int)>
RuleKind with_pair_test(RuleKind kind) {
  kind.add_clauses = [](const RuleSpec& spec, RuleEncoder& encoder) {
    encoder.relate(spec.cells[0], spec.cells[1], [&](int a, int b) { return kAllows(spec, a, b); });
  };
  kind.holds = [](const Rules&, const RuleSpec& spec, const Grid& grid) {
    return kAllows(spec, grid[spec.cells[0]], grid[spec.cells[1]]);
  };
  return kind;
}

bool are_in_ratio(int ratio, int a, int b) { return a == ratio * b || b == ratio * a; }

bool fits_white(const RuleSpec& spec, int a, int b) {
  return std::abs(a - b) == spec.value.value_or(1);
}
bool fits_black(const RuleSpec& spec, int a, int b) {
  return are_in_ratio(spec.value.value_or(2), a, b);
}
bool fits_xv(const RuleSpec& spec, int a, int b) { return a + b == *spec.value; }
bool needs_no_white(const RuleSpec& /*spec*/, int a, int b) { return std::abs(a - b) != 1; }
bool needs_no_black(const RuleSpec& spec, int a, int b) {
  return std::none_of(spec.values.begin(), spec.values.end(),
                      [&](int ratio) { return are_in_ratio(ratio, a, b); });
}
bool needs_no_xv(const RuleSpec& /*spec*/, int a, int b) { return a + b != 5 && a + b != 10; }

/// A copy of `spec` on each two neighbours that have none of these marks between them.
std::vector<RuleSpec> on_bare_edges(const Rules& rules, RuleSpec spec,
                                    std::initializer_list<std::string_view> marks) {
  std::set<CellList> marked;
  for (const Rule& rule : rules.list()) {
    if (std::count(marks.begin(), marks.end(), rule.kind.name)) marked.insert(cells_in(rule.spec));
  }
  std::vector<RuleSpec> parts;
  for (int cell = 0; cell < rules.cell_count(); ++cell) {
    for (const int next : rules.neighbours(cell)) {
      spec.cells = {cell, next};
      if (next > cell && !marked.contains(spec.cells)) parts.push_back(spec);
    }
  }
  return parts;
}

std::vector<RuleSpec> on_edges_without_dots(const Rules& rules, const RuleSpec& spec) {
  return on_bare_edges(rules, spec, {"difference", "ratio"});
}

/// Each part lists the ratios that it forbids.
std::vector<RuleSpec> split_ratios(const Rules& rules, const RuleSpec& spec) {
  std::set<int> ratios;
  for (const Rule& rule : rules.list()) {
    if (rule.kind.name == "ratio") ratios.insert(rule.spec.value.value_or(2));
  }
  if (ratios.empty()) ratios.insert(2);
  return on_edges_without_dots(rules,
                               {.kind = spec.kind, .values = {ratios.begin(), ratios.end()}});
}

}  // namespace

RuleKind difference_rule() {
  return with_pair_test<fits_white>(
      {.name = "difference",
       .sentence = "The digits at a white dot differ by 1, or by its number if it has one",
       .noun = "white dot",
       .shape = Shape::Pair,
       .clue = Clue::OptionalNumber,
       .state = [](const Rules&, const RuleSpec& spec) {
         return "The digits at this white dot differ by " + std::to_string(spec.value.value_or(1));
       }});
}

RuleKind ratio_rule() {
  return with_pair_test<fits_black>(
      {.name = "ratio",
       .sentence = "One digit at a black dot is twice the other, or its number times the other",
       .noun = "black dot",
       .shape = Shape::Pair,
       .clue = Clue::OptionalNumber,
       .state = [](const Rules&, const RuleSpec& spec) {
         const int ratio = spec.value.value_or(2);
         return "One digit at this black dot is " +
                (ratio == 2 ? "twice" : std::to_string(ratio) + " times") + " the other";
       }});
}

RuleKind xv_rule() {
  return with_pair_test<fits_xv>({.name = "xv",
                                  .sentence = "The digits at an X add up to 10, and at a V to 5",
                                  .noun = "X or V",
                                  .shape = Shape::Pair,
                                  .clue = Clue::Numeral});
}

RuleKind non_consecutive_rule() {
  return with_pair_test<needs_no_white>(
      {.name = "non-consecutive",
       .sentence = "Neighbours without a dot between them are not consecutive",
       .noun = "missing white dot",
       .completes = "difference",
       .split = on_edges_without_dots});
}

RuleKind all_ratios_given_rule() {
  return with_pair_test<needs_no_black>(
      {.name = "all-ratios-given",
       .sentence = "Neighbours without a dot between them are not in the ratio of a black dot",
       .noun = "missing black dot",
       .completes = "ratio",
       .split = split_ratios});
}

RuleKind all_xv_given_rule() {
  return with_pair_test<needs_no_xv>(
      {.name = "all-xv-given",
       .sentence = "Neighbours without an X or a V between them add up to neither 10 nor 5",
       .noun = "missing X or V",
       .completes = "xv",
       .split = [](const Rules& rules, const RuleSpec& spec) {
         return on_bare_edges(rules, spec, {"xv"});
       }});
}

}  // namespace clausal::sudoku
