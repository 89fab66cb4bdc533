#pragma once

// The comments by which a DIMACS file asks for a projected or a weighted count.

#include <map>
#include <optional>
#include <vector>

#include "cnf/input_error.hpp"
#include "cnf/literal.hpp"
#include "cnf/rational.hpp"

namespace clausal {

struct CountingTerms {
  /// Of the first such comment.
  Position position;
  /// The variables to project on, in increasing order, unless that is all of them.
  std::optional<std::vector<Var>> shown = {};
  bool is_weighted = false;
  /// For both literals of a shown variable, or for neither.
  std::map<Lit, Rational> weights = {};

  /// These matter only to a job that applies the terms.
  std::vector<Warning> warnings = {};
  std::optional<InputError> projection_fault = {};
  std::optional<InputError> weight_fault = {};

  /// Such as "a weighted count".
  std::string what() const;
};

class CountingComments {
 public:
  /// `comment` is the line after its `c`. Returns whether it is one of those.
  bool read(std::string_view comment);
  /// Present if anything changes the count, or may have been meant to. The comments were views into
  /// `text`.
  std::optional<CountingTerms> terms(std::string_view text, Var variables) const;

 private:
  /// Each is what follows the keyword.
  std::vector<std::string_view> shows_;
  std::vector<std::string_view> weights_;
  /// The word after `c t`, if there is one.
  std::string_view task_;
  /// The first comment that gives weights in another dialect.
  std::string_view foreign_;
  std::string_view first_;
};

}  // namespace clausal
