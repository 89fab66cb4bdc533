#pragma once

#include <cassert>
#include <limits>
#include <vector>

#include "cnf/literal.hpp"

namespace clausal {

/// A max-heap of variables whose scores can change. A variable keeps its score while outside.
///
/// Invariants:
/// - No variable in the heap scores more than its parent.
/// - `places_` has the place of each variable in the heap, and kOutside for all others.
class VariableHeap {
 public:
  void grow(Var variables) {
    assert(variables >= places_.size());
    scores_.resize(variables, 0);
    places_.resize(variables, kOutside);
  }

  bool empty() const { return heap_.empty(); }
  bool contains(Var var) const { return places_[var] != kOutside; }
  double score(Var var) const { return scores_[var]; }
  Var top() const {
    assert(!empty());
    return heap_[0];
  }

  void insert(Var var) {
    if (contains(var)) return;
    heap_.push_back(var);
    sift_up(var, static_cast<std::uint32_t>(heap_.size() - 1));
  }

  Var pop() {
    const Var var = top();
    const Var last = heap_.back();
    heap_.pop_back();
    places_[var] = kOutside;
    if (!empty()) sift_down(last, 0);
    return var;
  }

  void raise_score(Var var, double rise) {
    scores_[var] += rise;
    if (contains(var)) sift_up(var, places_[var]);
  }

  void set_score(Var var, double score) {
    const bool rises = score > scores_[var];
    scores_[var] = score;
    if (!contains(var)) return;
    if (rises) {
      sift_up(var, places_[var]);
    } else {
      sift_down(var, places_[var]);
    }
  }

  void scale_scores(double factor) {
    assert(factor > 0);
    for (double& score : scores_) score *= factor;
  }

  void check() const;

 private:
  static constexpr std::uint32_t kOutside = std::numeric_limits<std::uint32_t>::max();

  void put(Var var, std::uint32_t place) {
    heap_[place] = var;
    places_[var] = place;
  }

  void sift_up(Var var, std::uint32_t place) {
    const double score = scores_[var];
    for (; place > 0 && scores_[heap_[(place - 1) / 2]] < score; place = (place - 1) / 2) {
      put(heap_[(place - 1) / 2], place);
    }
    put(var, place);
  }

  void sift_down(Var var, std::uint32_t place) {
    const double score = scores_[var];
    const std::size_t size = heap_.size();
    for (std::uint32_t child = 2 * place + 1; child < size; place = child, child = 2 * place + 1) {
      if (child + 1 < size) child += scores_[heap_[child + 1]] > scores_[heap_[child]] ? 1 : 0;
      if (scores_[heap_[child]] <= score) break;
      put(heap_[child], place);
    }
    put(var, place);
  }

  std::vector<Var> heap_;
  std::vector<std::uint32_t> places_;
  std::vector<double> scores_;
};

}  // namespace clausal
