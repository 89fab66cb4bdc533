// A chain alternates strong links (if this is false, that is true) with weak ones (if this is true,
// that is false). It begins and ends with a strong one, so one of its two ends is true.

#include <algorithm>

#include "problems/sudoku/steps/patterns.hpp"
#include "problems/sudoku/wording.hpp"

namespace clausal::sudoku {
namespace {

/// From the plainest to the freest.
enum class ChainKind { OneDigit, TwoDigitCells, Any };

struct Chain {
  ChainKind kind;
  /// False, true, false and so on.
  std::vector<int> nodes;
};

/// The candidates, and the links between them.
class ChainGraph {
 public:
  explicit ChainGraph(const Sheet& sheet);

  std::optional<Chain> shortest_chain();
  Step step_of(const Chain& chain) const;

 private:
  struct StrongLink {
    int to;
    /// Null within a cell.
    const House* house;
  };

  bool allows(ChainKind kind, int from, int to, bool is_strong) const;
  /// Breadth first. Empty unless a chain of fewer than `limit` nodes removes something.
  std::vector<int> search_from(int start, ChainKind kind, std::size_t limit);
  const House* house_between(int from, int to) const;
  std::string title_of(const Chain& chain) const;
  std::string claim(int node, bool is_true) const;

  const Sheet& sheet_;
  std::vector<Placement> nodes_;
  std::vector<std::vector<StrongLink>> strong_;
  std::vector<std::vector<int>> weak_;
  /// For node n, at 2n if it is reached as false and at 2n + 1 as true: where from, or -1.
  std::vector<int> parents_;
};

ChainGraph::ChainGraph(const Sheet& sheet) : sheet_(sheet) {
  const Rules& rules = sheet.rules();
  std::vector<int> numbers(variable_count(rules));
  const auto node_of = [&](int cell, int digit) -> int& {
    return numbers[literal(rules, {cell, digit}).var()];
  };
  for (int cell = 0; cell < rules.cell_count(); ++cell) {
    for (const int digit : digits_of(sheet.at(cell))) {
      node_of(cell, digit) = static_cast<int>(nodes_.size());
      nodes_.push_back({cell, digit});
    }
  }
  strong_.resize(nodes_.size());
  weak_.resize(nodes_.size());
  for (const auto [cell, digit] : nodes_) {
    const int node = node_of(cell, digit);
    for (const int other : digits_of(sheet.at(cell) ^ only(digit))) {
      weak_[node].push_back(node_of(cell, other));
      if (sheet.count_at(cell) == 2) strong_[node].push_back({node_of(cell, other), nullptr});
    }
    for (const Placement peer : sheet.seen_by_all({cell}, digit))
      weak_[node].push_back(node_of(peer.cell, digit));
  }
  for (const House& house : rules.houses()) {
    for (int digit = 1; digit <= rules.size(); ++digit) {
      const CellList places = sheet.places(house, digit);
      if (places.size() != 2) continue;
      strong_[node_of(places[0], digit)].push_back({node_of(places[1], digit), &house});
      strong_[node_of(places[1], digit)].push_back({node_of(places[0], digit), &house});
    }
  }
}

bool ChainGraph::allows(ChainKind kind, int from, int to, bool is_strong) const {
  const bool is_in_cell = nodes_[from].cell == nodes_[to].cell;
  if (kind == ChainKind::OneDigit) return !is_in_cell;
  return kind == ChainKind::Any || is_in_cell == is_strong;
}

std::vector<int> ChainGraph::search_from(int start, ChainKind kind, std::size_t limit) {
  parents_.assign(2 * nodes_.size(), -1);
  parents_[2 * start] = 2 * start;
  std::vector<int> layer = {2 * start};
  for (std::size_t length = 1; length < limit && !layer.empty(); ++length) {
    for (const int state : std::exchange(layer, {})) {
      const int node = state / 2;
      const auto reach = [&](int to, bool is_strong) {
        const int next = 2 * to + (is_strong ? 1 : 0);
        if (parents_[next] >= 0 || !allows(kind, node, to, is_strong)) return;
        parents_[next] = state;
        layer.push_back(next);
      };
      const auto is_victim = [&](int other) {
        return sheet_.are_rivals(nodes_[other], nodes_[start]) && allows(kind, node, other, false);
      };
      if (state % 2 == 0) {
        for (const StrongLink& link : strong_[node]) reach(link.to, true);
      } else if (std::none_of(weak_[node].begin(), weak_[node].end(), is_victim)) {
        for (const int other : weak_[node]) reach(other, false);
      } else {
        std::vector<int> path(length);
        for (int at = state; length-- > 0; at = parents_[at]) path[length] = at / 2;
        return path;
      }
    }
  }
  return {};
}

std::optional<Chain> ChainGraph::shortest_chain() {
  // A player can follow no more. Longer arguments are left to nets.
  constexpr std::size_t kMostNodes = 20;
  std::optional<Chain> best;
  for (const ChainKind kind : {ChainKind::OneDigit, ChainKind::TwoDigitCells, ChainKind::Any}) {
    for (int start = 0; start < std::ssize(nodes_); ++start) {
      if (strong_[start].empty()) continue;
      std::vector<int> nodes = search_from(start, kind, best ? best->nodes.size() : kMostNodes + 1);
      if (!nodes.empty()) best = Chain{kind, std::move(nodes)};
    }
  }
  return best;
}

const House* ChainGraph::house_between(int from, int to) const {
  const auto leads_there = [&](const StrongLink& link) { return link.to == to; };
  return std::find_if(strong_[from].begin(), strong_[from].end(), leads_there)->house;
}

std::string ChainGraph::title_of(const Chain& chain) const {
  if (chain.kind == ChainKind::Any) return "Alternating chain";
  if (chain.kind == ChainKind::TwoDigitCells) return "XY-Chain";
  const std::vector<int>& nodes = chain.nodes;
  if (nodes.size() != 4) return "X-Chain";
  const House::Kind first = house_between(nodes[0], nodes[1])->kind;
  const House::Kind second = house_between(nodes[2], nodes[3])->kind;
  if (std::max(first, second) > House::Kind::Column) return "Turbot fish";
  const int size = sheet_.rules().size();
  const int a = nodes_[nodes[1]].cell;
  const int b = nodes_[nodes[2]].cell;
  if (first != second) return "Two-string kite";
  return a / size == b / size || a % size == b % size ? "Skyscraper" : "Turbot fish";
}

std::string ChainGraph::claim(int node, bool is_true) const {
  return sheet_.rules().cell_name(nodes_[node].cell) + (is_true ? " is " : " is not ") +
         std::to_string(nodes_[node].digit);
}

Step ChainGraph::step_of(const Chain& chain) const {
  const int first = chain.nodes.front();
  const int last = chain.nodes.back();
  Step step{.title = title_of(chain), .look_cells = {nodes_[first].cell}};
  step.look = "Look at " + sheet_.rules().cell_name(nodes_[first].cell) +
              ", and follow what happens if it is not " + std::to_string(nodes_[first].digit) + ".";
  step.candidates.push_back({nodes_[first], Role::Assumed});
  for (std::size_t i = 1; i < chain.nodes.size(); ++i) {
    const int from = chain.nodes[i - 1];
    const int to = chain.nodes[i];
    const bool is_strong = i % 2 == 1;
    std::string sentence = "If " + claim(from, !is_strong) + ", " + claim(to, is_strong);
    if (is_strong) {
      const House* house = house_between(from, to);
      sentence +=
          house == nullptr ? ", its only other digit" : ", the only other place in " + house->name;
    }
    step.links.push_back({{nodes_[from]}, nodes_[to], is_strong, sentence + "."});
    step.candidates.push_back({nodes_[to], is_strong ? Role::On : Role::Off});
  }
  for (const int other : weak_[last]) {
    if (sheet_.are_rivals(nodes_[other], nodes_[first])) step.removed.push_back(nodes_[other]);
  }
  step.sentence = "If " + claim(first, false) + ", then " + std::to_string(step.links.size()) +
                  " links later " + claim(last, true) + ". So " + claim(first, true) + " or " +
                  claim(last, true) + ", and a candidate that clashes with both is false.";
  return step;
}

}  // namespace

Found find_chain(const Sheet& sheet) {
  ChainGraph graph(sheet);
  const std::optional<Chain> chain = graph.shortest_chain();
  return chain ? Found(graph.step_of(*chain)) : Found();
}

}  // namespace clausal::sudoku
