// The jobs that serve a player: checking, hints, explanations, and the rules in words.

#include "api/sudoku/fpuzzles/format.hpp"
#include "api/sudoku/steps.hpp"
#include "problems/sudoku/steps/mistakes.hpp"

namespace clausal::api {
namespace {

sudoku::Play sudoku_play_of(const contract::SudokuPlay& given, const sudoku::Rules& rules) {
  sudoku::Play play{given.cells, given.cells, std::vector<sudoku::DigitSet>(given.cells.size())};
  if (!given.entries.empty()) rules.require_fits(given.entries);
  const auto is_mask = [&](std::uint64_t mask) {
    return mask <= sudoku::digits_up_to(rules.size());
  };
  if (!given.marks.empty() && (given.marks.size() != play.marks.size() ||
                               !std::all_of(given.marks.begin(), given.marks.end(), is_mask)))
    throw std::invalid_argument("expected marks with a mask of the grid's digits for each cell");
  std::copy(given.marks.begin(), given.marks.end(), play.marks.begin());
  for (std::size_t cell = 0; cell < given.entries.size(); ++cell) {
    if (play.givens[cell] == 0) play.digits[cell] = given.entries[cell];
  }
  return play;
}

std::vector<std::vector<int>> sudoku_peers_of(const sudoku::Rules& rules) {
  std::vector<std::vector<int>> peers(rules.cell_count());
  for (int cell = 0; cell < rules.cell_count(); ++cell) peers[cell] = rules.peers(cell);
  return peers;
}

/// Solves the givens, and then compares the player's work with them.
class SudokuChecker {
 public:
  explicit SudokuChecker(const contract::SudokuPlay& given)
      : board(given), play(sudoku_play_of(given, board.rules())) {}

  bool advance() {
    if (!board.solve()) return false;
    if (board.solutions().empty()) return is_done_ = true;
    if (!search) search.emplace(board.bench(), play, board.solutions());
    return is_done_ = search->advance();
  }

  contract::SudokuCheck check() const {
    const sudoku::Rules& rules = board.rules();
    contract::SudokuCheck check{
        .status = is_done_ ? board.verdict() : contract::SudokuStatus::Unknown,
        .is_solved = rules.is_solution(play.digits, play.givens),
        .clashes = clashes(rules, play.digits),
        .masks = naturals(sudoku::Sheet(rules, play.digits).candidates())};
    if (!search) return check;
    check.mistakes = converted(search->mistakes(), [](const sudoku::Mistake& mistake) {
      return contract::SudokuMistake{mistake.at.cell, mistake.at.digit,   mistake.is_entry,
                                     mistake.look,    mistake.look_cells, mistake.sentence,
                                     mistake.move};
    });
    return check;
  }

  SudokuBoard board;
  sudoku::Play play;
  std::optional<sudoku::MistakeSearch> search;

 private:
  bool is_done_ = false;
};

class CheckSudokuJob : public Job<jobs::CheckSudoku> {
 public:
  explicit CheckSudokuJob(const Request& request) : checker_(request) {}

  bool advance() override { return checker_.advance(); }
  Result result() override { return checker_.check(); }

 private:
  SudokuChecker checker_;
};

class AdviseSudokuJob : public Job<jobs::AdviseSudoku> {
 public:
  explicit AdviseSudokuJob(const Request& request) : checker_(request) {}

  bool advance() override {
    if (steps_) return is_done_ = steps_->advance();
    if (!checker_.advance()) return false;
    if (!checker_.search || !checker_.search->mistakes().empty()) return is_done_ = true;
    const SudokuBoard& board = checker_.board;
    steps_.emplace(
        board.bench(), sudoku::Sheet(board.rules(), checker_.play.digits, checker_.play.marks),
        sudoku::StepSearch::Setting{checker_.search->solution(), board.solutions().size() == 1});
    return false;
  }

  Result result() override {
    Result advice{checker_.check()};
    // Without a step, any other status would say that nothing is forced.
    if (!is_done_) advice.status = contract::SudokuStatus::Unknown;
    if (steps_ && steps_->step()) advice.step = to_contract(*steps_->step(), checker_.board);
    return advice;
  }

 private:
  SudokuChecker checker_;
  std::optional<sudoku::StepSearch> steps_;
  bool is_done_ = false;
};

class ExplainSudokuJob : public Job<jobs::ExplainSudoku> {
 public:
  explicit ExplainSudokuJob(const Request& request) : board_(request) {}

  bool advance() override {
    if (!board_.solve()) return false;
    if (board_.solutions().empty()) return is_complete_ = true;
    if (!explainer_) explainer_.emplace(board_);
    return is_complete_ = explainer_->advance();
  }

  Progress progress() const override { return {explainer_ ? explainer_->steps.size() : 0}; }

  Result result() override {
    Result result{.status = board_.verdict(),
                  .complete = is_complete_,
                  .masks = naturals(sudoku::Sheet(board_.rules(), board_.grid()).candidates()),
                  .peers = sudoku_peers_of(board_.rules())};
    if (explainer_) result.steps = std::move(explainer_->steps);
    if (is_complete_ && board_.solutions().size() == 1) result.grade = explainer_->grade;
    return result;
  }

 private:
  SudokuBoard board_;
  std::optional<Explainer> explainer_;
  bool is_complete_ = false;
};

}  // namespace

Started<jobs::CheckSudoku> jobs::CheckSudoku::start(Request&& request) {
  return std::make_unique<CheckSudokuJob>(request);
}

Started<jobs::AdviseSudoku> jobs::AdviseSudoku::start(Request&& request) {
  return std::make_unique<AdviseSudokuJob>(request);
}

Started<jobs::ExplainSudoku> jobs::ExplainSudoku::start(Request&& request) {
  return std::make_unique<ExplainSudokuJob>(request);
}

Started<jobs::DescribeSudoku> jobs::DescribeSudoku::start(Request&& request) {
  const sudoku::Rules rules(request.size, rules_of(request));
  const auto text_of = [&](const contract::SudokuRule& rule) {
    return contract::SudokuRuleText{rules.name_of(spec_of(rule)),
                                    std::string(sudoku::kind_named(rule.kind).sentence) + "."};
  };
  return finished<DescribeSudoku>({converted(request.rules, text_of), sudoku_peers_of(rules)});
}

Started<jobs::ExportSudoku> jobs::ExportSudoku::start(Request&& request) {
  const sudoku::Rules rules(request.size, rules_of(request));
  rules.require_fits(request.cells);
  sudoku::Variant credits;
  credits.title = request.title.value_or("");
  credits.author = request.author.value_or("");
  credits.ruleset = request.ruleset.value_or("");
  credits.ignored = request.ignored.value_or(std::vector<std::string>());
  return finished<ExportSudoku>({fpuzzles::write_puzzle(rules, request.cells, credits)});
}

}  // namespace clausal::api
