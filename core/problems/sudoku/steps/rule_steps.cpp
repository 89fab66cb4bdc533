#include "problems/sudoku/steps/rule_steps.hpp"

#include <algorithm>
#include <limits>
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

/// The candidates that stay in each cell that loses some.
std::map<int, DigitSet> left_after(const Sheet& sheet, const std::vector<Placement>& removed) {
  std::map<int, DigitSet> left;
  for (const auto [cell, digit] : removed)
    left.try_emplace(cell, sheet.at(cell)).first->second ^= only(digit);
  return left;
}

/// Such as "leaves only 2 to 7 for r1c2 and 9 for r1c3."
std::string tell_survivors(const Sheet& sheet, const std::vector<Placement>& removed) {
  constexpr std::size_t kMostCellsNamed = 4;
  std::string text;
  std::size_t named = 0;
  for (const auto& [digits, cells] : group_alike(left_after(sheet, removed))) {
    if (named++ == kMostCellsNamed) return "leaves only " + text + "; and so on.";
    text += text.empty() ? "" : "; ";
    text += name_digit_run(digits, "or");
    text += " for " + name_cells(sheet.rules(), cells);
  }
  return "leaves only " + text + ".";
}

/// If the removals leave some cell one digit, keeps just that cell's, and returns what is left.
std::optional<Placement> narrow_to_single(const Sheet& sheet, std::vector<Placement>& removed) {
  for (const auto& entry : left_after(sheet, removed)) {
    if (std::popcount(entry.second) != 1) continue;
    std::erase_if(removed, [&](Placement victim) { return victim.cell != entry.first; });
    return Placement{entry.first, digits_of(entry.second)[0]};
  }
  return {};
}

Found step_from(const Pieces& pieces, const Cited& cited, const Sheet& sheet, bool looks_outside) {
  Trial trial(pieces, cited, sheet);
  std::vector<Placement> removed = trial.impossible_inside();
  const bool is_inside = !removed.empty();
  if (!is_inside && looks_outside) removed = trial.impossible_outside();
  if (removed.empty()) return {};

  Step step = citing(pieces, cited, sheet);
  std::erase_if(step.candidates, [&](const Marked& marked) {
    return std::find(removed.begin(), removed.end(), marked.candidate) != removed.end();
  });
  const bool is_one = cited.size() == 1;
  const std::string ways =
      tell_ways(trial, sheet.rules(), is_one && pieces.all()[cited[0]].is_unordered);
  const std::string subject = names_of(pieces, cited);
  step.sentence += ways;
  if (is_inside) {
    if (const auto single = narrow_to_single(sheet, removed)) step.placed = {*single};
    const bool is_plain = !ways.empty() || is_one;
    step.sentence += is_plain ? "That" : "Filling " + subject + " together";
    step.sentence += " " + tell_survivors(sheet, removed);
  } else {
    DigitSet digits = 0;
    for (const Placement victim : removed) digits |= only(victim.digit);
    step.sentence +=
        "However " + subject + (is_one ? " is" : " are") + " filled, " + name_digits(digits) +
        " must stand there. A cell that sees every place where such a digit can stand loses it.";
  }
  if (step.placed.empty()) step.removed = std::move(removed);
  return step;
}

/// Of steps with equally many candidates, a player takes the one that gives most.
std::size_t worth_of(const Found& step) {
  if (!step) return 0;
  return step->placed.empty() ? step->removed.size() : std::numeric_limits<std::size_t>::max();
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
    const auto known = exhausted_.find({reach, cited});
    if (count > 0 && (known == exhausted_.end() || known->second != count))
      found.emplace_back(count, std::move(cited));
  };
  const bool wants_rule = reach == Reach::SmallRule || reach == Reach::Rule;
  for (std::size_t a = 0; reach != Reach::TwoPieces && a < all.size(); ++a) {
    if (all[a].kind != (wants_rule ? Piece::Kind::Rule : Piece::Kind::Sum)) continue;
    const bool is_small = sheet_.blanks(all[a].cells).size() <=
                          (wants_rule ? kMostCellsOfSmallRule : kMostCellsOfSmallSum);
    // A small rule comes up again, for what it rules out elsewhere.
    if (reach == Reach::Rule || is_small == (reach != Reach::Sum)) add({a});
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
  const Cited cited = std::move(untried_.back());
  untried_.pop_back();
  Found step = step_from(pieces_, cited, sheet_, reach != Reach::SmallRule);
  if (!step) exhausted_[{reach, cited}] = candidate_count(cited);
  if (worth_of(step) > worth_of(best_)) best_ = std::move(step);
  const bool has_equal = !untried_.empty() && reach == Reach::SmallRule &&
                         candidate_count(untried_.back()) == candidate_count(cited);
  if (!best_ || has_equal) return untried_.empty();
  found = std::exchange(best_, {});
  untried_.clear();
  return true;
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
