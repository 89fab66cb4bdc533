#include "formats/solver_output.hpp"

#include "formats/text.hpp"

namespace clausal {
namespace {

/// MiniSat and others print this without an `s`, and then the model without a `v`.
bool is_bare_verdict(std::string_view line) {
  return is_among(trimmed(line), "SAT SATISFIABLE sat");
}

class OutputReader {
 public:
  OutputReader(std::string_view text, Var variables,
               const std::map<std::string, Var, std::less<>>& names)
      : text_(text), locator_(text), variables_(variables), names_(names), given_(variables) {}

  SolverOutput read() && {
    bool has_bare_verdict = false;
    for (std::size_t at = 0; at < text_.size(); at += rest_of_line(text_, at).size() + 1) {
      const std::string_view line = rest_of_line(text_, at);
      std::string_view rest = line;
      const std::string_view first = take_word(rest);
      has_bare_verdict = has_bare_verdict || is_bare_verdict(line);
      if (first == "v") {
        read_values(first, rest);
      } else if (has_bare_verdict && is_integer(first)) {
        read_values(first, line);
      } else if (first == "o" && is_integer(trimmed(rest))) {
        output_.cost.emplace(trimmed(rest), locator_.of(first));
      } else if (first == "s") {
        read_verdict(trimmed(rest));
      }
    }
    if (output_.models.empty())
      throw InputError(Code::MissingValue, {},
                       "this says that there is a model, but has no \"v\" line with it");
    return std::move(output_);
  }

 private:
  [[noreturn]] void fail(Code code, std::string_view where, const std::string& message) {
    throw InputError(code, locator_.of(where), message);
  }

  void read_verdict(std::string_view verdict) {
    if (verdict.starts_with("UNSAT"))
      fail(Code::UnexpectedToken, verdict,
           "this says that there is no model, and also that there is");
  }

  void read_values(std::string_view start, std::string_view rest) {
    if (!is_open_) {
      if (!output_.models.empty()) {
        for (const Lit lit : output_.models.back().literals) given_[lit] = 0;
      }
      output_.models.push_back({locator_.of(start)});
    }
    is_open_ = true;
    rest = trimmed(rest);
    // The MaxSAT Evaluation has a digit for each variable, so "v 10" is a literal only among
    // others.
    const bool are_digits = !rest.empty() && rest.find_first_not_of("01") == kNowhere;
    if (are_digits && output_.models.back().literals.empty() && rest.size() >= variables_ &&
        variables_ > 0) {
      for (Var var = 0; var < variables_; ++var) give(Lit::of(var, rest[var] == '1'), rest);
      is_open_ = false;
      return;
    }
    for (auto word = take_word(rest); !word.empty(); word = take_word(rest)) {
      if (word == "0") {
        is_open_ = false;
        if (rest = trimmed(rest); !rest.empty() && rest[0] != 'c')
          fail(Code::ExtraValue, rest, "expected nothing after the 0 that ends a model");
        return;
      }
      if (are_digits && word.size() > 1 && (word[0] == '0' || saturated_number(word) > variables_))
        fail(Code::MissingValue, word,
             "this has values for " + counted(word.size(), "variable") + ", but the formula has " +
                 with_commas(variables_));
      give(literal_of(word), word);
    }
  }

  Lit literal_of(std::string_view word) {
    const bool is_negated = word[0] == '-' || word[0] == '~';
    const std::string_view name = word.substr(is_negated ? 1 : 0);
    if (!is_integer(name)) {
      const auto named = names_.find(name);
      if (named == names_.end())
        fail(Code::UnknownName, word, "the formula has no variable " + in_quotes(name));
      return Lit::of(named->second, !is_negated);
    }
    const std::uint64_t number = saturated_number(name);
    if (number == 0 || number > variables_)
      fail(Code::OutOfRange, word,
           "the formula has " + counted(variables_, "variable") + ", and none is " +
               in_quotes(name) + "; this may be the answer to another formula");
    return Lit::of(static_cast<Var>(number - 1), !is_negated);
  }

  void give(Lit lit, std::string_view word) {
    if (given_[~lit] != 0)
      fail(Code::NameClash, word,
           "variable " + std::to_string(lit.var() + 1) + " is given both values");
    if (std::exchange(given_[lit], 1) == 0) output_.models.back().literals.push_back(lit);
  }

  std::string_view text_;
  Locator locator_;
  Var variables_;
  const std::map<std::string, Var, std::less<>>& names_;
  SolverOutput output_;
  LitMap<std::uint8_t> given_;
  /// The last model has had no final 0 yet.
  bool is_open_ = false;
};

}  // namespace

bool is_solver_output(std::string_view text) {
  for (std::size_t at = 0; at < text.size(); at += rest_of_line(text, at).size() + 1) {
    std::string_view line = rest_of_line(text, at);
    if (is_bare_verdict(line)) return true;
    const std::string_view first = take_word(line);
    if (first == "v" || (first == "s" && is_among(take_word(line), "SATISFIABLE OPTIMUM")))
      return true;
    // A proof's first step.
    if (first == "d" || (is_integer(first) && trimmed(line).ends_with(" 0"))) return false;
  }
  return false;
}

SolverOutput read_solver_output(std::string_view text, Var variables,
                                const std::map<std::string, Var, std::less<>>& variable_named) {
  return OutputReader(text, variables, variable_named).read();
}

}  // namespace clausal
