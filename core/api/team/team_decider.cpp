#include "api/team/team_decider.hpp"

#include "solver/team/helper_threads.hpp"

namespace clausal::api {
namespace {

std::map<std::uint64_t, team::Team*>& teams_at_work() {
  thread_local std::map<std::uint64_t, team::Team*> teams;
  return teams;
}

#ifdef __EMSCRIPTEN__
/// The package starts workers in place of threads, and carries their messages as jobs.
struct OwnHelpers {
  OwnHelpers(team::Team& /*team*/, const SolverOptions& /*options*/) {}
  void exchange() {}
};
#else
using OwnHelpers = team::HelperThreads;
#endif

class TeamDecider : public Decider {
 public:
  TeamDecider(const Cnf& cnf, const SolverOptions& options, Threads threads, ProofWriter* proof)
      : number_(threads.team), team_(cnf, options, threads.count, proof), helpers_(team_, options) {
    teams_at_work()[number_] = &team_;
  }
  ~TeamDecider() override { teams_at_work().erase(number_); }

  bool advance() override {
    helpers_.exchange();
    return team_.advance();
  }
  Ending ending() const override {
    return {team_.answer(), contract::same_name<contract::Method>(team_.answer().method),
            std::nullopt};
  }
  SolverStats stats() const override { return team_.stats(); }
  std::optional<team::Attendance> attendance() const override { return team_.attendance(); }

 private:
  std::uint64_t number_;
  team::Team team_;
  OwnHelpers helpers_;
};

}  // namespace

std::unique_ptr<Decider> start_team(const Cnf& cnf, const SolverOptions& options, Threads threads,
                                    ProofWriter* proof) {
  return std::make_unique<TeamDecider>(cnf, options, threads, proof);
}

team::Team* find_team(std::uint64_t number) {
  const auto found = teams_at_work().find(number);
  return found == teams_at_work().end() ? nullptr : found->second;
}

}  // namespace clausal::api
