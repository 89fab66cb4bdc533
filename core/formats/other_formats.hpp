#pragma once

// Formats that look like DIMACS CNF but mean something else. Reading their numbers as plain
// clauses would give a wrong answer, so they are refused by name.

#include <optional>
#include <string>
#include <string_view>

namespace clausal {

/// Whether `p FORMAT` is the header of a known format other than CNF.
bool is_other_header(std::string_view format);
/// The error for a header `p FORMAT` whose format is not `cnf`.
std::string explain_other_header(std::string_view format);

/// Whether the line is an OPB header or objective.
bool is_opb_line(std::string_view line);
/// The error for a line that is typical of another format, if it is.
std::optional<std::string> explain_other_line(std::string_view line);

}  // namespace clausal
