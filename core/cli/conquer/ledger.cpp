#include "cli/conquer/ledger.hpp"

#include "api/cubes/cubes_job.hpp"
#include "solver/cubes/coverage.hpp"

namespace clausal::cli {

Ledger::Ledger(const Cnf& cnf, std::string formula_digest, Cnf cubes)
    : cnf_(cnf), formula_digest_(std::move(formula_digest)), cubes_(std::move(cubes)) {
  if (!cubes::cover_everything(cubes_)) throw std::logic_error("the cubes leave a gap");
  for (const LitSpan cube : cubes_) is_refuted_[api::text_of_cube(cube)] = false;
}

Ledger::Entry Ledger::enter(const CubeRecord& record) {
  if (record.formula != formula_digest_) return Entry::OtherFormula;
  const auto cube = is_refuted_.find(record.cube);
  if (cube == is_refuted_.end()) return Entry::OtherCube;
  if (record.model) {
    if (record.model->size() != cnf_.variable_count() ||
        first_falsified_clause(cnf_, *record.model))
      return Entry::WrongModel;
    model_ = record.model;
  } else {
    if (std::exchange(cube->second, true)) return Entry::Repeated;
    ++refuted_;
  }
  work_.add_work(record.work);
  return Entry::Taken;
}

Status Ledger::status() const {
  if (model_) return Status::Sat;
  return refuted_ == cube_count() ? Status::Unsat : Status::Unknown;
}

Cnf Ledger::open_cubes() const {
  Cnf open;
  for (const LitSpan cube : cubes_) {
    if (!is_refuted_.at(api::text_of_cube(cube))) open.add(cube);
  }
  return open;
}

}  // namespace clausal::cli
