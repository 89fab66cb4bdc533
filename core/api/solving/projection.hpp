#pragma once

#include "api/generated/solving.hpp"
#include "api/input/instance.hpp"

namespace clausal::api {

/// Settles the file's terms for a job that counts or lists: drops them if the options say so, and
/// else adds their warnings and throws their faults.
enum class Weighing { Applied, Ignored };
Instance with_counting_terms(Instance instance, const contract::CountingOptions& options,
                             Weighing weighing);

/// An instance's clauses, renumbered so that the variables of its projection come first. The
/// counter and the enumerator take a projection in that form.
class Projection {
 public:
  /// `instance` is translated, and must outlive this.
  explicit Projection(const Instance& instance);

  const Cnf& cnf() const { return renumbered_ ? *renumbered_ : instance_.cnf; }
  /// How many variables come first.
  Var shown() const;
  Var inner(Var var) const { return renumbered_ ? places_[var] : var; }
  Model inner(const Model& model) const;
  /// The literals of those variables in a model of cnf(), as the user numbers them.
  Numbers reported(const Model& model) const;

 private:
  const Instance& instance_;
  std::optional<Cnf> renumbered_;
  std::vector<Var> places_;
};

}  // namespace clausal::api
