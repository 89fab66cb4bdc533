#pragma once

#include "cnf/cnf.hpp"

namespace clausal::cubes {

/// Whether the cubes are the leaves of a tree of decisions, from left to right, so that every
/// assignment satisfies one of them. It shares nothing with Splitter.
bool cover_everything(const Cnf& cubes);

}  // namespace clausal::cubes
