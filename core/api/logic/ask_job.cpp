#include "api/logic/statements.hpp"
#include "api/solving/best_model.hpp"
#include "logic/tseitin.hpp"
#include "optimise/blame_search.hpp"

namespace clausal::api {
namespace {

/// Solves, and where there is no assignment, finds the statements that are responsible.
class AskJob : public Job<jobs::Ask> {
 public:
  explicit AskJob(Request& request)
      : seeks_model_(request.question == logic::Question::Satisfiable),
        search_(read_untranslated(request, Expect::Logic), request, {},
                [this](auto improvement) { emit(std::move(improvement)); }) {}

  bool advance() override {
    if (blame_) return is_minimal_ = blame_->advance();
    if (!search_.advance()) return false;
    if (search_.status() != Status::Unsat) return true;
    blame_.emplace(theory().premises, [this](const BlameSearch::Parts& premises) {
      return translate(theory(), premises, search_.instance().encodings).cnf;
    });
    return false;
  }

  Progress progress() const override {
    Progress stats = search_.stats();
    if (blame_) stats.suspects = blame_->size();
    return stats;
  }

  Result result() override {
    Result result;
    search_.report({.names = true}, result);
    result.stats = progress();
    const bool is_sat = search_.status() == Status::Sat;
    result.answer = search_.status() == Status::Unknown ? contract::Reply::Unknown
                    : is_sat == seeks_model_            ? contract::Reply::Yes
                                                        : contract::Reply::No;
    if (is_sat) result.falsified = false_statements(theory(), search_.model());
    if (blame_) {
      for (const std::size_t index : blame_->parts())
        result.blamed.push_back(place_of(theory().statements[index]));
    }
    result.minimal = is_minimal_;
    return result;
  }

 private:
  const logic::Theory& theory() const { return *search_.instance().theory; }

  bool seeks_model_;
  BestModelSearch search_;
  std::optional<BlameSearch> blame_;
  bool is_minimal_ = false;
};

}  // namespace

Started<jobs::Ask> jobs::Ask::start(Request&& request) { return std::make_unique<AskJob>(request); }

}  // namespace clausal::api
