#include "api/input/reading.hpp"
#include "api/solving/decision.hpp"
#include "api/solving/projection.hpp"
#include "api/team/thread_warnings.hpp"
#include "solver/models/all_models.hpp"

namespace clausal::api {
namespace {

class ModelsJob : public Job<jobs::Models> {
 public:
  explicit ModelsJob(Request& request)
      : shown_{.names = request.names},
        threads_(request.threads),
        decision_(with_counting_terms(read_untranslated(request), request, Weighing::Ignored),
                  request,
                  {.trace = trace_of(request, [this](auto step) { emit(std::move(step)); }),
                   .all_models = request.all_models}) {
    if (request.first) start_from(*request.first);
  }

  bool advance() override {
    if (!decision_.advance()) return false;
    const Answer& answer = decision_.answer();
    if (answer.status == Status::Sat) {
      if (!models_) {
        projection_.emplace(instance());
        models_.emplace(projection_->cnf(), projection_->shown(), decision_.options(),
                        projection_->inner(answer.model), AllModels::Unused::Varied);
      }
      const Status status = models_->next(kShortTurn);
      if (status == Status::Sat)
        emit(contract::ListedModel{projection_->reported(models_->model())});
      if (status != Status::Unsat) return false;
    }
    is_complete_ = answer.status != Status::Unknown;
    return true;
  }

  Progress progress() const override { return to_contract(decision_.stats()); }

  Result result() override {
    Result result;
    decision_.report(shown_, result);
    warn_of_one_thread(result, threads_, "listing the models");
    result.stats = progress();
    result.complete = is_complete_;
    return result;
  }

 private:
  const Instance& instance() const { return decision_.instance(); }

  void start_from(const Numbers& literals) {
    while (!decision_.translate()) continue;
    Model model;
    for (const std::int32_t lit : literals) model.push_back(lit > 0);
    if (model.size() != instance().visible() || !complete(model) ||
        first_falsified_clause(instance().cnf, model))
      throw std::invalid_argument("the first model does not satisfy the formula");
    decision_.settle_with(std::move(model));
  }

  /// Finds values for the helpers, which takes next to no search.
  bool complete(Model& model) const {
    const Cnf& cnf = instance().cnf;
    if (model.size() == cnf.variable_count()) return true;
    Solver solver(decision_.options().without_simplification());
    for (Var var = 0; var < model.size(); ++var)
      solver.add_units(std::array{Lit::of(var, model[var])});
    solver.add(cnf);
    if (solver.solve() != Status::Sat) return false;
    model = solver.model(cnf.variable_count());
    return true;
  }

  Shown shown_;
  int threads_;
  Decision decision_;
  std::optional<Projection> projection_;
  std::optional<AllModels> models_;
  bool is_complete_ = false;
};

}  // namespace

Started<jobs::Models> jobs::Models::start(Request&& request) {
  return std::make_unique<ModelsJob>(request);
}

}  // namespace clausal::api
