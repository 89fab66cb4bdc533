#include "api/input/reading.hpp"
#include "api/solving/answer_check.hpp"
#include "formats/drat_reader.hpp"
#include "formats/lrat_reader.hpp"
#include "formats/solver_output.hpp"
#include "formats/text_decoding.hpp"

namespace clausal::api {
namespace {

class CheckJob : public Job<jobs::Check> {
 public:
  explicit CheckJob(Request& request) {
    result_.status = contract::ProofStatus::Unknown;
    std::string answer = std::move(request.proof);
    const bool is_binary = is_binary_proof(answer);
    // An answer that cannot be read is a verdict on it, not a fault in the request.
    refusing_faults([&] {
      if (!is_binary) answer = decode_text(std::move(answer));
    });
    const bool is_model = !is_refused() && !is_binary && is_solver_output(answer);
    request.locate = request.locate || is_model;
    instance_ = assuming(read_untranslated(request), request);
    Translating(instance_).finish();
    summarise(instance_, {.names = request.names}, result_);
    if (is_refused()) return;

    using Kind = contract::AnswerKind;
    const bool is_lrat =
        is_binary ? is_binary_lrat(answer) : is_text_lrat(answer, instance_.cnf.clause_count());
    result_.kind = is_model ? Kind::Model : is_lrat ? Kind::Lrat : Kind::Drat;
    if (result_.kind == Kind::Drat) {
      check_ = check_drat(instance_, std::move(answer), request.lrat);
      return;
    }
    require_whole_core();
    refusing_faults([&] {
      check_ = is_model ? check_models(instance_, answer)
                        : check_lrat(instance_, std::move(answer), is_binary);
    });
  }

  bool advance() override {
    bool is_done = true;
    if (check_) refusing_faults([&] { is_done = check_->advance(result_); });
    return is_done;
  }

  Progress progress() const override { return {check_ ? check_->fraction_done() : 1}; }
  Result result() override { return std::move(result_); }

 private:
  bool is_refused() const { return result_.status == contract::ProofStatus::Refused; }

  template <typename Work>
  void refusing_faults(Work work) try {
    work();
  } catch (const InputError& error) {
    refuse(result_, error.code(), error.position(), error.what());
  }

  Instance instance_;
  Result result_;
  std::unique_ptr<AnswerCheck> check_;
};

}  // namespace

bool refuse(contract::CheckResult& result, Code code, std::optional<Position> position,
            std::string reason) {
  result.status = contract::ProofStatus::Refused;
  result.code = code;
  result.reason = std::move(reason);
  if (position) {
    result.line = position->line;
    result.column = position->column;
  }
  return true;
}

Started<jobs::Check> jobs::Check::start(Request&& request) {
  return std::make_unique<CheckJob>(request);
}

}  // namespace clausal::api
