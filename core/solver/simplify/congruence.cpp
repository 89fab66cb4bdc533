#include "solver/simplify/congruence.hpp"

#include <algorithm>
#include <numeric>

namespace clausal {

Congruence::Congruence(Formula& formula)
    : formula_(formula),
      gates_(formula),
      equivalences_(formula),
      seen_units_(formula.trail.size()) {}

bool Congruence::step() {
  ++formula_.ticks;
  if (!users_) {
    if (gates_.find_more()) return true;
    users_.emplace(gates_.inputs());
    queue_.resize(gates_.size());
    std::iota(queue_.rbegin(), queue_.rend(), 0);
    is_queued_.assign(gates_.size(), true);
    known_.reserve(gates_.size());
  }
  while (seen_units_ < formula_.trail.size()) enqueue_users_of(formula_.trail[seen_units_++].var());
  if (queue_.empty()) return false;
  const std::uint32_t gate = queue_.back();
  queue_.pop_back();
  is_queued_[gate] = false;
  look_up(gate);
  for (const LitSpan lemma : lemmas_) formula_.proof.remove(lemma);
  if (lemmas_.clause_count() > 0) lemmas_ = Cnf();
  return true;
}

Ticks Congruence::earned() const {
  constexpr Ticks kTicksPerSuccess = 10'000;
  return successes_ * kTicksPerSuccess;
}

void Congruence::enqueue_users_of(Var var) {
  for (const Lit lit : {Lit::positive(var), Lit::negative(var)}) {
    formula_.ticks += 1 + (*users_)[lit].size() / 4;
    for (const std::uint32_t gate : (*users_)[lit]) {
      if (!is_queued_[gate]) queue_.push_back(gate);
      is_queued_[gate] = true;
    }
  }
}

void Congruence::look_up(std::uint32_t gate) {
  formula_.ticks += 4 + gates_[gate].inputs.size();
  function_.set(gates_[gate], equivalences_, formula_.trail);
  premises_.assign(1, gate);
  const Lit output = function_.output();
  if (function_.inputs().empty()) {
    if (formula_.trail.is_false(output)) return;
    ++successes_;
    prove({~output});
    formula_.derive_at_root({~output});
    formula_.propagate_at_root();
    return;
  }
  if (function_.inputs().size() == 1) return equate(output, function_.inputs()[0]);

  const auto [entry, is_new] = known_.try_emplace(function_.hash(), gate);
  if (is_new || entry->second == gate) return;
  known_function_.set(gates_[entry->second], equivalences_, formula_.trail);
  if (function_.is_same_as(known_function_)) {
    premises_.push_back(entry->second);
    equate(output, known_function_.output());
  } else {
    entry->second = gate;
  }
}

void Congruence::equate(Lit a, Lit b) {
  const Trail& trail = formula_.trail;
  if (equivalences_.representative(a) == equivalences_.representative(b)) return;
  if (trail.is_assigned(a.var()) && trail.value(a) == trail.value(b)) return;
  ++successes_;
  prove({~a, b});
  prove({a, ~b});
  if (equivalences_.representative(a) == ~equivalences_.representative(b)) {
    formula_.proof.add({a});
    return formula_.refute();
  }
  equivalences_.for_each_member(equivalences_.weaker(a.var(), b.var()),
                                [&](Var member) { enqueue_users_of(member); });
  equivalences_.unite(a, b);
}

void Congruence::prove(std::initializer_list<Lit> clause) {
  if (!formula_.proof.enabled()) return;
  // An AND propagates both ways. Any other gate needs the values of its inputs.
  cases_.clear();
  for (const std::uint32_t gate : premises_) {
    if (gates_[gate].kind == Gates::Kind::And) continue;
    for (const Lit input : gates_[gate].inputs) {
      const Var var = equivalences_.representative(input).var();
      if (formula_.is_open(var)) cases_.push_back(Lit::positive(var));
    }
  }
  if (cases_.empty()) return;
  normalise(cases_);
  std::vector<Lit> lemma(clause);
  normalise(lemma);
  std::erase_if(cases_, [&](Lit split) {
    return std::any_of(lemma.begin(), lemma.end(),
                       [&](Lit lit) { return lit.var() == split.var(); });
  });
  prove_cases(lemma, 0);
}

/// Once the proof has the clause with a split's literal, propagation takes the other case itself.
void Congruence::prove_cases(std::vector<Lit>& clause, std::size_t depth) {
  if (depth == cases_.size()) return;
  clause.push_back(cases_[depth]);
  prove_cases(clause, depth + 1);
  formula_.proof.add(clause);
  lemmas_.add(clause);
  clause.back() = ~cases_[depth];
  prove_cases(clause, depth + 1);
  clause.pop_back();
}

}  // namespace clausal
