#pragma once

#include "api/common/conversions.hpp"
#include "api/common/understanding.hpp"
#include "api/generated/input.hpp"
#include "cnf/soft_clauses.hpp"
#include "logic/theory.hpp"

namespace clausal::api {

/// A formula, whatever its format. Every job that takes a formula takes this.
struct Instance {
  contract::Format format = {};
  contract::Understanding understanding;
  std::vector<Warning> warnings;

  Cnf cnf;
  /// Those that a text of clauses gives. A theory has its own.
  VariableNames given_names;
  /// The user knows the variables by their numbers, so a result makes sense without the names.
  bool is_numbered = false;
  /// A projection or weights.
  std::optional<CountingTerms> counting;
  /// Of WCNF, whose hard clauses are `cnf`.
  struct Soft : SoftClauses {
    /// Where the first one stands.
    Position position;
    /// For each hard clause, its index among all.
    std::vector<std::uint32_t> hard_indices;
  };
  std::optional<Soft> soft;
  /// The option `assume`. `cnf` ends with a unit clause for each.
  std::vector<Lit> assumed;

  /// Kept only with the option `locate`: the text as its reader saw it, and where each clause
  /// stands.
  std::string text;
  std::vector<TextRange> ranges;

  /// The statements and the objective, for a format that has more than clauses. `cnf` and the rest
  /// are then its translation.
  std::optional<logic::Theory> theory;
  Encodings encodings;
  /// The number of clauses after each premise, and then after the doubt.
  std::vector<std::size_t> statement_ends;
  /// To be minimised: the objective, or its negation.
  std::optional<Sum> cost;

  /// The user's variables come first, and then the helpers.
  Var visible() const { return theory ? theory->circuit.variable_count() : cnf.variable_count(); }
  /// The clauses of `cnf` that are not assumptions.
  std::size_t own_clauses() const {
    return cnf.clause_count() - std::min(cnf.clause_count(), assumed.size());
  }
  /// The index by which the user knows a clause of `cnf`.
  std::uint32_t input_index(std::uint32_t clause) const {
    return soft ? soft->hard_indices[clause] : clause;
  }
  /// With the helpers'.
  VariableNames names() const;
  /// The user's part of a model of the clauses. Throws std::logic_error unless it satisfies the
  /// input as it was written.
  Numbers reported(Model model) const;
};

/// What a summary has beside the essentials.
struct Shown {
  /// Also where the variables are known by their numbers.
  bool names = false;
  /// Count and name the helpers too, for a result that shows clauses.
  bool helpers = false;
};

/// Fills the part of a result that says what was read.
void summarise(const Instance& instance, Shown shown, contract::FormulaSummary& summary);
/// Four numbers for each of the clauses: the line and column of its start and of its end. They are
/// known with the option `locate`, for clauses that the text has as such.
std::optional<Numbers> places_of(const Instance& instance,
                                 const std::vector<std::uint32_t>& clauses);
/// `clauses` are indices of `cnf`, of which the assumptions are left out.
void cite_core(const Instance& instance, std::vector<std::uint32_t> clauses, contract::Core& core);

/// A result that so far says only what was read.
template <typename Result>
Result summarised(const Instance& instance, Shown shown) {
  Result result;
  summarise(instance, shown, result);
  return result;
}

}  // namespace clausal::api
