#include "problems/sudoku/encoding.hpp"

#include <stdexcept>

#include "problems/sudoku/implied_sums.hpp"
#include "problems/sudoku/overlaps.hpp"
#include "problems/sudoku/wording.hpp"

namespace clausal::sudoku {
namespace {

using LiteralSets = std::vector<std::vector<Lit>>;

LiteralSets digits_of_each_cell(const Rules& rules) {
  LiteralSets sets(rules.cell_count());
  for (int cell = 0; cell < rules.cell_count(); ++cell) {
    for (int digit = 1; digit <= rules.size(); ++digit)
      sets[cell].push_back(literal(rules, {cell, digit}));
  }
  return sets;
}

LiteralSets places_of_each_digit(const Rules& rules, const Rule& rule) {
  LiteralSets sets;
  for (const House& house : rules.groups_of(rule)) {
    for (int digit = 1; rules.is_house(house) && digit <= rules.size(); ++digit) {
      std::vector<Lit>& places = sets.emplace_back();
      for (const int cell : house.cells) places.push_back(literal(rules, {cell, digit}));
    }
  }
  return sets;
}

/// Such as "Diagonal sudoku 9x9, minimal encoding".
std::string title_of(const Rules& rules, Style style) {
  const std::vector<Rule>& list = rules.list();
  std::string title;
  for (std::size_t i = classic_kinds().size(); i < list.size(); ++i) {
    if (list[i].kind != list[i - 1].kind) title.append(list[i].kind.name).append(" ");
  }
  const std::string size = std::to_string(rules.size());
  title += "sudoku " + size + "x" + size;
  return capitalised(title) +
         (style == Style::Minimal ? ", minimal encoding" : ", extended encoding");
}

/// Rules of one kind follow each other, and share a group.
void join_group(Encoding& encoding, std::string sentence) {
  if (encoding.groups.empty() || encoding.groups.back().text != sentence)
    encoding.begin_group(std::move(sentence));
}

}  // namespace

Encoding encode_houses(const Rules& rules, Style style, AtMostOne exclusion) {
  Encoding encoding;
  encoding.title = title_of(rules, style);
  encoding.meaning =
      "One variable for each cell and digit: r3c2=4 is true when row 3, column 2 holds a 4.";
  if (exclusion > AtMostOne::Pairwise)
    encoding.meaning.append("\n").append(describe_helpers(exclusion));
  encoding.cnf = Cnf(variable_count(rules));
  const auto at_least_one = [&](const LiteralSets& sets, std::string sentence) {
    if (!sets.empty()) join_group(encoding, std::move(sentence));
    for (const LitSpan set : sets) encoding.cnf.add(set);
  };
  const auto at_most_one = [&](const LiteralSets& sets, std::string sentence) {
    if (!sets.empty()) join_group(encoding, std::move(sentence));
    for (const LitSpan set : sets) add_at_most_one(encoding.cnf, set, exclusion);
  };

  at_least_one(digits_of_each_cell(rules), "Each cell has a digit.");
  for (const Rule& rule : rules.list()) {
    const std::string word(rule.kind.noun);
    at_most_one(places_of_each_digit(rules, rule), "No digit stands twice in a " + word + ".");
  }
  if (style == Style::Minimal) return encoding;
  at_most_one(digits_of_each_cell(rules), "No cell has two digits.");
  for (const Rule& rule : rules.list()) {
    const std::string word(rule.kind.noun);
    at_least_one(places_of_each_digit(rules, rule), "Each " + word + " has every digit.");
  }
  return encoding;
}

void add_own_clauses(Encoding& encoding, const Rules& rules) {
  const Var variables_before = encoding.cnf.variable_count();
  RuleEncoder encoder(rules, encoding.cnf);
  const auto under = [&](std::string_view sentence, auto add) {
    const std::size_t first = encoding.cnf.clause_count();
    add();
    std::string text = std::string(sentence) + ".";
    if (encoding.cnf.clause_count() > first && encoding.groups.back().text != text)
      encoding.groups.push_back({first, std::move(text)});
  };
  for (const Rule& rule : rules.list()) {
    under(rule.kind.sentence, [&] {
      for (const House& group : rules.groups_of(rule)) encoder.forbid_repeats(group.cells);
      for (const RuleSpec& part : rules.parts_of(rule)) rule.kind.add_clauses(part, encoder);
    });
  }
  under(kOverlapSentence, [&] { add_overlaps(encoder); });
  under(kImpliedSumSentence, [&] { add_implied_sums(encoder); });
  if (encoding.cnf.variable_count() > variables_before)
    encoding.meaning += "\nThe variables after " + std::to_string(variables_before) +
                        " are helpers of the rules in whose clauses they stand.";
}

Encoding encode_rules(const Rules& rules, Style style, AtMostOne exclusion) {
  Encoding encoding = encode_houses(rules, style, exclusion);
  add_own_clauses(encoding, rules);
  return encoding;
}

Encoding encode(const Rules& rules, Style style, const Grid& givens, AtMostOne exclusion) {
  Encoding encoding = encode_rules(rules, style, exclusion);
  const std::vector<Lit> units = literals_of(rules, givens);
  if (!units.empty()) encoding.begin_group("Each filled cell holds its digit.");
  for (const Lit unit : units) encoding.cnf.add({unit});
  for (Var var = 0; var < variable_count(rules); ++var) {
    const auto [cell, digit] = placement(rules, Lit::positive(var));
    encoding.names[var] = rules.cell_name(cell) + "=" + std::to_string(digit);
  }
  return encoding;
}

std::vector<Lit> literals_of(const Rules& rules, const Grid& grid) {
  std::vector<Lit> literals;
  for (int cell = 0; cell < rules.cell_count(); ++cell) {
    if (grid[cell] != 0) literals.push_back(literal(rules, {cell, grid[cell]}));
  }
  return literals;
}

Grid decode(const Rules& rules, const Model& model, const Grid& givens) {
  Grid grid(rules.cell_count());
  for (int cell = 0; cell < rules.cell_count(); ++cell) {
    for (int digit = 1; digit <= rules.size(); ++digit) {
      if (holds(model, literal(rules, {cell, digit}))) grid[cell] = digit;
    }
  }
  if (!rules.is_solution(grid, givens)) throw std::logic_error("a decoded sudoku breaks the rules");
  return grid;
}

}  // namespace clausal::sudoku
