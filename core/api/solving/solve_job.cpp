#include "api/input/reading.hpp"
#include "api/solving/best_model.hpp"
#include "api/solving/failed_assumptions.hpp"
#include "api/team/thread_warnings.hpp"

namespace clausal::api {
namespace {

/// DRAT comes out while the solver works. LRAT comes from the check of that, once it is complete.
class ProofOutput {
 public:
  explicit ProofOutput(bool is_lrat) {
    if (!is_lrat) return;
    checker_.emplace().keep_hints();
    writer_ = ProofWriter(*checker_);
  }

  ProofWriter* writer() { return &writer_; }
  bool needs_input() const { return checker_.has_value(); }
  /// Returns true when the solver may start.
  bool load(const Cnf& cnf) {
    constexpr int kClausesPerTurn = 1000;
    for (int left = kClausesPerTurn; left > 0 && loaded_ < cnf.clause_count(); --left)
      checker_->add_input(cnf[loaded_++]);
    return loaded_ == cnf.clause_count();
  }

  /// After a refutation. Returns true when all of the proof is out.
  bool finish() {
    if (!checker_) return true;
    if (!checker_->check(kShortTurn)) return false;
    if (!checker_->verdict().verified) throw std::logic_error("the solver's proof does not hold");
    return checker_->write_lrat(lrat_);
  }
  std::string take() { return checker_ ? std::exchange(lrat_, {}) : writer_.take(); }

 private:
  std::optional<ProofChecker> checker_;
  ProofWriter writer_;
  std::size_t loaded_ = 0;
  std::string lrat_;
};

class SolveJob : public Job<jobs::Solve> {
 public:
  explicit SolveJob(Request& request)
      : shown_{.names = request.names},
        has_assumptions_(request.assume.has_value()),
        engine_(request.engine),
        threads_(static_cast<std::size_t>(request.threads)),
        proof_(request.proof && request.proof_format == contract::ProofFormat::Lrat),
        search_(assuming(read_untranslated(request), request), request,
                {.proof = request.proof ? proof_.writer() : nullptr,
                 .trace = trace_of(request, [this](auto step) { emit(std::move(step)); })},
                [this](auto improvement) { emit(std::move(improvement)); },
                {threads_, request.team}) {
    if (!search_.instance().assumed.empty()) require_whole_core();
  }

  bool advance() override {
    if (proof_.needs_input() && !(search_.translate() && proof_.load(search_.instance().cnf)))
      return false;
    if (!is_proof_out_) {
      const bool is_done = search_.advance();
      is_proof_out_ = is_done && (search_.status() != Status::Unsat || proof_.finish());
      if (std::string piece = proof_.take(); !piece.empty())
        emit(contract::ProofPiece{std::move(piece)});
      if (!is_proof_out_) return false;
    }
    if (search_.status() != Status::Unsat || search_.instance().assumed.empty()) return true;
    require_whole_core();  // Only for the linker: the constructor has asked.
    if (!failed_) failed_.emplace(search_.instance(), search_.options(), *search_.method());
    return failed_->advance();
  }

  Progress progress() const override {
    Progress progress;
    static_cast<contract::Stats&>(progress) = search_.stats();
    const auto attendance = search_.attendance();
    if (attendance && search_.status() == Status::Unknown) progress.threads = attendance->working;
    return progress;
  }

  Result result() override {
    Result result;
    search_.report(shown_, result);
    // A refutation whose proof was asked for, and is not whole, is no answer yet.
    if (result.status == Status::Unsat && !is_proof_out_) {
      result.status = Status::Unknown;
      result.method.reset();
    }
    if (result.status == Status::Unsat && has_assumptions_)
      result.failed = to_dimacs(failed_ ? failed_->literals() : search_.instance().assumed);
    if (threads_ > 1) report_threads(result);
    return result;
  }

 private:
  void report_threads(Result& result) const {
    const team::Attendance attendance = search_.attendance().value_or(team::Attendance());
    result.threads = attendance.took_part;
    warn_of_losses(result, threads_, attendance);
    if (!is_fast(engine_)) {
      warn_of_one_thread(result, threads_, "the engine " + std::string(contract::name(engine_)));
    } else if (result.objective) {
      warn_of_one_thread(result, threads_, "after the first model, optimising");
    }
  }

  Shown shown_;
  bool has_assumptions_;
  contract::EngineName engine_;
  std::size_t threads_;
  ProofOutput proof_;
  BestModelSearch search_;
  bool is_proof_out_ = false;
  std::optional<FailedAssumptions> failed_;
};

}  // namespace

Started<jobs::Solve> jobs::Solve::start(Request&& request) {
  return std::make_unique<SolveJob>(request);
}

}  // namespace clausal::api
