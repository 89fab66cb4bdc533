#include "api/input/reading.hpp"
#include "api/solving/decision.hpp"
#include "solver/models/model_counter.hpp"

namespace clausal::api {
namespace {

class CountJob : public Job<jobs::Count> {
 public:
  explicit CountJob(Request& request)
      : shown_{.names = request.names},
        decision_(without_counting_terms(
                      read_untranslated(request, Expect::File, Helpers::DeterminedIfPossible)),
                  request,
                  {.trace = trace_of(request, [this](auto step) { emit(std::move(step)); })}) {}

  bool advance() override {
    if (!decision_.advance()) return false;
    const Answer& answer = decision_.answer();
    if (answer.status == Status::Sat && !counter_) {
      const Instance& instance = decision_.instance();
      // Helpers that add no models may be split on, which lets a formula fall into components.
      const Var counted =
          instance.encodings.determined ? instance.cnf.variable_count() : instance.visible();
      counter_.emplace(instance.cnf, counted, decision_.options(), answer.model);
    }
    if (counter_ && !counter_->advance()) return false;
    is_exact_ = answer.status != Status::Unknown;
    return true;
  }

  Progress progress() const override {
    Progress stats = to_contract(decision_.stats());
    stats.found = counter_ ? counter_->enumerated() : 0;
    return stats;
  }

  Result result() override {
    Result result;
    decision_.report(shown_, result);
    result.stats = progress();
    result.count = counter_ ? counter_->count().to_string() : "0";
    result.exact = is_exact_;
    return result;
  }

 private:
  Shown shown_;
  Decision decision_;
  std::optional<ModelCounter> counter_;
  bool is_exact_ = false;
};

}  // namespace

Started<jobs::Count> jobs::Count::start(Request&& request) {
  return std::make_unique<CountJob>(request);
}

}  // namespace clausal::api
