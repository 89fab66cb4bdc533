#include "api/solving/decider.hpp"

#include <algorithm>

#include "api/generated/classes.hpp"
#include "api/team/team_decider.hpp"
#include "classes/classifier.hpp"
#include "classes/incomplete.hpp"
#include "formats/text.hpp"

namespace clausal::api {
namespace {

using contract::EngineName;

class PortfolioDecider : public Decider {
 public:
  PortfolioDecider(const Cnf& cnf, const SolverOptions& options, ProofWriter* proof)
      : portfolio_(cnf, options, proof) {}

  bool advance() override { return portfolio_.advance(); }
  Ending ending() const override {
    return {portfolio_.answer(), contract::same_name<contract::Method>(portfolio_.answer().method),
            std::nullopt};
  }
  SolverStats stats() const override { return portfolio_.stats(); }

 private:
  Portfolio portfolio_;
};

Ending ending_of(EngineName engine, Status status, Model model) {
  return {{status, {}, std::move(model), {}, {}},
          contract::same_name<contract::Method>(engine),
          std::nullopt};
}

class TextbookDecider : public Decider {
 public:
  TextbookDecider(EngineName engine, textbook::Problem problem, std::optional<Trace> trace)
      : engine_(engine), run_(std::move(problem), std::move(trace)) {}

  bool advance() override { return run_.advance(); }
  Ending ending() const override {
    const textbook::Outcome& outcome = run_.procedure().outcome();
    Ending ending = ending_of(engine_, outcome.status, outcome.model);
    if (!outcome.limit.empty()) ending.limit = outcome.limit;
    return ending;
  }
  SolverStats stats() const override { return run_.stats(); }

 private:
  EngineName engine_;
  TextbookRun run_;
};

/// 2-SAT or Horn, each in one linear pass.
class ClassDecider : public Decider {
 public:
  ClassDecider(EngineName engine, const Cnf& cnf, std::string title)
      : engine_(engine), classifier_(cnf), title_(std::move(title)) {}

  bool advance() override {
    membership_ = classifier_.test(contract::same_name<classes::Class>(engine_));
    return true;
  }
  Ending ending() const override {
    Ending ending = ending_of(engine_, membership_.status, membership_.model);
    if (membership_.member == classes::Member::Yes) return ending;
    // The sentence becomes a clause.
    std::string reason = lower_case(classifier_.reason(membership_));
    reason.pop_back();
    ending.limit = "the formula is not " + title_ + ": " + reason;
    return ending;
  }
  SolverStats stats() const override { return {}; }

 private:
  EngineName engine_;
  classes::Classifier classifier_;
  std::string title_;
  classes::Membership membership_;
};

class IncompleteDecider : public Decider {
 public:
  IncompleteDecider(EngineName name, const Cnf& cnf, std::unique_ptr<Engine> engine)
      : name_(name), cnf_(cnf), engine_(std::move(engine)) {}

  bool advance() override {
    finding_ = engine_->run(kShortTurn);
    return finding_.status != Status::Unknown || finding_.gave_up;
  }
  Ending ending() const override {
    if (finding_.status == Status::Sat) require_model(cnf_, finding_.model);
    Ending ending = ending_of(name_, finding_.status, finding_.model);
    if (finding_.gave_up)
      ending.limit = std::string(contract::name(name_)) +
                     " made a choice that led to a conflict, and never takes one back";
    return ending;
  }
  SolverStats stats() const override {
    SolverStats stats;
    engine_->add_stats(stats);
    return stats;
  }

 private:
  EngineName name_;
  const Cnf& cnf_;
  std::unique_ptr<Engine> engine_;
  Finding finding_;
};

std::unique_ptr<Decider> start_class_decider(const Cnf& cnf,
                                             const contract::EngineOptions& options) {
  const EngineName name = options.engine;
  switch (contract::same_name<contract::ClassEngine>(name)) {
    case contract::ClassEngine::TwoSat:
      return std::make_unique<ClassDecider>(name, cnf, "2-SAT");
    case contract::ClassEngine::Horn:
      return std::make_unique<ClassDecider>(name, cnf, "Horn");
    case contract::ClassEngine::Slur:
      return std::make_unique<IncompleteDecider>(name, cnf, std::make_unique<classes::Slur>(cnf));
    case contract::ClassEngine::Purl:
      return std::make_unique<IncompleteDecider>(
          name, cnf, std::make_unique<classes::Purl>(cnf, options.level));
  }
  return nullptr;
}

}  // namespace

bool is_fast(EngineName engine) {
  return contract::find_named<contract::FastEngine>(contract::name(engine)).has_value();
}

SolverOptions solver_options(const contract::EngineOptions& options) {
  SolverOptions solver;
  solver.seed = options.seed;
  if (options.engine == EngineName::Cdcl) {
    solver.parity = solver.counting = solver.local_search = solver.lookahead = false;
    solver.symmetry = solver.simulation = false;
  }
  for (const std::string& name : options.disable) {
    const auto technique = std::find_if(kTechniques.begin(), kTechniques.end(),
                                        [&](const Technique& known) { return name == known.name; });
    if (technique == kTechniques.end()) {
      std::string listed;
      for (const Technique& known : kTechniques)
        listed.append(listed.empty() ? "" : ", ").append(known.name);
      throw std::invalid_argument("there is no technique " + in_quotes(name) + "; use " + listed);
    }
    solver.*technique->enabled = false;
  }
  return solver;
}

std::unique_ptr<Decider> start_decider(const Instance& instance,
                                       const contract::EngineOptions& options, Evidence evidence,
                                       Threads threads) {
  const std::string_view name = contract::name(options.engine);
  const bool is_textbook = contract::find_named<contract::TextbookEngine>(name).has_value();
  const auto procedure = contract::find_named<contract::Procedure>(name);
  if (evidence.proof != nullptr && !is_fast(options.engine))
    throw Refusal(Code::ConflictingOptions, "only the engines auto and cdcl write a proof");
  if (evidence.trace && !procedure)
    throw Refusal(Code::ConflictingOptions, "only the textbook engines and slur have a trace");
  if (is_fast(options.engine) && threads.count > 1)
    return start_team(instance.cnf, solver_options(options), threads, evidence.proof);
  if (is_fast(options.engine))
    return std::make_unique<PortfolioDecider>(instance.cnf, solver_options(options),
                                              evidence.proof);
  require_whole_core();
  if (!is_textbook && !evidence.trace) return start_class_decider(instance.cnf, options);
  return std::make_unique<TextbookDecider>(
      options.engine, textbook_problem(instance, *procedure, options, evidence.all_models),
      std::move(evidence.trace));
}

}  // namespace clausal::api
