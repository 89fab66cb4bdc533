#include "solver/search/clause_minimiser.hpp"

#include <algorithm>

namespace clausal {
namespace {

/// Bounds the recursion, for WebAssembly's small stack.
constexpr std::uint32_t kMaxDepth = 200;

}  // namespace

inline void ClauseMinimiser::mark(Var var, Mark mark) {
  if (marks_[var] == Mark::None) marked_.push_back(var);
  marks_[var] = mark;
}

void ClauseMinimiser::minimise(std::vector<Lit>& clause) {
  if (clause.size() <= 2) return;
  const Trail& trail = formula_.trail;
  if (levels_.size() < trail.level()) levels_.resize(trail.level());
  for (const Lit lit : LitSpan(clause).subspan(1)) {
    const Trail::Assignment& assignment = trail.of(lit.var());
    assert(trail.is_false(lit) && assignment.level > 0 && assignment.level < trail.level());
    LevelSummary& level = levels_[assignment.level];
    if (level.literals++ == 0) {
      used_levels_.push_back(assignment.level);
      level.first_position = assignment.position;
    }
    level.first_position = std::min(level.first_position, assignment.position);
    mark(lit.var(), Mark::Implied);
  }

  const auto is_redundant = [&](Lit lit) { return is_reason_implied(lit, 0); };
  clause.erase(std::remove_if(clause.begin() + 1, clause.end(), is_redundant), clause.end());
  if (shrink_ && clause.size() - 1 > used_levels_.size()) {
    shrink(clause);
  } else {
    const auto lower = [&](Lit a, Lit b) {
      return trail.of(a.var()).level < trail.of(b.var()).level;
    };
    std::iter_swap(clause.begin() + 1, std::max_element(clause.begin() + 1, clause.end(), lower));
  }

  formula_.ticks += marked_.size();
  for (const Var var : marked_) marks_[var] = Mark::None;
  for (const std::uint32_t level : used_levels_) levels_[level] = {};
  marked_.clear();
  used_levels_.clear();
}

[[gnu::always_inline]] inline bool ClauseMinimiser::is_implied(Lit lit, std::uint32_t depth) {
  assert(formula_.trail.is_false(lit));
  if (marks_[lit.var()] != Mark::None) return marks_[lit.var()] == Mark::Implied;
  if (formula_.trail.of(lit.var()).level == 0) return true;
  if (depth > kMaxDepth) return false;
  const bool implied = is_reason_implied(lit, depth);
  mark(lit.var(), implied ? Mark::Implied : Mark::NotImplied);
  return implied;
}

bool ClauseMinimiser::is_reason_implied(Lit lit, std::uint32_t depth) {
  const Trail::Assignment& assignment = formula_.trail.of(lit.var());
  // A literal follows from an earlier one of its own level, so the clause must have one.
  const LevelSummary& level = levels_[assignment.level];
  if (level.literals == 0 || assignment.position <= level.first_position) return false;

  if (assignment.reason.is_binary()) return is_implied(assignment.reason.other(), depth + 1);
  const Clause& reason = formula_.clauses[assignment.reason.ref()];
  for (const Lit other : reason) {
    if (other != ~lit && !is_implied(other, depth + 1)) return false;
  }
  return true;
}

void ClauseMinimiser::shrink(std::vector<Lit>& clause) {
  const Trail& trail = formula_.trail;
  positions_.clear();
  for (const Lit lit : LitSpan(clause).subspan(1))
    positions_.push_back(trail.of(lit.var()).position);
  std::sort(positions_.begin(), positions_.end(), std::greater<>());
  for (std::size_t i = 0; i < positions_.size(); ++i) clause[i + 1] = ~trail[positions_[i]];

  // From the highest level down, so that each step leans only on marks of levels still unchanged.
  std::size_t kept = 1;
  for (std::size_t begin = 1, end = 1; begin < clause.size(); begin = end) {
    const std::uint32_t level = trail.of(clause[begin].var()).level;
    while (end < clause.size() && trail.of(clause[end].var()).level == level) ++end;
    const LitSpan block = LitSpan(clause).subspan(begin, end - begin);
    std::optional<Lit> uip;
    if (block.size() > 1) uip = level_uip(block);
    if (uip) {
      clause[kept++] = *uip;
    } else {
      for (const Lit lit : block) clause[kept++] = lit;
    }
  }
  clause.resize(kept);
}

/// Resolves the block, latest literal first, until one is left. Fails if that would bring in a
/// literal of a lower level that the clause does not imply.
std::optional<Lit> ClauseMinimiser::level_uip(LitSpan block) {
  const Trail& trail = formula_.trail;
  const std::uint32_t level = trail.of(block[0].var()).level;
  for (const Lit lit : block) mark(lit.var(), Mark::Pending);
  std::size_t pending = block.size();
  bool failed = false;
  for (std::uint32_t position = trail.of(block[0].var()).position; !failed; --position) {
    const Lit lit = trail[position];
    assert(trail.of(lit.var()).level == level);
    if (marks_[lit.var()] != Mark::Pending) continue;
    if (--pending == 0) return ~lit;
    formula_.for_each_antecedent(lit, trail.of(lit.var()).reason, [&](Lit other) {
      if (trail.of(other.var()).level < level) {
        if (!failed) failed = !is_implied(other, 1);
      } else if (marks_[other.var()] != Mark::Pending) {
        mark(other.var(), Mark::Pending);
        ++pending;
      }
    });
  }
  return std::nullopt;
}

}  // namespace clausal
