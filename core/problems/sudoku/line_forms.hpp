#pragma once

// Lines that hold a puzzle among other things: links, and the lines of HoDoKu's library.

#include <optional>

#include "problems/sudoku/text_rows.hpp"

namespace clausal::sudoku {

/// The digits in the line's first link, unless that is in a comment. Digits that are nearly a
/// puzzle count too, so that they get a message.
std::optional<TextRow> link_row(std::string_view line);

/// The part of that link which names a variant, such as "killer", or nothing.
std::string_view variant_in_link(std::string_view line);

/// `:technique:digits:puzzle:deleted candidates:…`, where `+` marks a digit that a player placed.
/// The later fields are the answer to an exercise, and no part of the puzzle.
std::optional<TextRow> hodoku_row(std::string_view line);

}  // namespace clausal::sudoku
