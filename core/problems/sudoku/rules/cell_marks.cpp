// The marks in one cell.

#include <algorithm>

#include "problems/sudoku/rule_encoder.hpp"

namespace clausal::sudoku {
namespace {

template <int kRemainder>
RuleKind parity_rule(std::string_view name, std::string_view sentence, std::string_view noun) {
  return {.name = name,
          .sentence = sentence,
          .noun = noun,
          .shape = Shape::Cell,
          .add_clauses =
              [](const RuleSpec& spec, RuleEncoder& encoder) {
                encoder.allow(spec.cells[0], kRemainder == 1 ? 0x5555'5555 : 0xAAAA'AAAA);
              },
          .holds = [](const Rules&, const RuleSpec& spec,
                      const Grid& grid) { return grid[spec.cells[0]] % 2 == kRemainder; }};
}

/// The marked cell, and then the neighbours that it is compared with.
std::vector<RuleSpec> with_unmarked_neighbours(const Rules& rules, const RuleSpec& spec) {
  RuleSpec part = spec;
  for (const int next : rules.neighbours(spec.cells[0])) {
    if (!rules.has_mark(spec.kind, {next})) part.cells.push_back(next);
  }
  return {part};
}

template <bool kIsMaximum>
RuleKind extreme_rule(std::string_view name, std::string_view sentence) {
  return {.name = name,
          .sentence = sentence,
          .noun = name,
          .shape = Shape::Cell,
          .split = with_unmarked_neighbours,
          .add_clauses =
              [](const RuleSpec& part, RuleEncoder& encoder) {
                for (std::size_t i = 1; i < part.cells.size(); ++i)
                  encoder.order(part.cells[kIsMaximum ? i : 0], part.cells[kIsMaximum ? 0 : i]);
              },
          .holds =
              [](const Rules&, const RuleSpec& part, const Grid& grid) {
                const int digit = grid[part.cells[0]];
                return std::all_of(part.cells.begin() + 1, part.cells.end(), [&](int next) {
                  return kIsMaximum ? digit > grid[next] : digit < grid[next];
                });
              }};
}

}  // namespace

RuleKind odd_rule() {
  return parity_rule<1>("odd", "A cell with a grey circle is odd", "grey circle");
}

RuleKind even_rule() {
  return parity_rule<0>("even", "A cell with a grey square is even", "grey square");
}

RuleKind minimum_rule() {
  return extreme_rule<false>(
      "minimum", "A cell whose arrows point inwards is less than each neighbour without that mark");
}

RuleKind maximum_rule() {
  return extreme_rule<true>(
      "maximum",
      "A cell whose arrows point outwards is greater than each neighbour without that mark");
}

RuleKind allowed_digits_rule() {
  return {.name = "allowed-digits",
          .sentence = "A cell with printed candidates has one of them",
          .noun = "list of digits",
          .shape = Shape::Cell,
          .clue = Clue::Digits,
          .add_clauses =
              [](const RuleSpec& spec, RuleEncoder& encoder) {
                DigitSet digits = 0;
                for (const int digit : spec.values) digits |= only(digit);
                encoder.allow(spec.cells[0], digits);
              },
          .holds =
              [](const Rules&, const RuleSpec& spec, const Grid& grid) {
                return std::count(spec.values.begin(), spec.values.end(), grid[spec.cells[0]]) > 0;
              }};
}

}  // namespace clausal::sudoku
