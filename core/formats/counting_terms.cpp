#include "formats/counting_terms.hpp"

#include <algorithm>

#include "formats/text.hpp"

namespace clausal {
namespace {

bool is_list_of_numbers(std::string_view words) {
  return words.find_first_of("0123456789") != kNowhere &&
         words.find_first_not_of("0123456789+-./eE \t") == kNowhere;
}

/// As in "c ind 1 2 0 # inputs".
std::string_view without_remark(std::string_view comment) {
  for (const char* start : {" 0 #", " 0 //", " 0 c ", " 0;"}) {
    if (const std::size_t at = comment.find(start); at != kNowhere)
      return comment.substr(0, at + 2);
  }
  return comment;
}

/// Reads what follows the comments' keywords.
class TermReader {
 public:
  TermReader(std::string_view text, Var variables) : text_(text), variables_(variables) {}

  std::vector<Var> shown_by(const std::vector<std::string_view>& lists) const {
    std::vector<Var> shown;
    for (std::string_view rest : lists) {
      for (auto word = take_word(rest); !word.empty(); word = take_word(rest)) {
        if (word == "0") continue;
        if (word[0] == '-')
          fail(Code::BadNumber, word, "a projection lists variables, without signs");
        shown.push_back(literal(word).var());
      }
    }
    std::sort(shown.begin(), shown.end());
    shown.erase(std::unique(shown.begin(), shown.end()), shown.end());
    return shown;
  }

  void weigh(const std::vector<std::string_view>& lines, CountingTerms& terms) const {
    std::map<Lit, std::string_view> places;
    std::string_view unshown;
    for (std::string_view rest : lines) {
      const std::string_view first = take_word(rest);
      const Lit lit = literal(first);
      const Rational weight = weight_in(rest);
      if (terms.shown && !std::binary_search(terms.shown->begin(), terms.shown->end(), lit.var())) {
        if (unshown.empty() && weight != Rational(Natural(1))) unshown = first;
      } else if (terms.weights.emplace(lit, weight).first->second != weight) {
        fail(Code::NameClash, first,
             "the literal " + std::string(first) + " has another weight above");
      } else {
        places.emplace(lit, first);
      }
    }
    for (const auto& [lit, place] : places) {
      if (places.contains(~lit)) continue;
      const std::optional<Rational> rest = terms.weights.at(lit).complement();
      if (!rest)
        fail(
            Code::MissingValue, place,
            "this weight is more than 1, so " + std::to_string((~lit).dimacs()) + " needs one too");
      terms.weights.emplace(~lit, *rest);
    }
    if (!unshown.empty())
      terms.warnings.push_back({Locator(text_).of(unshown),
                                "the weights of variables outside the projection are ignored",
                                Code::SkippedText});
  }

  [[noreturn]] void fail(Code code, std::string_view where, const std::string& message) const {
    throw InputError(code, Locator(text_).of(where), message);
  }

 private:
  Lit literal(std::string_view word) const {
    const std::uint64_t number = is_integer(word) ? saturated_number(word) : 0;
    if (number == 0) fail(Code::BadNumber, word, "expected a literal but found " + in_quotes(word));
    if (number > variables_)
      fail(Code::OutOfRange, word,
           "there is no variable " + in_quotes(word) + "; the formula has " +
               with_commas(variables_));
    return Lit::of(static_cast<Var>(number - 1), word[0] != '-');
  }

  Rational weight_in(std::string_view rest) const {
    const std::string_view word = take_word(rest);
    const std::optional<Rational> weight = Rational::parse(word);
    if (word.empty()) fail(Code::MissingValue, word, "expected a weight after the literal");
    if (word[0] == '-') fail(Code::BadNumber, word, "a weight cannot be negative");
    if (!weight)
      fail(Code::BadNumber, word,
           "expected a weight such as 0.25, 2.5e-1 or 1/4, of at most " +
               counted(Rational::kMostDigits, "digit") + ", but found " + in_quotes(word));
    if (rest = trimmed(rest); !rest.empty() && rest != "0")
      fail(Code::ExtraValue, rest,
           "expected only a 0 after the weight but found " + in_quotes(rest));
    return *weight;
  }

  std::string_view text_;
  Var variables_;
};

}  // namespace

std::string CountingTerms::what() const {
  const bool projects = shown || projection_fault;
  if (is_weighted) return projects ? "a projected and weighted count" : "a weighted count";
  return projects ? "a projected count" : "a plain count";
}

bool CountingComments::read(std::string_view comment) {
  std::string_view rest = without_remark(comment);
  std::string keyword = lower_case(take_word(rest));
  const bool is_marked = keyword == "p";
  if (is_marked) keyword = lower_case(take_word(rest));
  // "show" also begins sentences, but "ind" and a number can only be meant as a projection.
  const bool lists = keyword == "ind" ? trimmed(rest).find_first_of("-0123456789") == 0
                                      : keyword == "show" && is_list_of_numbers(rest);
  if (keyword == "t" && is_among(lower_case(trimmed(rest)), "mc pmc wmc pwmc wpmc")) {
    task_ = trimmed(rest);
  } else if (lists || (is_marked && is_among(keyword, "ind show"))) {
    shows_.push_back(rest);
  } else if (keyword == "weight" && is_marked) {
    weights_.push_back(rest);
  } else if (is_among(keyword, "weight weights w") && is_list_of_numbers(rest) &&
             (is_marked || rest.find_first_of("./") != kNowhere)) {
    if (foreign_.empty()) foreign_ = trimmed(comment);
  } else {
    return false;
  }
  if (first_.empty()) first_ = trimmed(comment);
  return true;
}

std::optional<CountingTerms> CountingComments::terms(std::string_view text, Var variables) const {
  if (first_.empty()) return std::nullopt;
  CountingTerms terms{Locator(text).of(first_)};
  const TermReader reader(text, variables);
  const auto warn = [&](const std::string& message) {
    terms.warnings.push_back({Locator(text).of(task_),
                              "the task is " + std::string(task_) + message, Code::AmbiguousText});
  };
  const bool has_weights = !weights_.empty() || !foreign_.empty();
  const bool projects = task_.empty() ? !shows_.empty() : task_.find_first_of("pP") != kNowhere;
  terms.is_weighted = task_.empty() ? has_weights : task_.find_first_of("wW") != kNowhere;
  if (projects && shows_.empty()) warn(", but no comment lists a projection; all variables count");
  if (!terms.is_weighted && has_weights) warn(", so the weights are ignored");

  try {
    if (!shows_.empty()) terms.shown = reader.shown_by(shows_);
  } catch (const InputError& error) {
    terms.projection_fault = error;
  }
  if (terms.shown && terms.shown->size() == variables) terms.shown.reset();
  if (!projects && terms.shown) warn(", so the projection is ignored");
  if (!projects) terms.shown.reset();
  try {
    if (terms.is_weighted && !foreign_.empty())
      reader.fail(Code::OtherFormat, foreign_,
                  "counters disagree on what this older line of weights means; write \"c p weight "
                  "LITERAL WEIGHT 0\"");
    if (terms.is_weighted) reader.weigh(weights_, terms);
  } catch (const InputError& error) {
    terms.weight_fault = error;
  }
  if (!terms.shown && !terms.is_weighted && !terms.projection_fault && terms.warnings.empty())
    return std::nullopt;
  return terms;
}

}  // namespace clausal
