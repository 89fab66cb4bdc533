#include "solver/symmetry/symmetry_engine.hpp"

#include <algorithm>

namespace clausal {
namespace {

constexpr std::size_t kLeastAlikePercent = 30;
/// A single swap is worth 1, the swaps of 5 colours 5, and those of 8 pigeons and 7 holes over 16.
constexpr std::size_t kLeastWorth = 4;
constexpr std::size_t kFullWorth = 16;

}  // namespace

SymmetryEngine::SymmetryEngine(const Cnf& cnf, const SolverOptions& options)
    : Scout(cnf, options),
      patience_(10'000'000 + 1000 * Ticks{cnf.literals().size()}),
      reduction_(std::in_place, cnf, ticks) {}

Finding SymmetryEngine::step() {
  if (ticks > patience_) return Finding::give_up();
  if (reduction_) {
    if (!reduction_->step()) return {};
    essence_ = std::move(reduction_->cnf());
    reduction_.reset();
    if (essence_.literals().empty()) return Finding::give_up();
    base_.emplace(essence_, ticks);
  } else if (!generators_) {
    if (base_->alike_percent() < kLeastAlikePercent && !settings.eager) return Finding::give_up();
    if (!base_->step()) return {};
    if (!is_worthwhile()) return Finding::give_up();
    searched = essence_;
    breaking_.emplace(essence_, base_->order(), searched, ticks);
    generators_.emplace(*base_, *breaking_, ticks);
  } else if (generators_->step()) {
    if (!is_worthwhile() || searched.clause_count() == essence_.clause_count())
      return Finding::give_up();
    generators_.reset();
    breaking_.reset();
    base_.reset();
    essence_ = Cnf();
    start_search();
  }
  return {};
}

bool SymmetryEngine::is_worthwhile() {
  const std::size_t worth = settings.eager ? kFullWorth : std::min(base_->worth(), kFullWorth);
  ask_for(kFullShare * worth * worth / (kFullWorth * kFullWorth));
  return worth >= kLeastWorth;
}

Finding SymmetryEngine::judge(Finding found) {
  // The input need not have the symmetries of its essence, so breaking may have cost it its models.
  if (is_mending_) return found.status == Status::Unsat ? Finding::give_up() : found;
  if (found.status != Status::Sat || !first_falsified_clause(input, found.model)) return found;
  is_mending_ = true;
  for (const LitSpan clause : input) searched.add(clause);
  return {};
}

}  // namespace clausal
