#include "solver/structure/scout.hpp"

namespace clausal {

Finding Scout::run(Ticks budget) {
  if (search_) {
    ticks += budget;
    return judge(search_->run(budget));
  }
  for (granted_ += budget; ticks < granted_ && !search_; ++ticks) {
    Finding finding = step();
    if (finding.status != Status::Unknown || finding.gave_up) return finding;
  }
  return {};
}

void Scout::add_stats(SolverStats& stats) const {
  if (search_) search_->add_work(stats);
}

void Scout::start_search() { search_ = std::make_unique<CdclEngine>(searched, settings); }

}  // namespace clausal
