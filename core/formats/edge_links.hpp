#pragma once

// The signs that join the ends of an edge within one cell.

#include "formats/table.hpp"

namespace clausal {

/// The names in "a -- b -> c" and the like, or else the cell alone.
TableRow split_at_links(const Cell& cell);
/// The two names in "a-b", or else the cell alone.
TableRow split_at_hyphen(const Cell& cell);

}  // namespace clausal
