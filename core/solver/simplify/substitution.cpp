#include "solver/simplify/substitution.hpp"

#include <algorithm>
#include <limits>

#include "solver/check/check.hpp"

namespace clausal {

bool Substitution::step() {
  if (find_representatives() && !formula_.refuted()) substitute();
  return false;
}

/// Tarjan's strongly connected components, without recursion.
bool Substitution::find_representatives() {
  constexpr std::uint32_t kDone = std::numeric_limits<std::uint32_t>::max();
  struct Frame {
    Lit lit;
    std::uint32_t number;
    std::uint32_t next_edge;
  };
  const Var variables = formula_.variable_count();
  representatives_.resize(variables);
  for (const Lit lit : AllLiterals(variables)) representatives_[lit] = lit;
  // 0 until visited; then the lowest number on `unfinished` that the literal is known to reach.
  LitMap<std::uint32_t> lowest(variables, 0);
  std::vector<Lit> unfinished;
  std::vector<Frame> path;
  const auto enter = [&](Lit lit) {
    assert(lowest[lit] == 0);
    unfinished.push_back(lit);
    lowest[lit] = static_cast<std::uint32_t>(unfinished.size());
    path.push_back({lit, lowest[lit], 0});
    formula_.ticks += 2 + formula_.watches.binaries(~lit).size() / 4;
  };

  bool found = false;
  for (const Lit root : AllLiterals(variables)) {
    if (lowest[root] == 0 && formula_.is_open(root.var())) enter(root);
    while (!path.empty()) {
      Frame& frame = path.back();
      const LitSpan implied = formula_.watches.binaries(~frame.lit);
      if (frame.next_edge < implied.size()) {
        const Lit next = implied[frame.next_edge];
        if (lowest[next] == 0 && formula_.is_open(next.var())) {
          enter(next);
        } else {
          if (lowest[next] != 0) lowest[frame.lit] = std::min(lowest[frame.lit], lowest[next]);
          ++frame.next_edge;
        }
        continue;
      }
      if (lowest[frame.lit] == frame.number) {
        const LitSpan component = LitSpan(unfinished).subspan(frame.number - 1);
        assert(component[0] == frame.lit);
        if (component.size() > 1 && merge(component)) found = true;
        if (formula_.refuted()) return false;
        for (const Lit lit : component) lowest[lit] = kDone;
        unfinished.resize(frame.number - 1);
      }
      path.pop_back();
    }
  }
  assert(unfinished.empty());
  return found;
}

bool Substitution::merge(LitSpan component) {
  // The choice depends on the variables alone, so the mirrored component makes the same one.
  const auto rank = [&](Lit lit) {
    return std::pair(!formula_.flags[lit.var()].frozen, lit.var());
  };
  const Lit chosen = *std::min_element(component.begin(), component.end(),
                                       [&](Lit a, Lit b) { return rank(a) < rank(b); });
  if (std::find(component.begin(), component.end(), ~chosen) != component.end()) {
    formula_.proof.add({chosen});
    formula_.refute();
    return false;
  }
  bool merged = false;
  for (const Lit lit : component) {
    if (lit == chosen || formula_.flags[lit.var()].frozen) continue;
    representatives_[lit] = chosen;
    merged = true;
  }
  return merged;
}

void Substitution::substitute() {
  CLAUSAL_CHECK(check());
  for (const Lit lit : AllLiterals(formula_.variable_count())) {
    if (representatives_[lit] == lit) continue;
    const std::array definition = {lit, ~representatives_[lit]};
    formula_.proof.add(definition);
    removed_.add(lit, definition);
    if (lit.is_positive()) formula_.set_eliminated(lit.var(), true);
  }

  formula_.unwatch();
  std::vector<Lit> rewritten;
  for (const ClauseRef ref : formula_.clauses.all()) {
    Clause& clause = formula_.clauses[ref];
    const auto stays = [&](Lit lit) { return representatives_[lit] == lit; };
    if (clause.garbage || std::all_of(clause.begin(), clause.end(), stays)) continue;
    rewritten.clear();
    for (const Lit lit : clause) rewritten.push_back(representatives_[lit]);
    if (normalise(rewritten)) {
      formula_.rewrite(clause, rewritten);
    } else {
      formula_.discard(clause);
    }
  }
  formula_.rewatch();
}

}  // namespace clausal
