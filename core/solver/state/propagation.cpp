// Unit propagation, where the solver spends most of its time.
//
// Whether a watched clause is satisfied is a coin toss to the branch predictor. So each list is
// first sifted without branches, by writing every watch to both "keep" and "visit" and advancing
// one of the two. That also lets the processor fetch many clauses from memory at once.

#include <utility>

#include "solver/check/check.hpp"
#include "solver/state/formula.hpp"

namespace clausal {
namespace {

constexpr std::size_t kCacheLineBytes = 128;

/// Assigns what the binary clauses imply. Returns a literal that they imply but is false.
inline const Lit* visit_binaries(LitSpan others, Lit falsified, Trail::Cursor& trail,
                                 Watch* scratch) {
  constexpr std::size_t kFewestWorthSifting = 6;
  const Reason reason = Reason::binary(falsified);
  if (others.size() < kFewestWorthSifting) {
    for (const Lit& other : others) {
      const Value value = trail.value(other);
      if (value == Value::False) return &other;
      if (value == Value::Unset) trail.assign(other, reason);
    }
    return nullptr;
  }
  Watch* last = scratch;
  for (const Lit other : others) {
    last->blocker = other;
    last += trail.value(other) != Value::True ? 1 : 0;
  }
  for (const Watch* next = scratch; next != last; ++next) {
    const Value value = trail.value(next->blocker);
    if (value == Value::False) return &next->blocker;
    if (value == Value::Unset) trail.assign(next->blocker, reason);
  }
  return nullptr;
}

/// Moves the watches whose blocker is true to `kept`, and the others to `open`. Returns their end.
template <typename BlockerOf>
inline Watch* sift(const Watch* next, const Watch* last, Watch*& kept, Watch* open,
                   const Trail::Cursor& trail, BlockerOf blocker_of) {
  for (; next != last; ++next) {
    const Watch watch = {blocker_of(*next), next->clause};
    const std::ptrdiff_t satisfied = trail.value(watch.blocker) == Value::True ? 1 : 0;
    *kept = *open = watch;
    kept += satisfied;
    open = open + 1 - satisfied;
  }
  return open;
}

/// A literal of the clause's tail that is not false, or nullptr. Resuming where the last search
/// stopped keeps long clauses from costing quadratic time.
inline Lit* find_replacement(Clause& clause, const Trail::Cursor& trail) {
  Lit* const lits = clause.begin();
  const std::uint32_t size = clause.size;
  const std::uint32_t start = clause.scratch;
  assert(start >= 2 && start < size);
  std::uint32_t at = start;
  while (trail.value(lits[at]) == Value::False) {
    at = at + 1 == size ? 2 : at + 1;
    if (at == start) return nullptr;
  }
  clause.scratch = at;
  return lits + at;
}

}  // namespace

std::optional<Conflict> Formula::propagate() {
  assert(!refuted_);
  const std::uint32_t propagated_before = trail.propagated();
  std::optional<Conflict> conflict;
  std::size_t work = 0;
  {
    Trail::Cursor cursor(trail);
    Watches::Block* const blocks = watches.blocks();
    Lit* pool = watches.pool();
    std::byte* const arena = clauses.arena();
    while (!conflict && cursor.has_pending()) {
      const Lit falsified = ~cursor.next_pending();
      Watches::Block& block = blocks[falsified.code()];
      const LitSpan binaries(pool + block.binaries_start, pool + block.end);
      const std::size_t watched = (block.watches_end - block.start) / Watches::kWatchWords;
      const std::size_t entries = binaries.size() + watched;
      if (entries > sifted_.size()) sifted_.resize(2 * entries);
      Watch* const open = sifted_.data();
      work += 1 + entries * sizeof(Watch) / kCacheLineBytes;

      if (const Lit* const other = visit_binaries(binaries, falsified, cursor, open)) {
        conflict = {*other, Reason::binary(falsified)};
        break;
      }
      if (watched == 0) continue;

      auto* kept = reinterpret_cast<Watch*>(pool + block.start);
      Watch* last =
          sift(kept, kept + watched, kept, open, cursor, [](Watch watch) { return watch.blocker; });
      work += static_cast<std::size_t>(last - open);
      // From here on, the blocker is the clause's other watched literal.
      last = sift(open, last, kept, open, cursor, [&](Watch watch) {
        const Clause& clause = ClauseStore::at(arena, watch.clause);
        assert(clause[0] == falsified || clause[1] == falsified);
        return Lit::from_code(clause[0].code() ^ clause[1].code() ^ falsified.code());
      });
      work += static_cast<std::size_t>(last - open);

      for (const Watch* next = open; next != last; ++next) {
        const Watch watch = *next;
        Clause& clause = ClauseStore::at(arena, watch.clause);
        if (Lit* const replacement = find_replacement(clause, cursor)) {
          clause[0] = watch.blocker;
          clause[1] = std::exchange(*replacement, falsified);
          Watches::Block& target = blocks[clause[1].code()];
          if (target.watches_end + Watches::kWatchWords > target.binaries_start) [[unlikely]] {
            const std::ptrdiff_t place = reinterpret_cast<Lit*>(kept) - pool;
            watches.enlarge(target);
            pool = watches.pool();
            kept = reinterpret_cast<Watch*>(pool + place);
          }
          *reinterpret_cast<Watch*>(pool + target.watches_end) = watch;
          target.watches_end += Watches::kWatchWords;
          continue;
        }
        const Value value = cursor.value(watch.blocker);
        if (value == Value::False) {
          conflict = {watch.blocker, Reason::clause(watch.clause)};
          while (next != last) *kept++ = *next++;
          break;
        }
        *kept++ = watch;
        if (value == Value::Unset) cursor.assign(watch.blocker, Reason::clause(watch.clause));
      }
      block.watches_end = static_cast<std::uint32_t>(reinterpret_cast<Lit*>(kept) - pool);
    }
  }
  ticks += work;
  stats.propagations += trail.propagated() - propagated_before;
  CLAUSAL_CHECK(check_propagation(conflict));
  return conflict;
}

}  // namespace clausal
