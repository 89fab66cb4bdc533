#pragma once

#include <string>

#include "solver/team/clause_pool.hpp"
#include "solver/team/member.hpp"

namespace clausal::team {

struct Attendance {
  /// The members that are searching now.
  std::size_t working = 1;
  /// Those that have searched at all.
  std::size_t took_part = 1;
  /// Those that failed or could not start, and what happened to the first of them.
  std::size_t lost = 0;
  std::string first_loss;
};

/// Decides one formula with member 0, and with helpers that run elsewhere and deal only with this.
/// It is used from one thread, and whoever runs the helpers carries their reports to it in order.
///
/// A report's steps enter the proof before its clauses enter the pool, so every clause stands in
/// the proof before any other member's use of it. A helper may join late, or be lost at any time.
class Team {
 public:
  /// `cnf` and `proof` must outlive this. The helpers are numbered from 1 to `members` - 1.
  Team(const Cnf& cnf, const SolverOptions& options, std::size_t members, ProofWriter* proof);

  /// Takes in the reports, and gives member 0 a turn. Returns true when answer() is final. Throws
  /// std::bad_alloc once member 0 has run out of memory and no helper works.
  bool advance();
  const Answer& answer() const { return answer_; }
  /// The work of all members, and the state of member 0.
  SolverStats stats() const;
  Attendance attendance() const;
  /// Member 0 has been lost, so advance() only waits for reports.
  bool is_idle() const { return !own_; }

  const Cnf& cnf() const { return cnf_; }
  Role role_of(std::size_t member) const { return {member, seats_.size(), proof_ != nullptr}; }
  /// Returns how many helpers may start within `bytes`. The rest count as lost.
  std::size_t admit_within(std::uint64_t bytes);
  /// The next advance() takes it in.
  void receive(std::size_t helper, Report report);
  Parcel clauses_for(std::size_t helper) { return pool_.take_for(helper); }
  /// Its later reports are ignored, as they may rest on one that never came. `reason` is a clause
  /// such as "one ran out of memory".
  void lose(std::size_t member, std::string_view reason);

 private:
  struct Seat {
    bool has_reported = false;
    bool is_lost = false;
    SolverStats stats;
  };

  void take_in(std::size_t member, Report report);
  Report take_own_turn();

  const Cnf& cnf_;
  ProofWriter* proof_;
  std::vector<Seat> seats_;
  ClausePool pool_;
  std::optional<Member> own_;
  std::vector<std::pair<std::size_t, Report>> received_;
  std::string first_loss_;
  Answer answer_;
};

constexpr std::string_view kRanOutOfMemory = "one ran out of memory";

}  // namespace clausal::team
