#pragma once

// Texts that pass for DIMACS CNF, but may be MaxSAT.

#include <optional>

#include "formats/dimacs.hpp"

namespace clausal {

/// Since 2022, WCNF has no header, and a line is a weight and a clause. Without hard clauses it is
/// valid DIMACS too. For a text with no header, this throws MayBeWcnf if its comments say that it
/// is such a file, and gives a warning if only its numbers suggest so.
std::optional<Warning> doubt_soft_clauses(std::string_view text, const Cnf& cnf);

}  // namespace clausal
