#include "api/input/instance.hpp"

#include "formats/text.hpp"
#include "logic/normal_forms.hpp"

namespace clausal::api {

VariableNames Instance::names() const {
  // The names of millions of helpers would cost more than the clauses.
  constexpr Var kMostNamed = 200'000;
  if (!theory) return given_names;
  return names_with_helpers(*theory,
                            cnf.variable_count() <= kMostNamed ? cnf.variable_count() : visible());
}

Numbers Instance::reported(Model model) const {
  model.resize(visible());
  if (theory && !theory->is_answered_by(theory->circuit.evaluate(model)))
    throw std::logic_error("a model of the clauses does not satisfy the formulas");
  return to_dimacs(model);
}

void summarise(const Instance& instance, Shown shown, contract::FormulaSummary& summary) {
  summary.format = instance.format;
  static_cast<contract::Understanding&>(summary) = instance.understanding;
  summary.variables = shown.helpers ? instance.cnf.variable_count() : instance.visible();
  summary.clauses = instance.own_clauses();
  if (instance.soft) summary.soft_clauses = instance.soft->weights.size();
  if (instance.counting && instance.counting->shown)
    summary.projected = instance.counting->shown->size();
  if (instance.counting && instance.counting->is_weighted) summary.weighted = true;
  summary.warnings = to_contract(instance.warnings);
  if (instance.is_numbered && !shown.names) return;
  summary.names = to_contract(instance.theory && !shown.helpers
                                  ? names_with_helpers(*instance.theory, instance.visible())
                                  : instance.names());
}

std::optional<Numbers> places_of(const Instance& instance,
                                 const std::vector<std::uint32_t>& clauses) {
  if (instance.text.empty() || instance.theory) return std::nullopt;
  Numbers places;
  Locator locator(instance.text);
  for (const std::uint32_t clause : clauses) {
    for (const std::uint32_t offset :
         {instance.ranges[clause].begin, instance.ranges[clause].end}) {
      const Position position = locator.at(offset);
      places.push_back(static_cast<std::int32_t>(position.line));
      places.push_back(static_cast<std::int32_t>(position.column));
    }
  }
  return places;
}

void cite_core(const Instance& instance, std::vector<std::uint32_t> clauses, contract::Core& core) {
  std::erase_if(clauses, [&](std::uint32_t clause) { return clause >= instance.own_clauses(); });
  core.core = converted(clauses, [&](std::uint32_t clause) {
    return static_cast<std::int32_t>(instance.input_index(clause));
  });
  core.core_ranges = places_of(instance, clauses);
}

}  // namespace clausal::api
