#pragma once

#include <functional>

#include "cnf/cnf.hpp"
#include "solver/state/variable_map.hpp"

namespace clausal {

/// Receives a clause that follows from the formula, with the number of levels that it spanned.
using LearnHandler = std::function<void(LitSpan clause, std::uint32_t glue)>;

/// Passes learned clauses on in the caller's variables. Does nothing without a handler.
class Exchange {
 public:
  explicit Exchange(const VariableMap& variables) : variables_(variables) {}

  void connect(std::size_t longest, LearnHandler handler) {
    longest_ = handler ? longest : 0;
    handler_ = std::move(handler);
  }

  void offer(LitSpan clause, std::uint32_t glue) {
    if (clause.size() > longest_) return;
    external_.clear();
    for (const Lit lit : clause) {
      if (variables_.is_invented(lit.var())) return;
      external_.push_back(variables_.external(lit));
    }
    handler_(external_, glue);
  }

  /// Offers those of the root's literals that it has not seen yet.
  void offer_units(LitSpan units) {
    for (; offered_units_ < units.size(); ++offered_units_)
      offer(units.subspan(offered_units_, 1), 0);
  }
  void forget_units_from(std::size_t position) {
    offered_units_ = std::min(offered_units_, position);
  }

 private:
  const VariableMap& variables_;
  LearnHandler handler_;
  std::size_t longest_ = 0;
  std::size_t offered_units_ = 0;
  std::vector<Lit> external_;
};

}  // namespace clausal
