#include "solver/count/elimination_order.hpp"

#include <algorithm>

#include "cnf/occurrences.hpp"
#include "cnf/random.hpp"

namespace clausal::count {

Adjacency primal_graph(const Cnf& cnf) {
  constexpr std::size_t kMostPairs = 20'000'000;
  std::size_t longest = 200;
  const auto pairs_up_to = [&](std::size_t size) {
    std::uint64_t pairs = 0;
    for (const LitSpan clause : cnf)
      pairs += clause.size() <= size ? clause.size() * clause.size() : 0;
    return pairs;
  };
  while (longest > 3 && pairs_up_to(longest) > kMostPairs) longest /= 2;

  Adjacency graph(cnf.variable_count());
  const Occurrences occurrences(cnf);
  std::vector<Var> seen_from(cnf.variable_count(), cnf.variable_count());
  for (const Lit own : AllLiterals(cnf.variable_count())) {
    seen_from[own.var()] = own.var();
    for (const std::uint32_t index : occurrences[own]) {
      for (const Lit lit : cnf[index].size() <= longest ? cnf[index] : LitSpan()) {
        if (std::exchange(seen_from[lit.var()], own.var()) != own.var())
          graph[own.var()].push_back(lit.var());
      }
    }
  }
  for (const LitSpan clause : cnf) {
    if (clause.size() <= longest) continue;
    const auto hub = static_cast<Var>(graph.size());
    graph.emplace_back();
    for (const Lit lit : clause) {
      graph[hub].push_back(lit.var());
      graph[lit.var()].push_back(hub);
    }
  }
  return graph;
}

EliminationOrder::EliminationOrder(Adjacency graph, std::uint64_t attempt)
    : graph_(std::move(graph)),
      attempt_(attempt),
      missing_(graph_.size()),
      marks_(graph_.size()),
      is_touched_(graph_.size()) {
  heap_.grow(static_cast<Var>(graph_.size()));
  for (const std::vector<Var>& neighbours : graph_) left_ += neighbours.empty() ? 0 : 1;
  ticks_ = 10 * graph_.size();
}

bool EliminationOrder::step() {
  ++ticks_;
  if (counted_ < graph_.size()) {
    count_missing(counted_++);
    return true;
  }
  if (heap_.empty()) return false;
  remove(heap_.pop());
  return true;
}

void EliminationOrder::mark_neighbours(Var vertex) {
  ++mark_;
  for (const Var other : graph_[vertex]) marks_[other] = mark_;
  ticks_ += 1 + graph_[vertex].size() / 8;
}

void EliminationOrder::count_missing(Var vertex) {
  const std::int64_t degree = std::ssize(graph_[vertex]);
  if (degree == 0) return;
  mark_neighbours(vertex);
  std::int64_t joined = 0;
  for (const Var neighbour : degree > 1 ? graph_[vertex] : std::vector<Var>()) {
    for (const Var other : graph_[neighbour]) joined += marks_[other] == mark_ ? 1 : 0;
    ticks_ += 1 + graph_[neighbour].size() / 8;
  }
  missing_[vertex] = (degree * (degree - 1) - joined) / 2;
  rate(vertex);
  heap_.insert(vertex);
}

void EliminationOrder::remove(Var vertex) {
  const std::vector<Var>& bag = graph_[vertex];
  for (std::size_t at = 0; at < bag.size() && missing_[vertex] > 0; ++at) {
    mark_neighbours(bag[at]);
    for (const Var other : std::span(bag).subspan(at + 1)) {
      if (marks_[other] != mark_) join_to_marked(bag[at], other);
    }
  }
  for (const Var neighbour : bag) {
    std::vector<Var>& list = graph_[neighbour];
    missing_[neighbour] -= std::ssize(list) - std::ssize(bag);
    *std::find(list.rbegin(), list.rend(), vertex) = list.back();
    list.pop_back();
    ticks_ += 1 + list.size() / 16;
    touch(neighbour);
  }
  for (const Var other : touched_) {
    is_touched_[other] = false;
    rate(other);
  }
  ticks_ += 2 * touched_.size();
  touched_.clear();
  order_.push_back(vertex);
  widest_ = std::max(widest_, bag.size());
  --left_;
}

void EliminationOrder::join_to_marked(Var marked, Var other) {
  std::int64_t common = 0;
  for (const Var third : graph_[other]) {
    if (marks_[third] != mark_) continue;
    ++common;
    --missing_[third];
    touch(third);
  }
  ticks_ += 2 + graph_[other].size() / 4;
  missing_[marked] += std::ssize(graph_[marked]) - common;
  missing_[other] += std::ssize(graph_[other]) - common;
  graph_[marked].push_back(other);
  graph_[other].push_back(marked);
  marks_[other] = mark_;
}

void EliminationOrder::touch(Var vertex) {
  if (!is_touched_[vertex]) touched_.push_back(vertex);
  is_touched_[vertex] = true;
}

/// Attempts vary how much the degree matters, and add noise.
void EliminationOrder::rate(Var vertex) {
  const auto degree = static_cast<double>(graph_[vertex].size() + 1);
  const auto missing = static_cast<double>(missing_[vertex]);
  const double noise = Random(attempt_ << 32 | vertex).fraction();
  const double cost = attempt_ % 3 == 0   ? missing
                      : attempt_ % 3 == 1 ? missing / degree
                                          : missing + (missing > 0 ? degree * degree / 8 : 0);
  heap_.set_score(vertex, -cost * (1 + (attempt_ < 3 ? 0 : noise / 3)) - noise / 1000);
}

}  // namespace clausal::count
