#pragma once

// What a job says about its cube. It prints one line, which the state folder then keeps:
//
//     clausal-cube-1 FORMULA 1 -3 0 CONFLICTS DECISIONS PROPAGATIONS RESTARTS FLIPS refuted CHECK
//
// FORMULA is the digest of the file that the job read, and CHECK is that of the line before it. So
// a line that is cut short, damaged or about something else never passes for this cube's answer.
// In place of `refuted`, `model=0110` has a digit for each variable.

#include <optional>
#include <string>

#include "cnf/model.hpp"
#include "solver/stats.hpp"

namespace clausal::cli {

/// 24 hexadecimal digits. It guards against accidents, not against forgery.
std::string digest_of(std::string_view bytes);

/// From text such as "1 -3 0". Nothing, unless that is all of it and its variables exist.
std::optional<std::vector<Lit>> cube_from(std::string_view text, Var variables);

struct CubeRecord {
  std::string formula;
  /// As api::text_of_cube() writes it.
  std::string cube;
  SolverStats work = {};
  /// Without one, the cube is refuted.
  std::optional<Model> model = {};
};

/// Without a line end.
std::string line_of(const CubeRecord& record);
/// The whole record with which the line ends, if any. Other text may come before it, such as a tag
/// of GNU parallel or the half line of a job that crashed.
std::optional<CubeRecord> record_in(std::string_view line);

}  // namespace clausal::cli
