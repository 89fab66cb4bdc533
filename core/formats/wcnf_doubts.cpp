#include "formats/wcnf_doubts.hpp"

#include <algorithm>

#include "formats/text.hpp"

namespace clausal {
namespace {

/// The length of the blank lines and comments at the top.
std::size_t preamble_size(std::string_view text) {
  std::size_t at = 0;
  for (; at < text.size(); at += rest_of_line(text, at).size() + 1) {
    const std::string_view line = trimmed(rest_of_line(text, at));
    if (!line.empty() && line[0] != 'c' && line[0] != 'C') break;
  }
  return std::min(at, text.size());
}

bool speaks_of_maxsat(std::string_view comments) {
  const std::string words = lower_case(comments);
  const auto signs = {"wcnf", "maxsat", "max-sat", "soft clause", "nsoft"};
  return std::any_of(signs.begin(), signs.end(),
                     [&](const char* sign) { return words.find(sign) != kNowhere; });
}

/// Whether the first numbers, which are all positive, behave unlike literals.
bool first_numbers_look_like_weights(const Cnf& cnf) {
  constexpr std::size_t kFewestAlike = 3;
  constexpr std::size_t kFewestNegations = 4;
  std::size_t negations = 0;
  bool are_alike = true;
  Var largest_other = 0;
  for (const LitSpan clause : cnf) {
    are_alike = are_alike && clause[0] == cnf[0][0];
    for (const Lit lit : clause.subspan(1)) {
      if (lit.var() == clause[0].var()) return true;
      if (lit.dimacs() < 0) ++negations;
      largest_other = std::max(largest_other, lit.var());
    }
  }
  std::size_t outliers = 0;
  for (const LitSpan clause : cnf) outliers += clause[0].var() > largest_other ? 1 : 0;
  return (outliers >= 2 && 2 * outliers > cnf.clause_count()) || negations >= kFewestNegations ||
         (negations > 0 && are_alike && cnf.clause_count() >= kFewestAlike);
}

}  // namespace

std::optional<Warning> doubt_soft_clauses(std::string_view text, const Cnf& cnf) {
  for (const LitSpan clause : cnf) {
    if (clause.size() < 2 || clause[0].dimacs() < 0) return std::nullopt;
  }
  const std::size_t start = preamble_size(text);
  const Position position = Locator(text).at(start);
  if (speaks_of_maxsat(text.substr(0, start))) {
    throw MayBeWcnf(Code::OtherFormat, position,
                    "by its comments this is weighted MaxSAT (WCNF); "
                    "if the first numbers are literals and not weights, add a \"p cnf\" header");
  }
  if (!first_numbers_look_like_weights(cnf)) return std::nullopt;
  return Warning{position,
                 "the first number of each clause may be a weight, as in MaxSAT (WCNF); "
                 "it is taken as a literal",
                 Code::AmbiguousText};
}

}  // namespace clausal
