#pragma once

#include <optional>
#include <string>

#include "proof/checker_clauses.hpp"

namespace clausal {

/// Turns the backward check of a DRAT proof into LRAT, in which every lemma lists the clauses that
/// imply it. Only lemmas that the refutation uses are kept, and every clause is deleted after its
/// last use. A literal that holds at the root becomes a lemma of its own, so it is derived once.
///
/// It is told the steps from the last to the first, while `clauses` is in the state that shows
/// them.
class LratBuilder {
 public:
  using Id = CheckerClauses::Id;
  /// What went wrong when a clause was assumed false: a false clause, or a true literal of its own.
  struct Clash {
    Id conflict = CheckerClauses::kNone;
    Lit true_literal = {};
  };

  /// The empty clause.
  void add_refutation(const CheckerClauses& clauses, Id conflict);
  /// Before the root's literals from `position` on are undone.
  void add_units(const CheckerClauses& clauses, std::size_t position);

  bool uses(Id id) const { return id < is_used_.size() && is_used_[id]; }
  /// Starts a lemma. The first `root_size` literals of the trail hold without it.
  void add_lemma(const CheckerClauses& clauses, Id id, Lit pivot, std::size_t root_size);
  /// Why that lemma follows, or with a `partner`, why their resolvent on the pivot does.
  void add_case(const CheckerClauses& clauses, std::optional<Id> partner, Clash clash);

  /// Appends a piece of the text, for a formula of `inputs` clauses. Returns true after the last.
  bool write(std::size_t inputs, Id stored_inputs, std::string& text);

 private:
  /// A clause's Id, or a variable with kUnit for its lemma at the root.
  using Name = std::uint32_t;
  static constexpr Name kUnit = 1U << 31;
  /// In `hints_`, it marks the next name as a partner.
  static constexpr Name kPartner = UINT32_MAX;

  /// Its lists start at these places, and end where the next lemma's start.
  struct Lemma {
    Name name;
    std::size_t literals;
    std::size_t hints;
    std::size_t last_uses;
  };

  void begin(Name name, LitSpan literals);
  void hint(Name name);
  void hint_unit(const CheckerClauses& clauses, Var var);
  std::uint64_t& number_of(Name name);
  void write_lemma(std::string& text);

  std::vector<Lemma> lemmas_;
  std::vector<Lit> literals_;
  std::vector<Name> hints_;
  std::vector<Name> last_uses_;
  std::vector<bool> is_used_;
  std::vector<bool> is_unit_used_;

  std::size_t root_size_ = 0;
  /// Equal to `stamp_` for the false literals that need no hint, or have one.
  LitMap<std::uint64_t> stamps_;
  std::uint64_t stamp_ = 0;

  std::uint64_t last_number_ = 0;
  bool has_begun_writing_ = false;
  std::vector<std::uint64_t> numbers_;
  std::vector<std::uint64_t> unit_numbers_;
};

}  // namespace clausal
