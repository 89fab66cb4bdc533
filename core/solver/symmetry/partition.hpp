#pragma once

#include "cnf/occurrences.hpp"
#include "solver/stats.hpp"

namespace clausal::symmetry {

/// Colour refinement on the graph that joins each literal to its negation and to its clauses. The
/// vertices stand in a row, the literals first, and a cell is a stretch of that row, named by the
/// place where it starts. A cell is split when its members differ in their numbers of neighbours
/// in another.
///
/// Invariants:
/// - Once it is stable, the members of a cell have equally many neighbours in each cell.
/// - The cells and trace() depend on no vertex's number. If a symmetry maps the literals that were
///   singled out to others, singling those out gives the images of the cells, at the same places.
class Partition {
 public:
  using Place = std::uint32_t;

  /// `cnf` must be normalised and have a clause. Both it and `occurrences` must outlive this. Adds
  /// its work to `ticks`.
  Partition(const Cnf& cnf, const Occurrences& occurrences, Ticks& ticks);

  bool is_stable() const { return queue_.empty(); }
  /// Splits all cells by their neighbours in one. Only until it is stable.
  void refine();
  /// Gives the literal a cell of its own, and starts a new trace. Only when it is stable.
  void single_out(Lit lit);
  /// A hash of what refining has seen since.
  std::uint64_t trace() const { return trace_; }

  /// The cells that have been split off, in order.
  const std::vector<Place>& splits() const { return splits_; }
  /// Only when it is stable.
  void undo_to(std::size_t split_count);

  Place literal_count() const { return literals_; }
  Lit at(Place place) const { return Lit::from_code(row_[place]); }
  Place place_of(Lit lit) const { return places_[lit.code()]; }
  Place cell_of(Lit lit) const { return cells_[lit.code()]; }
  std::uint32_t size_of(Place cell) const { return ends_[cell] - cell; }
  bool is_alone(Lit lit) const { return size_of(cell_of(lit)) == 1; }

 private:
  /// A literal's code, or a clause's index after those.
  using Vertex = std::uint32_t;

  void count_neighbours(Place cell);
  void move_to(Vertex vertex, Place place);
  void split(Place cell);
  void split_off(Place start, Place end);
  void enqueue(Place cell);

  const Cnf& cnf_;
  const Occurrences& occurrences_;
  Ticks& ticks_;
  Place literals_;
  std::vector<Vertex> row_;
  std::vector<Place> places_;
  std::vector<Place> cells_;
  std::vector<Place> ends_;
  std::vector<Place> splits_;
  std::vector<Place> queue_;
  std::vector<std::uint8_t> is_queued_;
  std::uint64_t trace_ = 0;

  // Only within refine(): the neighbours of the splitting cell, which gather at the ends of theirs.
  std::vector<Vertex> touched_;
  std::vector<std::uint32_t> counts_;
  std::vector<Place> touched_cells_;
  std::vector<std::uint32_t> touched_in_;
  std::vector<std::uint64_t> keys_;
};

}  // namespace clausal::symmetry
