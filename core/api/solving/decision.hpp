#pragma once

#include "api/input/reading.hpp"
#include "api/solving/decider.hpp"

namespace clausal::api {

/// Decides a formula with the chosen engine. Listing and counting start this way too, so that they
/// profit from every engine where there is no model, or the first is hard to find.
class Decision {
 public:
  /// `instance` is from read_untranslated().
  Decision(Instance instance, const contract::EngineOptions& options, const Evidence& evidence,
           Threads threads = {});
  Decision(const Decision&) = delete;
  Decision& operator=(const Decision&) = delete;

  /// Returns true once answer() is final. It stays Unknown if the engine gave up.
  bool advance();
  /// For a caller that needs the clauses before the first advance(). Returns true once they are
  /// there.
  bool translate() { return translating_.advance(); }
  /// Ends the search with a model that is already known.
  void settle_with(Model model);

  const Instance& instance() const { return instance_; }
  const SolverOptions& options() const { return options_; }
  const Answer& answer() const { return answer_; }
  /// Of the engine that has decided the formula.
  std::optional<contract::Method> method() const { return method_; }
  SolverStats stats() const { return decider_ ? decider_->stats() : final_stats_; }
  /// Only if a team searches, or has searched.
  std::optional<team::Attendance> attendance() const {
    return decider_ ? decider_->attendance() : final_attendance_;
  }
  /// Fills all of a verdict but its statistics, which the job's later work may add to.
  void report(Shown shown, contract::Verdict& verdict) const;

 private:
  void settle(Answer answer);

  Instance instance_;
  Translating translating_;
  SolverOptions options_;
  /// Starts the engine, once there are clauses.
  std::function<void()> start_;
  std::unique_ptr<Decider> decider_;
  Answer answer_;
  SolverStats final_stats_;
  std::optional<team::Attendance> final_attendance_;
  std::optional<contract::Method> method_;
  std::optional<std::string> limit_;
};

}  // namespace clausal::api
