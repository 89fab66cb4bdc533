#include "proof/proof_writer.hpp"

#include <array>
#include <charconv>

#include "proof/proof_checker.hpp"

namespace clausal {

void ProofWriter::hand_over(LitSpan clause, bool is_deletion) {
  step_.is_deletion = is_deletion;
  step_.clause.assign(clause.begin(), clause.end());
  ++step_.line;
  checker_->add_step(step_);
}

void ProofWriter::add(LitSpan clause) {
  if (checker_ != nullptr) return hand_over(clause, false);
  std::array<char, 16> digits{};
  for (const Lit lit : clause) {
    char* end = std::to_chars(digits.data(), &digits.back(), lit.dimacs()).ptr;
    *end++ = ' ';
    text_.append(digits.data(), static_cast<std::size_t>(end - digits.data()));
  }
  text_ += "0\n";
}

void ProofWriter::remove(LitSpan clause) {
  if (checker_ != nullptr) return hand_over(clause, true);
  text_ += "d ";
  add(clause);
}

}  // namespace clausal
