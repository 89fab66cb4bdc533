#pragma once

#include <string_view>
#include <vector>

#include "cnf/input_error.hpp"

namespace clausal::queens {

/// The variation selector that some keyboards put after a coloured square.
constexpr std::string_view kAskForEmoji = "\xEF\xB8\x8F";

/// Each is a view into the text.
using Cells = std::vector<std::string_view>;

/// Finds the square of cells in a text, with at most kMaxRegions rows, or throws InputError. What
/// stands before and after it gets a warning.
std::vector<Cells> find_grid(std::string_view text, std::vector<Warning>& warnings);

/// Whether the cell is a single character, in the sense of an emoji with its modifiers.
bool is_one_character(std::string_view cell);

}  // namespace clausal::queens
