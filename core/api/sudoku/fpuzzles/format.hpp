#pragma once

// The JSON of f-puzzles, and the links of f-puzzles and SudokuPad. docs/sudoku.md describes them.

#include "api/sudoku/fpuzzles/document.hpp"

namespace clausal::api::fpuzzles {

/// Reads these formats, or else the plain ones. Throws InputError.
sudoku::Batch read_any_sudokus(std::string_view text);

/// Fills the document's `variant` and `warnings` too.
sudoku::Puzzle read_puzzle(Document& document);
/// After the rules have been read: warns of whatever else may be a rule.
void look_for_other_rules(Document& document);
void look_for_rules_in_prose(Document& document);

/// An empty `ruleset` is written from the rules. Throws std::invalid_argument above 16x16.
std::string write_puzzle(const sudoku::Rules& rules, const sudoku::Grid& givens,
                         const sudoku::Variant& credits);

}  // namespace clausal::api::fpuzzles
