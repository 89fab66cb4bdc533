#include "api/solving/answer_check.hpp"
#include "formats/drat_reader.hpp"
#include "formats/lrat_reader.hpp"
#include "proof/lrat_checker.hpp"
#include "proof/proof_checker.hpp"

namespace clausal::api {
namespace {

constexpr int kStepsPerTurn = 500;

bool refuse_unfinished(contract::CheckResult& result) {
  const std::string hint =
      result.lemmas == 1 ? "; if this is a model, begin its line with \"v\"" : "";
  return refuse(result, Code::NoContradiction, {},
                "the proof ends before it reaches a contradiction" + hint);
}

class DratCheck : public AnswerCheck {
 public:
  DratCheck(const Instance& instance, std::string bytes, bool writes_lrat)
      : instance_(instance), reader_(std::move(bytes)), writes_lrat_(writes_lrat) {
    if (writes_lrat) checker_.keep_hints();
  }

  bool advance(contract::CheckResult& result) override {
    for (int left = kStepsPerTurn; left > 0 && reader_; --left) replay_next();
    const bool is_checked = !reader_ && checker_.check(kShortTurn);
    const ProofVerdict& verdict = checker_.verdict();
    result.lemmas = verdict.lemmas;
    result.lemmas_checked = verdict.lemmas_checked;
    if (!is_checked) return false;
    if (verdict.failed_line)
      return refuse(result, Code::LemmaDoesNotFollow, Position{*verdict.failed_line, 1},
                    "this clause does not follow from those before it");
    if (!verdict.verified) return refuse_unfinished(result);
    if (writes_lrat_ && !checker_.write_lrat(lrat_)) return false;
    if (writes_lrat_) result.lrat = std::move(lrat_);
    result.status = contract::ProofStatus::Verified;
    cite_core(instance_, verdict.core, result);
    return true;
  }

  double fraction_done() const override {
    // Checking takes about four times as long as reading.
    return reader_ ? 0.2 * reader_->fraction_read() : 0.2 + 0.8 * checker_.fraction_checked();
  }

 private:
  void replay_next() {
    if (loaded_ < instance_.cnf.clause_count()) return checker_.add_input(instance_.cnf[loaded_++]);
    if (checker_.reached_conflict() || !reader_->next(step_)) return reader_.reset();
    checker_.add_step(step_);
  }

  const Instance& instance_;
  std::optional<DratReader> reader_;
  bool writes_lrat_;
  ProofChecker checker_;
  ProofStep step_;
  std::size_t loaded_ = 0;
  std::string lrat_;
};

class LratCheck : public AnswerCheck {
 public:
  LratCheck(const Instance& instance, std::string data, bool is_binary)
      : instance_(instance), reader_(std::move(data), is_binary), checker_(instance.cnf) {}

  bool advance(contract::CheckResult& result) override {
    for (int left = kStepsPerTurn; !checker_.reached_empty_clause(); --left) {
      if (left == 0) return false;
      if (!reader_.next(step_)) return refuse_unfinished(result);
      result.lemmas_checked = result.lemmas += step_.is_deletion ? 0 : 1;
      if (const std::optional<std::string> fault = checker_.check(step_))
        return refuse(result, Code::LemmaDoesNotFollow, Position{step_.line, 1},
                      "step " + std::to_string(step_.number) + " fails: " + *fault);
    }
    result.status = contract::ProofStatus::Verified;
    cite_core(instance_, checker_.used_inputs(), result);
    return true;
  }

  double fraction_done() const override { return reader_.fraction_read(); }

 private:
  const Instance& instance_;
  LratReader reader_;
  LratChecker checker_;
  LratStep step_;
};

}  // namespace

std::unique_ptr<AnswerCheck> check_drat(const Instance& instance, std::string bytes,
                                        bool writes_lrat) {
  return std::make_unique<DratCheck>(instance, std::move(bytes), writes_lrat);
}

std::unique_ptr<AnswerCheck> check_lrat(const Instance& instance, std::string data,
                                        bool is_binary) {
  return std::make_unique<LratCheck>(instance, std::move(data), is_binary);
}

}  // namespace clausal::api
