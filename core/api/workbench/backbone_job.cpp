#include <algorithm>

#include "api/generated/workbench.hpp"
#include "api/solving/decision.hpp"
#include "solver/models/backbone.hpp"
#include "solver/models/refutation.hpp"

namespace clausal::api {
namespace {

contract::EngineOptions engine_with(std::uint64_t seed) {
  contract::EngineOptions options;
  options.seed = seed;
  return options;
}

class BackboneJob : public Job<jobs::Backbone> {
 public:
  explicit BackboneJob(Request& request)
      : shown_{.names = request.names},
        decision_(with_soft_warning(assuming(read_untranslated(request), request), request),
                  engine_with(request.seed), {}) {}

  bool advance() override {
    if (!decision_.advance()) return false;
    if (decision_.answer().status != Status::Sat) return true;
    const Instance& instance = decision_.instance();
    if (!search_)
      search_.emplace(instance.cnf, instance.visible(), decision_.options(),
                      decision_.answer().model);
    if (!check_) {
      if (!search_->advance()) return false;
      // If they are all true in every model, then "one of them is false" has a refutation.
      Cnf doubted = instance.cnf;
      doubted.add(converted(search_->literals(), [](Lit lit) { return ~lit; }));
      check_.emplace(std::move(doubted), decision_.options());
    }
    if (!check_->advance()) return false;
    if (check_->answer().status == Status::Sat)
      throw std::logic_error("a literal of the backbone is false in a model");
    return is_complete_ = true;
  }

  Progress progress() const override {
    SolverStats work = search_ ? search_->stats() : decision_.stats();
    if (search_) work.add_work(decision_.stats());
    Progress stats = to_contract(work);
    if (!search_ || search_->status() != Status::Sat) return stats;
    stats.found = search_->literals().size();
    stats.suspects = search_->literals().size() + search_->candidates().size();
    return stats;
  }

  Result result() override {
    Result result;
    decision_.report(shown_, result);
    result.stats = progress();
    result.complete = is_complete_;
    if (result.status != Status::Sat) return result;
    std::vector<Lit> literals;
    if (search_) literals.assign(search_->literals().begin(), search_->literals().end());
    std::sort(literals.begin(), literals.end());
    result.backbone = to_dimacs(literals);
    return result;
  }

 private:
  Shown shown_;
  Decision decision_;
  std::optional<Backbone> search_;
  std::optional<Refutation> check_;
  bool is_complete_ = false;
};

}  // namespace

Started<jobs::Backbone> jobs::Backbone::start(Request&& request) {
  return std::make_unique<BackboneJob>(request);
}

}  // namespace clausal::api
