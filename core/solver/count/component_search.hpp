#pragma once

#include "solver/count/component_cache.hpp"
#include "solver/count/components.hpp"
#include "solver/count/share_trace.hpp"

namespace clausal::count {

/// Counts models without visiting them. After each split the remaining clauses fall into components
/// that share no variable; their counts multiply, and one that has been met before is looked up.
///
/// No component is entered until all its siblings are known to have models (Lagniez and Marquis
/// 2017). So a learned clause never hides a model of it, and every count in the cache is right.
class ComponentSearch {
 public:
  ComponentSearch(Problem problem, std::vector<float> bonuses, std::size_t cache_bytes);
  ComponentSearch(const ComponentSearch&) = delete;
  ComponentSearch& operator=(const ComponentSearch&) = delete;

  void run(Ticks budget);
  const std::optional<Natural>& count() const { return count_; }
  /// The splits nest too deeply for memory, or the record of the shares has outgrown it.
  bool gave_up() const { return gave_up_; }
  /// With count().
  std::vector<Share> shares() const { return trace_.shares(problem_); }
  const SolverStats& stats() const { return solver_.stats(); }

 private:
  enum class Stage { Propagating, Solving, Counting };
  /// Heights of the stacks.
  struct Marks {
    std::size_t components;
    std::size_t pending;
    std::size_t factors;
    std::size_t trace;
  };
  /// A component whose count is being found, as the sum of two sides. The root has only one.
  struct Frame {
    Component component;
    Lit first_side;
    Marks marks;
    /// Present once the second side has begun, with that side's mark in the trace.
    std::optional<Natural> first_count = {};
    std::size_t second_trace = 0;
  };

  Ticks ticks() const { return solver_.ticks() + components_.ticks() + own_ticks_; }
  void take_apart();
  void weigh(const Components::Parts& parts);
  void enter(const Component& component);
  void finish_side(Natural count);

  Problem problem_;
  PathSolver solver_;
  Components components_;
  ComponentCache cache_;
  ShareTrace trace_;
  /// For each literal, its weight in `problem_`, or null.
  LitMap<const Natural*> weights_;
  bool watches_any_;

  std::vector<Frame> frames_;
  Stage stage_ = Stage::Propagating;
  /// Of all the frames' current sides: the parts that are still to count, and the counts so far.
  std::vector<Component> pending_;
  std::vector<Natural> factors_;
  std::uint64_t splits_ = 0;
  Ticks own_ticks_ = 0;
  std::optional<Natural> count_;
  bool gave_up_ = false;
};

}  // namespace clausal::count
