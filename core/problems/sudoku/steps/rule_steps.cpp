#include "problems/sudoku/steps/rule_steps.hpp"

#include <algorithm>
#include <numeric>

#include "problems/sudoku/wording.hpp"

namespace clausal::sudoku {
namespace {

constexpr std::size_t kMostCellsOfSmallRule = 3;
constexpr std::size_t kMostCellsOfSmallSum = 2;
constexpr std::size_t kMostCellsOfPairedSum = 4;
constexpr int kMostCandidatesOfFaintPiece = 9;

std::string names_of(const Pieces& pieces, const Cited& cited) {
  std::vector<std::string> names;
  names.reserve(cited.size());
  for (const std::size_t place : cited) names.push_back(pieces.all()[place].name);
  return in_a_list(names);
}

/// A step with its picture, whose sentence so far states the pieces.
Step citing(const Pieces& pieces, const Cited& cited, const Sheet& sheet) {
  Step step{cited.size() == 1 ? pieces.all()[cited[0]].title : "Combined rules"};
  step.look = "Look at " + names_of(pieces, cited) + (cited.size() == 1 ? "." : " together.");
  RuleSpec all;
  for (const std::size_t place : cited) {
    const Piece& piece = pieces.all()[place];
    all.lines.push_back(piece.cells);
    if (step.sentence.find(piece.statement) == std::string::npos)
      step.sentence += piece.statement + " ";
    step.rules.insert(step.rules.end(), piece.rules.begin(), piece.rules.end());
    for (const std::size_t house : piece.houses)
      step.houses.push_back(sheet.rules().houses()[house]);
  }
  step.look_cells = cells_in(all);
  for (const int cell : step.look_cells) {
    if (sheet.digits()[cell] != 0) step.causes.push_back(cell);
    for (const int digit : digits_of(sheet.at(cell))) step.mark({cell}, digit);
  }
  return step;
}

/// Such as "r1c1 and r1c2 can only be (3, 9) or (4, 8). ", if there are few enough ways to list.
std::string tell_ways(Trial& trial, const Rules& rules, bool as_sets) {
  constexpr std::size_t kMostWays = 6;
  constexpr std::size_t kMostCellsInOrder = 5;
  if (trial.cells().size() < 2 || (!as_sets && trial.cells().size() > kMostCellsInOrder)) return "";
  std::vector<std::string> ways;
  for (const std::vector<int>& way : trial.ways(kMostWays, as_sets)) {
    std::string& text = ways.emplace_back();
    for (const int digit : way) text += (text.empty() ? "(" : ", ") + std::to_string(digit);
    text += ')';
  }
  if (ways.empty()) return "";
  return "With the candidates that are left, " + name_cells(rules, trial.cells()) +
         " can only be " + in_a_list(ways, "or") + (as_sets ? ", in some order. " : ". ");
}

/// Such as "leaves only 2 to 7 for r1c2 and 9 for r1c3."
std::string tell_survivors(const Sheet& sheet, const std::vector<Placement>& removed) {
  constexpr std::size_t kMostCellsNamed = 4;
  std::map<int, DigitSet> left;
  for (const auto [cell, digit] : removed)
    left.try_emplace(cell, sheet.at(cell)).first->second ^= only(digit);
  std::string text;
  std::size_t named = 0;
  for (const auto& [digits, cells] : group_alike(left)) {
    if (named++ == kMostCellsNamed) return "leaves only " + text + "; and so on.";
    text += text.empty() ? "" : "; ";
    text += name_digit_run(digits, "or");
    text += " for " + name_cells(sheet.rules(), cells);
  }
  return "leaves only " + text + ".";
}

Found step_from(const Pieces& pieces, const Cited& cited, const Sheet& sheet) {
  Trial trial(pieces, cited, sheet);
  std::vector<Placement> removed = trial.impossible_inside();
  const bool is_inside = !removed.empty();
  if (!is_inside) removed = trial.impossible_outside();
  if (removed.empty()) return {};

  Step step = citing(pieces, cited, sheet);
  const bool is_one = cited.size() == 1;
  const std::string ways =
      tell_ways(trial, sheet.rules(), is_one && pieces.all()[cited[0]].is_unordered);
  const std::string subject = names_of(pieces, cited);
  step.sentence += ways;
  if (is_inside) {
    const bool is_plain = !ways.empty() || trial.cells().size() == 1;
    step.sentence += is_plain ? "That" : "Keeping to " + subject + (is_one ? "" : " at once");
    step.sentence += " " + tell_survivors(sheet, removed);
  } else {
    CellList victims;
    victims.reserve(removed.size());
    for (const Placement victim : removed) victims.push_back(victim.cell);
    step.sentence += "Every way to keep to " + subject + " puts " +
                     std::to_string(removed[0].digit) + " in sight of " +
                     name_cells(sheet.rules(), victims) + ".";
  }
  std::erase_if(step.candidates, [&](const Marked& marked) {
    return std::find(removed.begin(), removed.end(), marked.candidate) != removed.end();
  });
  step.removed = std::move(removed);
  return step;
}

Cited all_but_large_sums(const Pieces& pieces, const Sheet& sheet) {
  Cited cited(pieces.all().size());
  std::iota(cited.begin(), cited.end(), 0);
  std::erase_if(cited, [&](std::size_t place) {
    const Piece& piece = pieces.all()[place];
    const std::size_t blanks = sheet.blanks(piece.cells).size();
    return blanks == 0 || (piece.kind == Piece::Kind::Sum && blanks > kMostCellsOfPairedSum);
  });
  return cited;
}

}  // namespace

bool RuleSteps::interact(const Piece& a, const Piece& b) const {
  int shared = 0;
  int in_sight = 0;
  for (const int cell : a.cells) {
    for (const int other : b.cells) {
      if ((sheet_.at(cell) & sheet_.at(other)) == 0) continue;
      shared += cell == other ? 1 : 0;
      in_sight += sheet_.rules().sees(cell, other) ? 1 : 0;
    }
  }
  return shared > 0 || (b.kind == Piece::Kind::Rule && in_sight > 2 && !a.is_faint && !b.is_faint);
}

int RuleSteps::candidate_count(const Cited& cited) const {
  int count = 0;
  for (const std::size_t place : cited) {
    for (const int cell : pieces_.all()[place].cells) count += sheet_.count_at(cell);
  }
  return count;
}

std::vector<Cited> RuleSteps::within(Reach reach) const {
  const std::vector<Piece>& all = pieces_.all();
  std::vector<std::pair<int, Cited>> found;
  const auto add = [&](Cited cited) {
    const int count = candidate_count(cited);
    const auto known = exhausted_.find(cited);
    if (count > 0 && (known == exhausted_.end() || known->second != count))
      found.emplace_back(count, std::move(cited));
  };
  const bool wants_rule = reach == Reach::SmallRule || reach == Reach::Rule;
  for (std::size_t a = 0; reach != Reach::TwoPieces && a < all.size(); ++a) {
    if (all[a].kind != (wants_rule ? Piece::Kind::Rule : Piece::Kind::Sum)) continue;
    const bool is_small = sheet_.blanks(all[a].cells).size() <=
                          (wants_rule ? kMostCellsOfSmallRule : kMostCellsOfSmallSum);
    if (is_small == (reach == Reach::SmallRule || reach == Reach::SmallSum)) add({a});
  }
  Cited pairable = reach == Reach::TwoPieces ? all_but_large_sums(pieces_, sheet_) : Cited();
  std::erase_if(pairable, [&](std::size_t place) {
    return all[place].is_faint && candidate_count({place}) > kMostCandidatesOfFaintPiece;
  });
  for (const std::size_t a : pairable) {
    for (const std::size_t b : pairable) {
      if (a < b && all[a].kind != Piece::Kind::House && interact(all[a], all[b])) add({a, b});
    }
  }
  std::sort(found.rbegin(), found.rend());
  std::vector<Cited> lists;
  lists.reserve(found.size());
  for (auto& entry : found) lists.push_back(std::move(entry.second));
  return lists;
}

bool RuleSteps::advance(Reach reach, Found& found) {
  if (untried_.empty()) {
    untried_ = within(reach);
    return untried_.empty();
  }
  found = step_from(pieces_, untried_.back(), sheet_);
  if (found) {
    untried_.clear();
  } else {
    exhausted_[untried_.back()] = candidate_count(untried_.back());
    untried_.pop_back();
  }
  return untried_.empty();
}

ManyRulesStep::ManyRulesStep(const Pieces& pieces, const Sheet& sheet, const Grid& solution)
    : pieces_(pieces),
      sheet_(sheet),
      everything_(all_but_large_sums(pieces, sheet)),
      trial_(pieces, everything_, sheet) {
  for (const int cell : trial_.cells()) {
    for (const int digit : digits_of(sheet.at(cell) ^ only(solution[cell])))
      untried_.push_back({cell, digit});
  }
}

bool ManyRulesStep::advance(Found& found) {
  constexpr std::size_t kMostCited = 8;
  if (!untried_.empty()) {
    const std::optional<Cited> cited = trial_.refute(untried_.back(), everything_);
    if (cited && (smallest_.empty() || cited->size() < smallest_.size())) {
      smallest_ = *cited;
      victim_ = untried_.back();
    }
    untried_.pop_back();
    return false;
  }
  if (needed_ > kMostCited || smallest_.empty()) return true;
  if (needed_ < smallest_.size()) {
    Cited fewer = smallest_;
    fewer.erase(fewer.begin() + static_cast<std::ptrdiff_t>(needed_));
    if (trial_.refute(victim_, fewer)) {
      smallest_ = std::move(fewer);
    } else {
      ++needed_;
    }
    return false;
  }
  found = citing(pieces_, smallest_, sheet_);
  found->sentence +=
      "With " + std::to_string(victim_.digit) + " in " + sheet_.rules().cell_name(victim_.cell) +
      ", the candidates that are left cannot fill " + names_of(pieces_, smallest_) + " at once.";
  found->removed = {victim_};
  return true;
}

}  // namespace clausal::sudoku
