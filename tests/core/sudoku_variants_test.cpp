// The rules that ship: their clauses against their direct checks, and the steps against both.

#include <numeric>
#include <set>

#include "catch.hpp"
#include "problems/sudoku/rule_blame.hpp"
#include "problems/sudoku/rule_encoder.hpp"
#include "problems/sudoku/scatter.hpp"
#include "problems/sudoku/setter.hpp"
#include "problems/sudoku/steps/step_check.hpp"
#include "sudoku_support.hpp"
#include "support.hpp"

namespace clausal::sudoku {
namespace {

CellList random_cells(Random& random, int size, std::size_t count) {
  CellList cells(static_cast<std::size_t>(size) * size);
  std::iota(cells.begin(), cells.end(), 0);
  random.shuffle(cells);
  cells.resize(count);
  return cells;
}

/// Well formed, and as odd as that allows: cells lie anywhere, and paths come back to them.
RuleSpec random_rule(const RuleKind& kind, int size, Random& random) {
  const auto up_to = [&](int most) { return 1 + static_cast<int>(random.below(most)); };
  RuleSpec spec{std::string(kind.name)};
  const int offset = up_to(size) - 1;
  const bool is_straight = kind.shape == Shape::Diagonal || kind.shape == Shape::RowOrColumn;
  const int slant = kind.shape == Shape::Diagonal ? 1 : 0;
  for (int row = 0; is_straight && row + slant * offset < size; ++row)
    spec.cells.push_back(row * size + offset + slant * row);
  if (kind.shape == Shape::Regions) spec.values = random_regions(Rules(size, false), random);
  if (kind.shape == Shape::Regions && random.coin()) spec.values[offset] = up_to(3) - 2;
  const std::map<Shape, int> counts = {{Shape::Cell, 1},           {Shape::Pair, 2},
                                       {Shape::Corner, 4},         {Shape::Area, up_to(size)},
                                       {Shape::TwoAreas, 2},       {Shape::Arrow, up_to(2)},
                                       {Shape::Path, 1 + up_to(3)}};
  if (counts.contains(kind.shape)) spec.cells = random_cells(random, size, counts.at(kind.shape));
  if (kind.shape == Shape::Path && random.below(4) == 0) spec.cells.push_back(spec.cells[0]);
  if (kind.shape == Shape::TwoAreas) spec.lines = {random_cells(random, size, 2)};
  if (kind.shape == Shape::Arrow) {
    spec.lines = {random_cells(random, size, 4 * spec.cells.size() - 1 - random.below(2))};
    spec.lines[0][0] = spec.cells.back();
  }
  if (kind.clue == Clue::Number || (kind.clue == Clue::OptionalNumber && random.below(4) > 0))
    spec.value = kind.is_sum ? up_to(size) + 2 * (std::ssize(spec.cells) - 1) : up_to(size - 1);
  if (kind.clue == Clue::Numeral) spec.value = 5;
  for (int left = up_to(3); kind.clue == Clue::Digits && left > 0; --left)
    spec.values.push_back(up_to(size));
  return spec;
}

Grid grid_of(std::string_view line) {
  Grid grid;
  for (const char digit : line) grid.push_back(digit == '.' ? 0 : digit - '0');
  return grid;
}

std::vector<Step> all_steps(Workbench& bench, const Grid& givens,
                            const StepSearch::Setting& setting) {
  std::vector<Step> steps;
  for (StepSearch search(bench, Sheet(bench.rules(), givens), setting);;
       search.go_on(steps.back())) {
    while (!search.advance()) continue;
    if (!search.step()) return steps;
    steps.push_back(*search.step());
  }
}

/// No step loses a solution, and together they fill every cell that is forced.
void require_sound_steps(Workbench& bench, const Grid& givens, const std::vector<Grid>& solutions) {
  Sheet sheet(bench.rules(), givens);
  for (const Step& step : all_steps(bench, givens, {solutions[0], solutions.size() == 1}))
    sheet.apply(step);
  for (int cell = 0; cell < 16; ++cell) {
    DigitSet possible = 0;
    for (const Grid& solution : solutions) possible |= only(solution[cell]);
    REQUIRE((std::popcount(possible) == 1 ? only(sheet.digits()[cell])
                                          : sheet.at(cell) & possible) == possible);
  }
}

}  // namespace

TEST_CASE("every kind of rule, alone or mixed, agrees with trying every grid",
          "[variants][random]") {
  std::size_t solvable = 0;
  const std::vector<std::uint64_t> seeds = testing::seeds(4 * rule_kinds().size());
  for (const std::uint64_t seed : seeds) {
    Random random(seed);
    std::vector<RuleSpec> specs = {
        random_rule(rule_kinds()[seed % rule_kinds().size()], 4, random)};
    const RuleKind& other =
        random.coin() ? kind_named("cage") : rule_kinds()[random.below(rule_kinds().size())];
    if (random.coin() && other.shape != Shape::Regions)
      specs.push_back(random_rule(other, 4, random));
    CAPTURE(seed, specs[0].kind, specs.back().kind);
    Workbench bench(Rules(4, specs));
    Grid givens(16);
    for (const int cell : random_cells(random, 4, 2))
      givens[cell] = 1 + static_cast<int>(random.below(4));
    const std::vector<Grid> expected = solutions_by_trial(bench.rules(), givens);
    REQUIRE(solutions_by_solver(bench.fresh_solver(), bench.rules(), givens) == expected);
    if (!expected.empty()) {
      ++solvable;
      require_sound_steps(bench, givens, expected);
      continue;
    }
    RuleBlame blame(bench.rules(), givens);
    while (!blame.advance()) continue;
    std::vector<std::size_t> spared = {3, bench.rules().list().size() - 1};
    for (const std::size_t place : blame.blamed()) std::erase(spared, place);
    REQUIRE(solutions_by_trial(bench.rules().muting(spared), givens).empty());
  }
  CHECK(solvable > seeds.size() / 4);
}

TEST_CASE("on larger grids, propagation accepts a full grid just if its rule holds",
          "[variants][random]") {
  for (const std::uint64_t seed : testing::seeds(24)) {
    CAPTURE(seed);
    Random random(seed);
    const int size = std::array{5, 7, 11}[seed % 3];
    const RuleKind& kind =
        kind_named(std::array{"cage", "little-killer", "sandwich", "arrow"}[seed % 4]);
    Grid grid(static_cast<std::size_t>(size) * size);
    for (int cell = 0; cell < size * size; ++cell)
      grid[cell] = (2 * (cell / size) + cell) % size + 1;
    const Rules classic(size, false);
    const std::vector<RuleSpec> drawn = scatter_rules(classic, grid, {kind}, random);
    RuleSpec spec = drawn.at(random.below(drawn.size()));
    const bool is_spoilt = seed % 8 >= 4;
    if (is_spoilt && spec.value) ++*spec.value;
    if (is_spoilt && !spec.value) spec.lines[0].push_back(random_cells(random, size, 1)[0]);
    const Rules rules(size, {spec});
    REQUIRE(rules.is_solution(grid, grid) == !is_spoilt);
    Cnf cnf(variable_count(rules));
    RuleEncoder encoder(rules, cnf);
    kind.add_clauses(spec, encoder);
    Solver solver;
    solver.add(cnf);
    const Sheet sheet(rules, grid);
    for (const Lit lit : AllLiterals(variable_count(rules))) {
      if (sheet.value(lit) == Value::True) solver.add({&lit, 1});
    }
    REQUIRE((solver.solve() == Status::Unsat) == is_spoilt);
    REQUIRE(solver.stats().conflicts <= 1);
  }
}

TEST_CASE("the search by bits finds the models that the solver does", "[variants][random]") {
  Workbench bench(Rules(4, false));
  for (const std::uint64_t seed : testing::seeds(60)) {
    CAPTURE(seed);
    Random random(seed);
    std::vector<Lit> facts(random.below(8));
    for (Lit& fact : facts) fact = Lit::of(random.below(64), random.coin());
    const auto agrees = [&](const Grid& grid) {
      return std::all_of(facts.begin(), facts.end(), [&](Lit fact) {
        const Placement at = placement(bench.rules(), fact);
        return (grid[at.cell] == at.digit) == fact.is_positive();
      });
    };
    const auto models = bench.cover_search()->find(facts, 300, 10'000);
    std::set<Grid> found;
    for (const Model& model : models.value()) found.insert(decode(bench.rules(), model, Grid(16)));
    REQUIRE(std::all_of(found.begin(), found.end(), agrees));
    REQUIRE(found.size() == models->size());
    REQUIRE(std::ssize(found) ==
            std::count_if(classic_grids().begin(), classic_grids().end(), agrees));
  }
  CHECK_FALSE(bench.cover_search()->find({}, 300, 5));
}

TEST_CASE("a step is refused if its picture does not prove it, even if it is true", "[variants]") {
  Workbench bench(Rules(4, false));
  const Sheet sheet(bench.rules(), grid_of("12..........3..4"));
  Step step{.title = "Naked pair", .removed = {{6, 3}}};
  step.mark({2, 3}, 3);
  CHECK(follows_from_picture(step, sheet, bench.pieces()));
  step.candidates.pop_back();
  CHECK_FALSE(follows_from_picture(step, sheet, bench.pieces()));
}

TEST_CASE("the setter makes a unique puzzle of its grade, with the rules that it drew",
          "[variants]") {
  const auto kinds =
      GENERATE(std::vector{"cage", "jigsaw"}, std::vector{"thermometer", "ratio", "quadruple"});
  Setter::Order order{4, {}, {}, Grade::Easy, 1};
  for (const char* kind : kinds) order.scatter.push_back(kind_named(kind));
  Setter setter(order);
  while (!setter.advance()) continue;
  const Setter::Made& made = setter.best().value();
  for (const char* kind : kinds) {
    const auto is_it = [&](const RuleSpec& spec) { return spec.kind == kind; };
    CHECK(std::any_of(made.rules.begin(), made.rules.end(), is_it));
  }
  Workbench bench(Rules(4, made.rules));
  const std::vector<Grid> solutions = solutions_by_trial(bench.rules(), made.givens);
  REQUIRE(solutions.size() == 1);
  for (const Step& step : all_steps(bench, made.givens, {solutions[0], true}))
    CHECK(step.grade == Grade::Easy);
}

}  // namespace clausal::sudoku
