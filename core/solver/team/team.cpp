#include "solver/team/team.hpp"

#include <algorithm>

#include "solver/team/policy.hpp"

namespace clausal::team {

Team::Team(const Cnf& cnf, const SolverOptions& options, std::size_t members, ProofWriter* proof)
    : cnf_(cnf), proof_(proof), seats_(members), pool_(members) {
  own_.emplace(cnf, options, role_of(0));
  seats_[0].has_reported = true;
}

bool Team::advance() {
  for (auto& [helper, report] : std::exchange(received_, {})) take_in(helper, std::move(report));
  if (own_ && answer_.status == Status::Unknown) take_in(0, take_own_turn());
  if (answer_.status != Status::Unknown) return true;
  if (is_idle() && attendance().working == 0) throw std::bad_alloc();
  return false;
}

Report Team::take_own_turn() try {
  own_->adopt(pool_.take_for(0));
  own_->advance();
  return own_->take_report();
} catch (const std::bad_alloc&) {
  own_.reset();
  lose(0, kRanOutOfMemory);
  return {{}, {}, seats_[0].stats, {}};
}

void Team::take_in(std::size_t member, Report report) {
  if (answer_.status != Status::Unknown) return;
  seats_[member].stats = report.stats;
  const Model& model = report.answer.model;
  if (report.answer.status == Status::Sat &&
      (model.size() != cnf_.variable_count() || first_falsified_clause(cnf_, model)))
    return lose(member, "one gave a model that does not hold");
  report.steps.for_each([&](LitSpan clause, std::uint32_t is_deletion) {
    is_deletion != 0 ? proof_->remove(clause) : proof_->add(clause);
  });
  report.clauses.for_each(
      [&](LitSpan clause, std::uint32_t glue) { pool_.add(member, clause, glue); });
  answer_ = std::move(report.answer);
}

void Team::receive(std::size_t helper, Report report) {
  if (seats_.at(helper).is_lost) return;
  seats_[helper].has_reported = true;
  received_.emplace_back(helper, std::move(report));
}

void Team::lose(std::size_t member, std::string_view reason) {
  seats_.at(member).is_lost = true;
  if (first_loss_.empty()) first_loss_ = reason;
}

std::size_t Team::admit_within(std::uint64_t bytes) {
  const std::size_t admitted = std::min(seats_.size() - 1, helpers_that_fit(cnf_, bytes));
  for (std::size_t helper = admitted + 1; helper < seats_.size(); ++helper)
    lose(helper, "there is not enough memory for more");
  return admitted;
}

SolverStats Team::stats() const {
  SolverStats all = seats_[0].stats;
  for (std::size_t helper = 1; helper < seats_.size(); ++helper) all.add_work(seats_[helper].stats);
  return all;
}

Attendance Team::attendance() const {
  Attendance counts{0, 0, 0, first_loss_};
  for (const Seat& seat : seats_) {
    counts.working += seat.has_reported && !seat.is_lost ? 1 : 0;
    counts.took_part += seat.has_reported ? 1 : 0;
    counts.lost += seat.is_lost ? 1 : 0;
  }
  return counts;
}

}  // namespace clausal::team
