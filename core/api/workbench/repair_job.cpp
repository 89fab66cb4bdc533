#include <algorithm>

#include "api/job.hpp"
#include "api/workbench/clauses.hpp"
#include "optimise/maxsat.hpp"
#include "solver/portfolio.hpp"

namespace clausal::api {
namespace {

/// This is MaxSAT with every clause soft. Beside it, all engines try to decide the formula: they
/// may find a model far sooner, or refute it by parity or counting, where cores would take for
/// ever.
class RepairJob : public Job<jobs::Repair> {
 public:
  explicit RepairJob(Request& request)
      : shown_{.names = request.names}, instance_(read_clauses(request)), options_{request.seed} {
    Cnf hard(instance_.cnf.variable_count());
    Model first(hard.variable_count());
    for (const Lit lit : instance_.assumed) {
      hard.add({lit});
      first[lit.var()] = lit.is_positive();
    }
    if (first_falsified_clause(hard, first)) return;
    for (std::size_t index = 0; index < instance_.own_clauses(); ++index)
      soft_.clauses.add(instance_.cnf[index]);
    soft_.weights.assign(instance_.own_clauses(), 1);
    search_.emplace(std::move(hard), soft_, first, options_);
    decision_.emplace(instance_.cnf, options_);
    emit({size()});
  }

  bool advance() override {
    if (!search_) return true;
    if (decision_ && search_->optimiser().lower_bound() > 0) decision_.reset();
    if (decision_ && ++turns_ % kTurnsPerRound != 0) return decide();
    const Optimiser::Event event = search_->advance();
    if (event == Optimiser::Event::Improved) emit({size()});
    return is_optimal_ = event == Optimiser::Event::Proved;
  }

  Progress progress() const override {
    if (!search_) return {};
    SolverStats work = search_->optimiser().stats();
    if (decision_) work.add_work(decision_->stats());
    Progress stats = to_contract(work);
    stats.bound = search_->optimiser().lower_bound().to_string();
    return stats;
  }

  Result result() override {
    auto result = summarised<Result>(instance_, shown_);
    result.stats = progress();
    result.status = search_ ? Status::Sat : Status::Unsat;
    if (!search_) return result;
    const Model& model = whole_model_ ? *whole_model_ : search_->optimiser().best();
    const ClauseIndices dropped = soft_.falsified_by(model);
    contract::Core cited;
    cite_core(instance_, dropped, cited);
    result.dropped = std::move(cited.core);
    result.dropped_ranges = std::move(cited.core_ranges);
    list_clauses(instance_, dropped, result);
    result.model = to_dimacs(Model(model.begin(), model.begin() + instance_.visible()));
    result.optimal = is_optimal_;
    return result;
  }

 private:
  static constexpr std::uint64_t kTurnsPerRound = 3;

  std::uint64_t size() const {
    return static_cast<std::uint64_t>(*search_->optimiser().cost().small());
  }

  bool decide() {
    if (!decision_->advance()) return false;
    if (decision_->answer().status == Status::Sat) {
      whole_model_ = decision_->answer().model;
      if (size() > 0) emit({0});
      return is_optimal_ = true;
    }
    search_->optimiser().know_bound(1);
    return false;
  }

  Shown shown_;
  Instance instance_;
  SolverOptions options_;
  SoftClauses soft_;
  /// Absent if the assumptions clash.
  std::optional<MaxSat> search_;
  std::optional<Portfolio> decision_;
  std::optional<Model> whole_model_;
  std::uint64_t turns_ = 0;
  bool is_optimal_ = false;
};

}  // namespace

Started<jobs::Repair> jobs::Repair::start(Request&& request) {
  return std::make_unique<RepairJob>(request);
}

}  // namespace clausal::api
