// The jobs that take either kind of board.

#include "api/job.hpp"
#include "api/queens/game.hpp"
#include "problems/queens/encoding.hpp"
#include "problems/queens/hint_search.hpp"
#include "problems/queens/placements.hpp"

namespace clausal::api {
namespace {

queens::Columns from_one(queens::Columns columns) {
  for (int& column : columns) ++column;
  return columns;
}

queens::Placements placements_of(const contract::QueensChoices& choices,
                                 SolutionSearch::Blame blame) {
  QueensGame game = queens_game_of(choices);
  return {std::move(game.board), blame, choices.amo, std::move(game.regions)};
}

class PlaceQueensJob : public Job<jobs::PlaceQueens> {
 public:
  explicit PlaceQueensJob(const Request& request)
      : placements_(placements_of(request, SolutionSearch::Blame::Wanted)) {}

  bool advance() override { return (event_ = placements_.advance()) != Event::Working; }

  Result result() override {
    if (event_ == Event::Solution)
      return {.status = Status::Sat, .columns = from_one(placements_.columns())};
    if (!placements_.search().is_impossible()) return {.status = Status::Unknown};
    const queens::Board blamed = placements_.blamed();
    return {.status = Status::Unsat,
            .blamed = contract::BlamedSquares{.queens = squares_from_one(blamed.queens),
                                              .blocked = squares_from_one(blamed.blocked),
                                              .minimal = event_ == Event::Finished}};
  }

 private:
  using Event = SolutionSearch::Event;

  queens::Placements placements_;
  Event event_ = Event::Working;
};

class CountQueensJob : public Job<jobs::CountQueens> {
 public:
  explicit CountQueensJob(const Request& request)
      : placements_(placements_of(request, SolutionSearch::Blame::NotWanted)),
        streams_(request.list) {}

  bool advance() override {
    const SolutionSearch::Event event = placements_.advance();
    if (event == SolutionSearch::Event::Solution) {
      const queens::Columns columns = placements_.columns();
      if (is_first_of_family(columns, placements_.board(), placements_.regions())) ++families_;
      if (streams_) emit({from_one(columns)});
    }
    return is_exact_ = event == SolutionSearch::Event::Finished;
  }

  Progress progress() const override {
    return {.count = placements_.search().found(), .up_to_symmetry = families_, .exact = is_exact_};
  }
  Result result() override { return progress(); }

 private:
  queens::Placements placements_;
  bool streams_;
  std::uint64_t families_ = 0;
  bool is_exact_ = false;
};

class QueensHintJob : public Job<jobs::FindQueensHint> {
 public:
  explicit QueensHintJob(const QueensGame& game) : search_(game.board, game.regions) {}

  bool advance() override { return search_.advance(); }

  Result result() override {
    if (!search_.hint()) return {.status = search_.status()};
    const queens::Hint& hint = *search_.hint();
    return {.status = search_.status(),
            .hint = contract::QueensHint{.technique = hint.technique,
                                         .title = hint.title,
                                         .look = hint.look,
                                         .sentence = hint.sentence,
                                         .move = hint.move,
                                         .area = squares_from_one(hint.area),
                                         .related = squares_from_one(hint.related),
                                         .spots = squares_from_one(hint.spots),
                                         .chain = squares_from_one(hint.chain),
                                         .placed = squares_from_one(hint.placed),
                                         .crossed = squares_from_one(hint.crossed),
                                         .cleared = squares_from_one(hint.cleared)}};
  }

 private:
  queens::HintSearch search_;
};

}  // namespace

Started<jobs::PlaceQueens> jobs::PlaceQueens::start(Request&& request) {
  return std::make_unique<PlaceQueensJob>(request);
}

Started<jobs::CountQueens> jobs::CountQueens::start(Request&& request) {
  return std::make_unique<CountQueensJob>(request);
}

Started<jobs::FindQueensHint> jobs::FindQueensHint::start(Request&& request) {
  return std::make_unique<QueensHintJob>(queens_game_of(request));
}

Started<jobs::EncodeQueens> jobs::EncodeQueens::start(Request&& request) {
  const QueensGame game = queens_game_of(request);
  return finished<EncodeQueens>(
      describe(queens::encode(game.board, request.amo, game.regions), request.dimacs));
}

}  // namespace clausal::api
