#pragma once

// The checker's own clauses and unit propagation. It deliberately shares none of this with
// solver/, so that one bug cannot both write a false proof and accept it.

#include <array>
#include <limits>
#include <span>
#include <vector>

#include "cnf/cnf.hpp"

namespace clausal {

class CheckerClauses {
 public:
  using Id = std::uint32_t;
  static constexpr Id kNone = std::numeric_limits<Id>::max();

  /// Keeps a normalised clause, inactive for now. Ids count up from 0.
  Id store(LitSpan clause);
  Id count() const { return static_cast<Id>(clauses_.size()); }
  LitSpan literals(Id id) const { return {pool_.data() + clauses_[id].start, clauses_[id].size}; }
  Var variable_count() const { return values_.variable_count(); }

  void activate(Id id);
  void deactivate(Id id);
  bool is_active(Id id) const { return clauses_[id].active; }
  /// Whether the refutation depends on the clause, as far as is known.
  bool is_needed(Id id) const { return clauses_[id].needed; }
  bool is_reason(Id id) const;

  Value value(Lit lit) const { return values_[lit]; }
  void assign(Lit lit, Id reason);
  std::size_t trail_size() const { return trail_.size(); }
  LitSpan trail() const { return trail_; }
  /// These two are for a variable that has a value.
  Id reason_of(Var var) const { return assignments_[var].reason; }
  std::uint32_t position_of(Var var) const { return assignments_[var].position; }
  /// `size` must be a point at which propagation was complete.
  void undo_to(std::size_t size);
  /// Returns a falsified clause, or kNone. Needed clauses go first, which keeps the core small.
  Id propagate();

  void mark_needed(Id id);
  /// Marks the clauses that led to the values of `lits`.
  void mark_reasons(LitSpan lits);

  std::uint64_t work() const { return work_; }

 private:
  struct Entry {
    std::size_t start;
    std::uint32_t size;
    bool active = false;
    bool needed = false;
  };
  struct Watch {
    Id clause;
    Lit blocker;
  };
  struct Assignment {
    Id reason = kNone;
    std::uint32_t position = 0;
    /// Its reasons are all marked already, so a later walk can stop here.
    bool justified = false;
  };

  void watch(Id id);
  void unwatch(Id id);
  Id visit(bool needed, Lit falsified);

  std::vector<Lit> pool_;
  std::vector<Entry> clauses_;
  /// Indexed by Entry::needed.
  std::array<LitMap<std::vector<Watch>>, 2> watches_;
  std::array<std::size_t, 2> propagated_{};
  LitMap<Value> values_;
  std::vector<Assignment> assignments_;
  std::vector<Lit> trail_;
  std::vector<Var> pending_;
  std::uint64_t work_ = 0;
};

}  // namespace clausal
