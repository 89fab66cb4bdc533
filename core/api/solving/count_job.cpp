#include <algorithm>

#include "api/input/reading.hpp"
#include "api/solving/decision.hpp"
#include "api/solving/projection.hpp"
#include "api/team/thread_warnings.hpp"
#include "solver/models/model_counter.hpp"

namespace clausal::api {
namespace {

class CountJob : public Job<jobs::Count> {
 public:
  explicit CountJob(Request& request)
      : shown_{.names = request.names},
        threads_(request.threads),
        wants_shares_(request.shares),
        decision_(with_counting_terms(
                      read_untranslated(request, Expect::File, Helpers::DeterminedIfPossible),
                      request, Weighing::Applied),
                  request,
                  {.trace = trace_of(request, [this](auto step) { emit(std::move(step)); })}) {}

  bool advance() override {
    if (!decision_.advance()) return false;
    const Answer& answer = decision_.answer();
    if (answer.status == Status::Sat && !counter_) start_counter();
    if (counter_ && !counter_->advance()) return false;
    is_exact_ = answer.status != Status::Unknown;
    return true;
  }

  Progress progress() const override {
    SolverStats work = decision_.stats();
    if (counter_) work.add_work(counter_->components().stats());
    Progress stats = to_contract(work);
    stats.found = counter_ ? counter_->enumerated() : 0;
    return stats;
  }

  Result result() override {
    Result result;
    decision_.report(shown_, result);
    warn_of_one_thread(result, threads_, "counting");
    result.stats = progress();
    const Natural scaled = counter_ ? counter_->count() : Natural();
    if (instance().counting && instance().counting->is_weighted) {
      const Rational count = scale_.undo(scaled);
      result.count = count.to_decimal();
      result.fraction = count.to_fraction();
    } else {
      result.count = scaled.to_string();
    }
    result.exact = is_exact_;
    if (wants_shares_ && is_exact_ && !scaled.is_zero()) add_shares(result);
    return result;
  }

 private:
  const Instance& instance() const { return decision_.instance(); }

  void start_counter() {
    const Projection& projection = projection_.emplace(instance());
    CountOptions options;
    for (const auto& [lit, weight] :
         instance().counting ? instance().counting->weights : std::map<Lit, Rational>()) {
      if (!lit.is_positive()) continue;
      const Lit inner = Lit::positive(projection.inner(lit.var()));
      auto [when_true, when_false] = scale_.take(weight, instance().counting->weights.at(~lit));
      // Competition files list many weights of 1, which would keep their variables from going.
      if (when_true == Natural(1) && when_false == Natural(1)) continue;
      options.weights[inner] = std::move(when_true);
      options.weights[~inner] = std::move(when_false);
    }
    if (wants_shares_) choose_watched();
    for (const contract::Share& share : shares_)
      options.watched.push_back(projection.inner(static_cast<Var>(share.variable - 1)));
    // Helpers that add no models may be split on, which lets a formula fall into components.
    const Var counted =
        instance().encodings.determined ? instance().cnf.variable_count() : projection.shown();
    counter_.emplace(projection.cnf(), counted, decision_.options(),
                     projection.inner(decision_.answer().model), options);
  }

  void choose_watched() {
    const auto is_shown = [&](Var var) { return projection_->inner(var) < projection_->shown(); };
    for (const auto& [var, name] : instance().names()) {
      if (is_shown(var)) shares_.push_back({var + 1, name});
    }
    if (!shares_.empty()) return;
    for (Var var = 0; var < instance().visible(); ++var) {
      if (is_shown(var)) shares_.push_back({var + 1});
    }
  }

  void add_shares(Result& result) {
    if (!shares_.empty() && !counter_->components().count()) {
      result.limit = "the shares need more memory than the counter may take";
      return;
    }
    const std::vector<double> found =
        shares_.empty() ? std::vector<double>() : counter_->components().shares();
    for (std::size_t at = 0; at < shares_.size(); ++at) shares_[at].share = found[at];
    result.shares = std::move(shares_);
  }

  Shown shown_;
  int threads_;
  bool wants_shares_;
  Decision decision_;
  std::optional<Projection> projection_;
  Rational::Scale scale_;
  std::vector<contract::Share> shares_;
  std::optional<ModelCounter> counter_;
  bool is_exact_ = false;
};

}  // namespace

Started<jobs::Count> jobs::Count::start(Request&& request) {
  return std::make_unique<CountJob>(request);
}

}  // namespace clausal::api
