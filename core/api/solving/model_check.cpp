#include <algorithm>

#include "api/input/assumptions.hpp"
#include "api/solving/answer_check.hpp"
#include "formats/named_clauses.hpp"
#include "formats/solver_output.hpp"
#include "formats/text.hpp"

namespace clausal::api {
namespace {

/// A model may leave variables out, if every clause holds whatever they are.
class ModelCheck : public AnswerCheck {
 public:
  ModelCheck(const Instance& instance, const std::string& text)
      : instance_(instance),
        output_(read_solver_output(text, instance.visible(), variables_by_name(instance))) {}

  bool advance(contract::CheckResult& result) override {
    const ClaimedModel& claimed = output_.models[checked_];
    values_ = LitMap<Value>(instance_.visible(), Value::Unset);
    model_.assign(instance_.visible(), false);
    for (const Lit lit : claimed.literals) {
      values_[lit] = Value::True;
      values_[~lit] = Value::False;
      model_[lit.var()] = lit.is_positive();
    }
    const bool is_partial = claimed.literals.size() < instance_.visible();
    if (is_partial && (instance_.theory || instance_.soft))
      return refuse(result, Code::MissingValue, claimed.position,
                    "this gives values to " + with_commas(claimed.literals.size()) + " of the " +
                        counted(instance_.visible(), "variable"));
    if (const auto fault = instance_.theory ? false_statement(result) : false_clause(result))
      return refuse(result, Code::NotAModel, claimed.position, *fault);
    for (const Lit lit : instance_.assumed) {
      if (values_[lit] != Value::True)
        return refuse(result, Code::NotAModel, claimed.position,
                      "this does not meet the assumption " + std::to_string(lit.dimacs()));
    }
    result.models = ++checked_;
    return checked_ == output_.models.size() && compare_cost(result);
  }

  double fraction_done() const override {
    return static_cast<double>(checked_) / static_cast<double>(output_.models.size());
  }

 private:
  std::optional<std::string> false_clause(contract::CheckResult& result) const {
    for (std::uint32_t index = 0; index < instance_.own_clauses(); ++index) {
      const LitSpan clause = instance_.cnf[index];
      const auto has = [&](Value value) {
        return std::any_of(clause.begin(), clause.end(),
                           [&](Lit lit) { return values_[lit] == value; });
      };
      if (has(Value::True)) continue;
      if (std::vector<Lit> copy(clause.begin(), clause.end()); !normalise(copy)) continue;
      result.clause = instance_.input_index(index);
      result.clause_line = places_of(instance_, {index})->front();
      return "clause " + std::to_string(*result.clause + 1) + ", on line " +
             std::to_string(*result.clause_line) + " of the formula, " +
             (has(Value::Unset) ? "has no true literal, and a variable of it has no value: "
                                : "is false: ") +
             shown_clause(clause, instance_.given_names);
    }
    return std::nullopt;
  }

  std::optional<std::string> false_statement(contract::CheckResult& result) const {
    const logic::Theory& theory = *instance_.theory;
    const std::vector<bool> values = theory.circuit.evaluate(model_);
    for (const std::size_t index : theory.premises) {
      if (values[theory.statements[index].root]) continue;
      result.clause = index;
      result.clause_line = theory.statements[index].begin.line;
      return "the statement on line " + std::to_string(*result.clause_line) +
             " of the formula is false";
    }
    if (!values[theory.doubt]) return "this is no counterexample";
    return std::nullopt;
  }

  bool compare_cost(contract::CheckResult& result) const {
    const std::optional<logic::Theory>& theory = instance_.theory;
    if (instance_.soft) result.objective = instance_.soft->cost_of(model_).to_string();
    if (theory && theory->objective)
      result.objective = theory->objective_value(theory->circuit.evaluate(model_)).to_string();
    if (result.objective && output_.cost && output_.cost->first != *result.objective)
      return refuse(result, Code::WrongCost, output_.cost->second,
                    "the model costs " + *result.objective + ", and not " + output_.cost->first);
    result.status = contract::ProofStatus::Verified;
    return true;
  }

  const Instance& instance_;
  SolverOutput output_;
  std::size_t checked_ = 0;
  LitMap<Value> values_;
  Model model_;
};

}  // namespace

std::unique_ptr<AnswerCheck> check_models(const Instance& instance, const std::string& text) {
  return std::make_unique<ModelCheck>(instance, text);
}

}  // namespace clausal::api
