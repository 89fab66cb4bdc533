#include "problems/queens/step_check.hpp"

#include "cnf/unit_propagator.hpp"
#include "problems/queens/encoding.hpp"
#include "proof/certificate.hpp"

namespace clausal::queens {

Cnf denial_of(const Step& step, const Board& board, const Regions& regions) {
  const Layout layout(board.size, regions);
  const Cnf rules = encode_rules(board.size, AtMostOne::Pairwise, regions).cnf;
  const bool uses_all = step.technique == Technique::Search;
  Cnf denial(rules.variable_count());
  for (const int house : step.reason.houses) denial.add(rules[house]);
  for (const Link link : step.links) denial.add(rules[link.house]);
  for (std::size_t clause = uses_all ? 0 : layout.houses().size(); clause < rules.clause_count();
       ++clause)
    denial.add(rules[clause]);
  for (const Lit choice : choices_of(board)) denial.add({choice});
  std::vector<Lit> move_is_wrong;
  move_is_wrong.reserve((step.placed | step.crossed).count());
  for (const int square : layout.list(step.placed | step.crossed))
    move_is_wrong.push_back(Lit::of(static_cast<Var>(square), step.crossed[square]));
  denial.add(move_is_wrong);
  return denial;
}

bool is_refuted_by_counting(const Cnf& denial, const Layout& layout, const Step& step) {
  const Cnf clauses = normalised(denial);
  UnitPropagator propagator(clauses);
  for (const LitSpan clause : clauses) {
    if (clause.size() == 1 && !propagator.assume(clause)) return true;
  }
  const auto without_false = [&](std::vector<Lit> literals) {
    std::erase_if(literals, [&](Lit lit) { return propagator.value(lit) == Value::False; });
    return literals;
  };
  Cnf reduced(clauses.variable_count());
  for (const LitSpan clause : clauses) reduced.add(without_false({clause.begin(), clause.end()}));

  // The pigeons are the houses, whose clauses come first, and the queen that the last one asks for.
  CountingCertificate certificate{{static_cast<std::uint32_t>(clauses.clause_count() - 1)}, {}};
  for (const int house : step.reason.cover) {
    std::vector<Lit> hole;
    hole.reserve(layout.houses()[house].squares.count());
    for (const int square : layout.list(layout.houses()[house].squares))
      hole.push_back(Lit::positive(static_cast<Var>(square)));
    certificate.clauses.push_back(static_cast<std::uint32_t>(certificate.groups.size()));
    certificate.groups.push_back(without_false(std::move(hole)));
  }
  return check_certificate(reduced, certificate).has_value();
}

}  // namespace clausal::queens
