#pragma once

#include <string>
#include <utility>

#include "cnf/cnf.hpp"
#include "cnf/proof_step.hpp"

namespace clausal {

class ProofChecker;

/// Writes a proof in text DRAT.
class ProofWriter {
 public:
  ProofWriter() = default;
  /// Hands each step to `checker` instead, which must have its input by then.
  explicit ProofWriter(ProofChecker& checker) : checker_(&checker) {}

  void add(LitSpan clause);
  void remove(LitSpan clause);

  /// What has been written since the last call, so that a long proof need not stay in memory.
  std::string take() { return std::exchange(text_, {}); }

 private:
  void hand_over(LitSpan clause, bool is_deletion);

  std::string text_;
  ProofChecker* checker_ = nullptr;
  ProofStep step_;
};

}  // namespace clausal
