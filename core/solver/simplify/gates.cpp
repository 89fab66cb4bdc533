#include "solver/simplify/gates.hpp"

#include <algorithm>

#include "solver/structure/parity_constraints.hpp"

namespace clausal {
namespace {

std::uint64_t pair_of(Lit first, Lit second) {
  return std::uint64_t{first.code()} << 32 | second.code();
}
Lit first_of(std::uint64_t pair) { return Lit::from_code(static_cast<std::uint32_t>(pair >> 32)); }
Lit second_of(std::uint64_t pair) { return Lit::from_code(static_cast<std::uint32_t>(pair)); }

bool has_pair(const std::vector<std::uint64_t>& sorted, Lit first, Lit second) {
  return std::binary_search(sorted.begin(), sorted.end(), pair_of(first, second));
}

}  // namespace

Gates::Gates(Formula& formula)
    : formula_(formula),
      clauses_(formula.long_input_clauses()),
      occurrences_(clauses_),
      inputs_(formula.variable_count()),
      is_implied_(formula.variable_count(), 0) {}

bool Gates::find_more() {
  if (next_ == formula_.variable_count()) {
    find_xors();
    return false;
  }
  const Lit output = Lit::positive(next_++);
  find_ands(output);
  find_ands(~output);
  collect_pairs(output, positive_);
  collect_pairs(~output, negative_);
  if (positive_.size() >= 4 && negative_.size() >= 4) {
    find_if_then_elses(output);
    find_majorities(output);
  }
  return true;
}

void Gates::add(Kind kind, Lit output, LitSpan inputs) {
  kinds_.push_back(kind);
  outputs_.push_back(output);
  inputs_.add(inputs);
}

/// The clauses do not say which variable of a parity is the output, so each is taken as one.
void Gates::find_xors() {
  formula_.ticks += clauses_.literals().size();
  for (const ParityConstraint& parity : find_parity_constraints(clauses_)) {
    if (parity.variables.size() > kMostXorInputs + 1) continue;
    for (const Var output : parity.variables) {
      scratch_.clear();
      for (const Var var : parity.variables) {
        if (var != output) scratch_.push_back(Lit::positive(var));
      }
      add(Kind::Xor, Lit::of(output, !parity.sum), scratch_);
    }
  }
}

/// (¬output a) (¬output b) ... (output ¬a ¬b ...)
void Gates::find_ands(Lit output) {
  const LitSpan implied = formula_.watches.binaries(~output);
  if (implied.size() < 2 || occurrences_[output].empty()) return;
  formula_.ticks += 1 + implied.size() / 4 + occurrences_[output].size();
  for (const Lit lit : implied) is_implied_[lit] = 1;
  for (const std::uint32_t index : occurrences_[output]) {
    const LitSpan clause = clauses_[index];
    scratch_.clear();
    for (const Lit lit : clause) {
      if (lit == output) continue;
      if (is_implied_[~lit] == 0) break;
      scratch_.push_back(~lit);
    }
    formula_.ticks += scratch_.size() / 4;
    if (scratch_.size() + 1 < clause.size()) continue;
    // "Exactly one of n" makes each literal a gate of the others, in n² space.
    constexpr std::size_t kMostAndInputs = 128;
    if (scratch_.size() <= kMostAndInputs) add(Kind::And, output, scratch_);
  }
  for (const Lit lit : implied) is_implied_[lit] = 0;
}

void Gates::collect_pairs(Lit lit, std::vector<Pair>& pairs) {
  constexpr std::size_t kMostOccurrences = 1000;
  pairs.clear();
  if (occurrences_[lit].size() > kMostOccurrences) return;
  for (const std::uint32_t index : occurrences_[lit]) {
    const LitSpan clause = clauses_[index];
    if (clause.size() != 3) continue;
    const Lit a = clause[clause[0] == lit ? 1 : 0];
    const Lit b = clause[clause[2] == lit ? 1 : 2];
    pairs.push_back(pair_of(a, b));
    pairs.push_back(pair_of(b, a));
  }
  std::sort(pairs.begin(), pairs.end());
  formula_.ticks += 1 + occurrences_[lit].size() + pairs.size();
}

/// (output ¬c ¬t) (¬output ¬c t) and (output c ¬e) (¬output c e)
void Gates::find_if_then_elses(Lit output) {
  matched_.clear();
  for (const Pair pair : negative_) {
    if (has_pair(positive_, first_of(pair), ~second_of(pair))) matched_.push_back(pair);
  }
  // The branches of one condition are neighbours, with the positive literal first.
  for (std::size_t index = 1; index < matched_.size(); ++index) {
    const Lit condition = first_of(matched_[index - 1]);
    const Lit otherwise = second_of(matched_[index - 1]);
    const Lit then = second_of(matched_[index]);
    if (first_of(matched_[index]) == ~condition && then != ~otherwise)
      add(Kind::IfThenElse, output, std::array{condition, then, otherwise});
  }
}

/// (¬output a b) (output ¬a ¬b), and the same for a with c and for b with c: an adder's carry.
void Gates::find_majorities(Lit output) {
  matched_.clear();
  for (const Pair pair : negative_) {
    const Lit a = first_of(pair);
    const Lit b = second_of(pair);
    if (a < b && has_pair(positive_, ~a, ~b)) matched_.push_back(pair);
  }
  for (std::size_t first = 0; first < matched_.size(); ++first) {
    const Lit a = first_of(matched_[first]);
    const Lit b = second_of(matched_[first]);
    for (std::size_t next = first + 1; next < matched_.size() && first_of(matched_[next]) == a;
         ++next) {
      ++formula_.ticks;
      const Lit c = second_of(matched_[next]);
      if (has_pair(matched_, b, c)) return add(Kind::Majority, output, std::array{a, b, c});
    }
  }
}

}  // namespace clausal
