#pragma once

#include <optional>
#include <string>
#include <unordered_map>

#include "cnf/cnf.hpp"
#include "cnf/proof_step.hpp"

namespace clausal {

/// Checks an LRAT proof from the front. It searches for nothing, and only follows the hints. It
/// shares no code with the checker of DRAT, which writes LRAT.
class LratChecker {
 public:
  /// `cnf` must outlive this.
  explicit LratChecker(const Cnf& cnf);

  /// Returns why the step is wrong, if it is.
  std::optional<std::string> check(const LratStep& step);
  bool reached_empty_clause() const { return is_refuted_; }
  /// Indices of the input clauses that were used as hints.
  std::vector<std::uint32_t> used_inputs() const;

 private:
  using Hints = std::span<const std::int64_t>;
  struct Outcome {
    bool has_conflict = false;
    std::optional<std::string> fault = {};
  };

  std::optional<LitSpan> find(std::uint64_t number) const;
  /// Returns false if one of them is true already.
  bool falsify(LitSpan literals, std::optional<Lit> skipped);
  void undo_to(std::size_t size);
  /// Takes the hints up to the next negative one off the front.
  Outcome follow(Hints& hints);
  std::optional<std::string> check_cases(Lit pivot, Hints hints);
  const std::vector<std::uint64_t>& ever_with(Lit lit);

  const Cnf& cnf_;
  std::vector<bool> is_deleted_;
  std::vector<bool> is_used_;
  std::unordered_map<std::uint64_t, std::vector<Lit>> lemmas_;
  LitMap<std::uint8_t> is_false_;
  std::vector<Lit> falsified_;
  /// Built when the first lemma needs the RAT rule. It may list clauses that are gone.
  std::optional<LitMap<std::vector<std::uint64_t>>> occurrences_;
  bool is_refuted_ = false;
};

}  // namespace clausal
