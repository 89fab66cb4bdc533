#pragma once

#include "solver/portfolio.hpp"
#include "solver/team/proof_share.hpp"

namespace clausal::team {

/// What a member has to say since its last report.
struct Report {
  /// See ProofShare. They justify `clauses` and a refutation.
  Parcel steps;
  /// Tagged with their glue.
  Parcel clauses;
  /// Since the start.
  SolverStats stats;
  Answer answer;
};

/// A member's place in its team.
struct Role {
  std::size_t number = 0;
  std::size_t members = 1;
  bool shares_proof = false;
};

/// One solver of a team. It touches nothing of the others, and only reads the formula. After an
/// exception it must not be asked for a report.
class Member {
 public:
  /// `cnf` must outlive this. It varies `chosen` by its role.
  Member(const Cnf& cnf, const SolverOptions& chosen, Role role);
  Member(const Member&) = delete;
  Member& operator=(const Member&) = delete;

  /// One short turn, unless it is_waiting().
  void advance();
  /// It has an answer, or so much of the proof that it waits for its report to be taken.
  bool is_waiting() const;
  /// Clauses of the others, tagged with their glue.
  void adopt(const Parcel& clauses);
  Report take_report();

 private:
  void share(LitSpan clause, std::uint32_t glue);

  Role role_;
  ProofShare proof_;
  Portfolio portfolio_;
  Parcel outgoing_;
};

}  // namespace clausal::team
