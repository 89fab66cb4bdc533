#pragma once

#include "cnf/cnf.hpp"
#include "cnf/random.hpp"

namespace clausal {

/// The assignments of up to six inputs, each a part of the simulation's work. A part that is done
/// is a clause that follows from the formula. So solvers that share clauses also share this work,
/// and since each picks its parts at random, they need no one to deal them out.
class OpenParts {
 public:
  static constexpr std::size_t kMostLiterals = 6;

  /// Bit i of a part's number is the value of literal i.
  explicit OpenParts(std::vector<Lit> literals);

  bool is_empty() const { return open_ == 0; }
  bool contains(std::uint32_t part) const { return (open_ >> part & 1) != 0; }
  /// Some part must be open.
  std::uint32_t pick(Random& random) const;

  /// The clause that just this part falsifies.
  std::vector<Lit> clause_against(std::uint32_t part) const;
  /// Closes the parts that falsify the clause.
  void close(LitSpan clause);

 private:
  std::vector<Lit> literals_;
  std::uint64_t open_;
};

}  // namespace clausal
