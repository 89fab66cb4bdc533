#pragma once

#include <memory>
#include <thread>

#include "solver/team/team.hpp"

namespace clausal::team {

/// Runs a team's helpers on threads of this process, which WebAssembly cannot do.
///
///     HelperThreads helpers(team, options);
///     while (!team.advance()) helpers.exchange();
///
/// A thread shares only its mailbox, which holds one message each way, and a copy of the formula
/// that all of them read. It takes no signals.
class HelperThreads {
 public:
  /// `team` must outlive this. It starts as many as the machine's memory allows.
  HelperThreads(Team& team, const SolverOptions& options);
  HelperThreads(const HelperThreads&) = delete;
  HelperThreads& operator=(const HelperThreads&) = delete;
  /// A helper in a long step is not waited for. It owns all that it uses, and ends after that step.
  ~HelperThreads();

  /// Carries the helpers' reports to the team, and its clauses to them.
  void exchange();

 private:
  struct Mailbox;
  struct Helper {
    std::shared_ptr<Mailbox> mailbox;
    std::thread thread;
  };

  Team& team_;
  /// Helper i + 1 stands at i.
  std::vector<Helper> helpers_;
  unsigned turns_ = 0;
};

}  // namespace clausal::team
