#include "cli/conquer/conquest.hpp"

#include "api/cubes/cubes_job.hpp"
#include "api/job.hpp"
#include "cli/conquer/guarded_process.hpp"
#include "cli/conquer/ledger.hpp"
#include "cli/conquer/parallel.hpp"
#include "cli/conquer/state_folder.hpp"
#include "cli/printing.hpp"
#include "formats/text.hpp"
#include "solver/cubes/coverage.hpp"
#include "solver/cubes/splitter.hpp"

namespace clausal::cli {
namespace {

class Conquest : public api::Job<Conquer> {
 public:
  explicit Conquest(Request& request)
      : instance_(api::read_for_splitting(request.splitting)),
        state_(request.state, write_dimacs(instance_.cnf), request.splitting.depth),
        command_(prepare_parallel(state_.formula_path(), request.parallel_options)) {
    // Damaged cubes are made again. A record names its cube, so none can go to the wrong one.
    std::optional<Cnf> stored = state_.stored_cubes(instance_.cnf.variable_count());
    if (stored && cubes::cover_everything(*stored)) {
      open_ledger(std::move(*stored));
    } else {
      splitter_.emplace(instance_.cnf, static_cast<std::size_t>(request.splitting.depth));
    }
  }

  bool advance() override {
    if (splitter_) {
      split_further();
      return false;
    }
    if (!parallel_) {
      if (ledger_->status() != Status::Unknown) return true;
      parallel_.emplace(command_, state_.store_open_cubes(ledger_->open_cubes()));
    }
    for (const std::string& line : parallel_->read_lines()) {
      hear(line);
      if (ledger_->status() == Status::Sat) return true;
    }
    // After the last refutation too, parallel may finish its log and clean the hosts.
    const std::optional<int> exit_code = parallel_->exit_code();
    if (exit_code && ledger_->status() == Status::Unknown) give_up(*exit_code);
    return exit_code.has_value();
  }

  Result result() override {
    parallel_.reset();
    auto result = api::summarised<Result>(instance_, {});
    result.status = ledger_ ? ledger_->status() : Status::Unknown;
    if (!ledger_) return result;
    if (result.status == Status::Sat) result.model = instance_.reported(ledger_->model());
    result.stats = api::to_contract(ledger_->work());
    result.limit = limit_;
    result.cubes = ledger_->cube_count();
    result.refuted = ledger_->refuted_count();
    result.refuted_earlier = refuted_earlier_;
    return result;
  }

 private:
  void split_further() {
    if (!splitter_->advance()) return;
    Cnf all = splitter_->cubes();
    splitter_.reset();
    state_.store_cubes(all);
    open_ledger(std::move(all));
  }

  void open_ledger(Cnf all) {
    ledger_.emplace(instance_.cnf, state_.formula_digest(), std::move(all));
    state_.each_record([&](const CubeRecord& record) { ledger_->enter(record); });
    refuted_earlier_ = ledger_->refuted_count();
  }

  /// A model speaks for itself. A refutation counts only once its job has also ended well.
  void hear(const std::string& line) {
    if (const std::optional<CubeRecord> record = record_in(line)) {
      if (record->model) return enter(*record);
      awaiting_end_[record->cube] = *record;
    } else if (const std::optional<std::string> cube = cube_of_ended_job(line)) {
      if (const auto waiting = awaiting_end_.extract(*cube)) enter(waiting.mapped());
    } else {
      // With a prefix, so that no stray line can pass for a verdict.
      report({"parallel"}, "output", line);
    }
  }

  void enter(const CubeRecord& record) {
    const Ledger::Entry entry = ledger_->enter(record);
    if (entry == Ledger::Entry::Taken) return state_.add(record);
    if (entry == Ledger::Entry::Repeated) return;
    report({"clausal"}, "warning",
           "the answer for the cube " + in_quotes(record.cube) + " does not count, as " +
               (entry == Ledger::Entry::WrongModel     ? "its model does not satisfy the formula"
                : entry == Ledger::Entry::OtherFormula ? "it is about another formula"
                                                       : "there is no such cube"));
  }

  void give_up(int exit_code) {
    limit_ = "there is no answer for " +
             with_commas(ledger_->cube_count() - ledger_->refuted_count()) + " of " +
             counted(ledger_->cube_count(), "cube");
    if (is_failure_of_parallel(exit_code))
      throw Refusal(Code::ToolFailed,
                    "GNU parallel failed, and " + *limit_ + "; its first lines above say why");
    *limit_ += "; the same command tries those again";
  }

  api::Instance instance_;
  StateFolder state_;
  std::vector<std::string> command_;
  /// There is a splitter until there is a ledger.
  std::optional<cubes::Splitter> splitter_;
  std::optional<Ledger> ledger_;
  std::optional<GuardedProcess> parallel_;
  /// By their cubes.
  std::map<std::string, CubeRecord> awaiting_end_;
  std::size_t refuted_earlier_ = 0;
  std::optional<std::string> limit_;
};

}  // namespace

api::Started<Conquer> Conquer::start(Request&& request) {
  require_gnu_parallel();
  return std::make_unique<Conquest>(request);
}

}  // namespace clausal::cli
