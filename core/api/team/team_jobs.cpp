// Both ends of the package's traffic between workers. All but `helper` are over at once, and run
// between two slices of the job that they are about.

#include "api/generated/team.hpp"
#include "api/team/team_decider.hpp"

namespace clausal::api {
namespace {

contract::HelperReport packed_report(team::Report report) {
  const SolverStats& stats = report.stats;
  return {
      .steps = std::move(report.steps.numbers),
      .clauses = std::move(report.clauses.numbers),
      .work = {stats.conflicts, stats.decisions, stats.propagations, stats.restarts, stats.flips},
      .status = report.answer.status,
      .method = report.answer.method,
      .model = to_dimacs(report.answer.model)};
}

team::Report unpacked_report(contract::HelperReport& report) {
  Model model;
  for (const std::int32_t lit : report.model.value()) model.push_back(lit > 0);
  return {.steps = {std::move(report.steps.value())},
          .clauses = {std::move(report.clauses.value())},
          .stats = {.conflicts = report.work.at(0),
                    .decisions = report.work.at(1),
                    .propagations = report.work.at(2),
                    .restarts = report.work.at(3),
                    .flips = report.work.at(4)},
          .answer = {report.status, report.method, std::move(model), {}, {}}};
}

Cnf unpacked_formula(jobs::Helper::Request& request) {
  Cnf cnf(static_cast<Var>(request.variables));
  team::Parcel{std::move(request.formula)}.for_each(
      [&](LitSpan clause, std::uint32_t /*tag*/) { cnf.add(clause); });
  return cnf;
}

/// The worker deletes a job that has failed, so this is never a member that has thrown.
thread_local team::Member* helper_at_work = nullptr;

class HelperJob : public Job<jobs::Helper> {
 public:
  explicit HelperJob(Request& request)
      : cnf_(unpacked_formula(request)),
        member_(cnf_, solver_options(request),
                {static_cast<std::size_t>(request.helper),
                 static_cast<std::size_t>(request.members), request.shares_proof}) {
    helper_at_work = &member_;
  }
  ~HelperJob() override { helper_at_work = nullptr; }

  /// An answer waits for the next report, which keeps it in order with the proof.
  bool advance() override {
    member_.advance();
    return false;
  }
  Result result() override { return {}; }

 private:
  Cnf cnf_;
  team::Member member_;
};

}  // namespace

Started<jobs::TeamEnlist> jobs::TeamEnlist::start(Request&& request) {
  team::Team* const team = find_team(request.team);
  const std::size_t helpers = team != nullptr ? team->admit_within(request.memory_bytes) : 0;
  if (helpers == 0) return finished<TeamEnlist>({});
  const Cnf& cnf = team->cnf();
  team::Parcel formula;
  formula.numbers.reserve(cnf.literals().size() + 2 * cnf.clause_count());
  for (const LitSpan clause : cnf) formula.add(clause, 0);
  return finished<TeamEnlist>({helpers, cnf.variable_count(), std::move(formula.numbers)});
}

Started<jobs::TeamRelay> jobs::TeamRelay::start(Request&& request) {
  team::Team* const team = find_team(request.team);
  if (team == nullptr) return finished<TeamRelay>({});
  team->receive(request.helper, unpacked_report(request));
  return finished<TeamRelay>({team->clauses_for(request.helper).numbers});
}

Started<jobs::TeamLoss> jobs::TeamLoss::start(Request&& request) {
  if (team::Team* const team = find_team(request.team))
    team->lose(request.helper, request.is_out_of_memory ? team::kRanOutOfMemory
                                                        : "a worker crashed or did not load");
  return finished<TeamLoss>({});
}

Started<jobs::Helper> jobs::Helper::start(Request&& request) {
  return std::make_unique<HelperJob>(request);
}

Started<jobs::HelperReport> jobs::HelperReport::start(Request&& request) {
  if (helper_at_work == nullptr) throw std::logic_error("this worker has no helper");
  helper_at_work->adopt({std::move(request.clauses)});
  return finished<HelperReport>(packed_report(helper_at_work->take_report()));
}

}  // namespace clausal::api
