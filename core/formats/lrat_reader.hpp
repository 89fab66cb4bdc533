#pragma once

#include <string>

#include "cnf/proof_step.hpp"

namespace clausal {

/// Whether the bytes are binary LRAT, and not binary DRAT.
bool is_binary_lrat(std::string_view bytes);
/// Whether the decoded text is LRAT, and not DRAT, for a formula of so many clauses.
bool is_text_lrat(std::string_view text, std::size_t clauses);

/// Reads an LRAT proof one step at a time.
class LratReader {
 public:
  /// Text must be decoded.
  LratReader(std::string data, bool is_binary) : data_(std::move(data)), is_binary_(is_binary) {}

  /// Fills `step`, or returns false at the end. Throws InputError.
  bool next(LratStep& step);
  double fraction_read() const;

 private:
  /// Returns false at the end.
  bool begin_text_step(LratStep& step);
  bool begin_binary_step(LratStep& step);
  std::int64_t text_number();
  std::int64_t binary_number();
  [[noreturn]] void refuse_damage() const;

  std::string data_;
  bool is_binary_;
  std::size_t at_ = 0;
  /// In a binary proof, the number of the step.
  std::uint32_t line_ = 0;
  /// What is left of that line, in a text.
  std::string_view rest_;
};

}  // namespace clausal
