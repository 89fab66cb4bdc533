#pragma once

#include <optional>
#include <unordered_map>

#include "cnf/proof_step.hpp"
#include "proof/lrat_builder.hpp"

namespace clausal {

struct ProofVerdict {
  bool verified = false;
  /// The line of a step that does not follow. Without one, a proof that is not verified stopped
  /// short of a contradiction.
  std::optional<std::uint32_t> failed_line;
  /// Indices of the input clauses that the proof rests on. They are unsatisfiable by themselves.
  std::vector<std::uint32_t> core;
  std::uint64_t lemmas = 0;
  std::uint64_t lemmas_checked = 0;
};

/// Checks a DRAT proof backwards: it replays the steps unchecked until propagation conflicts,
/// then walks back and checks only the lemmas which that conflict depends on.
///
/// As in drat-trim, deleting a clause that forces a literal has no effect.
class ProofChecker {
 public:
  /// Keeps what write_lrat() needs. Only before the first clause.
  void keep_hints() { lrat_.emplace(); }
  /// Give all input clauses, in order, before any step.
  void add_input(LitSpan clause);
  void add_step(const ProofStep& step);
  /// Once this holds, further steps are not needed.
  bool reached_conflict() const { return conflict_; }

  /// Checks for about `work` units. Returns true when the verdict is ready.
  bool check(std::uint64_t work);
  double fraction_checked() const;
  const ProofVerdict& verdict() const { return verdict_; }
  /// Appends a piece of the verified proof, trimmed, as text LRAT. Returns true after the last.
  bool write_lrat(std::string& text) { return lrat_->write(given_inputs_, input_count_, text); }

 private:
  using Id = CheckerClauses::Id;

  struct Replayed {
    Id clause;
    bool is_deletion;
    /// The lemma's first literal as written, on which the RAT rule resolves.
    Lit pivot;
    std::uint32_t trail_size;
    std::uint32_t line;
  };

  void add_clause(Id id);
  void delete_clause();
  bool follows(const Replayed& lemma);
  std::optional<LratBuilder::Clash> clash_of_negation(LitSpan clause, std::optional<Lit> skipped);
  bool is_blocked_by_propagation(Lit pivot, LratBuilder* lrat);

  CheckerClauses clauses_;
  std::unordered_multimap<std::uint64_t, Id> by_hash_;
  /// Built when the first lemma needs the RAT rule, which most proofs never do.
  std::optional<LitMap<std::vector<Id>>> occurrences_;
  std::vector<Replayed> steps_;
  std::size_t step_count_ = 0;
  /// Those after a conflict are given, but not stored.
  std::size_t given_inputs_ = 0;
  Id input_count_ = 0;
  std::optional<LratBuilder> lrat_;
  std::vector<Lit> scratch_;
  bool conflict_ = false;
  ProofVerdict verdict_;
};

}  // namespace clausal
