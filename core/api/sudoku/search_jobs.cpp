// The jobs that search for a grid's solutions, or for a puzzle.

#include "api/sudoku/board.hpp"
#include "problems/sudoku/candidates.hpp"
#include "problems/sudoku/generator.hpp"
#include "problems/sudoku/hint.hpp"
#include "problems/sudoku/rule_blame.hpp"
#include "problems/sudoku/setter.hpp"

namespace clausal::api {
namespace {

class SudokuSolutionsJob : public Job<jobs::FindSudokuSolutions> {
 public:
  explicit SudokuSolutionsJob(const Request& request)
      : board_(request),
        limit_(std::max<std::uint64_t>(2, request.limit)),
        keep_(request.keep),
        has_rules_(!request.rules.empty()) {}

  bool advance() override {
    if (rule_blame_) return is_complete_ = rule_blame_->advance();
    const SolutionSearch::Event event = board_.advance(has_rules_ ? SolutionSearch::Blame::NotWanted
                                                                  : SolutionSearch::Blame::Wanted);
    if (event == SolutionSearch::Event::Solution) {
      sudoku::Grid solution = board_.solution();
      if (solutions_.size() < keep_) solutions_.push_back(std::move(solution));
    }
    const bool is_finished = event == SolutionSearch::Event::Finished;
    if (is_finished && board_.found() == 0 && has_rules_)
      rule_blame_.emplace(board_.rules(), board_.grid());
    is_complete_ = is_finished && !rule_blame_;
    if (is_complete_ && !solutions_.empty() && board_.found() == 1)
      board_.bench().last_solved = {board_.grid(), solutions_};
    return is_complete_ || board_.found() == limit_;
  }

  Progress progress() const override {
    return {.status = board_.status(is_complete_), .count = board_.found()};
  }

  Result result() override {
    Result result{progress()};
    result.complete = is_complete_;
    result.solutions = std::move(solutions_);
    result.blamed = rule_blame_ ? rule_blame_->cells() : board_.blamed_cells();
    if (rule_blame_) result.blamed_rules = board_.as_requested(rule_blame_->blamed());
    return result;
  }

 private:
  SudokuBoard board_;
  std::uint64_t limit_;
  std::uint64_t keep_;
  bool has_rules_;
  std::vector<sudoku::Grid> solutions_;
  std::optional<sudoku::RuleBlame> rule_blame_;
  bool is_complete_ = false;
};

void add_findings(contract::SudokuCandidates& result, const sudoku::Candidates& candidates) {
  result.masks = naturals(candidates.masks());
}

void add_findings(contract::SudokuHintResult& result, const sudoku::HintSearch& search) {
  if (!search.hint()) return;
  const sudoku::Hint& hint = *search.hint();
  result.hint = {.reasoning = hint.reasoning,
                 .cell = hint.placement.cell,
                 .digit = hint.placement.digit,
                 .sentence = hint.sentence,
                 .clause_cells = hint.clause_cells,
                 .causes = hint.causes};
  for (const auto [cell, digit] : hint.chain) result.hint->chain.push_back({cell, digit});
}

/// Finds a solution, and then runs `Task`, which needs there to be one.
template <typename Declared, typename Task>
class SolvableGridJob : public Job<Declared> {
 public:
  explicit SolvableGridJob(const contract::Sudoku& given) : board_(given) {}

  bool advance() override {
    if (task_) return is_done_ = task_->advance();
    const SolutionSearch::Event event = board_.advance(SolutionSearch::Blame::NotWanted);
    if (event == SolutionSearch::Event::Solution)
      task_.emplace(board_.bench(), board_.grid(), board_.solution());
    return is_done_ = event == SolutionSearch::Event::Finished;
  }

  typename Declared::Result result() override {
    typename Declared::Result result;
    result.status = !is_done_ ? Status::Unknown : task_ ? Status::Sat : Status::Unsat;
    if (is_done_ && task_) add_findings(result, *task_);
    return result;
  }

 private:
  SudokuBoard board_;
  std::optional<Task> task_;
  bool is_done_ = false;
};

class GenerateSudokuJob : public Job<jobs::GenerateSudoku> {
 public:
  explicit GenerateSudokuJob(const Request& request)
      : generator_(sudoku::Rules(request.size, rules_of(request)), request.difficulty,
                   request.seed) {}

  bool advance() override { return generator_.advance(); }
  Progress progress() const override { return {static_cast<std::uint64_t>(generator_.attempts())}; }

  Result result() override {
    Result result{.attempts = progress().attempts};
    if (generator_.puzzle().empty()) return result;
    result.cells = generator_.puzzle();
    result.difficulty = generator_.difficulty();
    return result;
  }

 private:
  sudoku::Generator generator_;
};

class SetSudokuJob : public Job<jobs::GenerateSudoku> {
 public:
  explicit SetSudokuJob(const Request& request)
      : setter_({request.size, rules_of(request),
                 converted(request.scatter,
                           [](const std::string& name) { return sudoku::kind_named(name); }),
                 request.grade.value_or(sudoku::Grade::Medium), request.seed}),
        scatters_(!request.scatter.empty()) {}

  bool advance() override { return setter_.advance(); }
  Progress progress() const override { return {static_cast<std::uint64_t>(setter_.attempts())}; }

  Result result() override {
    Result result{.attempts = progress().attempts};
    if (!setter_.best()) return result;
    result.cells = setter_.best()->givens;
    result.grade = setter_.best()->grade;
    if (scatters_) result.rules = to_contract(setter_.best()->rules);
    return result;
  }

 private:
  sudoku::Setter setter_;
  bool scatters_;
};

}  // namespace

Started<jobs::FindSudokuSolutions> jobs::FindSudokuSolutions::start(Request&& request) {
  return std::make_unique<SudokuSolutionsJob>(request);
}

Started<jobs::FindSudokuCandidates> jobs::FindSudokuCandidates::start(Request&& request) {
  return std::make_unique<SolvableGridJob<FindSudokuCandidates, sudoku::Candidates>>(request);
}

Started<jobs::FindSudokuHint> jobs::FindSudokuHint::start(Request&& request) {
  return std::make_unique<SolvableGridJob<FindSudokuHint, sudoku::HintSearch>>(request);
}

Started<jobs::GenerateSudoku> jobs::GenerateSudoku::start(Request&& request) {
  if (request.grade || !request.scatter.empty()) return std::make_unique<SetSudokuJob>(request);
  return std::make_unique<GenerateSudokuJob>(request);
}

}  // namespace clausal::api
