#include "api/workbench/clauses.hpp"

#include <algorithm>

#include "api/input/reading.hpp"

namespace clausal::api {
namespace {

/// Of the one that the clause was made from.
std::int32_t line_of_statement(const Instance& instance, std::uint32_t clause) {
  const std::vector<logic::Statement>& statements = instance.theory->statements;
  const std::vector<std::size_t>& ends = instance.statement_ends;
  const auto place =
      static_cast<std::size_t>(std::upper_bound(ends.begin(), ends.end(), clause) - ends.begin());
  return static_cast<std::int32_t>(statements[std::min(place, statements.size() - 1)].begin.line);
}

/// They keep a later count of the result the same kind of count.
std::string comments_for(const CountingTerms& terms) {
  std::string text = terms.is_weighted ? (terms.shown ? "t pwmc\n" : "t wmc\n") : "";
  if (terms.shown) {
    text += "p show";
    for (const Var var : *terms.shown) text.append(" ").append(std::to_string(var + 1));
    text += " 0\n";
  }
  for (const auto& [lit, weight] : terms.weights)
    text += "p weight " + std::to_string(lit.dimacs()) + " " +
            weight.to_fraction().value_or(weight.to_decimal()) + " 0\n";
  return text;
}

}  // namespace

bool keeps_counting_terms(const Instance& instance) {
  return instance.counting && !instance.counting->projection_fault &&
         !instance.counting->weight_fault;
}

Instance read_clauses(contract::AssumingOptions& options) {
  options.locate = true;
  Instance instance = read_instance(options);
  if (const std::optional<logic::Theory>& theory = instance.theory) {
    bool are_clauses = instance.visible() == instance.cnf.variable_count() &&
                       instance.cnf.clause_count() == theory->statements.size();
    for (std::size_t index = 0; index < theory->premises.size(); ++index)
      are_clauses = are_clauses && instance.statement_ends[index] == index + 1;
    if (!are_clauses || theory->premises.size() != theory->statements.size())
      throw Refusal(Code::NeedsClauses,
                    "this needs clauses, and some statements here are not; ask tells which "
                    "statements clash, and encode turns them into clauses");
  }
  return assuming(std::move(instance), options);
}

void list_clauses(const Instance& instance, const ClauseIndices& clauses,
                  contract::ClauseListing& listing) {
  const std::optional<Numbers> places = places_of(instance, clauses);
  Numbers& lines = listing.lines.emplace();
  Numbers& literals = listing.literals.emplace();
  for (const std::uint32_t clause : clauses) {
    lines.push_back(places ? (*places)[4 * lines.size()] : line_of_statement(instance, clause));
    for (const Lit lit : instance.cnf[clause]) literals.push_back(lit.dimacs());
    literals.push_back(0);
  }
}

std::string dimacs_of(const Instance& instance, const ClauseIndices& clauses,
                      std::string_view title) {
  Cnf part(instance.cnf.variable_count());
  for (const std::uint32_t clause : clauses) part.add(instance.cnf[clause]);
  std::vector<DimacsComment> comments;
  if (!instance.assumed.empty()) comments.push_back({part.clause_count(), "assumed"});
  for (const Lit lit : instance.assumed) part.add({lit});
  const std::string terms = keeps_counting_terms(instance) ? comments_for(*instance.counting) : "";
  return write_dimacs(part, std::string(title) + terms, instance.names(), comments);
}

}  // namespace clausal::api
