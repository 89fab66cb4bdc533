#include "solver/count/split_order.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace clausal::count {
namespace {

/// The tree of bags. Node v has the bag of the removed vertex v, and the last node all vertices
/// that were left.
class BagTree {
 public:
  explicit BagTree(const EliminationOrder& order)
      : bags_(order.graph()),
        links_(bags_.size() + 1),
        sizes_(links_.size()),
        is_cut_(links_.size()) {
    const auto rest = static_cast<Var>(bags_.size());
    std::vector<Var> times(rest, rest);
    for (Var time = 0; time < order.order().size(); ++time) times[order.order()[time]] = time;
    bags_.emplace_back();
    for (Var vertex = 0; vertex < rest; ++vertex) {
      std::vector<Var>& bag = bags_[vertex];
      if (times[vertex] == rest) {
        if (!std::exchange(bag, {}).empty()) bags_[rest].push_back(vertex);
        continue;
      }
      if (!bag.empty()) {
        const Var next = *std::min_element(bag.begin(), bag.end(),
                                           [&](Var a, Var b) { return times[a] < times[b]; });
        const Var parent = times[next] == rest ? rest : next;
        links_[vertex].push_back(parent);
        links_[parent].push_back(vertex);
      }
      bag.push_back(vertex);
    }
  }

  /// For each vertex, how many bags come before the first that has it. With `halves`, every part is
  /// entered at its centre, which keeps a long chain shallow, at the price of a wider border.
  std::vector<std::uint32_t> depths(bool halves) {
    constexpr std::uint32_t kUnreached = UINT32_MAX;
    std::vector<std::uint32_t> depths(bags_.size(), kUnreached);
    std::vector<std::pair<Var, std::uint32_t>> open;
    for (Var start = 0; start < bags_.size(); ++start) {
      if (!is_cut_[start]) open.emplace_back(centre_of(start), 0);
      while (!open.empty()) {
        const auto [node, depth] = open.back();
        open.pop_back();
        is_cut_[node] = true;
        bool has_new = false;
        for (const Var vertex : bags_[node]) {
          has_new = has_new || depths[vertex] == kUnreached;
          depths[vertex] = std::min(depths[vertex], depth);
        }
        for (const Var next : links_[node]) {
          if (!is_cut_[next])
            open.emplace_back(halves ? centre_of(next) : next, depth + (has_new ? 1 : 0));
        }
      }
    }
    std::replace(depths.begin(), depths.end(), kUnreached, 0U);
    return depths;
  }

 private:
  Var centre_of(Var start) {
    std::vector<std::pair<Var, Var>> reached = {{start, start}};
    std::size_t total = 0;
    for (std::size_t at = 0; at < reached.size(); ++at) {
      const auto [node, from] = reached[at];
      total += sizes_[node] = node + 1 == bags_.size() ? bags_[node].size() : 1;
      for (const Var next : links_[node]) {
        if (next != from && !is_cut_[next]) reached.emplace_back(next, node);
      }
    }
    for (auto entry = reached.rbegin(); entry != reached.rend(); ++entry) {
      if (2 * sizes_[entry->first] > total) return entry->first;
      sizes_[entry->second] += sizes_[entry->first];
    }
    return start;
  }

  Adjacency bags_;
  Adjacency links_;
  std::vector<std::size_t> sizes_;
  std::vector<bool> is_cut_;
};

}  // namespace

SplitOrder::SplitOrder(const Cnf& cnf)
    : variables_(cnf.variable_count()), graph_(primal_graph(cnf)) {
  for (const std::vector<Var>& neighbours : graph_) vertices_in_use_ += neighbours.empty() ? 0 : 1;
}

bool SplitOrder::run(Ticks budget) {
  constexpr std::uint64_t kMostAttempts = 60;
  constexpr std::size_t kNarrowEnough = 14;
  const Ticks most = 30'000'000 + Ticks{200} * vertices_in_use_;
  for (const Ticks limit = spent_ + budget; spent_ < limit;) {
    const Ticks before = current_ ? current_->ticks() : 0;
    if (!current_) current_.emplace(graph_, attempts_++);
    const bool goes_on = current_->step();
    spent_ += current_->ticks() - before;
    if (goes_on && spent_ < most && !(best_ && current_->widest() >= best_->width())) continue;
    if (!best_ || current_->width() < best_->width()) best_ = std::move(current_);
    current_.reset();
    if (spent_ >= most || attempts_ == kMostAttempts || best_->width() <= kNarrowEnough)
      return true;
  }
  return false;
}

std::vector<float> SplitOrder::bonuses() const {
  constexpr std::size_t kWidestToHalve = 4;
  constexpr double kLeastBonus = 10;
  constexpr double kMostBonus = 1e7;
  const std::vector<std::uint32_t> depths =
      BagTree(*best_).depths(best_->width() <= kWidestToHalve);
  const double deepest = std::max(1U, *std::max_element(depths.begin(), depths.end()));
  const auto size = static_cast<double>(vertices_in_use_ + 1);
  const double slimness = std::min(40.0, size / static_cast<double>(best_->width() + 1));
  // Rounded, as libraries differ in the last digit of exp.
  const double scale =
      std::round(std::min(kMostBonus, kLeastBonus + 100 * std::exp(slimness) / size));
  std::vector<float> bonuses(variables_);
  for (Var var = 0; var < variables_; ++var)
    bonuses[var] = static_cast<float>(scale * (deepest - depths[var]) / deepest);
  return bonuses;
}

}  // namespace clausal::count
