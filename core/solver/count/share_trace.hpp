#pragma once

#include <array>

#include "solver/count/problem.hpp"

namespace clausal::count {

/// A record of the counter's search, as far as it touches watched variables. One pass from its root
/// then gives the share of every variable, where counting again would take a search for each.
class ShareTrace {
 public:
  /// Of a component that has no watched variable.
  static constexpr std::uint32_t kNoNode = UINT32_MAX;

  // What the current side of the innermost split consists of.
  void add_true(Lit lit) { open_.push_back({lit.code(), Kind::True}); }
  void add_free(Var var) { open_.push_back({var, Kind::Free}); }
  void add_part(std::uint32_t node) {
    if (node != kNoNode) open_.push_back({node, Kind::Part});
  }
  /// Where the next side will start.
  std::size_t mark() const { return open_.size(); }
  /// For a side that has no model.
  void drop_from(std::size_t side) { open_.resize(side); }
  /// Ends a split whose sides start at these marks, and have these counts. Returns its node.
  std::uint32_t close(std::size_t first, std::size_t second, const Natural& first_count,
                      const Natural& second_count);

  std::size_t byte_size() const {
    return sizeof(Item) * items_.size() + sizeof(Node) * nodes_.size();
  }
  /// The last node is the root.
  std::vector<Share> shares(const Problem& problem) const;

 private:
  enum class Kind : std::uint8_t { True, Free, Part };
  struct Item {
    std::uint32_t value;
    Kind kind;
  };
  struct Node {
    /// Its two sides end here in `items_`.
    std::array<std::uint32_t, 2> ends;
    std::array<double, 2> fractions;
  };

  std::vector<Item> open_;
  std::vector<Item> items_;
  std::vector<Node> nodes_;
};

/// Of a variable that is in no clause.
Share share_of_free(Var var, const Weights& weights);

}  // namespace clausal::count
