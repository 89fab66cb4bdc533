#include "solver/structure/gaussian_elimination.hpp"

#include <algorithm>

#include "solver/check/check.hpp"

namespace clausal {
namespace {

/// Beyond this much fill-in the system is dense, and would only crowd out the other engines.
constexpr std::size_t kMostStoredWords = 50'000'000;

}  // namespace

GaussianElimination::GaussianElimination(const Cnf& cnf)
    : GaussianElimination(cnf, find_parity_constraints(cnf), cnf.variable_count()) {}

GaussianElimination::GaussianElimination(const Cnf& cnf, std::vector<ParityConstraint> constraints,
                                         Var unknowns)
    : cnf_(cnf), constraints_(std::move(constraints)), rows_with_(unknowns) {
  rarest_.grow(unknowns);
  for (const ParityConstraint& constraint : constraints_) {
    for (const Var var : constraint.variables) {
      rows_with_[var].push_back(static_cast<RowId>(rows_.size()));
      recount(var, 1);
    }
    rows_.push_back({constraint.variables, constraint.sum});
  }
  for (Var var = 0; var < unknowns; ++var) {
    if (!rows_with_[var].empty()) rarest_.insert(var);
  }
}

void GaussianElimination::recount(Var var, int change) {
  rarest_.set_score(var, rarest_.score(var) - change);
}

Finding GaussianElimination::run(Ticks budget) {
  Finding solved = solve_system(budget);
  assert(!solved.certificate || check_certificate(cnf_, *solved.certificate));
  if (solved.status == Status::Sat && (rows_.empty() || first_falsified_clause(cnf_, solved.model)))
    return Finding::give_up();
  return solved;
}

Finding GaussianElimination::solve_system(Ticks budget) {
  for (const Ticks limit = ticks_ + budget; !rarest_.empty();) {
    if (stored_words_ > kMostStoredWords) return Finding::give_up();
    if (ticks_ >= limit) return {};
    if (const auto row = eliminate(rarest_.pop())) return Finding::unsat(certificate(*row));
    CLAUSAL_CHECK(check_if_due());
  }
  Model model = solution();
  CLAUSAL_CHECK(check_solution(model));
  return Finding::sat(std::move(model));
}

std::vector<ParityConstraint> GaussianElimination::pivot_rows() const {
  std::vector<ParityConstraint> equations;
  for (const auto& [var, id] : pivots_) {
    std::vector<Var>& variables =
        equations.emplace_back(ParityConstraint{rows_[id].variables, rows_[id].sum, {}}).variables;
    const auto eliminated = std::find(variables.begin(), variables.end(), var);
    assert(eliminated != variables.end());
    std::rotate(variables.begin(), eliminated, eliminated + 1);
  }
  return equations;
}

std::optional<GaussianElimination::RowId> GaussianElimination::eliminate(Var var) {
  std::vector<RowId> ids = std::move(rows_with_[var]);
  ticks_ += 4 + ids.size();
  std::sort(ids.begin(), ids.end());
  ids.erase(std::unique(ids.begin(), ids.end()), ids.end());
  std::erase_if(ids, [&](RowId id) {
    const Row& row = rows_[id];
    return row.retired || !std::binary_search(row.variables.begin(), row.variables.end(), var);
  });
  if (ids.empty()) return std::nullopt;

  const RowId pivot = *std::min_element(ids.begin(), ids.end(), [&](RowId a, RowId b) {
    return rows_[a].variables.size() < rows_[b].variables.size();
  });
  rows_[pivot].retired = true;
  pivots_.emplace_back(var, pivot);
  for (const Var other : rows_[pivot].variables) recount(other, -1);
  for (const RowId id : ids) {
    if (id == pivot) continue;
    add_row(id, pivot);
    if (rows_[id].variables.empty() && rows_[id].sum) return id;
  }
  return std::nullopt;
}

void GaussianElimination::add_row(RowId target, RowId source) {
  Row& row = rows_[target];
  assert(!row.retired && rows_[source].retired);
  merged_.clear();
  auto own = row.variables.begin();
  for (const Var var : rows_[source].variables) {
    for (; own != row.variables.end() && *own < var; ++own) merged_.push_back(*own);
    if (own != row.variables.end() && *own == var) {
      ++own;
      recount(var, -1);
    } else {
      merged_.push_back(var);
      rows_with_[var].push_back(target);
      ++stored_words_;
      recount(var, 1);
    }
  }
  merged_.insert(merged_.end(), own, row.variables.end());
  row.variables = merged_;
  row.sum = row.sum != rows_[source].sum;
  history_.push_back({target, source});
  ticks_ += 2 + rows_[source].variables.size() + merged_.size() / 8;
}

/// Undoes the additions, to find the original rows of which the contradiction is the sum.
ParityCertificate GaussianElimination::certificate(RowId contradiction) const {
  assert(rows_[contradiction].variables.empty() && rows_[contradiction].sum);
  std::vector<bool> in_sum(rows_.size());
  in_sum[contradiction] = true;
  for (auto addition = history_.rbegin(); addition != history_.rend(); ++addition) {
    if (in_sum[addition->target]) in_sum[addition->source].flip();
  }
  ParityCertificate result;
  for (RowId id = 0; id < rows_.size(); ++id) {
    if (in_sum[id]) result.constraints.push_back(constraints_[id].clauses);
  }
  return result;
}

Model GaussianElimination::solution() const {
  Model model(rows_with_.size());
  for (auto pivot = pivots_.rbegin(); pivot != pivots_.rend(); ++pivot) {
    bool value = rows_[pivot->second].sum;
    for (const Var var : rows_[pivot->second].variables) value = value != model[var];
    model[pivot->first] = value;
  }
  return model;
}

}  // namespace clausal
