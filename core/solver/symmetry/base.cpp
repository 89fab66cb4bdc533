#include "solver/symmetry/base.hpp"

#include <algorithm>
#include <bit>
#include <tuple>

namespace clausal::symmetry {

Base::Base(const Cnf& cnf, Ticks& ticks)
    : cnf_(cnf),
      ticks_(ticks),
      propagator_(cnf),
      partition_(cnf, propagator_.occurrences(), ticks) {
  for (const Var var : used_variables(cnf)) open_.push_back({var, partition_.literal_count(), 0});
  used_ = alike_ = open_.size();
  ticks_ += 2 * cnf.literals().size();
  for (const LitSpan clause : cnf) {
    if (clause.size() == 1) is_forcing_ = is_forcing_ && propagator_.assume(clause);
  }
}

bool Base::step() {
  if (!partition_.is_stable()) {
    partition_.refine();
    return false;
  }
  note_fixed();
  std::optional<Lit> lit = is_forcing_ ? forced_literal() : std::nullopt;
  is_forcing_ = lit && propagator_.assume(*lit);
  // What is left of the last cell comes first, so that a row is finished before the next begins.
  if (!lit && !levels_.empty()) lit = literal_among(levels_.back().cell, levels_.back().orbit);
  if (!lit) lit = literal_among(0, partition_.literal_count());
  if (!lit) return true;
  const Partition::Place cell = partition_.cell_of(*lit);
  levels_.push_back({*lit, cell, partition_.splits().size(), partition_.size_of(cell)});
  partition_.single_out(*lit);
  return false;
}

void Base::note_fixed() {
  const auto now = static_cast<std::uint32_t>(levels_.size());
  std::vector<std::uint64_t> keys;
  std::size_t kept = 0;
  for (OpenVariable open : open_) {
    const Lit lit = Lit::positive(open.var);
    const std::uint32_t size = partition_.size_of(partition_.cell_of(lit));
    if (size > 1) {
      if (2 * size <= open.cell_size) open.halved_at = now;
      open.cell_size = size;
      open_[kept++] = open;
    } else if (now > 0) {
      // Both rules choose alike for all members of a cell, whatever their signs.
      const auto key = [&](Lit own) { return std::pair(uses(own), partition_.place_of(own)); };
      const Lit better = key(lit) < key(~lit) ? lit : ~lit;
      const std::uint64_t age = open.var == levels_.back().literal.var() ? 0 : 1 + open.halved_at;
      keys.push_back(age << 32 | partition_.place_of(better));
    }
  }
  ticks_ += open_.size() / 2 + 4 * keys.size();
  open_.resize(kept);
  if (now == 0) {
    alike_ = kept;
    return;
  }
  std::sort(keys.begin(), keys.end());
  for (const std::uint64_t key : keys)
    order_.push_back(partition_.at(static_cast<Partition::Place>(key)));
  levels_.back().trace = partition_.trace();
  levels_.back().fixed = static_cast<std::uint32_t>(keys.size());
}

/// From the longest choice. Among those, from the one that is most like the choices before, which
/// has the smallest cell, and then from the most constrained.
std::optional<Lit> Base::forced_literal() {
  std::optional<Lit> best;
  std::tuple<std::size_t, std::uint32_t, std::size_t> best_merit;
  ticks_ += cnf_.clause_count();
  for (const LitSpan clause : cnf_) {
    if (clause.size() < std::max<std::size_t>(3, std::get<0>(best_merit))) continue;
    std::optional<Lit> open;
    const bool is_choice = std::all_of(clause.begin(), clause.end(), [&](Lit lit) {
      ++ticks_;
      if (propagator_.value(lit) != Value::Unset) return propagator_.value(lit) == Value::False;
      if (!open) open = lit;
      return partition_.cell_of(lit) == partition_.cell_of(*open) && uses(lit) < uses(~lit);
    });
    if (!is_choice || !open || partition_.is_alone(*open)) continue;
    const std::tuple merit(clause.size(), ~partition_.size_of(partition_.cell_of(*open)),
                           uses(~*open));
    if (merit <= best_merit) continue;
    best = open;
    best_merit = merit;
  }
  return best;
}

/// From the cell in that stretch whose variables are in most clauses, and then from the smallest.
std::optional<Lit> Base::literal_among(Partition::Place start, std::uint32_t length) {
  std::optional<Lit> best;
  std::pair<std::size_t, std::uint32_t> best_merit;
  for (Partition::Place cell = start; cell < start + length; cell += partition_.size_of(cell)) {
    ++ticks_;
    if (partition_.size_of(cell) == 1) continue;
    const Lit lit = partition_.at(cell);
    const std::pair merit(uses(lit) + uses(~lit), ~partition_.size_of(cell));
    if (merit.first == 0 || merit <= best_merit) continue;
    best = lit;
    best_merit = merit;
  }
  return best;
}

std::size_t Base::worth() const {
  std::uint64_t sum = 0;
  for (const Level& level : levels_) {
    const std::uint64_t moved = std::uint64_t{level.fixed} * level.orbit;
    sum += (std::bit_width(level.orbit) - 1) * std::min<std::uint64_t>(moved, used_);
  }
  return static_cast<std::size_t>(sum / used_);
}

}  // namespace clausal::symmetry
