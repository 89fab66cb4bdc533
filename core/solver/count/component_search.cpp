#include "solver/count/component_search.hpp"

#include <algorithm>

namespace clausal::count {

ComponentSearch::ComponentSearch(Problem problem, std::vector<float> bonuses,
                                 std::size_t cache_bytes)
    : problem_(std::move(problem)),
      solver_(problem_),
      components_(problem_, solver_, std::move(bonuses)),
      cache_(cache_bytes),
      weights_(problem_.cnf.variable_count(), nullptr),
      watches_any_(std::count(problem_.roles.begin(), problem_.roles.end(), Role::Watched) > 0) {
  for (const auto& [lit, weight] : problem_.weights) weights_[lit] = &weight;
  frames_.push_back({components_.whole(), Lit(), {components_.stack_size(), 0, 0, 0}, Natural()});
}

void ComponentSearch::run(Ticks budget) {
  constexpr std::size_t kMostBytes = 400'000'000;
  for (const Ticks limit = ticks() + budget; ticks() < limit && !count_ && !gave_up_;
       ++own_ticks_) {
    const Marks& marks = frames_.back().marks;
    if (stage_ != Stage::Counting) {
      const Status status = solver_.run(solver_.ticks() + budget);
      if (status == Status::Unsat) {
        finish_side(Natural());
      } else if (status == Status::Sat && stage_ == Stage::Propagating) {
        take_apart();
      } else if (status == Status::Sat) {
        stage_ = Stage::Counting;
      }
    } else if (pending_.size() > marks.pending) {
      const Component next = pending_.back();
      pending_.pop_back();
      enter(next);
    } else {
      finish_side(Natural::product_of(std::span(factors_).subspan(marks.factors)));
    }
    gave_up_ = sizeof(std::uint32_t) * components_.stack_size() + trace_.byte_size() > kMostBytes;
  }
}

void ComponentSearch::take_apart() {
  const Components::Parts& parts = components_.split(frames_.back().component);
  weigh(parts);
  stage_ = Stage::Counting;
  for (const Component& part : parts.components) {
    if (const auto* known = part.split ? cache_.find(components_.key_of(part)) : nullptr) {
      factors_.push_back(known->count);
      trace_.add_part(known->node);
      continue;
    }
    // A part with only hidden variables counts 1, if it has a model.
    if (part.split) pending_.push_back(part);
    if (part.has_model) continue;
    solver_.want(components_.variables_of(part));
    stage_ = Stage::Solving;
  }
}

void ComponentSearch::weigh(const Components::Parts& parts) {
  std::uint64_t doublings = 0;
  for (const Var var : parts.free) {
    if (problem_.roles[var] == Role::Watched) trace_.add_free(var);
    if (weights_[Lit::positive(var)] == nullptr) {
      ++doublings;
    } else {
      factors_.emplace_back(*weights_[Lit::positive(var)]) += *weights_[Lit::negative(var)];
    }
  }
  if (doublings > 0) factors_.push_back(Natural::power_of_two(doublings));
  if (!watches_any_ && problem_.weights.empty()) return;
  for (const Lit lit : parts.assigned) {
    if (problem_.roles[lit.var()] == Role::Watched) trace_.add_true(lit);
    if (weights_[lit] != nullptr) factors_.push_back(*weights_[lit]);
  }
}

void ComponentSearch::enter(const Component& component) {
  constexpr std::uint64_t kSplitsPerFade = 128;
  if (++splits_ % kSplitsPerFade == 0) solver_.fade();
  // The side that agrees with the known model needs no search.
  const Var var = *component.split;
  const Lit side = Lit::of(var, solver_.guesses()[Lit::positive(var)] != 0);
  frames_.push_back({component,
                     side,
                     {components_.stack_size(), pending_.size(), factors_.size(), trace_.mark()}});
  solver_.push(side);
  stage_ = Stage::Propagating;
}

void ComponentSearch::finish_side(Natural count) {
  Frame& frame = frames_.back();
  own_ticks_ += 4 * (factors_.size() - frame.marks.factors) + count.byte_size();
  components_.pop_to(frame.marks.components);
  pending_.resize(frame.marks.pending);
  factors_.resize(frame.marks.factors);
  if (count.is_zero()) trace_.drop_from(frame.first_count ? frame.second_trace : frame.marks.trace);
  if (frames_.size() > 1) solver_.pop();
  if (!frame.first_count) {
    frame.first_count = std::move(count);
    frame.second_trace = trace_.mark();
    solver_.push(~frame.first_side);
    stage_ = Stage::Propagating;
    return;
  }

  const std::uint32_t node =
      trace_.close(frame.marks.trace, frame.second_trace, *frame.first_count, count);
  count += *frame.first_count;
  if (frames_.size() == 1) {
    count_ = std::move(count);
    return;
  }
  assert(!count.is_zero());
  cache_.add(components_.key_of(frame.component), {count, node});
  frames_.pop_back();
  factors_.push_back(std::move(count));
  trace_.add_part(node);
  stage_ = Stage::Counting;
}

}  // namespace clausal::count
