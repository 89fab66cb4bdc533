#include "logic/language/number_lists.hpp"

#include <algorithm>

#include "formats/clause_lists.hpp"
#include "formats/named_clauses.hpp"
#include "formats/text.hpp"

namespace clausal::logic {
namespace {

bool starts_with_number_list(std::string_view text) {
  if (text[0] == '(') return false;
  const std::string_view inner = trimmed(text.substr(1));
  const std::string_view first = inner.substr(0, inner.find_first_of("]})"));
  return inner.find_first_of("[{(") == 0 && std::any_of(first.begin(), first.end(), is_digit) &&
         std::none_of(first.begin(), first.end(), is_letter);
}

}  // namespace

std::optional<FormulaFile> read_number_lists(std::string_view text) {
  const auto offset = find_clause_lists(text);
  if (!offset || !starts_with_number_list(text.substr(*offset))) return std::nullopt;
  const DimacsFile lists = read_clause_lists(text, *offset);
  if (lists.cnf.variable_count() > kMostNamedVariables)
    throw InputError(Code::PastLimit, {},
                     "formulas are limited to " + with_commas(kMostNamedVariables) + " variables");
  FormulaFile file;
  Theory& theory = file.theory;
  std::vector<NodeId> variables;
  for (Var var = 0; var < lists.cnf.variable_count(); ++var) {
    variables.push_back(theory.circuit.new_variable());
    theory.names.push_back("x" + std::to_string(var + 1));
  }
  Locator locator(text);
  for (const LitSpan clause : lists.cnf) {
    std::vector<NodeId> literals;
    for (const Lit lit : clause) {
      const NodeId variable = variables[lit.var()];
      literals.push_back(lit.is_positive() ? variable : theory.circuit.negation(variable));
    }
    const TextRange range = lists.ranges[theory.statements.size()];
    const Position begin = locator.at(range.begin);
    theory.statements.push_back(
        {theory.circuit.join(Op::Or, std::move(literals)), begin, locator.at(range.end)});
    if (file.account.lines.size() < kMostShownLines)
      file.account.lines.push_back({begin.line, shown_clause(clause)});
  }
  theory.warnings = lists.warnings;
  theory.pose(Question::Satisfiable);
  file.account.parts = counted(theory.statements.size(), "clause");
  file.account.line_count = theory.statements.size();
  return file;
}

}  // namespace clausal::logic
