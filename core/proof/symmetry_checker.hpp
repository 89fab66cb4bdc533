#pragma once

// What a refutation with broken symmetries rests on, checked against the clauses alone.

#include <span>

#include "cnf/occurrences.hpp"

namespace clausal {

/// A literal and its image. The negation of the one goes to that of the other.
struct LiteralMove {
  Lit from;
  Lit to;
};

/// A renaming of literals, with one move for each variable that does not stay as it is.
using Renaming = std::vector<LiteralMove>;

class SymmetryChecker {
 public:
  /// `cnf` must be normalised and outlive this.
  explicit SymmetryChecker(const Cnf& cnf);

  /// Whether the renaming is one to one, and turns every clause into a clause of the formula.
  bool is_symmetry(const Renaming& renaming);
  /// How many literals have been looked at.
  std::uint64_t work() const { return work_; }

 private:
  std::size_t bucket_of(LitSpan clause) const;
  bool has_image_of(LitSpan clause);

  const Cnf& cnf_;
  Occurrences occurrences_;
  /// The clauses by hash, as linked lists of indices plus 1.
  std::vector<std::uint32_t> first_in_bucket_;
  std::vector<std::uint32_t> next_in_bucket_;
  /// Between calls, each literal itself.
  LitMap<Lit> images_;
  std::vector<Lit> image_;
  std::uint64_t work_ = 0;
};

/// Whether resolving the clauses at `indices` in turn leaves only literals of the sorted `clause`.
bool is_resolvent(const Cnf& cnf, std::span<const std::uint32_t> indices, LitSpan clause);

}  // namespace clausal
