#include "solver/team/member.hpp"

#include "solver/team/policy.hpp"

namespace clausal::team {
namespace {

// In numbers of a parcel. Clauses can be left out, and steps of the proof cannot.
constexpr std::size_t kMostOutgoing = 100'000;
constexpr std::size_t kMostBacklog = 1'000'000;

}  // namespace

Member::Member(const Cnf& cnf, const SolverOptions& chosen, Role role)
    : role_(role),
      portfolio_(cnf, member_options(chosen, role.number, role.shares_proof),
                 role.shares_proof ? proof_.writer() : nullptr) {
  portfolio_.on_learn(kLongestShared,
                      [this](LitSpan clause, std::uint32_t glue) { share(clause, glue); });
}

void Member::advance() {
  if (is_waiting()) return;
  portfolio_.advance();
  proof_.collect();
}

bool Member::is_waiting() const {
  return portfolio_.answer().status != Status::Unknown || proof_.backlog() > kMostBacklog;
}

void Member::share(LitSpan clause, std::uint32_t glue) {
  const bool has_room = clause.size() == 1 || outgoing_.numbers.size() < kMostOutgoing;
  if (!has_room || !is_worth_sharing(clause.size(), glue, role_.members)) return;
  if (role_.shares_proof) proof_.keep_for_others(clause);
  outgoing_.add(clause, glue);
}

void Member::adopt(const Parcel& clauses) {
  clauses.for_each([&](LitSpan clause, std::uint32_t glue) { portfolio_.adopt(clause, glue); });
}

Report Member::take_report() {
  return {proof_.take_steps(), std::exchange(outgoing_, {}), portfolio_.stats(),
          portfolio_.answer()};
}

}  // namespace clausal::team
