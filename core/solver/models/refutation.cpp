#include "solver/models/refutation.hpp"

#include <algorithm>
#include <stdexcept>

namespace clausal {

Refutation::Refutation(Cnf cnf, const SolverOptions& options)
    : cnf_(std::move(cnf)), options_(options) {
  options_.takes_certificates = true;
}

bool Refutation::advance() {
  constexpr std::size_t kClausesPerTurn = 1000;
  if (loaded_ < cnf_.clause_count()) {
    const std::size_t end = std::min(loaded_ + kClausesPerTurn, cnf_.clause_count());
    while (loaded_ < end) checker_.add_input(cnf_[loaded_++]);
    return false;
  }
  if (checker_.reached_conflict()) answer_.status = Status::Unsat;
  if (answer_.status == Status::Unknown) {
    if (!portfolio_) portfolio_.emplace(cnf_, options_, &writer_);
    if (!portfolio_->advance()) return false;
    answer_ = portfolio_->answer();
  }
  stats_ = stats();
  portfolio_.reset();
  std::sort(answer_.core.begin(), answer_.core.end());
  if (answer_.status == Status::Sat || answer_.certificate) return true;
  if (!checker_.check(kShortTurn)) return false;
  if (!checker_.verdict().verified) throw std::logic_error("the solver's proof does not hold");
  answer_.core = checker_.verdict().core;
  return true;
}

}  // namespace clausal
