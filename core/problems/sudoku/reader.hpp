#pragma once

#include <memory>
#include <string_view>
#include <variant>

#include "problems/sudoku/pencil_marks.hpp"
#include "problems/sudoku/rules.hpp"

namespace clausal::sudoku {

/// What a variant puzzle's file has beside its givens.
struct Variant {
  std::vector<RuleSpec> rules;
  std::string title;
  std::string author;
  std::string ruleset;
  /// A player's digits. Empty if there are none.
  Grid entries;
  /// The names of rules and drawings that are not known.
  std::vector<std::string> ignored;
};

struct Puzzle {
  enum class Form { Plain, Wrapped, Link, Hodoku, Candidates, Fpuzzles };

  int size = 0;
  Grid givens;
  /// The character for each digit, from 1 up, as the file writes them.
  std::string_view symbols;
  std::uint32_t line = 0;
  /// Empty unless the text has candidates. A solution must then obey them as well as `givens`.
  Marks marks = {};
  Form form = Form::Plain;
  /// Only with the form Fpuzzles.
  std::shared_ptr<const Variant> variant = {};
};

struct BadPuzzle {
  InputError error;
  /// Its first line, shortened if that is very long.
  std::string text;
};

struct Batch {
  using Entry = std::variant<Puzzle, BadPuzzle>;

  /// In the order of the text. At least one is a Puzzle.
  std::vector<Entry> entries;
  /// Titles, headers and the like, which were skipped.
  std::size_t prose_lines = 0;
  std::vector<Warning> warnings;
};

/// Reads the output of decode_text, in any of the forms that docs/formats.md lists.
/// Throws InputError.
std::vector<Puzzle> read_puzzles(std::string_view text);
/// The same, but it goes on after a bad puzzle, and throws only if it can read none.
Batch read_batch(std::string_view text);

/// One character per cell, with `.` for a blank.
std::string to_line(const Grid& grid, std::string_view symbols);

}  // namespace clausal::sudoku
