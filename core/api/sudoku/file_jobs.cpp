// The jobs that take a text of puzzles.

#include "api/input/source.hpp"
#include "api/sudoku/batch_reading.hpp"
#include "api/sudoku/fpuzzles/format.hpp"
#include "api/sudoku/steps.hpp"

namespace clausal::api {
namespace {

contract::SudokuVerdict verdict_on(const sudoku::BadPuzzle& bad) {
  const auto [line, column] = bad.error.position();
  return {.status = contract::SudokuStatus::Unknown,
          .line = line,
          .error = contract::Failure{contract::FailureKind::Input, bad.error.code(),
                                     bad.error.what(), line, column},
          .text = bad.text};
}

contract::SudokuReading reading_with_doubt(const sudoku::Batch& batch, const Source& source,
                                           const contract::ShowingOptions& options) {
  contract::SudokuReading reading = reading_of(batch, options);
  if (!source.has_doubt()) return reading;
  if (!reading.warnings) reading.warnings.emplace();
  source.tell(reading, *reading.warnings);
  reading.is_plain = false;
  return reading;
}

void tell_variant(contract::SudokuFile& file, const sudoku::Variant& variant) {
  file.rules = to_contract(variant.rules);
  if (!variant.title.empty()) file.title = variant.title;
  if (!variant.author.empty()) file.author = variant.author;
  if (!variant.ruleset.empty()) file.ruleset = variant.ruleset;
  if (!variant.entries.empty()) file.entries = variant.entries;
  if (!variant.ignored.empty()) file.ignored = variant.ignored;
}

class SolveSudokusJob : public Job<jobs::SolveSudokus> {
 public:
  SolveSudokusJob(const Source& source, const Request& request)
      : batch_(source.read(fpuzzles::read_any_sudokus)),
        reading_(reading_with_doubt(batch_, source, request)),
        rules_(rules_of(request)),
        exclusion_(request.amo),
        explains_(request.explain) {}

  bool advance() override {
    const sudoku::Batch::Entry& entry = batch_.entries[solved_];
    if (const auto* bad = std::get_if<sudoku::BadPuzzle>(&entry)) {
      emit(verdict_on(*bad));
      ++unreadable_;
      return ++solved_ == batch_.entries.size();
    }
    const auto& puzzle = std::get<sudoku::Puzzle>(entry);
    if (!board_)
      board_.emplace(puzzle.size, rules_for(puzzle), puzzle.givens, exclusion_, puzzle.marks);
    if (!board_->solve()) return false;
    if (explains_ && !board_->solutions().empty()) {
      if (!explainer_) explainer_.emplace(*board_);
      if (!explainer_->advance()) return false;
    }
    emit(verdict_of(puzzle));
    explainer_.reset();
    board_.reset();
    return ++solved_ == batch_.entries.size();
  }

  Progress progress() const override { return {.solved = solved_, .total = batch_.entries.size()}; }
  Result result() override { return {progress(), std::move(reading_), unreadable_}; }

 private:
  std::vector<sudoku::RuleSpec> rules_for(const sudoku::Puzzle& puzzle) const {
    std::vector<sudoku::RuleSpec> rules = rules_;
    if (puzzle.variant)
      rules.insert(rules.begin(), puzzle.variant->rules.begin(), puzzle.variant->rules.end());
    return rules;
  }

  contract::SudokuVerdict verdict_of(const sudoku::Puzzle& puzzle) {
    contract::SudokuVerdict verdict{.status = board_->verdict(),
                                    .puzzle = sudoku::to_line(puzzle.givens, puzzle.symbols),
                                    .line = puzzle.line};
    if (!board_->solutions().empty())
      verdict.solution = sudoku::to_line(board_->solutions()[0], puzzle.symbols);
    if (!puzzle.marks.empty()) verdict.candidates = sudoku::to_candidate_line(puzzle.marks);
    if (puzzle.variant && !puzzle.variant->ignored.empty())
      verdict.ignored = puzzle.variant->ignored;
    if (explains_)
      verdict.steps =
          explainer_ ? std::move(explainer_->steps) : std::vector<contract::SudokuStep>();
    if (explains_ && board_->solutions().size() == 1) verdict.grade = explainer_->grade;
    return verdict;
  }

  sudoku::Batch batch_;
  contract::SudokuReading reading_;
  std::vector<sudoku::RuleSpec> rules_;
  AtMostOne exclusion_;
  bool explains_;
  std::size_t solved_ = 0;
  std::uint64_t unreadable_ = 0;
  std::optional<SudokuBoard> board_;
  std::optional<Explainer> explainer_;
};

}  // namespace

Started<jobs::SolveSudokus> jobs::SolveSudokus::start(Request&& request) {
  return std::make_unique<SolveSudokusJob>(Source(std::move(request.input), request), request);
}

Started<jobs::ReadSudoku> jobs::ReadSudoku::start(Request&& request) {
  const Source source(std::move(request.input), request);
  const sudoku::Batch batch = source.read(fpuzzles::read_any_sudokus);
  Result file{reading_with_doubt(batch, source, request)};
  // Programs compare what is returned for plain text.
  if (*file.is_plain && !request.parsed) file = {};
  const sudoku::Puzzle& first = first_puzzle(batch);
  file.count = batch.entries.size();
  file.size = first.size;
  file.cells = first.givens;
  if (!first.marks.empty()) file.masks = naturals(first.marks);
  if (first.variant) tell_variant(file, *first.variant);
  return finished<ReadSudoku>(std::move(file));
}

}  // namespace clausal::api
