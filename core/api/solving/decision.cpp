#include "api/solving/decision.hpp"

namespace clausal::api {

Decision::Decision(Instance instance, const contract::EngineOptions& options,
                   const Evidence& evidence, Threads threads)
    : instance_(std::move(instance)),
      translating_(instance_),
      options_(solver_options(options)),
      start_([this, options, evidence, threads] {
        decider_ = start_decider(instance_, options, evidence, threads);
      }) {
  // Only while a job starts can it ask for the whole core, which a theory has done already. An
  // engine may write to a proof as it starts, so that waits until the caller is ready.
  if (!instance_.theory && evidence.proof == nullptr) std::exchange(start_, {})();
}

bool Decision::advance() {
  if (!translating_.advance()) return false;
  if (start_) std::exchange(start_, {})();
  if (!decider_) return true;
  if (!decider_->advance()) return false;
  Ending ending = decider_->ending();
  if (ending.answer.status != Status::Unknown) method_ = ending.method;
  limit_ = std::move(ending.limit);
  settle(std::move(ending.answer));
  return true;
}

void Decision::settle_with(Model model) { settle({Status::Sat, {}, std::move(model), {}, {}}); }

void Decision::settle(Answer answer) {
  final_stats_ = stats();
  final_attendance_ = attendance();
  answer_ = std::move(answer);
  start_ = {};
  decider_.reset();
}

void Decision::report(Shown shown, contract::Verdict& verdict) const {
  summarise(instance_, shown, verdict);
  verdict.status = answer_.status;
  verdict.method = method_;
  verdict.limit = limit_;
}

}  // namespace clausal::api
