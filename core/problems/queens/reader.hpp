#pragma once

#include <string_view>

#include "cnf/input_error.hpp"
#include "problems/queens/regions.hpp"

namespace clausal::queens {

struct RegionsFile {
  int size = 0;
  Regions regions;
  std::vector<Warning> warnings;
};

/// Throws InputError if a text of this length is past the limit for a board.
void require_short_text(std::size_t bytes);

/// Reads rows of letters, numbers, coloured squares or names. Letters keep their regions, and other
/// symbols get the free letters. `text` is decoded. Throws InputError.
RegionsFile read_regions(std::string_view text);

}  // namespace clausal::queens
