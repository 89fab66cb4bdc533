#pragma once

#include "cnf/cnf.hpp"
#include "solver/state/variable_heap.hpp"
#include "solver/stats.hpp"

namespace clausal::count {

/// For each vertex, its neighbours.
using Adjacency = std::vector<std::vector<Var>>;

/// Joins the variables that share a clause. A very long clause gets a vertex of its own instead.
Adjacency primal_graph(const Cnf& cnf);

/// Takes a graph apart by the min-fill rule: remove the vertex whose neighbours lack the fewest
/// edges among them, and add those. Each vertex with its last neighbours is then a bag of a tree
/// decomposition.
class EliminationOrder {
 public:
  /// Each `attempt` breaks ties differently.
  EliminationOrder(Adjacency graph, std::uint64_t attempt);

  /// Deals with one vertex. Returns false if none is left.
  bool step();
  Ticks ticks() const { return ticks_; }

  /// The vertices removed so far. The others form one bag.
  const std::vector<Var>& order() const { return order_; }
  /// For a removed vertex, the neighbours that it had then.
  const Adjacency& graph() const { return graph_; }
  /// The most neighbours that a removed vertex had.
  std::size_t widest() const { return widest_; }
  std::size_t width() const { return std::max(widest_, left_); }

 private:
  void mark_neighbours(Var vertex);
  void count_missing(Var vertex);
  void remove(Var vertex);
  void join_to_marked(Var marked, Var other);
  void touch(Var vertex);
  void rate(Var vertex);

  Adjacency graph_;
  std::uint64_t attempt_;
  /// For each vertex, the pairs of its neighbours that are not joined.
  std::vector<std::int64_t> missing_;
  Var counted_ = 0;
  VariableHeap heap_;
  std::vector<std::uint32_t> marks_;
  std::uint32_t mark_ = 0;
  std::vector<Var> touched_;
  std::vector<bool> is_touched_;
  std::vector<Var> order_;
  std::size_t widest_ = 0;
  std::size_t left_ = 0;
  Ticks ticks_ = 0;
};

}  // namespace clausal::count
