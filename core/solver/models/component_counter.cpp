#include "solver/models/component_counter.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "solver/count/component_search.hpp"
#include "solver/count/preprocessor.hpp"
#include "solver/count/split_order.hpp"

namespace clausal {

struct ComponentCounter::Work {
  Work(const Cnf& cnf, Var visible, const CountOptions& options, const Model& hint);

  /// Returns true if `search` is to have this turn.
  bool prepare(Ticks budget);
  /// The problem's number for a variable.
  Var number_of(Var var) const {
    return static_cast<Var>(std::lower_bound(kept.begin(), kept.end(), var) - kept.begin());
  }

  /// The variables that have a clause, a weight or a watcher. Each of the others doubles the count.
  std::vector<Var> kept;
  Var doublings = 0;
  std::vector<Var> watched;
  std::size_t cache_bytes;

  count::Problem problem;
  /// What is left for the plain search, which uses `search` until there is a preprocessor.
  Ticks plain_ticks = 0;
  std::optional<count::Preprocessor> preprocessor;
  std::optional<count::SplitOrder> order;
  std::optional<count::ComponentSearch> search;
};

ComponentCounter::Work::Work(const Cnf& cnf, Var visible, const CountOptions& options,
                             const Model& hint)
    : kept(used_variables(cnf)), watched(options.watched), cache_bytes(options.cache_bytes) {
  kept.insert(kept.end(), watched.begin(), watched.end());
  for (const auto& [lit, weight] : options.weights) kept.push_back(lit.var());
  std::sort(kept.begin(), kept.end());
  kept.erase(std::unique(kept.begin(), kept.end()), kept.end());
  doublings = visible - number_of(visible);

  problem.cnf = Cnf(static_cast<Var>(kept.size()));
  std::vector<Var> numbers(kept.empty() ? 0 : kept.back() + 1);
  for (const Var var : kept) {
    numbers[var] = static_cast<Var>(problem.roles.size());
    problem.roles.push_back(var < visible ? count::Role::Counted : count::Role::Hidden);
    problem.hint.push_back(var < hint.size() && hint[var]);
  }
  const auto renamed = [&](Lit lit) { return Lit::of(numbers[lit.var()], lit.is_positive()); };
  for (const Var var : watched) problem.roles[numbers[var]] = count::Role::Watched;
  std::vector<Lit> clause;
  for (const LitSpan given : cnf) {
    clause.resize(given.size());
    std::transform(given.begin(), given.end(), clause.begin(), renamed);
    if (normalise(clause)) problem.cnf.add(clause);
  }
  for (const auto& [lit, weight] : options.weights) {
    // Models of weight zero add nothing, and without them only an impossible side counts zero.
    if (weight.is_zero()) problem.cnf.add({~renamed(lit)});
    problem.weights[renamed(lit)] = weight.is_zero() ? Natural(1) : weight;
  }

  constexpr Ticks kPlainTicksPerLiteral = 50;
  if (options.preparation == CountOptions::Preparation::Auto)
    plain_ticks = kPlainTicksPerLiteral * cnf.literals().size();
  if (options.preparation == CountOptions::Preparation::None)
    plain_ticks = std::numeric_limits<Ticks>::max();
}

bool ComponentCounter::Work::prepare(Ticks budget) {
  if (plain_ticks > 0) {
    if (!search) search.emplace(problem, std::vector<float>(kept.size()), cache_bytes);
    plain_ticks -= std::min(plain_ticks, budget);
    return true;
  }
  if (!preprocessor) {
    search.reset();
    preprocessor.emplace(std::move(problem));
  }
  if (search) return true;
  if (!order) {
    if (!preprocessor->run(budget)) return false;
    problem = preprocessor->formula().take_problem();
    order.emplace(problem.cnf);
  }
  if (!order->run(budget)) return false;
  search.emplace(std::move(problem), order->bonuses(), cache_bytes);
  order.reset();
  return true;
}

ComponentCounter::ComponentCounter(const Cnf& cnf, Var visible, const CountOptions& options,
                                   const Model& hint)
    : work_(std::make_shared<Work>(cnf, visible, options, hint)) {}

void ComponentCounter::run(Ticks budget) {
  Work& work = *work_;
  if (count_ || !work.prepare(budget)) return;
  work.search->run(budget);
  if (!work.search->count()) return;
  count_ = *work.search->count() * Natural::power_of_two(work.doublings);
  if (work.preprocessor) count_ = *count_ * work.preprocessor->formula().factor();
}

bool ComponentCounter::gave_up() const {
  return work_->preprocessor && work_->search && work_->search->gave_up();
}

std::vector<double> ComponentCounter::shares() const {
  std::vector<count::Share> all = work_->search->shares();
  if (work_->preprocessor) work_->preprocessor->formula().complete(all);
  std::vector<double> shares;
  shares.reserve(work_->watched.size());
  for (const Var var : work_->watched) {
    const count::Share& share = all[work_->number_of(var)];
    const double between =
        std::clamp(share.when_true, std::numeric_limits<double>::min(), std::nextafter(1.0, 0.0));
    shares.push_back(!share.can_be_true ? 0 : !share.can_be_false ? 1 : between);
  }
  return shares;
}

SolverStats ComponentCounter::stats() const {
  return work_->search ? work_->search->stats() : SolverStats();
}

}  // namespace clausal
