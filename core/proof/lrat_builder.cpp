#include "proof/lrat_builder.hpp"

#include <algorithm>
#include <charconv>
#include <utility>

namespace clausal {
namespace {

void append_number(std::string& text, std::int64_t number) {
  std::array<char, 24> digits{};
  char* end = std::to_chars(digits.data(), &digits.back(), number).ptr;
  *end++ = ' ';
  text.append(digits.data(), static_cast<std::size_t>(end - digits.data()));
}

}  // namespace

void LratBuilder::begin(Name name, LitSpan literals) {
  lemmas_.push_back({name, literals_.size(), hints_.size(), last_uses_.size()});
  literals_.insert(literals_.end(), literals.begin(), literals.end());
}

void LratBuilder::hint(Name name) {
  hints_.push_back(name);
  auto is_used = name >= kUnit ? is_unit_used_[name - kUnit] : is_used_[name];
  if (!is_used) last_uses_.push_back(name);
  is_used = true;
}

void LratBuilder::hint_unit(const CheckerClauses& clauses, Var var) {
  const Id reason = clauses.reason_of(var);
  hint(clauses.literals(reason).size() == 1 ? reason : kUnit + var);
}

void LratBuilder::add_refutation(const CheckerClauses& clauses, Id conflict) {
  is_used_.resize(clauses.count() + 1);
  is_unit_used_.resize(clauses.variable_count());
  stamps_.resize(clauses.variable_count());
  begin(clauses.count(), {});
  for (const Lit lit : clauses.literals(conflict)) hint_unit(clauses, lit.var());
  hint(conflict);
  last_uses_.clear();
}

void LratBuilder::add_units(const CheckerClauses& clauses, std::size_t position) {
  for (std::size_t at = clauses.trail_size(); at-- > position;) {
    const Lit unit = clauses.trail()[at];
    if (!is_unit_used_[unit.var()]) continue;
    begin(kUnit + unit.var(), {&unit, 1});
    const Id reason = clauses.reason_of(unit.var());
    for (const Lit lit : clauses.literals(reason)) {
      if (lit != unit) hint_unit(clauses, lit.var());
    }
    hint(reason);
  }
}

void LratBuilder::add_lemma(const CheckerClauses& clauses, Id id, Lit pivot,
                            std::size_t root_size) {
  root_size_ = root_size;
  begin(id, clauses.literals(id));
  const auto first = literals_.begin() + static_cast<std::ptrdiff_t>(lemmas_.back().literals);
  if (first != literals_.end()) std::iter_swap(first, std::find(first, literals_.end(), pivot));
}

void LratBuilder::add_case(const CheckerClauses& clauses, std::optional<Id> partner, Clash clash) {
  const LitSpan lemma = LitSpan(literals_).subspan(lemmas_.back().literals);
  ++stamp_;
  for (const Lit lit : lemma) stamps_[lit] = stamp_;
  if (partner) {
    hints_.push_back(kPartner);
    hint(*partner);
    for (const Lit lit : clauses.literals(*partner)) stamps_[lit] = stamp_;
  }

  std::vector<Var> implied;
  const auto reach = [&](Lit falsified) {
    if (std::exchange(stamps_[falsified], stamp_) != stamp_) implied.push_back(falsified.var());
  };
  const bool has_conflict = clash.conflict != CheckerClauses::kNone;
  if (!has_conflict) reach(~clash.true_literal);
  for (const Lit lit : has_conflict ? clauses.literals(clash.conflict) : LitSpan()) reach(lit);
  // NOLINTNEXTLINE(modernize-loop-convert): the list grows meanwhile.
  for (std::size_t next = 0; next < implied.size(); ++next) {
    const Var var = implied[next];
    if (clauses.position_of(var) < root_size_) continue;
    for (const Lit lit : clauses.literals(clauses.reason_of(var))) {
      if (lit.var() != var) reach(lit);
    }
  }
  std::sort(implied.begin(), implied.end(),
            [&](Var a, Var b) { return clauses.position_of(a) < clauses.position_of(b); });
  for (const Var var : implied) {
    if (clauses.position_of(var) < root_size_) {
      hint_unit(clauses, var);
    } else {
      hint(clauses.reason_of(var));
    }
  }
  if (has_conflict) hint(clash.conflict);
}

std::uint64_t& LratBuilder::number_of(Name name) {
  return name >= kUnit ? unit_numbers_[name - kUnit] : numbers_[name];
}

bool LratBuilder::write(std::size_t inputs, Id stored_inputs, std::string& text) {
  constexpr std::size_t kPieceBytes = 65'536;
  if (!std::exchange(has_begun_writing_, true)) {
    numbers_.resize(is_used_.size());
    unit_numbers_.resize(is_unit_used_.size());
    last_number_ = inputs;
    std::string unused;
    for (Id id = 0; id < inputs; ++id) {
      if (id < stored_inputs) numbers_[id] = id + 1;
      if (id >= stored_inputs || !uses(id)) append_number(unused, id + 1);
    }
    if (!unused.empty()) text += std::to_string(inputs) + " d " + unused + "0\n";
  }
  for (const std::size_t limit = text.size() + kPieceBytes;
       !lemmas_.empty() && text.size() < limit;)
    write_lemma(text);
  return lemmas_.empty();
}

void LratBuilder::write_lemma(std::string& text) {
  const Lemma lemma = lemmas_.back();
  const auto append_name = [&](Name name, std::int64_t sign) {
    append_number(text, sign * static_cast<std::int64_t>(number_of(name)));
  };
  number_of(lemma.name) = ++last_number_;
  append_name(lemma.name, 1);
  for (const Lit lit : LitSpan(literals_).subspan(lemma.literals))
    append_number(text, lit.dimacs());
  text += "0 ";
  for (std::size_t at = lemma.hints; at < hints_.size(); ++at) {
    const bool is_partner = hints_[at] == kPartner;
    append_name(hints_[is_partner ? ++at : at], is_partner ? -1 : 1);
  }
  text += "0\n";
  if (lemma.last_uses < last_uses_.size()) {
    append_name(lemma.name, 1);
    text += "d ";
    for (const Name name : std::span(last_uses_).subspan(lemma.last_uses)) append_name(name, 1);
    text += "0\n";
  }
  lemmas_.pop_back();
  literals_.resize(lemma.literals);
  hints_.resize(lemma.hints);
  last_uses_.resize(lemma.last_uses);
}

}  // namespace clausal
