#include "problems/sudoku/steps/nets.hpp"

#include <algorithm>
#include <set>

#include "problems/sudoku/wording.hpp"

namespace clausal::sudoku {

NetSearch::NetSearch(Pieces& pieces, const Sheet& sheet, const Grid& solution)
    : pieces_(pieces),
      propagator_(pieces.propagator()),
      sheet_(sheet),
      rules_(sheet.rules()),
      solution_(solution),
      is_fact_(pieces.cnf().variable_count()) {
  std::vector<Lit> facts = sheet.facts();
  facts.insert(facts.begin(), pieces.units().begin(), pieces.units().end());
  propagator_.undo_to(0);
  if (!propagator_.assume(facts)) throw std::logic_error("a solvable sudoku has a conflict");
  facts_ = propagator_.trail().size();
  for (const Lit lit : propagator_.trail()) is_fact_[lit.var()] = true;
}

/// That a digit leaves the cells which see it goes without saying.
bool NetSearch::has_link(Var var) const {
  const Lit lit = Lit::positive(var);
  return is_placement(rules_, lit) && (propagator_.value(lit) == Value::True ||
                                       pieces_.owner_of(propagator_.reason(var)) != nullptr);
}

std::vector<Var> NetSearch::behind(LitSpan clause, std::optional<Var> except,
                                   bool stops_at_links) const {
  std::vector<bool> is_met = is_fact_;
  if (except) is_met[*except] = true;
  std::vector<Var> found;
  const auto meet = [&](LitSpan literals) {
    for (const Lit lit : literals) {
      if (!is_met[lit.var()]) found.push_back(lit.var());
      is_met[lit.var()] = true;
    }
  };
  meet(clause);
  for (std::size_t next = 0; next < found.size();) {
    const Var var = found[next++];
    const std::uint32_t reason = propagator_.reason(var);
    if (reason != UnitPropagator::kAssumed && !(stops_at_links && has_link(var)))
      meet(pieces_.cnf()[reason]);
  }
  return found;
}

bool NetSearch::advance(Found& found) {
  if (next_cell_ == rules_.cell_count()) {
    if (!best_) return true;
    propagator_.assume(*best_);
    found = step_of_conflict();
    return true;
  }
  const int cell = next_cell_++;
  for (const int digit : digits_of(sheet_.at(cell) & ~only(solution_[cell]))) {
    const Lit probe = literal(rules_, {cell, digit});
    if (propagator_.value(probe) == Value::Unset && !propagator_.assume(probe)) {
      const std::vector<Var> used = behind(pieces_.cnf()[propagator_.conflict()], {}, false);
      const std::size_t cost =
          std::count_if(used.begin(), used.end(), [&](Var var) { return has_link(var); });
      if (!best_ || cost < best_cost_) {
        best_ = probe;
        best_cost_ = cost;
      }
    }
    propagator_.undo_to(facts_);
  }
  return false;
}

/// Says what a clause forces or, without `forced`, how it fails.
std::string NetSearch::sentence_of(std::size_t clause, std::optional<Var> forced) const {
  const LitSpan literals = pieces_.cnf()[clause];
  const Piece* piece = pieces_.owner_of(clause);
  if (piece != nullptr && !forced) return "Then " + piece->name + " cannot be completed.";
  const Lit lit = Lit::positive(forced.value_or(literals[0].var()));
  const std::string cell = rules_.cell_name(placement(rules_, lit).cell);
  const std::string digit = std::to_string(placement(rules_, lit).digit);
  if (piece != nullptr) {
    const bool is_true = propagator_.value(lit) == Value::True;
    return "Then, by " + piece->name + ", " + cell + (is_true ? " is " : " is not ") + digit + ".";
  }
  CellList cells;
  for (const Lit other : literals) cells.push_back(placement(rules_, other).cell);
  const bool is_one_cell = cells[0] == cells[1];
  if (!literals[0].is_positive()) {
    return is_one_cell
               ? "Then " + cell + " needs two digits."
               : "Then " + name_cells(rules_, cells) + " are both " + digit + ", but must differ.";
  }
  if (is_one_cell)
    return forced ? "Then only " + digit + " is left for " + cell + "."
                  : "Then no digit is left for " + cell + ".";
  const House& house = *std::find_if(rules_.houses().begin(), rules_.houses().end(),
                                     [&](const House& other) { return other.cells == cells; });
  return forced ? "Then " + cell + " is the only place for " + digit + " in " + house.name + "."
                : "Then " + house.name + " has no place for " + digit + ".";
}

Link NetSearch::link_of(std::size_t clause, std::optional<Var> forced) const {
  Link link{{}, {}, false, sentence_of(clause, forced)};
  const std::vector<Var> used = behind(pieces_.cnf()[clause], forced, true);
  for (const Var var : used) {
    if (has_link(var)) link.from.push_back(placement(rules_, Lit::positive(var)));
  }
  // A conflict is drawn to a candidate that it is about.
  const auto is_drawn = [&](Var var) { return is_placement(rules_, Lit::positive(var)); };
  const Lit to =
      Lit::positive(forced ? *forced : *std::find_if(used.begin(), used.end(), is_drawn));
  link.to = placement(rules_, to);
  link.is_strong = forced && propagator_.value(to) == Value::True;
  std::erase(link.from, link.to);
  return link;
}

Step NetSearch::step_of_conflict() const {
  const Placement start = placement(rules_, *best_);
  const std::string cell = rules_.cell_name(start.cell);
  Step step{.title = "Forcing net", .look_cells = {start.cell}, .removed = {start}};
  step.look =
      "Look at " + cell + ", and follow what happens if it is " + std::to_string(start.digit) + ".";
  step.candidates.push_back({start, Role::Assumed});

  const std::size_t conflict = propagator_.conflict();
  const std::vector<Var> used = behind(pieces_.cnf()[conflict], {}, false);
  std::set<std::size_t> rules;
  const auto cite = [&](std::size_t clause) {
    if (const Piece* piece = pieces_.owner_of(clause))
      rules.insert(piece->rules.begin(), piece->rules.end());
  };
  for (const Lit lit : propagator_.trail().subspan(facts_ + 1)) {
    if (std::find(used.begin(), used.end(), lit.var()) == used.end()) continue;
    const std::size_t reason = propagator_.reason(lit.var());
    cite(reason);
    if (is_placement(rules_, lit))
      step.candidates.push_back({placement(rules_, lit), lit.is_positive() ? Role::On : Role::Off});
    if (has_link(lit.var())) step.links.push_back(link_of(reason, lit.var()));
  }
  cite(conflict);
  step.rules = {rules.begin(), rules.end()};
  step.links.push_back(link_of(conflict, {}));
  step.sentence = "Suppose that " + cell + " is " + std::to_string(start.digit) +
                  ", and follow the links. " + step.links.back().sentence + " So " + cell +
                  " is not " + std::to_string(start.digit) + ".";
  return step;
}

}  // namespace clausal::sudoku
