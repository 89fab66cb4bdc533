#include "solver/team/proof_share.hpp"

#include <charconv>

namespace clausal::team {

void ProofShare::keep_for_others(LitSpan clause) {
  collect();
  if (!is_complete_ && !give_up_copy(clause)) steps_.add(clause, 0);
}

void ProofShare::collect() {
  const std::string text = writer_.take();
  const char* const end = text.data() + text.size();
  std::vector<Lit> clause;
  bool is_deletion = false;
  // The writer puts one space or line end after each word.
  for (const char* next = text.data(); next != end && !is_complete_; ++next) {
    if (*next == 'd') {
      is_deletion = true;
      ++next;
      continue;
    }
    std::int32_t number = 0;
    next = std::from_chars(next, end, number).ptr;
    if (number != 0) {
      clause.push_back(Lit::from_dimacs(number));
    } else {
      add_step(clause, std::exchange(is_deletion, false));
      clause.clear();
    }
  }
}

void ProofShare::add_step(LitSpan clause, bool is_deletion) {
  if (is_deletion && !give_up_copy(clause)) return;
  if (!is_deletion) ++own_copies_[fingerprint(clause)];
  steps_.add(clause, is_deletion ? 1 : 0);
  is_complete_ = clause.empty();
}

bool ProofShare::give_up_copy(LitSpan clause) {
  const auto found = own_copies_.find(fingerprint(clause));
  if (found == own_copies_.end()) return false;
  if (--found->second == 0) own_copies_.erase(found);
  return true;
}

}  // namespace clausal::team
