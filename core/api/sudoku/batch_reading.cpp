#include "api/sudoku/batch_reading.hpp"

#include <bit>
#include <map>

#include "api/common/conversions.hpp"
#include "api/common/understanding.hpp"
#include "formats/text.hpp"

namespace clausal::api {
namespace {

using PuzzleForm = sudoku::Puzzle::Form;

std::string words_for(PuzzleForm form) {
  switch (form) {
    case PuzzleForm::Plain:
      break;
    case PuzzleForm::Wrapped:
      return "joined from wrapped lines";
    case PuzzleForm::Link:
      return "from the digits of a link";
    case PuzzleForm::Hodoku:
      return "in HoDoKu's form, where digits with + count as filled";
    case PuzzleForm::Candidates:
      return "as a grid of candidates";
    case PuzzleForm::Fpuzzles:
      return "in the f-puzzles format";
  }
  return "";
}

std::string shape_of(int size) { return std::to_string(size) + "x" + std::to_string(size); }

std::string words_on(const sudoku::Variant& variant) {
  std::map<std::string, std::size_t> kinds;
  for (const sudoku::RuleSpec& rule : variant.rules) ++kinds[rule.kind];
  std::string words;
  for (const auto& [kind, count] : kinds) {
    words += (words.empty() ? "; its rules are " : ", ") + kind;
    if (count > 1) words += " (" + with_commas(count) + ")";
  }
  const auto entries = std::count_if(variant.entries.begin(), variant.entries.end(),
                                     [](int digit) { return digit != 0; });
  if (entries > 0) words += "; " + counted(entries, "digit") + " of a player left out";
  return variant.ruleset.empty() ? words : words + "; no rule is taken from its prose";
}

std::string sentence_on(const sudoku::Puzzle& puzzle) {
  std::size_t filled = 0;
  std::size_t eliminated = 0;
  for (std::size_t cell = 0; cell < puzzle.givens.size(); ++cell) {
    if (puzzle.givens[cell] != 0) {
      ++filled;
    } else if (!puzzle.marks.empty()) {
      eliminated += puzzle.size - std::popcount(puzzle.marks[cell]);
    }
  }
  std::string sentence =
      "a " + shape_of(puzzle.size) + " puzzle with " + counted(filled, "filled cell");
  if (eliminated > 0) sentence += " and " + counted(eliminated, "eliminated candidate");
  if (puzzle.size > 9)
    sentence +=
        std::string(", in the symbols ") + puzzle.symbols.front() + " to " + puzzle.symbols.back();
  if (puzzle.form != PuzzleForm::Plain) sentence += ", " + words_for(puzzle.form);
  return puzzle.variant ? sentence + words_on(*puzzle.variant) : sentence;
}

std::string sentence_on(const sudoku::Batch& batch) {
  if (batch.entries.size() == 1) return sentence_on(first_puzzle(batch));
  std::map<int, std::size_t> sizes;
  std::map<PuzzleForm, std::size_t> forms;
  std::size_t bad = 0;
  for (const sudoku::Batch::Entry& entry : batch.entries) {
    if (const auto* puzzle = std::get_if<sudoku::Puzzle>(&entry)) {
      ++sizes[puzzle->size];
      if (puzzle->form != PuzzleForm::Plain) ++forms[puzzle->form];
    } else {
      ++bad;
    }
  }
  std::string sentence;
  for (const auto& [size, count] : sizes)
    sentence += (sentence.empty() ? "" : ", ") + counted(count, "puzzle") + " of " + shape_of(size);
  for (const auto& [form, count] : forms)
    sentence += "; " + with_commas(count) + " " + words_for(form);
  if (bad > 0) sentence += "; " + with_commas(bad) + " more could not be read";
  return sentence;
}

contract::ParsedLine parsed_line_of(const sudoku::Batch::Entry& entry) {
  if (const auto* bad = std::get_if<sudoku::BadPuzzle>(&entry))
    return {bad->error.position().line, std::string("not read: ") + bad->error.what()};
  const auto& puzzle = std::get<sudoku::Puzzle>(entry);
  return {puzzle.line, puzzle.marks.empty() ? sudoku::to_line(puzzle.givens, puzzle.symbols)
                                            : sudoku::to_candidate_line(puzzle.marks)};
}

}  // namespace

const sudoku::Puzzle& first_puzzle(const sudoku::Batch& batch) {
  return std::get<sudoku::Puzzle>(*std::find_if(
      batch.entries.begin(), batch.entries.end(),
      [](const auto& entry) { return std::holds_alternative<sudoku::Puzzle>(entry); }));
}

contract::SudokuReading reading_of(const sudoku::Batch& batch,
                                   const contract::ShowingOptions& options) {
  contract::SudokuReading told;
  told.reading = sentence_on(batch);
  if (batch.prose_lines > 0)
    *told.reading += "; " + counted(batch.prose_lines, "line") + " of other text skipped";
  told.is_plain = batch.warnings.empty() &&
                  std::all_of(batch.entries.begin(), batch.entries.end(), [](const auto& entry) {
                    const auto* puzzle = std::get_if<sudoku::Puzzle>(&entry);
                    return puzzle != nullptr && puzzle->form == PuzzleForm::Plain;
                  });
  if (!batch.warnings.empty()) told.warnings = to_contract(batch.warnings);
  if (!options.parsed) return told;
  told.parsed =
      converted(std::span(batch.entries).first(std::min(batch.entries.size(), kMostShownLines)),
                parsed_line_of);
  told.parsed_count = batch.entries.size();
  return told;
}

}  // namespace clausal::api
