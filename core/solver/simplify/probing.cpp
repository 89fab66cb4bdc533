#include "solver/simplify/probing.hpp"

#include <set>

#include "solver/check/check.hpp"

namespace clausal {

bool Probing::step() {
  assert(formula_.trail.level() == 0);
  if (left_-- == 0) return false;
  ++formula_.ticks;
  cursor_ = (cursor_ + 1) % (2 * formula_.variable_count());
  const Lit probe = Lit::from_code(cursor_);
  const bool is_root =
      formula_.watches.binaries(probe).empty() && !formula_.watches.binaries(~probe).empty();
  if (!is_root || !formula_.is_open(probe.var())) return true;

  formula_.trail.decide(probe);
  const auto conflict = formula_.propagate();
  const Lit failed = conflict ? dominator(*conflict) : probe;
  formula_.trail.backtrack(0);
  if (conflict) {
    formula_.derive_at_root({~failed});
    formula_.propagate_at_root();
  }
  return true;
}

/// The first UIP, which fails too and says more than the probe itself.
Lit Probing::dominator(Conflict conflict) {
  const Trail& trail = formula_.trail;
  std::set<std::uint32_t> positions;
  const auto take = [&](Lit lit) {
    if (trail.of(lit.var()).level > 0) positions.insert(trail.of(lit.var()).position);
  };
  take(conflict.falsified);
  formula_.for_each_antecedent(conflict.falsified, conflict.reason, take);
  while (positions.size() > 1) {
    const Lit latest = trail[*positions.rbegin()];
    positions.erase(std::prev(positions.end()));
    formula_.for_each_antecedent(latest, trail.of(latest.var()).reason, take);
  }
  assert(positions.size() == 1);
  CLAUSAL_CHECK(formula_.check_follows(std::array{~trail[*positions.begin()]}, conflict));
  return trail[*positions.begin()];
}

}  // namespace clausal
