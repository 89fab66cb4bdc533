#pragma once

#include "formats/dimacs.hpp"

namespace clausal {

/// Reads clauses as students write them: `p ∨ ¬q`, `p | !q` or `{p, ~q}`. Variables are numbered in
/// alphabetical order. Throws InputError.
DimacsFile read_named_clauses(std::string_view text);
/// Throws InputError for a text that is past the limit.
void require_named_clauses_size(std::string_view text);

enum class Naming {
  /// There is a bare number, as in DIMACS, or no name.
  None,
  Bare,
  /// Names, and signs of logic between them.
  WithLogic,
};

/// Judges by the start of the text.
Naming naming_of(std::string_view text);

/// Such as "¬p ∨ x2", or □. A very long clause ends in dots.
std::string shown_clause(LitSpan clause, const VariableNames& names = {});

}  // namespace clausal
