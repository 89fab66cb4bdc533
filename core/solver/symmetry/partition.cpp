#include "solver/symmetry/partition.hpp"

#include <algorithm>
#include <cassert>
#include <numeric>
#include <utility>

#include "cnf/random.hpp"

namespace clausal::symmetry {

Partition::Partition(const Cnf& cnf, const Occurrences& occurrences, Ticks& ticks)
    : cnf_(cnf),
      occurrences_(occurrences),
      ticks_(ticks),
      literals_(2 * cnf.variable_count()),
      row_(literals_ + cnf.clause_count()),
      cells_(row_.size()),
      ends_(row_.size()),
      is_queued_(row_.size()),
      counts_(row_.size()),
      touched_in_(row_.size()) {
  ticks_ += 2 * row_.size();
  std::iota(row_.begin(), row_.end(), 0);
  places_ = row_;
  ends_[0] = literals_;
  split_off(literals_, static_cast<Place>(row_.size()));
  enqueue(0);
  enqueue(literals_);
}

void Partition::enqueue(Place cell) {
  if (is_queued_[cell] == 0) queue_.push_back(cell);
  is_queued_[cell] = 1;
}

void Partition::move_to(Vertex vertex, Place place) {
  const Vertex other = std::exchange(row_[place], vertex);
  row_[places_[vertex]] = other;
  places_[other] = std::exchange(places_[vertex], place);
}

void Partition::split_off(Place start, Place end) {
  for (Place place = start; place < end; ++place) cells_[row_[place]] = start;
  ends_[start] = end;
  splits_.push_back(start);
}

void Partition::single_out(Lit lit) {
  assert(is_stable() && !is_alone(lit));
  const Place last = --ends_[cell_of(lit)];
  move_to(lit.code(), last);
  split_off(last, last + 1);
  enqueue(last);
  trace_ = last;
}

void Partition::undo_to(std::size_t split_count) {
  assert(is_stable());
  for (; splits_.size() > split_count; splits_.pop_back()) {
    const Place start = splits_.back();
    const Place before = cells_[row_[start - 1]];
    for (Place place = start; place < ends_[start]; ++place) cells_[row_[place]] = before;
    ends_[before] = ends_[start];
    ticks_ += 1 + size_of(start) / 4;
  }
}

void Partition::count_neighbours(Place cell) {
  const auto touch = [&](Vertex vertex) {
    if (counts_[vertex]++ == 0) touched_.push_back(vertex);
  };
  for (Place place = cell; place < ends_[cell]; ++place) {
    if (cell < literals_) {
      const Lit lit = at(place);
      touch((~lit).code());
      for (const std::uint32_t index : occurrences_[lit]) touch(literals_ + index);
      ticks_ += 1 + occurrences_[lit].size() / 2;
    } else {
      const LitSpan clause = cnf_[row_[place] - literals_];
      for (const Lit lit : clause) touch(lit.code());
      ticks_ += 1 + clause.size() / 2;
    }
  }
}

void Partition::refine() {
  const Place splitter = queue_.back();
  queue_.pop_back();
  is_queued_[splitter] = 0;
  count_neighbours(splitter);
  for (const Vertex vertex : touched_) {
    const Place cell = cells_[vertex];
    trace_ += scramble(std::uint64_t{cell} << 32 | counts_[vertex]);
    if (size_of(cell) == 1) continue;
    if (touched_in_[cell]++ == 0) touched_cells_.push_back(cell);
    move_to(vertex, ends_[cell] - touched_in_[cell]);
  }
  std::sort(touched_cells_.begin(), touched_cells_.end());
  for (const Place cell : touched_cells_) split(cell);
  for (const Vertex vertex : touched_) counts_[vertex] = 0;
  trace_ = scramble(trace_);
  ticks_ += 2 + 2 * touched_.size() + 4 * touched_cells_.size();
  touched_.clear();
  touched_cells_.clear();
}

void Partition::split(Place cell) {
  const Place end = ends_[cell];
  const Place first_touched = end - std::exchange(touched_in_[cell], 0);
  const auto count_at = [&](Place place) { return counts_[row_[place]]; };
  bool is_sorted = true;
  for (Place place = first_touched + 1; place < end; ++place)
    is_sorted = is_sorted && count_at(place - 1) <= count_at(place);
  if (!is_sorted) {
    keys_.clear();
    for (Place place = first_touched; place < end; ++place)
      keys_.push_back(std::uint64_t{count_at(place)} << 32 | row_[place]);
    std::sort(keys_.begin(), keys_.end());
    for (Place i = 0; i < keys_.size(); ++i)
      move_to(static_cast<Vertex>(keys_[i]), first_touched + i);
    ticks_ += 4 * keys_.size();
  }

  for (Place place = end - 1; place >= first_touched && place > cell; --place) {
    if (count_at(place - 1) != count_at(place)) split_off(place, std::exchange(ends_[cell], place));
  }
  // If the whole has split the others already, then the counts in one part follow from the rest.
  Place largest = cell;
  for (Place part = cell; part < end && is_queued_[cell] == 0; part = ends_[part]) {
    if (size_of(part) > size_of(largest)) largest = part;
  }
  for (Place part = cell; part < end; part = ends_[part]) {
    if (part != largest) enqueue(part);
  }
}

}  // namespace clausal::symmetry
