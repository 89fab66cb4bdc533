#pragma once

#include <unordered_map>

#include "proof/proof_writer.hpp"
#include "solver/team/parcel.hpp"

namespace clausal::team {

/// One member's steps in the proof that a whole team writes.
///
/// A lemma that follows by propagation still does so among more clauses. The members' steps can
/// therefore be merged in any order, if a shared clause comes before its uses and nobody deletes
/// what another needs. So a deletion passes only for a lemma that this member has added and not
/// shared. The input and the shared clauses stay to the end.
class ProofShare {
 public:
  /// For the member's solver.
  ProofWriter* writer() { return &writer_; }
  /// Makes sure that the steps have `clause`, which the solver has now, and never delete it.
  void keep_for_others(LitSpan clause);
  /// Moves what the solver has written into the steps.
  void collect();

  /// Each is tagged with whether it is a deletion. None follows the empty clause.
  Parcel take_steps() { return std::exchange(steps_, {}); }
  std::size_t backlog() const { return steps_.numbers.size(); }

 private:
  void add_step(LitSpan clause, bool is_deletion);
  /// Returns false if the member has no copy of its own.
  bool give_up_copy(LitSpan clause);

  ProofWriter writer_;
  Parcel steps_;
  /// By fingerprint, how many copies of a lemma the member may still delete.
  std::unordered_map<std::uint64_t, std::uint32_t> own_copies_;
  bool is_complete_ = false;
};

}  // namespace clausal::team
