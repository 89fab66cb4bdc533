#include "solver/structure/simplex.hpp"

#include <algorithm>
#include <cmath>

#include "cnf/random.hpp"

namespace clausal {
namespace {

/// By how much a strict inequality must hold.
constexpr double kStrictMargin = 1e-4;
/// Anything smaller is taken for a rounding error.
constexpr double kRoundingError = 1e-7;

}  // namespace

Simplex::Simplex(const std::vector<CardinalityConstraint>& constraints, Var variables, Ticks& ticks)
    : constraints_(constraints),
      ticks_(ticks),
      width_(variables),
      tableau_((constraints.size() + 1) * variables),
      quantities_(variables + constraints.size()) {
  ticks_ += tableau_.size() / 2;
  Random random(0);
  for (Var var = 0; var < variables; ++var) {
    in_column_.push_back(var);
    cell(constraints.size(), var) = 1 + random.fraction();
  }
  for (std::size_t row = 0; row < constraints.size(); ++row) {
    in_row_.push_back(width_ + row);
    set_bounds(row, constraints[row].least < constraints[row].most ? kStrictMargin : 0);
    for (const Lit lit : constraints[row].literals) {
      cell(row, lit.var()) = lit.is_positive() ? 1 : -1;
      if (!lit.is_positive()) ++quantities_[width_ + row].value;
    }
  }
}

void Simplex::set_bounds(std::size_t constraint, double margin) {
  const auto& [literals, least, most] = constraints_[constraint];
  quantities_[width_ + constraint].least = least + (least > 0 ? margin : 0);
  quantities_[width_ + constraint].most = most - (most < literals.size() ? margin : 0);
}

void Simplex::relax(std::size_t constraint) {
  set_bounds(constraint, 0);
  ticks_ += width_ / 8;
  const auto column = std::find(in_column_.begin(), in_column_.end(), width_ + constraint);
  if (column == in_column_.end()) return;
  const double value = quantities_[*column].value;
  move(column - in_column_.begin(), std::floor(value + 0.5) - value);
}

Simplex::State Simplex::step() {
  ticks_ += in_row_.size() + width_;
  double worst = 0;
  for (std::size_t row = 0; row < in_row_.size(); ++row) {
    const auto [value, least, most] = quantities_[in_row_[row]];
    const double excess = std::max(least - value, value - most);
    if (excess <= worst) continue;
    worst = excess;
    row_ = row;
    direction_ = value < least ? 1 : -1;
  }
  if (worst < kRoundingError) return State::Feasible;
  const std::optional<std::size_t> column = entering_column();
  if (!column) return State::Conflict;
  move(*column, direction_ * worst / cell(row_, *column));
  pivot(*column);
  return State::Working;
}

/// The cheapest way to move the row's quantity in its direction.
std::optional<std::size_t> Simplex::entering_column() {
  std::optional<std::size_t> best;
  double best_price = 0;
  for (std::size_t column = 0; column < width_; ++column) {
    const double effect = direction_ * cell(row_, column);
    if (std::abs(effect) < kRoundingError) continue;
    const auto [value, least, most] = quantities_[in_column_[column]];
    if ((effect > 0 ? most - value : value - least) < 0.5) continue;
    const double price = std::abs(cell(in_row_.size(), column) / effect);
    if (best && price >= best_price) continue;
    best = column;
    best_price = price;
  }
  return best;
}

void Simplex::move(std::size_t column, double change) {
  ticks_ += in_row_.size();
  quantities_[in_column_[column]].value += change;
  for (std::size_t row = 0; row < in_row_.size(); ++row)
    quantities_[in_row_[row]].value += change * cell(row, column);
}

void Simplex::pivot(std::size_t column) {
  const double divisor = cell(row_, column);
  cell(row_, column) = -1;
  std::vector<std::size_t> filled;
  for (std::size_t other = 0; other < width_; ++other) {
    double& entry = cell(row_, other);
    entry = std::abs(entry) < kRoundingError * kRoundingError ? 0 : -entry / divisor;
    if (entry != 0) filled.push_back(other);
  }
  for (std::size_t row = 0; row <= in_row_.size(); ++row) {
    const double factor = cell(row, column);
    if (row == row_ || factor == 0) continue;
    cell(row, column) = 0;
    for (const std::size_t other : filled) cell(row, other) += factor * cell(row_, other);
    ticks_ += 1 + filled.size() / 4;
  }
  std::swap(in_row_[row_], in_column_[column]);
}

std::vector<int> Simplex::factors() const {
  constexpr int kMostDenominator = 60;
  constexpr double kMostWholeFactor = 1e5;
  std::vector<double> weights(constraints_.size());
  double smallest = kMostWholeFactor;
  const auto weigh = [&](std::size_t quantity, double weight) {
    if (quantity < width_ || std::abs(weight) < kRoundingError) return;
    weights[quantity - width_] = weight;
    smallest = std::min(smallest, std::abs(weight));
  };
  weigh(in_row_[row_], direction_);
  for (std::size_t column = 0; column < width_; ++column)
    weigh(in_column_[column], -direction_ * tableau_[row_ * width_ + column]);

  for (int denominator = 1; denominator <= kMostDenominator; ++denominator) {
    std::vector<int> whole;
    for (const double weight : weights) {
      const double scaled = weight * denominator / smallest;
      const double rounded = std::floor(scaled + 0.5);
      if (!(std::abs(scaled - rounded) < 1e-3 && std::abs(rounded) < kMostWholeFactor)) break;
      whole.push_back(static_cast<int>(rounded));
    }
    if (whole.size() == weights.size()) return whole;
  }
  return {};
}

}  // namespace clausal
