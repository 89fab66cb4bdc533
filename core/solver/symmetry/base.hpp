#pragma once

#include <optional>

#include "cnf/unit_propagator.hpp"
#include "solver/symmetry/partition.hpp"

namespace clausal::symmetry {

/// The choice of one literal of the base.
struct Level {
  Lit literal;
  /// Its cell before it was singled out, and how many splits there were by then.
  Partition::Place cell = 0;
  std::size_t splits = 0;
  /// How many literals it may be mapped to while those of earlier levels stay: at first all of its
  /// cell, and after the search those that were found.
  std::uint32_t orbit = 0;
  /// What refining saw afterwards, and how many variables that told from all others.
  std::uint64_t trace = 0;
  std::uint32_t fixed = 0;
};

/// Singles out literals until refinement tells all variables apart. They form a base: a symmetry is
/// known by what it does to them. The order in which the variables are told apart is the one that
/// symmetries are broken in. It runs along the rows of a matrix, and through a graph's edges vertex
/// by vertex.
///
/// Breaking makes a literal of the base true if any of its orbit is. So while there is a choice, a
/// clause whose open literals share a cell, the next literal is taken from that, and is then a
/// fact. This seats pigeon after pigeon, and colours a clique.
///
/// Invariant: order() has each variable at most once.
class Base {
 public:
  /// `cnf` must be normalised, have a literal, and outlive this. Adds its work to `ticks`.
  Base(const Cnf& cnf, Ticks& ticks);
  Base(const Base&) = delete;
  Base& operator=(const Base&) = delete;

  /// Does a short piece of work. Returns true when the base is complete.
  bool step();
  Partition& partition() { return partition_; }
  std::vector<Level>& levels() { return levels_; }
  /// A literal of each variable that a symmetry may move: the one that had better be true.
  const std::vector<Lit>& order() const { return order_; }
  /// The share of the variables, in percent, that refinement alone has not told apart. It is 100
  /// until that is known.
  std::size_t alike_percent() const { return 100 * alike_ / used_; }
  /// Roughly the bits of the group's size, each weighted by the share of variables that it moves.
  std::size_t worth() const;

 private:
  /// One that has not been told from all others yet.
  struct OpenVariable {
    Var var;
    std::uint32_t cell_size;
    /// The last level that halved its cell. In a matrix, that is when its row or column was taken.
    std::uint32_t halved_at;
  };

  std::size_t uses(Lit lit) const { return propagator_.occurrences()[lit].size(); }
  void note_fixed();
  std::optional<Lit> forced_literal();
  std::optional<Lit> literal_among(Partition::Place start, std::uint32_t length);

  const Cnf& cnf_;
  Ticks& ticks_;
  UnitPropagator propagator_;
  Partition partition_;
  std::size_t used_ = 0;
  std::size_t alike_ = 0;
  /// Whether each literal of the base so far is a fact.
  bool is_forcing_ = true;
  std::vector<Level> levels_;
  std::vector<OpenVariable> open_;
  std::vector<Lit> order_;
};

}  // namespace clausal::symmetry
