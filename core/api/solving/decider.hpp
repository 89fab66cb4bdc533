#pragma once

#include "api/generated/solving.hpp"
#include "api/steps/textbook_run.hpp"
#include "solver/team/team.hpp"

namespace clausal::api {

/// How an engine ended.
struct Ending {
  Answer answer;
  contract::Method method = {};
  /// With Unknown: why it gave up.
  std::optional<std::string> limit;
};

/// An engine of `solve`, at work on one formula.
class Decider {
 public:
  virtual ~Decider() = default;

  /// Does a short piece of work. Returns true when it has ended.
  virtual bool advance() = 0;
  virtual Ending ending() const = 0;
  virtual SolverStats stats() const = 0;
  /// Only a team has this.
  virtual std::optional<team::Attendance> attendance() const { return std::nullopt; }
};

/// What an engine is to give beside its answer.
struct Evidence {
  ProofWriter* proof = nullptr;
  std::optional<Trace> trace = {};
  /// A textbook engine goes on after its first model.
  bool all_models = false;
};

/// How many solvers the fast engines may run at once.
struct Threads {
  std::size_t count = 1;
  /// See find_team().
  std::uint64_t team = 0;
};

bool is_fast(contract::EngineName engine);
SolverOptions solver_options(const contract::EngineOptions& options);
/// `instance` must outlive the result.
std::unique_ptr<Decider> start_decider(const Instance& instance,
                                       const contract::EngineOptions& options, Evidence evidence,
                                       Threads threads = {});

}  // namespace clausal::api
