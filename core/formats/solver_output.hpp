#pragma once

// What solvers print about a model: `v` lines as in the SAT, MaxSAT and pseudo-Boolean
// competitions, and MiniSat's result file.

#include <optional>
#include <string>

#include "cnf/cnf.hpp"
#include "cnf/input_error.hpp"

namespace clausal {

struct ClaimedModel {
  Position position;
  /// No variable has both signs. Some may be missing.
  std::vector<Lit> literals = {};
};

struct SolverOutput {
  /// At least one.
  std::vector<ClaimedModel> models;
  /// The number on the last `o` line, and where it is.
  std::optional<std::pair<std::string, Position>> cost = {};
};

/// Whether the decoded text says that there is a model, or gives one.
bool is_solver_output(std::string_view text);

/// `variable_named` gives the variable for a word that is not a number, if there is one. Throws
/// InputError.
SolverOutput read_solver_output(std::string_view text, Var variables,
                                const std::map<std::string, Var, std::less<>>& variable_named);

}  // namespace clausal
