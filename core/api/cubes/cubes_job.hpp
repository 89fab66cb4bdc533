#pragma once

// What the job `cubes` shares with the command that goes on to solve them.

#include "api/input/instance.hpp"

namespace clausal::api {

/// Cubes only tell whether there is a model, so this warns of an objective and of soft clauses.
Instance read_for_splitting(contract::ReadOptions& options);

/// Such as "1 -3 0".
std::string text_of_cube(LitSpan cube);

}  // namespace clausal::api
