// The jobs that are only about boards with regions.

#include "api/job.hpp"
#include "api/queens/game.hpp"
#include "formats/text.hpp"
#include "formats/text_decoding.hpp"
#include "problems/queens/generator.hpp"
#include "problems/queens/reader.hpp"
#include "problems/queens/solution_count.hpp"

namespace clausal::api {
namespace {

class CountRegionsJob : public Job<jobs::CountRegions> {
 public:
  CountRegionsJob(const QueensGame& game, AtMostOne style)
      : count_(game.board, game.regions, style) {}

  bool advance() override { return count_.advance(); }
  Progress progress() const override {
    return {.count = count_.count(), .exact = count_.is_exact()};
  }
  Result result() override { return progress(); }

 private:
  queens::SolutionCount count_;
};

class GenerateRegionsJob : public Job<jobs::GenerateRegions> {
 public:
  explicit GenerateRegionsJob(const Request& request)
      : size_(request.size), generator_(request.size, request.seed) {}

  bool advance() override { return is_done_ = generator_.advance(); }
  Result result() override {
    if (!is_done_) return {};
    return {.regions = queens::to_letters(size_, generator_.regions())};
  }

 private:
  int size_;
  queens::Generator generator_;
  bool is_done_ = false;
};

}  // namespace

Started<jobs::CountRegions> jobs::CountRegions::start(Request&& request) {
  return std::make_unique<CountRegionsJob>(queens_game_of(request), request.amo);
}

Started<jobs::GenerateRegions> jobs::GenerateRegions::start(Request&& request) {
  return std::make_unique<GenerateRegionsJob>(request);
}

Started<jobs::ReadRegions> jobs::ReadRegions::start(Request&& request) {
  queens::require_short_text(request.input.size());
  const queens::RegionsFile file = queens::read_regions(decode_text(std::move(request.input)));
  Result result;
  result.reading = "a board of " + counted(file.size, "row") + " with " +
                   counted(queens::region_count(file.regions), "region");
  result.regions = queens::to_letters(file.size, file.regions);
  result.warnings = to_contract(file.warnings);
  return finished<ReadRegions>(std::move(result));
}

}  // namespace clausal::api
