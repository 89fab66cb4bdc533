// Rules that are not made of houses, through everything that takes a sudoku. None of them ships.

#include <algorithm>
#include <set>

#include "catch.hpp"
#include "problems/solution_search.hpp"
#include "problems/sudoku/candidates.hpp"
#include "problems/sudoku/generator.hpp"
#include "problems/sudoku/hint.hpp"
#include "problems/sudoku/rule_encoder.hpp"
#include "sudoku_support.hpp"
#include "support.hpp"

namespace clausal::sudoku {
namespace {

using Specs = std::vector<RuleSpec>;

/// Binary clauses.
const RuleKind kAntiKnight = {
    .name = "anti-knight",
    .sentence = "Cells a knight's move apart differ",
    .add_clauses =
        [](const RuleSpec&, RuleEncoder& encoder) {
          const Rules& rules = encoder.rules();
          const int size = rules.size();
          for (int a = 0; a < rules.cell_count(); ++a) {
            for (int b = 0; b < a; ++b) {
              if (std::abs((a / size - b / size) * (a % size - b % size)) != 2) continue;
              for (int digit = 1; digit <= size; ++digit)
                encoder.require({~literal(rules, {a, digit}), ~literal(rules, {b, digit})});
            }
          }
        },
    .holds =
        [](const Rules& rules, const RuleSpec&, const Grid& grid) {
          const int size = rules.size();
          for (int cell = 0; cell < rules.cell_count(); ++cell) {
            for (const auto& [down, right] : {std::pair{1, 2}, {1, -2}, {2, 1}, {2, -1}}) {
              const int row = cell / size + down;
              const int column = cell % size + right;
              const bool is_inside = row < size && column >= 0 && column < size;
              if (is_inside && grid[row * size + column] == grid[cell]) return false;
            }
          }
          return true;
        }};

/// Helper variables, some of which stay open in a full grid.
const RuleKind kEchoes = {
    .name = "echoes",
    .sentence =
        "Each of the first two rows starts with the digit that ends another of the first three",
    .add_clauses =
        [](const RuleSpec&, RuleEncoder& encoder) {
          const Rules& rules = encoder.rules();
          const int size = rules.size();
          for (int row = 0; row < 2; ++row) {
            std::vector<Lit> echoes;
            for (int other = 0; other < 3; ++other) {
              const Lit echo = echoes.emplace_back(encoder.helper());
              for (int digit = 1; digit <= size; ++digit) {
                encoder.require({~echo, ~literal(rules, {row * size, digit}),
                                 literal(rules, {other * size + size - 1, digit})});
              }
            }
            encoder.require(echoes);
            encoder.require({encoder.helper(), encoder.helper()});
          }
        },
    .holds =
        [](const Rules& rules, const RuleSpec&, const Grid& grid) {
          const int size = rules.size();
          const std::set ends = {grid[size - 1], grid[2 * size - 1], grid[3 * size - 1]};
          return ends.contains(grid[0]) && ends.contains(grid[size]);
        }};

/// Unit clauses of both signs, one of them with its literal twice.
const RuleKind kMarks = {
    .name = "marks",
    .sentence = "The last cell is 2, and the second is odd",
    .add_clauses =
        [](const RuleSpec&, RuleEncoder& encoder) {
          const Rules& rules = encoder.rules();
          const Lit last = literal(rules, {rules.cell_count() - 1, 2});
          encoder.require({last, last});
          for (int digit = 2; digit <= rules.size(); digit += 2)
            encoder.require({~literal(rules, {1, digit})});
        },
    .holds = [](const Rules&, const RuleSpec&,
                const Grid& grid) { return grid.back() == 2 && grid[1] % 2 == 1; }};

/// A house, out of order, beside a clause. For 4x4.
const RuleKind kCentre = {
    .name = "centre",
    .sentence = "The centre holds every digit, and a 1 at its top left has a 2 beside it",
    .noun = "centre",
    .groups =
        [](const Rules&, const RuleSpec&) {
          return std::vector<House>{{House::Kind::Other, "the centre", {10, 5, 9, 6}}};
        },
    .add_clauses =
        [](const RuleSpec&, RuleEncoder& encoder) {
          const Rules& rules = encoder.rules();
          encoder.require({~literal(rules, {5, 1}), literal(rules, {6, 2})});
        },
    .holds = [](const Rules&, const RuleSpec&,
                const Grid& grid) { return grid[5] != 1 || grid[6] == 2; }};

const RuleKind kNever = {
    .name = "never",
    .sentence = "No grid will do",
    .add_clauses = [](const RuleSpec&, RuleEncoder& encoder) { encoder.require({}); },
    .holds = [](const Rules&, const RuleSpec&, const Grid&) { return false; }};

RuleKinds test_kinds() {
  static const std::array kinds = {rule_kinds()[0], kAntiKnight, kEchoes, kMarks, kCentre, kNever};
  return kinds;
}

Rules rules_with(int size, const Specs& extra) { return {size, extra, test_kinds()}; }

std::vector<std::uint32_t> digits_in(const std::vector<Grid>& solutions) {
  std::vector<std::uint32_t> masks(16);
  for (const Grid& solution : solutions) {
    for (int cell = 0; cell < 16; ++cell) masks[cell] |= 1U << (solution[cell] - 1);
  }
  return masks;
}

Specs random_specs(Random& random) {
  Specs extra;
  for (const RuleKind& kind : test_kinds().first(5)) {
    if (random.below(3) == 0) extra.push_back({std::string(kind.name)});
  }
  random.shuffle(extra);
  return extra;
}

/// The hint's digit follows from the cells that it points at, and there is a hint if any is due.
void require_right_hint(Workbench& bench, const Grid& grid, const std::vector<Grid>& solutions) {
  const std::optional<Hint> hint = run_out(HintSearch(bench, grid, solutions[0])).hint();
  const std::vector<std::uint32_t> masks = digits_in(solutions);
  bool is_due = false;
  for (int cell = 0; cell < 16; ++cell)
    is_due |= grid[cell] == 0 && (masks[cell] & (masks[cell] - 1)) == 0;
  REQUIRE(hint.has_value() == is_due);
  if (!hint) return;
  CAPTURE(hint->sentence);
  REQUIRE(grid[hint->placement.cell] == 0);
  for (const int cell : hint->clause_cells) REQUIRE(cell < 16);
  for (const Placement step : hint->chain) REQUIRE(step.cell < 16);
  Grid cited = hint->reasoning == Difficulty::Probing ? grid : Grid(16);
  for (const int cell : hint->causes) REQUIRE((cited.at(cell) = grid.at(cell)) != 0);
  if (hint->sentence.find("the rule") == std::string::npos) {
    for (const int cell : hint->clause_cells) cited[cell] = grid[cell];
  }
  for (const Grid& solution : solutions_by_trial(bench.rules(), cited))
    REQUIRE(solution[hint->placement.cell] == hint->placement.digit);
}

}  // namespace

TEST_CASE("sudoku rules are a list that starts with the classic ones", "[rules]") {
  const Rules rules(9, Specs{{"diagonal"}, {"diagonal"}});
  std::vector<std::string_view> names;
  for (const Rule& rule : rules.list()) names.push_back(rule.kind.name);
  CHECK(names == std::vector<std::string_view>{"rows", "columns", "boxes", "diagonal"});
  CHECK(rules.list() == Rules(9, true).list());
  CHECK(rules.diagonal());
  CHECK_FALSE(rules_with(4, {{"anti-knight"}}).diagonal());
  CHECK(rule_kinds()[0].sentence == "Both long diagonals hold every digit too");
  CHECK_THROWS_AS(Rules(9, Specs{{"anti-king's-bishop"}}), std::invalid_argument);
  CHECK_THROWS_WITH(rules_with(4, {{"Marks"}}),
                    "unknown sudoku rule \"Marks\"; the rules are: diagonal, anti-knight, echoes, "
                    "marks, centre, never");
}

TEST_CASE("the pool lends a workbench again only for the same rules", "[rules]") {
  const auto borrow = [](const Specs& extra) { return borrow_workbench(4, extra, test_kinds()); };
  const Workbench* const both = borrow({{"marks"}, {"echoes"}}).get();
  CHECK(borrow({{"echoes"}, {"marks"}, {"echoes"}}).get() == both);
  CHECK(borrow({{"marks"}})->rules().list().size() == 4);
  CHECK(borrow({{"echoes"}})->rules().list().back().kind.name == "echoes");
  CHECK_THROWS_AS(borrow_workbench(4, Specs{{"echoes"}}), std::invalid_argument);
}

TEST_CASE("a rule's own clauses are a group of the encoding", "[rules]") {
  const Rules rules = rules_with(4, {{"centre"}, {"echoes"}, {"anti-knight"}});
  Grid givens(16);
  givens[0] = 1;
  const Encoding encoding = encode(rules, Style::Minimal, givens);
  std::vector<std::pair<std::string, std::size_t>> groups;
  for (std::size_t group = 4; group < encoding.groups.size(); ++group)
    groups.emplace_back(encoding.groups[group].text, encoding.group_size(group));
  CHECK(groups == decltype(groups){{"No digit stands twice in a centre.", 24},
                                   {"Cells a knight's move apart differ.", 96},
                                   {std::string(kEchoes.sentence) + ".", 28},
                                   {std::string(kCentre.sentence) + ".", 1},
                                   {"Each filled cell holds its digit.", 1}});
  CHECK(encoding.title == "Anti-knight echoes centre sudoku 4x4, minimal encoding");
  CHECK(encoding.cnf.variable_count() == 74);
  CHECK_THAT(encoding.meaning, ContainsSubstring("The variables after 64 are helpers"));
}

TEST_CASE("any mix of rules agrees with trying every grid", "[rules][random]") {
  REQUIRE(classic_grids().size() == 288);
  for (const std::uint64_t seed : testing::seeds(100)) {
    CAPTURE(seed);
    Random random(seed);
    const auto bench = borrow_workbench(4, random_specs(random), test_kinds());
    const Rules& rules = bench->rules();
    Grid grid(16);
    const Grid& source = classic_grids()[random.below(288)];
    for (std::uint32_t givens = random.below(5); givens > 0; --givens) {
      const std::uint32_t cell = random.below(16);
      grid[cell] = source[cell];
    }
    const std::vector<Grid> expected = solutions_by_trial(rules, grid);
    const auto exclusion = static_cast<AtMostOne>(random.below(kAtMostOneNames.size()));
    REQUIRE(solutions_by_solver(bench->fresh_solver(exclusion), rules, grid) == expected);
    Solver minimal;
    minimal.add(encode_rules(rules, Style::Minimal, exclusion).cnf);
    REQUIRE(solutions_by_solver(minimal, rules, grid) == expected);
    REQUIRE(propagate(*bench, Style::Extended, source).conflict ==
            !rules.is_solution(source, source));
    if (expected.empty()) continue;

    REQUIRE(run_out(Candidates(*bench, grid, expected[0])).masks() == digits_in(expected));
    REQUIRE(grade(*bench, expected[0]) == Difficulty::Propagation);
    require_right_hint(*bench, grid, expected);
  }
}

TEST_CASE("a generated puzzle has one solution under its rules", "[rules][random]") {
  for (const std::uint64_t seed : testing::seeds(30)) {
    CAPTURE(seed);
    Random random(seed);
    const Rules rules = rules_with(4, random_specs(random));
    Generator generator(rules, Difficulty::Propagation, seed);
    const auto generate = [&] {
      while (!generator.advance()) {
      }
    };
    if (solutions_by_trial(rules, Grid(16)).empty()) {
      REQUIRE_THROWS_WITH(generate(), "no grid obeys all of these rules");
      continue;
    }
    generate();
    REQUIRE(std::count(generator.puzzle().begin(), generator.puzzle().end(), 0) > 0);
    REQUIRE(solutions_by_trial(rules, generator.puzzle()).size() == 1);
  }
}

TEST_CASE("hints finish a 6x6 anti-knight puzzle with the reasoning of its grade", "[rules]") {
  Workbench bench(rules_with(6, {{"anti-knight"}, {"echoes"}}));
  const Difficulty wanted = GENERATE(Difficulty::Propagation, Difficulty::Probing);
  Generator generator(bench.rules(), wanted, 1);
  while (!generator.advance()) {
  }
  Grid grid = generator.puzzle();
  const std::vector<Grid> solutions =
      solutions_by_solver(bench.fresh_solver(), bench.rules(), grid);
  REQUIRE(solutions.size() == 1);
  Difficulty hardest = Difficulty::Propagation;
  while (const auto hint = run_out(HintSearch(bench, grid, solutions[0])).hint()) {
    grid[hint->placement.cell] = hint->placement.digit;
    hardest = std::max(hardest, hint->reasoning);
  }
  CHECK(grid == solutions[0]);
  CHECK(hardest == wanted);
}

TEST_CASE("a hint quotes the rule whose own clause forced it", "[rules]") {
  const auto hint_for = [](const RuleKind& kind, const Grid& grid) {
    Workbench bench(rules_with(4, {{std::string(kind.name)}}));
    return run_out(HintSearch(bench, grid, solutions_by_trial(bench.rules(), grid)[0])).hint();
  };
  CHECK(hint_for(kMarks, Grid(16))->sentence ==
        "r4c4 is 2: the rule \"The last cell is 2, and the second is odd\" allows nothing else.");
  Grid grid(16);
  grid[5] = 1;
  CHECK(hint_for(kCentre, grid)->causes == std::vector{5});
  CHECK_THAT(hint_for(kCentre, grid)->sentence, StartsWith("r2c3 is 2: the rule \"The centre"));
}

TEST_CASE("a rule with an empty clause leaves no solution", "[rules]") {
  Workbench bench(rules_with(4, {{"never"}}));
  CHECK(propagate(bench, Style::Minimal, Grid(16)).conflict);
  CHECK(solutions_by_solver(bench.fresh_solver(), bench.rules(), Grid(16)).empty());
  CHECK(solutions_by_solver(bench.fresh_solver(), bench.rules(), Grid(16)).empty());
}

}  // namespace clausal::sudoku
