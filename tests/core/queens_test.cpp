// The game with regions, and the hints for both games, against brute force.

#include <numeric>
#include <set>

#include "catch.hpp"
#include "problems/queens/generator.hpp"
#include "problems/queens/hint_search.hpp"
#include "problems/queens/solution_count.hpp"
#include "problems/queens/step_check.hpp"
#include "support.hpp"

namespace clausal::queens {
namespace {

using Solutions = std::set<Columns>;

Solutions by_brute_force(const Board& board, const Regions& regions) {
  Solutions solutions;
  Columns columns(board.size);
  std::iota(columns.begin(), columns.end(), 0);
  do {
    if (is_solution(columns, board, regions)) solutions.insert(columns);
  } while (std::next_permutation(columns.begin(), columns.end()));
  return solutions;
}

Regions generated_regions(int size, std::uint64_t seed) {
  Generator generator(size, seed);
  while (!generator.advance()) continue;
  return generator.regions();
}

/// Stripes, some of whose squares have gone to any region, perhaps to one too many.
Regions smudged_stripes(int size, Random& random) {
  Regions regions(size * size);
  for (int square = 0; square < size * size; ++square)
    regions[square] = random.coin() ? square / size : static_cast<int>(random.below(size));
  if (random.below(10) == 0) regions[0] = size;
  return regions;
}

Board with_random_marks(int size, Random& random) {
  Board board{size, {}, {}};
  for (std::uint32_t left = random.below(6); left > 0; --left) {
    const auto square = static_cast<int>(random.below(size * size));
    (random.below(3) == 0 ? board.queens : board.blocked).push_back({square / size, square % size});
  }
  return board;
}

std::optional<Hint> hint_on(const Board& board, const Regions& regions) {
  HintSearch search(board, regions);
  while (!search.advance()) continue;
  return search.hint();
}

void make_move(const Hint& hint, Board& board) {
  for (const Square square : hint.cleared) {
    const auto is_it = [&](Square mark) {
      return mark.row == square.row && mark.column == square.column;
    };
    REQUIRE(std::erase_if(board.queens, is_it) + std::erase_if(board.blocked, is_it) > 0);
  }
  board.queens.insert(board.queens.end(), hint.placed.begin(), hint.placed.end());
  board.blocked.insert(board.blocked.end(), hint.crossed.begin(), hint.crossed.end());
}

const Regions kQuarters = from_letters({"AABB", "AABB", "CCDD", "CCDD"});

}  // namespace

TEST_CASE("the rules of the game with regions refuse each kind of fault") {
  const Board empty{5, {}, {}};
  const Regions stripes = from_letters({"AAAAA", "BBBBB", "CCCCC", "DDDDD", "EEEEE"});
  CHECK(is_solution({1, 4, 2, 0, 3}, empty, stripes));
  CHECK(is_solution({1, 3, 0, 2}, Board{4, {}, {}}, kQuarters));
  CHECK_FALSE(is_solution({0, 1, 4, 2, 3}, empty, stripes));
  CHECK_FALSE(is_solution({0, 2, 0, 3, 1}, empty, stripes));
  for (const char* last : {"EEEDE", "EEEEF", "DDDDD"})
    CHECK_FALSE(is_solution({1, 4, 2, 0, 3}, empty,
                            from_letters({"AAAAA", "BBBBB", "CCCCC", "DDDDD", last})));
}

TEST_CASE("boards with regions are listed and counted as by brute force", "[random]") {
  for (const std::uint64_t seed : testing::seeds(40)) {
    INFO("seed " << seed);
    Random random(seed);
    const auto size = static_cast<int>(seed % 8 == 0 ? 1 + random.below(3) : 4 + random.below(3));
    const Regions regions = smudged_stripes(size, random);
    const Board board = with_random_marks(size, random);
    const Solutions expected = by_brute_force(board, regions);

    Placements placements(board, SolutionSearch::Blame::Wanted, static_cast<AtMostOne>(seed % 6),
                          regions);
    Solutions found;
    using Event = SolutionSearch::Event;
    for (Event event = Event::Working; event != Event::Finished; event = placements.advance()) {
      if (event == Event::Solution) found.insert(placements.columns());
    }
    REQUIRE(found == expected);
    if (found.empty()) REQUIRE(by_brute_force(placements.blamed(), regions).empty());

    SolutionCount count(board, regions);
    while (!count.advance()) continue;
    REQUIRE(count.is_exact());
    REQUIRE(count.count() == expected.size());
  }
}

TEST_CASE("stripes have as many solutions as there are ways to place kings") {
  Regions stripes(100);
  for (int square = 0; square < 100; ++square) stripes[square] = square / 10;
  SolutionCount count({10, {}, {}}, stripes);
  while (!count.advance()) continue;
  CHECK(count.count() == 479'306);  // Hertzsprung's problem.
}

TEST_CASE("hints mend mistakes, lose no solution, and lead to the end", "[random]") {
  for (const std::uint64_t seed : testing::seeds(9)) {
    INFO("seed " << seed);
    Random random(seed);
    const int size = 5;
    const Regions regions = seed % 3 == 0   ? Regions()
                            : seed % 3 == 1 ? generated_regions(size, seed)
                                            : smudged_stripes(size, random);
    Board board = with_random_marks(size, random);
    Solutions before = by_brute_force(board, regions);
    while (const std::optional<Hint> hint = hint_on(board, regions)) {
      INFO(hint->sentence);
      REQUIRE(hint->cleared.size() == (before.empty() ? 1 : 0));
      make_move(*hint, board);
      const Solutions after = by_brute_force(board, regions);
      if (hint->technique == Technique::Choice) {
        REQUIRE((!after.empty() && after != before));
      } else if (!before.empty()) {
        REQUIRE(after == before);
      }
      before = after;
    }
    REQUIRE(before.size() == (by_brute_force({size, {}, {}}, regions).empty() ? 0 : 1));
  }
}

TEST_CASE("a hint is the simplest step, in a player's words") {
  const auto sentence = [](const std::vector<std::string>& rows,
                           const std::vector<Square>& queens = {}) {
    return hint_on({static_cast<int>(rows.size()), queens, {}}, from_letters(rows))->sentence;
  };
  CHECK_THAT(sentence({"BABB", "BBBB", "CCDD", "CCDD"}),
             Catch::StartsWith("Region A needs a queen"));
  CHECK_THAT(sentence({"AABB", "BBBB", "CCDD", "CCDD"}),
             Catch::StartsWith("All that is left of region A lies in row 1."));
  CHECK_THAT(sentence({"AACBB", "AACBB", "DDCCC", "DDEEC", "DDDEE"}),
             Catch::StartsWith("All that is left of regions A and B lies in rows 1 and 2."));
  CHECK(sentence({"AABB", "AABB", "CCDD", "CCDD"}, {{0, 1}, {1, 2}}) ==
        "Two queens touch at a corner.");
  CHECK_THAT(sentence({"AABB", "AABB", "CCDD", "CCDD"}, {{0, 0}}),
             Catch::StartsWith("No solution has a queen in row 1, column 1."));
}

TEST_CASE("of queens that are wrong only together, the latest is taken back") {
  CHECK(hint_on({8, {{0, 0}, {1, 2}}, {}}, {})->move == "Take the queen off row 2, column 3.");
  CHECK(hint_on({8, {{1, 2}, {0, 0}}, {}}, {})->move == "Take the queen off row 1, column 1.");
}

TEST_CASE("the check of a step refuses a right move for a wrong reason") {
  // No solution has a queen in the corner, but region A alone does not show that.
  Step step{.technique = Technique::NoRoom, .reason = {{8}, {}}, .crossed = Squares().set(0)};
  CHECK(testing::decide(denial_of(step, {4, {}, {}}, kQuarters)).status == Status::Sat);
  // Region A is in rows 1 and 2, not in the first alone.
  const Step confined{
      .technique = Technique::RegionInLine, .reason = {{8}, {0}}, .crossed = Squares().set(3)};
  CHECK_FALSE(is_refuted_by_counting(denial_of(confined, {4, {}, {}}, kQuarters),
                                     Layout(4, kQuarters), confined));
  step.technique = Technique::Search;
  CHECK(testing::decide(denial_of(step, {4, {}, {}}, kQuarters)).status == Status::Unsat);
}

TEST_CASE("many regions in as many rows are seen by counting, where a search would never end") {
  constexpr int kSize = 22;
  Regions halves(kSize * kSize);
  for (int square = 0; square < kSize * kSize; ++square)
    halves[square] = square % kSize / 2 + (square + 1 < kSize * kSize / 2 ? 0 : kSize / 2);
  const Board empty{kSize, {}, {}};
  CHECK(hint_on(empty, halves)->title == "11 regions in 11 rows");
  CHECK(hint_on({kSize, {{kSize / 2 - 1, kSize - 1}}, {}}, halves)->title == "Mistake");
}

TEST_CASE("generated boards have one solution, and connected regions", "[random]") {
  for (const std::uint64_t seed : testing::seeds(6)) {
    INFO("seed " << seed);
    const auto size = static_cast<int>(4 + seed % 3);
    const Regions regions = generated_regions(size, seed);
    REQUIRE(by_brute_force({size, {}, {}}, regions).size() == 1);
    for (int square = 0; square < size * size; ++square) {
      const auto area =
          static_cast<std::size_t>(std::count(regions.begin(), regions.end(), regions[square]));
      REQUIRE(area >= 2);
      REQUIRE(piece_of(size, regions, square).size() == area);
    }
  }
}

}  // namespace clausal::queens
