#include "api/job.hpp"
#include "api/workbench/clauses.hpp"
#include "solver/models/minimal_subset.hpp"

namespace clausal::api {
namespace {

std::string numbered_line(const char* word, const Numbers& numbers, std::int32_t offset) {
  std::string line = word;
  for (const std::int32_t number : numbers)
    line.append(" ").append(std::to_string(number + offset));
  return line + " 0\n";
}

class CoreJob : public Job<jobs::Core> {
 public:
  explicit CoreJob(Request& request)
      : shown_{.names = request.names},
        instance_(read_clauses(request)),
        search_(instance_.cnf, 0, instance_.own_clauses(), SolverOptions{request.seed}) {}

  bool advance() override { return is_done_ = search_.advance(); }

  Progress progress() const override {
    Progress stats = to_contract(search_.stats());
    if (search_.status() != Status::Unsat) return stats;
    stats.suspects = search_.size();
    stats.found = search_.needed_count();
    return stats;
  }

  Result result() override {
    auto result = summarised<Result>(instance_, shown_);
    result.status = search_.status();
    result.stats = progress();
    if (result.status != Status::Unsat) return result;
    const ClauseIndices clauses = search_.subset();
    cite_core(instance_, clauses, result);
    list_clauses(instance_, clauses, result);
    result.minimal = is_done_;
    result.dimacs = dimacs_of(
        instance_, clauses,
        (is_done_ ? "" : "stopped early; a smaller set may have no model either\n") +
            numbered_line("clauses", *result.core, 1) + numbered_line("lines", *result.lines, 0));
    return result;
  }

 private:
  Shown shown_;
  Instance instance_;
  MinimalSubset search_;
  bool is_done_ = false;
};

}  // namespace

Started<jobs::Core> jobs::Core::start(Request&& request) {
  return std::make_unique<CoreJob>(request);
}

}  // namespace clausal::api
