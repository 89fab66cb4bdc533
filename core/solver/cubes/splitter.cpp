#include "solver/cubes/splitter.hpp"

#include <cmath>

namespace clausal::cubes {

Splitter::Splitter(const Cnf& cnf, std::size_t depth)
    : depth_(depth), counts_(cnf), look_ahead_(counts_) {}

bool Splitter::advance() {
  const Ticks limit = counts_.ticks() + kShortTurn;
  for (; !is_whole_ && counts_.ticks() < limit; counts_.spend(1)) {
    if (is_entered_) {
      look_further();
    } else {
      enter_node();
    }
  }
  return is_whole_;
}

void Splitter::enter_node() {
  if (path_.size() == depth_) return finish_leaf();
  if (!(path_.empty() ? counts_.assume_units() : counts_.assume(path_.back()))) {
    ++refuted_;
    return finish_leaf();
  }
  look_ahead_.restart();
  is_entered_ = true;
}

void Splitter::look_further() {
  const LookAhead::Outcome outcome = look_ahead_.advance();
  if (outcome == LookAhead::Outcome::Working) return;
  is_entered_ = false;
  if (outcome == LookAhead::Outcome::Refuted) ++refuted_;
  if (outcome != LookAhead::Outcome::Branch) return finish_leaf();
  path_.push_back(look_ahead_.branch());
  levels_.push_back({counts_.trail().size(), false});
}

void Splitter::finish_leaf() {
  leaves_.add(path_);
  share_ += std::ldexp(1.0, -static_cast<int>(path_.size()));
  while (!levels_.empty() && levels_.back().is_second_branch) {
    levels_.pop_back();
    path_.pop_back();
  }
  is_whole_ = levels_.empty();
  if (is_whole_) return;
  counts_.undo_to(levels_.back().trail_size);
  levels_.back().is_second_branch = true;
  path_.back() = ~path_.back();
}

Cnf Splitter::cubes() const {
  Cnf all = leaves_;
  if (is_whole_) return all;
  all.add(path_);
  for (std::vector<Lit> cube = path_; !cube.empty(); cube.pop_back()) {
    if (levels_[cube.size() - 1].is_second_branch) continue;
    cube.back() = ~cube.back();
    all.add(cube);
  }
  return all;
}

}  // namespace clausal::cubes
