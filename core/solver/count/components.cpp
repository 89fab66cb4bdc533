#include "solver/count/components.hpp"

#include <numeric>

namespace clausal::count {

Components::Components(const Problem& problem, const PathSolver& solver, std::vector<float> bonuses)
    : problem_(problem),
      solver_(solver),
      bonuses_(std::move(bonuses)),
      nodes_(problem.cnf.variable_count()),
      scratch_(problem.cnf.variable_count() + 1) {
  for (const LitSpan clause : problem.cnf) {
    if (clause.size() == 2) binaries_.push_back({clause[0], clause[1]});
    if (clause.size() > 2) longer_.add(clause);
  }
  whole_ = {0, problem.cnf.variable_count(), static_cast<std::uint32_t>(binaries_.size()),
            static_cast<std::uint32_t>(longer_.clause_count())};
  for (const std::uint32_t size : {whole_.variables, whole_.binaries, whole_.clauses}) {
    stack_.resize(top_ += size);
    std::iota(stack_.end() - size, stack_.end(), 0);
  }
  key_.resize(5 * (std::size_t{whole_.variables} + whole_.clauses + 1));
}

inline Var Components::root_of(Var var) {
  while (nodes_[var].parent != var) var = nodes_[var].parent = nodes_[nodes_[var].parent].parent;
  return var;
}

const Components::Parts& Components::split(const Component& component) {
  parts_.assigned.clear();
  parts_.free.clear();
  parts_.components.clear();
  open_variables_.clear();
  in_doubt_.clear();
  const Trail& trail = solver_.trail();
  for (const Var var : variables_of(component)) {
    if (!trail.is_assigned(var)) {
      nodes_[var] = {var, 0, 0};
      open_variables_.push_back(var);
    } else if (problem_.roles[var] != Role::Hidden) {
      parts_.assigned.push_back(Lit::of(var, trail.is_true(Lit::positive(var))));
    }
  }
  const std::uint32_t* const ids = stack_.data() + component.start + component.variables;
  join_by_binaries({ids, component.binaries});
  join_by_clauses({ids + component.binaries, component.clauses});
  form_parts();
  store_parts();
  ticks_ += 10 + (component.variables + component.binaries) / 2 + component.clauses;
  return parts_;
}

void Components::join_by_binaries(std::span<const std::uint32_t> ids) {
  const Trail& trail = solver_.trail();
  const LitMap<std::uint8_t>& guesses = solver_.guesses();
  open_binaries_.clear();
  for (const std::uint32_t id : ids) {
    const auto [a, b] = binaries_[id];
    if (trail.value(a) != Value::Unset || trail.value(b) != Value::Unset) continue;
    ++nodes_[a.var()].occurrences;
    ++nodes_[b.var()].occurrences;
    const Var first = root_of(a.var());
    const Var second = root_of(b.var());
    nodes_[std::max(first, second)].parent = std::min(first, second);
    open_binaries_.push_back({id, first});
    if ((guesses[a] | guesses[b]) == 0) in_doubt_.push_back(first);
  }
}

void Components::join_by_clauses(std::span<const std::uint32_t> ids) {
  const Trail& trail = solver_.trail();
  const LitMap<std::uint8_t>& guesses = solver_.guesses();
  open_clauses_.clear();
  Var* const open = scratch_.data();
  for (const std::uint32_t marked : ids) {
    const std::uint32_t id = marked & ~kShortened;
    const LitSpan clause = longer_[id];
    std::size_t count = 0;
    bool is_satisfied = false;
    unsigned is_guessed = 0;
    for (const Lit lit : clause) {
      const Value value = trail.value(lit);
      is_satisfied |= value == Value::True;
      const unsigned is_open = value == Value::Unset ? 1 : 0;
      open[count] = lit.var();
      count += is_open;
      is_guessed |= is_open & guesses[lit];
    }
    if (is_satisfied) continue;
    assert(count >= 2);
    Var root = root_of(open[0]);
    for (const Var var : std::span(open, count)) {
      ++nodes_[var].occurrences;
      if (nodes_[var].parent == root) continue;
      const Var other = root_of(var);
      nodes_[std::max(root, other)].parent = std::min(root, other);
      root = std::min(root, other);
    }
    open_clauses_.push_back({count < clause.size() ? id | kShortened : id, root});
    if (is_guessed == 0) in_doubt_.push_back(root);
  }
}

/// A parent is always a lower variable, so it has its part before its children need it.
void Components::form_parts() {
  constexpr float kActivityWeight = 10;
  std::vector<Component>& components = parts_.components;
  best_scores_.clear();
  for (const Var var : open_variables_) {
    Node& node = nodes_[var];
    const bool is_counted = problem_.roles[var] != Role::Hidden;
    if (node.occurrences == 0) {
      if (is_counted) parts_.free.push_back(var);
      continue;
    }
    if (node.parent == var) {
      node.part = static_cast<std::uint32_t>(components.size());
      components.emplace_back();
      best_scores_.push_back(0);
    }
    node.part = nodes_[node.parent].part;
    ++components[node.part].variables;
    const float score = static_cast<float>(node.occurrences) + bonuses_[var] +
                        kActivityWeight * solver_.activity(var);
    if (!is_counted || score <= best_scores_[node.part]) continue;
    best_scores_[node.part] = score;
    components[node.part].split = var;
  }
  for (const Open& open : open_binaries_) ++components[nodes_[open.variable].part].binaries;
  for (const Open& open : open_clauses_) ++components[nodes_[open.variable].part].clauses;
  for (const Var var : in_doubt_) components[nodes_[var].part].has_model = false;
}

void Components::store_parts() {
  for (Component& component : parts_.components) {
    component.start = top_;
    top_ = component.end();
  }
  if (stack_.size() < top_) stack_.resize(top_ + top_ / 2);
  cursors_.clear();
  for (const Component& part : parts_.components) cursors_.push_back(stack_.data() + part.start);
  for (const Var var : open_variables_) {
    if (nodes_[var].occurrences > 0) *cursors_[nodes_[var].part]++ = var;
  }
  for (const Open& open : open_binaries_) *cursors_[nodes_[open.variable].part]++ = open.clause;
  for (const Open& open : open_clauses_) *cursors_[nodes_[open.variable].part]++ = open.clause;
}

std::span<const std::uint8_t> Components::key_of(const Component& component) {
  // Each number is the gap to the one before, with seven bits to a byte.
  std::uint8_t* out = key_.data();
  const auto write = [&](std::uint32_t number) {
    for (; number >= 0x80; number >>= 7) *out++ = static_cast<std::uint8_t>(number | 0x80);
    *out++ = static_cast<std::uint8_t>(number);
  };
  write(component.variables);
  std::uint32_t last = 0;
  for (const Var var : variables_of(component)) write(var - std::exchange(last, var));
  last = kShortened;
  for (const std::uint32_t id : std::span(stack_).first(component.end()).last(component.clauses)) {
    if (id >= kShortened) write(id - std::exchange(last, id));
  }
  ticks_ += 2 + (component.variables + component.clauses) / 8;
  return {key_.data(), out};
}

}  // namespace clausal::count
