#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace clausal {

struct SolverOptions {
  std::uint64_t seed = 0;
  /// The value that a variable is first tried with.
  bool initial_phase = true;
  /// Makes every schedule fire within a few conflicts, so that tests on small formulas reach it.
  bool eager = false;

  // The techniques; kTechniques says what each is.
  bool stable = true;
  bool target = true;
  bool rephase = true;
  bool walk = true;
  bool reuse_trail = true;
  bool shrink = true;
  bool substitute = true;
  /// It has no effect, and stays for the programs that set it.
  bool probe = true;
  bool vivify = true;
  bool subsume = true;
  bool eliminate = true;
  bool gates = true;
  bool parity = true;
  bool counting = true;
  bool local_search = true;
  bool lookahead = true;

  /// The assumptions only switch clauses on, so their levels say nothing about a clause's worth.
  bool has_selectors = false;
  /// Parity and counting stay on beside a proof, for a caller that takes their certificates too.
  bool takes_certificates = false;
  /// Only stable search, with a long memory and rare restarts. It suits a small, tight formula that
  /// must be searched to the end, as a hard variant sudoku is.
  bool is_steady = false;

  // More techniques. They stand last, so that the members above keep their places.
  bool symmetry = true;
  bool lucky = true;
  bool congruence = true;
  bool sweep = true;
  bool factor = true;
  bool simulation = true;

  /// A schedule's interval: `normal`, or next to nothing if eager.
  std::uint64_t interval(std::uint64_t normal) const { return eager ? 1 + normal / 1000 : normal; }

  /// Any of these brings the rounds of simplification, in which the other passes take part.
  bool simplifies() const { return substitute || vivify || subsume || eliminate; }

  SolverOptions with_selectors() const {
    SolverOptions changed = *this;
    changed.has_selectors = true;
    return changed;
  }

  SolverOptions steady() const {
    SolverOptions changed = *this;
    changed.is_steady = true;
    changed.target = changed.rephase = changed.walk = false;
    return changed;
  }

  /// For many short calls on a formula that should stay as it was written.
  SolverOptions without_simplification() const {
    SolverOptions plain = *this;
    plain.substitute = plain.probe = plain.vivify = false;
    plain.subsume = plain.eliminate = false;
    return plain;
  }
};

struct Technique {
  std::string_view name;
  bool SolverOptions::*enabled;
  std::string_view summary;
};

/// The one list behind `--disable`, the random tester and the benchmark's ablations.
inline constexpr std::array<Technique, 22> kTechniques = {{
    {"stable", &SolverOptions::stable, "alternate focused search (VMTF) with stable (VSIDS)"},
    {"target", &SolverOptions::target, "steer towards the longest conflict-free trail"},
    {"rephase", &SolverOptions::rephase, "reset the saved phases now and then"},
    {"walk", &SolverOptions::walk, "improve the saved phases by local search"},
    {"reuse-trail", &SolverOptions::reuse_trail, "keep decisions that a restart would repeat"},
    {"shrink", &SolverOptions::shrink, "cut learned clauses to one literal per level"},
    {"substitute", &SolverOptions::substitute, "merge equivalent literals"},
    {"probe", &SolverOptions::probe, "no effect; the name is only accepted"},
    {"vivify", &SolverOptions::vivify, "shorten clauses by propagation"},
    {"subsume", &SolverOptions::subsume, "remove and strengthen clauses by subsumption"},
    {"eliminate", &SolverOptions::eliminate, "bounded variable elimination"},
    {"gates", &SolverOptions::gates, "use gate definitions in elimination"},
    {"parity", &SolverOptions::parity, "Gaussian elimination on parity constraints"},
    {"counting", &SolverOptions::counting, "count and add up cardinality constraints"},
    {"local-search", &SolverOptions::local_search, "local search beside CDCL"},
    {"lookahead", &SolverOptions::lookahead, "look-ahead search beside CDCL"},
    {"symmetry", &SolverOptions::symmetry, "search with the formula's symmetries broken"},
    {"lucky", &SolverOptions::lucky, "try one value for all variables, in their order"},
    {"congruence", &SolverOptions::congruence, "merge equal gates with equal inputs"},
    {"sweep", &SolverOptions::sweep, "find equivalences by solving small neighbourhoods"},
    {"factor", &SolverOptions::factor, "bounded variable addition"},
    {"simulation", &SolverOptions::simulation, "try all values of a circuit's inputs"},
}};

}  // namespace clausal
