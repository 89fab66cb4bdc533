#include "proof/symmetry_checker.hpp"

#include <algorithm>
#include <set>

namespace clausal {

SymmetryChecker::SymmetryChecker(const Cnf& cnf)
    : cnf_(cnf),
      occurrences_(cnf),
      first_in_bucket_(cnf.clause_count() + 1),
      images_(cnf.variable_count()),
      work_(cnf.literals().size()) {
  for (const Lit lit : AllLiterals(cnf.variable_count())) images_[lit] = lit;
  for (const LitSpan clause : cnf) {
    std::uint32_t& first = first_in_bucket_[bucket_of(clause)];
    next_in_bucket_.push_back(first);
    first = static_cast<std::uint32_t>(next_in_bucket_.size());
  }
}

std::size_t SymmetryChecker::bucket_of(LitSpan clause) const {
  std::uint32_t hash = 0;
  for (const Lit lit : clause) hash = (hash ^ lit.code()) * 0x9e3779b1U + (hash >> 15);
  return hash % first_in_bucket_.size();
}

bool SymmetryChecker::is_symmetry(const Renaming& renaming) {
  std::vector<Lit> sources;
  std::vector<Lit> targets;
  for (const auto [from, to] : renaming) {
    if (from.var() >= cnf_.variable_count()) return false;
    sources.push_back(Lit::positive(from.var()));
    targets.push_back(Lit::positive(to.var()));
  }
  normalise(sources);
  normalise(targets);
  if (sources.size() != renaming.size() || sources != targets) return false;

  for (const auto [from, to] : renaming) {
    images_[from] = to;
    images_[~from] = ~to;
  }
  bool keeps_clauses = true;
  for (const Lit source : sources) {
    for (const Lit lit : {source, ~source}) {
      for (const std::uint32_t index : occurrences_[lit])
        keeps_clauses = keeps_clauses && has_image_of(cnf_[index]);
    }
  }
  for (const Lit source : sources) {
    images_[source] = source;
    images_[~source] = ~source;
  }
  return keeps_clauses;
}

bool SymmetryChecker::has_image_of(LitSpan clause) {
  work_ += clause.size();
  image_.clear();
  for (const Lit lit : clause) image_.push_back(images_[lit]);
  normalise(image_);
  for (auto at = first_in_bucket_[bucket_of(image_)]; at != 0; at = next_in_bucket_[at - 1]) {
    const LitSpan other = cnf_[at - 1];
    if (std::equal(other.begin(), other.end(), image_.begin(), image_.end())) return true;
  }
  return false;
}

bool is_resolvent(const Cnf& cnf, std::span<const std::uint32_t> indices, LitSpan clause) {
  std::set<Lit> resolvent;
  for (const std::uint32_t index : indices) {
    if (index >= cnf.clause_count()) return false;
    const LitSpan next = cnf[index];
    const auto pivot =
        std::find_if(next.begin(), next.end(), [&](Lit lit) { return resolvent.contains(~lit); });
    if (pivot != next.end()) resolvent.erase(~*pivot);
    // Without a pivot this is the union of two clauses, which follows as well.
    for (const Lit lit : next) {
      if (pivot == next.end() || lit != *pivot) resolvent.insert(lit);
    }
  }
  return !indices.empty() &&
         std::includes(clause.begin(), clause.end(), resolvent.begin(), resolvent.end());
}

}  // namespace clausal
