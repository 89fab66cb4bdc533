#include "api/problems/opening.hpp"
#include "formats/text.hpp"

namespace clausal::api {
namespace {

/// A report on a long list of points or pairs costs as much as several turns.
std::size_t turns_per_report(const contract::ProblemInstance& instance) {
  const auto length = [](const auto& held) -> std::size_t {
    if constexpr (requires { held.size(); }) return held.size();
    return 0;
  };
  return std::visit(length, instance) / 100;
}

class ProblemJob : public Job<jobs::SolveProblem> {
 public:
  ProblemJob(OpenedProblem opened, const Request& request)
      : problem_(std::move(opened.problem)),
        understanding_(std::move(opened.understanding)),
        warnings_(std::move(opened.warnings)),
        instance_(problem_->any_instance()),
        streams_(request.updates),
        writes_text_(request.text) {}

  bool advance() override {
    is_complete_ = problem_->search().advance();
    const std::uint64_t revision = problem_->search().findings().revision;
    const bool is_due = !reported_ || ++turns_since_report_ > turns_per_report(instance_);
    if (streams_ && !is_complete_ && is_due && reported_ != revision) {
      Item update = report();
      if (!reported_) {
        update.instance = instance_;
        static_cast<contract::Understanding&>(update) = understanding_;
      }
      emit(std::move(update));
      reported_ = revision;
      turns_since_report_ = 0;
    }
    return is_complete_;
  }

  Result result() override {
    Result result = report();
    result.instance = std::move(instance_);
    static_cast<contract::Understanding&>(result) = understanding_;
    if (!writes_text_) return result;
    result.text = result.solution                  ? problem_->text()
                  : result.status == Status::Unsat ? "none\n"
                                                   : "unknown\n";
    for (const std::size_t part : problem_->search().findings().blamed)
      *result.text += "because of " + problem_->name_of_part(part) + "\n";
    return result;
  }

 private:
  contract::ProblemReport report() const {
    const ProblemFindings& findings = problem_->search().findings();
    contract::ProblemReport report;
    report.status = findings.status;
    report.complete = is_complete_;
    report.warnings = warnings_;
    report.blamed = naturals(findings.blamed);
    report.minimal = findings.is_blame_minimal;
    report.method = contract::named<contract::DecidingMethod>(findings.method);
    report.solution = problem_->any_solution();
    if (!findings.limit.empty()) report.limit = findings.limit;
    if (findings.value) {
      report.value = *findings.value;
      report.bound = *findings.bound;
      report.optimal = findings.value == findings.bound;
    }
    return report;
  }

  std::unique_ptr<OpenProblem> problem_;
  contract::Understanding understanding_;
  std::vector<contract::InputWarning> warnings_;
  contract::ProblemInstance instance_;
  bool streams_;
  bool writes_text_;
  bool is_complete_ = false;
  std::optional<std::uint64_t> reported_;
  std::size_t turns_since_report_ = 0;
};

}  // namespace

Started<jobs::SolveProblem> jobs::SolveProblem::start(Request&& request) {
  return std::make_unique<ProblemJob>(open_problem(request, request.blame, request.parsed),
                                      request);
}

Started<jobs::EncodeProblem> jobs::EncodeProblem::start(Request&& request) {
  const auto [problem, understanding, warnings] = open_problem(request, true, request.parsed);
  return finished<EncodeProblem>(
      {describe(problem->search().encoding(), request.dimacs), understanding, warnings});
}

Started<jobs::GenerateProblem> jobs::GenerateProblem::start(Request&& request) {
  const ProblemKind& kind = contract::row_of(kProblemKinds, request.problem);
  if (request.size < 1 || request.size > kind.largest_generated)
    throw std::invalid_argument("the size must be from 1 to " +
                                with_commas(kind.largest_generated));
  Random random(request.seed);
  return finished<GenerateProblem>({kind.generate(request.size, request, random)});
}

}  // namespace clausal::api
