#pragma once

#include <string>

#include "cnf/proof_step.hpp"

namespace clausal {

/// Whether the bytes are a proof in binary, DRAT or LRAT, and not text.
bool is_binary_proof(std::string_view bytes);

/// Reads a DRAT proof, text or binary, one step at a time.
class DratReader {
 public:
  explicit DratReader(std::string bytes);

  /// Fills `step`, or returns false at the end. Throws InputError.
  bool next(ProofStep& step);
  double fraction_read() const;

 private:
  bool next_text(ProofStep& step);
  bool next_binary(ProofStep& step);

  bool binary_;
  std::string data_;
  std::size_t at_ = 0;
  std::uint32_t line_ = 1;
};

}  // namespace clausal
