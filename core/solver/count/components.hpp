#pragma once

#include "solver/count/path_solver.hpp"

namespace clausal::count {

/// Open variables, and the clauses that join them to each other and to nothing else. Its three
/// lists lie in the stack of Components, each in increasing order.
///
///     | variables | binary clauses | longer clauses |
///     start
struct Component {
  std::size_t start = 0;
  std::uint32_t variables = 0;
  std::uint32_t binaries = 0;
  std::uint32_t clauses = 0;
  /// The counted variable to split on, if it has one.
  std::optional<Var> split = {};
  /// The solver's guesses satisfy it.
  bool has_model = true;

  std::size_t end() const { return start + variables + binaries + clauses; }
};

/// Finds what is left of a component under an assignment, and the parts that it falls into.
class Components {
 public:
  struct Parts {
    /// Its counted variables that have a value, as true literals.
    std::vector<Lit> assigned;
    /// Those that are in no open clause.
    std::vector<Var> free;
    std::vector<Component> components;
  };

  /// `problem` and `solver` must outlive this. `bonuses` add to the variables' claims to be split
  /// on.
  Components(const Problem& problem, const PathSolver& solver, std::vector<float> bonuses);

  const Component& whole() const { return whole_; }
  /// The parts go on top of the stack. The result is valid until the next call.
  const Parts& split(const Component& component);
  std::size_t stack_size() const { return top_; }
  void pop_to(std::size_t size) { top_ = size; }

  std::span<const Var> variables_of(const Component& component) const {
    return {stack_.data() + component.start, component.variables};
  }
  /// Equal only for components with the same clauses. It is valid until the next call.
  std::span<const std::uint8_t> key_of(const Component& component);

  Ticks ticks() const { return ticks_; }

 private:
  /// Marks a clause that has lost a literal. Whether any other is open follows from the variables.
  static constexpr std::uint32_t kShortened = 1U << 31;

  struct Open {
    std::uint32_t clause;
    Var variable;
  };
  struct Node {
    Var parent;
    std::uint32_t occurrences;
    /// For a root, its place in Parts::components.
    std::uint32_t part;
  };

  Var root_of(Var var);
  void join_by_binaries(std::span<const std::uint32_t> ids);
  void join_by_clauses(std::span<const std::uint32_t> ids);
  void form_parts();
  void store_parts();

  const Problem& problem_;
  const PathSolver& solver_;
  std::vector<float> bonuses_;
  std::vector<std::array<Lit, 2>> binaries_;
  Cnf longer_;
  Component whole_;
  std::vector<std::uint32_t> stack_;
  std::size_t top_ = 0;
  Ticks ticks_ = 0;

  // The state of one split.
  Parts parts_;
  std::vector<Node> nodes_;
  std::vector<Var> open_variables_;
  std::vector<Open> open_binaries_;
  std::vector<Open> open_clauses_;
  /// A variable of each open clause that the guesses falsify.
  std::vector<Var> in_doubt_;
  std::vector<float> best_scores_;
  std::vector<std::uint32_t*> cursors_;
  std::vector<Var> scratch_;
  std::vector<std::uint8_t> key_;
};

}  // namespace clausal::count
