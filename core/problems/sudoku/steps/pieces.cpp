#include "problems/sudoku/steps/pieces.hpp"

#include <algorithm>

#include "problems/sudoku/implied_sums.hpp"
#include "problems/sudoku/sums.hpp"
#include "problems/sudoku/wording.hpp"

namespace clausal::sudoku {
namespace {

/// Players seldom balance more cells than this.
constexpr std::size_t kMostCellsOfExplainedSum = 6;

Piece piece_of(const Rules& rules, const ImpliedSum& sum) {
  const int whole = static_cast<int>(sum.houses.size()) * rules.size() * (rules.size() + 1) / 2;
  const auto added = [&](const CellList& cells) {
    std::string text;
    for (const int cell : cells) text += (text.empty() ? "" : " + ") + rules.cell_name(cell);
    return text;
  };
  const std::string gap = std::to_string(std::abs(sum.total));
  std::string equation = added(sum.innies) + added(sum.outies) + " is " + gap;
  if (!sum.innies.empty() && !sum.outies.empty()) {
    const std::string relation = gap + (sum.total > 0 ? " more than " : " less than ");
    equation =
        added(sum.innies) + (sum.total == 0 ? " equals " : " is " + relation) + added(sum.outies);
  }
  return {.kind = Piece::Kind::Sum,
          .title = "Innies and outies",
          .name = "the sum of " + sum.name,
          .statement = "The digits of " + sum.name + " add up to " + std::to_string(whole) +
                       ". The highlighted clues cover nearly the same cells, and add up to " +
                       std::to_string(whole - sum.total) + ". So " + equation + ".",
          .cells = cells_in({"", sum.innies, {sum.outies}}),
          .rules = sum.cages,
          .houses = sum.houses};
}

}  // namespace

Pieces::Pieces(const Rules& rules)
    : cnf_(encode_houses(rules, Style::Extended, AtMostOne::Auto).cnf) {
  for (const Rule& rule : rules.list()) {
    for (const House& group : rules.groups_of(rule))
      RuleEncoder(rules, cnf_).forbid_repeats(group.cells);
  }
  const auto add = [&](Piece piece, auto add_clauses) {
    RuleEncoder encoder(rules, cnf_);
    piece.first_clause = cnf_.clause_count();
    add_clauses(encoder);
    piece.end_clause = cnf_.clause_count();
    pieces_.push_back(std::move(piece));
  };
  for (std::size_t place = 0; place < rules.list().size(); ++place) {
    const RuleKind& kind = rules.list()[place].kind;
    for (const RuleSpec& part : rules.parts_of(rules.list()[place])) {
      add({.kind = Piece::Kind::Rule,
           .title = capitalised(std::string(kind.noun)),
           .name = rules.name_of(part),
           .statement =
               (kind.state == nullptr ? std::string(kind.sentence) : kind.state(rules, part)) + ".",
           .cells = kind.is_unordered ? cells_in(part) : cells_in_order(part),
           .rules = {place},
           .is_unordered = kind.is_unordered,
           .is_faint = kind.shape == Shape::WholeGrid},
          [&](RuleEncoder& encoder) { kind.add_clauses(part, encoder); });
    }
  }
  for (const ImpliedSum& sum : implied_sums(rules, kMostCellsOfExplainedSum)) {
    add(piece_of(rules, sum),
        [&](RuleEncoder& encoder) { require_sum(encoder, sum.innies, sum.outies, sum.total); });
  }
  for (std::size_t place = 0; place < rules.houses().size(); ++place) {
    const House& house = rules.houses()[place];
    add({Piece::Kind::House,
         "",
         house.name,
         capitalised(house.name) + " holds every digit.",
         house.cells,
         {},
         {place}},
        [](RuleEncoder&) {});
  }
  for (const LitSpan clause : cnf_) {
    if (clause.size() == 1) units_.push_back(clause[0]);
  }
  propagator_.emplace(cnf_);
}

const Piece* Pieces::owner_of(std::size_t clause) const {
  if (clause < pieces_[0].first_clause) return nullptr;
  return &*std::partition_point(pieces_.begin(), pieces_.end(),
                                [&](const Piece& piece) { return piece.end_clause <= clause; });
}

}  // namespace clausal::sudoku
