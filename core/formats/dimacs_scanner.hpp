#pragma once

// The first half of the DIMACS reader: it records what the text says, and leaves it to
// dimacs_reader.cpp to decide what was meant where zeros and header disagree.

#include <optional>

#include "formats/clause_lists.hpp"
#include "formats/dimacs_names.hpp"

namespace clausal {

struct DimacsHeader {
  std::size_t offset;
  Var variables;
  std::uint64_t clauses;
};

/// A place where a clause ends, or might.
struct ClauseBreak {
  /// How many literals come before it.
  std::uint32_t literals;
  /// Just past its last character.
  std::uint32_t offset;
};

struct DimacsScan {
  std::optional<DimacsHeader> header;
  std::vector<Lit> literals;
  Var used_variables = 0;
  /// The first literal past the header's number of variables.
  std::optional<std::size_t> first_undeclared;
  /// For each `0`, how many literals come before it, and the offset just past it.
  std::vector<std::uint32_t> zeros;
  std::vector<std::uint32_t> zero_offsets;
  /// Ends of lines whose last literal is not followed by a `0`.
  std::vector<ClauseBreak> open_line_ends;
  /// Where each literal starts; filled only with DimacsOptions::locate_clauses.
  std::vector<std::uint32_t> literal_offsets;
  VariableNames names;
  /// Whether some of `names` have another form than `c var NUMBER NAME`.
  bool has_foreign_names = false;
  CountingComments counting;
  /// Also true of a line `p cnf` that lacks its counts.
  bool says_cnf = false;
  std::vector<Warning> warnings;
  /// For each warning, what is wrong, without the reading that strict mode declines to make.
  std::vector<std::string> faults;

  void warn(Code code, Position position, const std::string& fault, const std::string& reading) {
    warnings.push_back({position, reading.empty() ? fault : fault + "; " + reading, code});
    faults.push_back(fault);
  }
};

DimacsScan scan_dimacs(std::string_view text, const DimacsOptions& options);

/// Throws the InputError for a variable past the limit. `word` is a view into `text`.
[[noreturn]] void refuse_large_variable(std::string_view text, std::string_view word);

}  // namespace clausal
