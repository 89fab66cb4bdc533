#include "problems/sudoku/steps/mistakes.hpp"

#include <algorithm>

#include "problems/sudoku/steps/trial.hpp"
#include "problems/sudoku/wording.hpp"

namespace clausal::sudoku {
namespace {

/// The player's digits, and the candidates that the player has left out.
std::vector<Lit> claims_of(const Rules& rules, const Play& play) {
  std::vector<Lit> claims;
  for (int cell = 0; cell < rules.cell_count(); ++cell) {
    if (play.digits[cell] != play.givens[cell])
      claims.push_back(literal(rules, {cell, play.digits[cell]}));
    if (play.digits[cell] != 0 || play.marks[cell] == 0) continue;
    for (const int digit : digits_of(digits_up_to(rules.size()) & ~play.marks[cell]))
      claims.push_back(~literal(rules, {cell, digit}));
  }
  return claims;
}

std::optional<int> twin_of(const Rules& rules, const Grid& digits, int cell) {
  for (const int peer : rules.peers(cell)) {
    if (digits[cell] != 0 && digits[peer] == digits[cell]) return peer;
  }
  return {};
}

/// Names the rule that the digit in a cell breaks in plain sight. Empty if there is none.
std::string tell_broken_rule(Workbench& bench, const Grid& digits, int cell) {
  const Rules& rules = bench.rules();
  const std::string digit = std::to_string(digits[cell]);
  const std::optional<int> twin = twin_of(rules, digits, cell);
  for (const Rule& rule : twin ? rules.list() : std::vector<Rule>()) {
    for (const House& group : rules.groups_of(rule)) {
      const auto has = [&](int at) {
        return std::count(group.cells.begin(), group.cells.end(), at) > 0;
      };
      if (!has(cell) || !has(*twin)) continue;
      const std::string clash = name_cells(rules, {cell, *twin}) + " are both " + digit;
      return group.name.empty() ? std::string(rule.kind.sentence) + ", but " + clash + "."
                                : clash + ", but no digit may repeat in " + group.name + ".";
    }
  }
  if (!rules.has_own_clauses()) return "";
  const Pieces& pieces = bench.pieces();
  Grid without = digits;
  without[cell] = 0;
  for (std::size_t place = 0; pieces.all()[place].kind == Piece::Kind::Rule; ++place) {
    const Piece& piece = pieces.all()[place];
    const auto fails_with = [&](const Grid& grid) {
      return Trial(pieces, {place}, Sheet(rules, grid)).is_impossible();
    };
    if (std::count(piece.cells.begin(), piece.cells.end(), cell) > 0 && fails_with(digits) &&
        !fails_with(without))
      return piece.statement + " With the " + digit + " in " + rules.cell_name(cell) + ", " +
             piece.name + " cannot be completed.";
  }
  return "";
}

}  // namespace

CellList clashes(const Rules& rules, const Grid& digits) {
  CellList cells;
  for (int cell = 0; cell < rules.cell_count(); ++cell) {
    if (twin_of(rules, digits, cell)) cells.push_back(cell);
  }
  return cells;
}

MistakeSearch::MistakeSearch(Workbench& bench, const Play& play, const std::vector<Grid>& solutions)
    : bench_(bench), rules_(bench.rules()), play_(play), solution_(solutions[0]) {
  const std::vector<Lit> claims = claims_of(rules_, play);
  std::vector<Lit> wrong = claims;
  std::erase_if(wrong, [&](Lit lit) {
    const Placement at = placement(rules_, lit);
    return (solution_[at.cell] == at.digit) == lit.is_positive();
  });
  if (solutions.size() == 1 || wrong.empty()) {
    note(wrong, false);
    return;
  }
  solver_ = &bench.fresh_solver();
  solver_->add_units(literals_of(rules_, play.givens));
  solver_->assume(claims);
}

bool MistakeSearch::advance() {
  if (solver_ == nullptr) return true;
  if (core_) {
    if (!core_->run(kShortTurn)) return false;
    note(core_->core(), core_->core().size() > 1);
    return true;
  }
  const Status status = solver_->run(kShortTurn);
  if (status == Status::Unsat) core_.emplace(*solver_, solver_->failed_assumptions());
  if (status != Status::Sat) return false;
  solution_ = decode(rules_, solver_->model(variable_count(rules_)), play_.digits);
  return true;
}

void MistakeSearch::note(const std::vector<Lit>& wrong, bool is_shared) {
  const Sheet sheet(rules_, play_.givens);
  for (const Lit lit : wrong) {
    Mistake mistake{placement(rules_, lit), lit.is_positive()};
    const House& home = sheet.home_of(mistake.at.cell);
    const std::string cell = rules_.cell_name(mistake.at.cell);
    const std::string digit = std::to_string(mistake.at.digit);
    const std::string what = (mistake.is_entry ? "with the " : "without the ") + digit + " in ";
    mistake.look = "Look at " + home.name;
    mistake.look += mistake.is_entry ? ": one of your digits there leads to no solution."
                                     : ": your marks there leave out a digit that is needed.";
    mistake.look_cells = home.cells;
    mistake.sentence = ("The puzzle cannot be finished " + what).append(cell);
    mistake.sentence += is_shared ? ", as long as the rest of your work stands." : ".";
    std::string broken =
        mistake.is_entry ? tell_broken_rule(bench_, play_.digits, mistake.at.cell) : "";
    if (!broken.empty()) mistake.sentence = std::move(broken);
    mistake.move = (mistake.is_entry ? "Erase the " : "Add ") + digit;
    mistake.move += (mistake.is_entry ? " in " : " to the marks of ") + cell + ".";
    mistakes_.push_back(std::move(mistake));
  }
  std::stable_partition(mistakes_.begin(), mistakes_.end(),
                        [](const Mistake& mistake) { return mistake.is_entry; });
}

}  // namespace clausal::sudoku
