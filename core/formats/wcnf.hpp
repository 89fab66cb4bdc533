#pragma once

// WCNF, the format of the MaxSAT Evaluations, in which each clause begins with its weight.

#include "cnf/soft_clauses.hpp"
#include "formats/dimacs.hpp"

namespace clausal {

struct WcnfFile {
  /// The hard clauses, over all the variables. Their ranges are always there.
  DimacsFile hard;
  SoftClauses soft;
  std::vector<TextRange> soft_ranges;
  std::optional<CountingTerms> counting;
};

/// Reads the output of decode_text: with a header `p wcnf`, or with `h` before each hard clause.
/// Under a header `p cnf` there are no weights, and every clause is soft. Throws InputError.
WcnfFile read_wcnf(std::string_view text);

/// Such as "h 1 -2 0".
bool is_hard_clause(std::string_view line);
enum class Header { None, Cnf, Wcnf, Icnf };
/// Of the first line that is no comment.
Header header_of(std::string_view text);
/// Whether it has a header or a hard clause that only WCNF has.
bool looks_like_wcnf(std::string_view text);
/// Such as "a.wcnf" or "a.wcnf.xz".
bool is_named_as_wcnf(std::string_view path);

}  // namespace clausal
