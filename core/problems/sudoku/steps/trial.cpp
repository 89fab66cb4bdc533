#include "problems/sudoku/steps/trial.hpp"

#include <algorithm>

namespace clausal::sudoku {
namespace {

/// What takes the solver longer than this is no step for a player.
constexpr Ticks kTrialBudget = 60'000;

}  // namespace

Trial::Trial(const Pieces& pieces, const Cited& cited, const Sheet& sheet)
    : pieces_(pieces),
      cited_(cited),
      sheet_(sheet),
      solver_(SolverOptions().without_simplification().with_selectors()) {
  const Rules& rules = sheet.rules();
  RuleSpec all;
  for (const std::size_t place : cited) all.lines.push_back(pieces.all()[place].cells);
  cells_ = sheet.blanks(cells_in_order(all));
  std::vector<Placement> earlier;
  for (const int cell : cells_) {
    for (const int digit : digits_of(sheet.at(cell))) {
      for (const Placement other : earlier) {
        if (sheet.are_rivals(other, {cell, digit}))
          solver_.add(std::array{~literal(rules, other), ~literal(rules, {cell, digit})});
      }
      earlier.push_back({cell, digit});
    }
  }
  for (const std::size_t place : cited) add_piece(place);
}

Lit Trial::selector(std::size_t piece) const {
  return Lit::positive(pieces_.cnf().variable_count() + static_cast<Var>(piece));
}

void Trial::add_piece(std::size_t place) {
  const Rules& rules = sheet_.rules();
  const Piece& piece = pieces_.all()[place];
  std::vector<Lit> open;
  const auto add = [&](LitSpan clause) {
    open = {~selector(place)};
    for (const Lit lit : clause) {
      if (sheet_.value(lit) == Value::True) return;
      if (sheet_.value(lit) == Value::Unset) open.push_back(lit);
    }
    solver_.add(open);
  };
  std::vector<Lit> choices(rules.size());
  for (const int cell : piece.cells) {
    for (int digit = 1; digit <= rules.size(); ++digit)
      choices[digit - 1] = literal(rules, {cell, digit});
    add(choices);
  }
  for (int digit = 1; piece.kind == Piece::Kind::House && digit <= rules.size(); ++digit) {
    for (int i = 0; i < rules.size(); ++i) choices[i] = literal(rules, {piece.cells[i], digit});
    add(choices);
  }
  for (std::size_t index = piece.first_clause; index < piece.end_clause; ++index)
    add(pieces_.cnf()[index]);
}

Status Trial::fill(std::vector<Lit> assumptions, const Cited& cited) {
  const Rules& rules = sheet_.rules();
  for (const std::size_t place : cited) assumptions.push_back(selector(place));
  // With the selectors first, the solver keeps what they imply from one call to the next.
  std::reverse(assumptions.begin(), assumptions.end());
  solver_.assume(assumptions);
  const Status status = solver_.run(kTrialBudget);
  if (status != Status::Sat) return status;
  const Model model = solver_.model(variable_count(rules));
  std::vector<int>& way = found_.emplace_back(cells_.size());
  for (std::size_t i = 0; i < cells_.size(); ++i) {
    for (int digit = 1; digit <= rules.size(); ++digit) {
      if (holds(model, literal(rules, {cells_[i], digit}))) way[i] = digit;
    }
  }
  return status;
}

std::vector<Placement> Trial::impossible_inside() {
  std::vector<Placement> impossible;
  for (std::size_t i = 0; i < cells_.size(); ++i) {
    for (const int digit : digits_of(sheet_.at(cells_[i]))) {
      const auto has_it = [&](const std::vector<int>& way) { return way[i] == digit; };
      if (std::none_of(found_.begin(), found_.end(), has_it) &&
          fill({literal(sheet_.rules(), {cells_[i], digit})}, cited_) == Status::Unsat)
        impossible.push_back({cells_[i], digit});
    }
  }
  return impossible;
}

CellList Trial::cells_losing(int digit) {
  const Rules& rules = sheet_.rules();
  CellList losers;
  for (int cell = 0; cell < rules.cell_count(); ++cell) {
    if (!sheet_.has(cell, digit) || std::count(cells_.begin(), cells_.end(), cell) > 0) continue;
    const auto rules_it_out = [&](const std::vector<int>& way) {
      for (std::size_t i = 0; i < way.size(); ++i) {
        if (way[i] == digit && rules.sees(cell, cells_[i])) return true;
      }
      return false;
    };
    if (!std::all_of(found_.begin(), found_.end(), rules_it_out)) continue;
    std::vector<Lit> denials;
    for (const int inside : cells_) {
      if (rules.sees(cell, inside)) denials.push_back(~literal(rules, {inside, digit}));
    }
    if (fill(std::move(denials), cited_) == Status::Unsat) losers.push_back(cell);
  }
  return losers;
}

std::vector<Placement> Trial::impossible_outside() {
  std::vector<Placement> impossible;
  for (int digit = 1; digit <= sheet_.rules().size(); ++digit) {
    for (const int cell : cells_losing(digit)) impossible.push_back({cell, digit});
  }
  return impossible;
}

bool Trial::is_impossible() { return fill({}, cited_) == Status::Unsat; }

std::vector<std::vector<int>> Trial::ways(std::size_t most, bool as_sets) {
  found_.clear();
  for (Status status = fill({}, cited_); status != Status::Unsat; status = fill({}, cited_)) {
    if (status == Status::Unknown || found_.size() > most) return {};
    std::vector<int>& way = found_.back();
    std::vector<Lit> another;
    for (std::size_t i = 0; i < cells_.size(); ++i) {
      for (const int digit : digits_of(sheet_.at(cells_[i]))) {
        if (as_sets ? std::count(way.begin(), way.end(), digit) == 0 : way[i] != digit)
          another.push_back(literal(sheet_.rules(), {cells_[i], digit}));
      }
    }
    solver_.add(another);
    if (as_sets) std::sort(way.begin(), way.end());
  }
  std::sort(found_.begin(), found_.end());
  return found_;
}

std::optional<Cited> Trial::refute(Placement candidate, const Cited& cited) {
  if (fill({literal(sheet_.rules(), candidate)}, cited) != Status::Unsat) return {};
  Cited needed;
  for (const Lit lit : solver_.failed_assumptions()) {
    if (lit.var() >= selector(0).var()) needed.push_back(lit.var() - selector(0).var());
  }
  std::sort(needed.begin(), needed.end());
  return needed;
}

}  // namespace clausal::sudoku
