#include "formats/named_clauses.hpp"

#include <algorithm>
#include <array>
#include <map>

#include "formats/limits.hpp"
#include "formats/text.hpp"

namespace clausal {
namespace {

enum class Sign { Name, Not, Or, And, Comma, Open, Close, Empty, Break, Foreign, End };

struct Token {
  Sign sign;
  std::string_view text;
};

/// Longer spellings come before their prefixes.
constexpr std::array<std::pair<std::string_view, Sign>, 41> kSymbols = {{
    {"<->", Sign::Foreign}, {"<=>", Sign::Foreign}, {"->", Sign::Foreign}, {"=>", Sign::Foreign},
    {"→", Sign::Foreign},   {"↔", Sign::Foreign},   {"⇒", Sign::Foreign},  {"⇔", Sign::Foreign},
    {"⊕", Sign::Foreign},   {"¬", Sign::Not},       {"!", Sign::Not},      {"~", Sign::Not},
    {"∼", Sign::Not},       {"-", Sign::Not},       {"\\neg", Sign::Not},  {"\\lnot", Sign::Not},
    {"∨", Sign::Or},        {"||", Sign::Or},       {"|", Sign::Or},       {"\\/", Sign::Or},
    {"+", Sign::Or},        {"\\vee", Sign::Or},    {"\\lor", Sign::Or},   {"∧", Sign::And},
    {"&&", Sign::And},      {"&", Sign::And},       {"/\\", Sign::And},    {"\\wedge", Sign::And},
    {"\\land", Sign::And},  {",", Sign::Comma},     {";", Sign::Break},    {"\n", Sign::Break},
    {"(", Sign::Open},      {"{", Sign::Open},      {"[", Sign::Open},     {")", Sign::Close},
    {"}", Sign::Close},     {"]", Sign::Close},     {"□", Sign::Empty},    {"⊥", Sign::Empty},
    {"∅", Sign::Empty},
}};

const std::pair<std::string_view, Sign>* symbol_at(std::string_view text) {
  const auto found = std::find_if(kSymbols.begin(), kSymbols.end(), [&](const auto& symbol) {
    return text.starts_with(symbol.first);
  });
  return found == kSymbols.end() ? nullptr : &*found;
}

/// Punctuation, arrows and operators are never part of a name, but subscripts and superscripts are.
bool is_sign(std::string_view text) {
  const bool is_script =
      text.starts_with("\xE2\x82") ||
      (text.starts_with("\xE2\x81") && text.size() > 2 && (text[2] & 0xF0) == 0xB0);
  return text[0] == '\xC2' || (text[0] == '\xE2' && !is_script);
}

std::size_t name_length(std::string_view text) {
  std::size_t length = 0;
  for (; length < text.size(); ++length) {
    const char c = text[length];
    const bool is_wide = static_cast<unsigned char>(c) >= 0x80 && !is_sign(text.substr(length));
    if (!is_letter(c) && !is_wide && c != '_' && !(length > 0 && (is_digit(c) || c == '\''))) break;
  }
  return length;
}

Token first_token(std::string_view text) {
  if (const auto* const symbol = symbol_at(text))
    return {symbol->second, text.substr(0, symbol->first.size())};
  const std::string_view name = text.substr(0, name_length(text));
  if (name.empty()) {
    std::size_t length = std::max<std::size_t>(1, text.find_first_not_of("0123456789"));
    while (length < text.size() && is_continuation_byte(text[length])) ++length;
    return {Sign::Foreign, text.substr(0, length)};
  }
  const std::string word = lower_case(name);
  return {word == "not"   ? Sign::Not
          : word == "or"  ? Sign::Or
          : word == "and" ? Sign::And
                          : Sign::Name,
          name};
}

std::vector<Token> tokens_of(std::string_view text) {
  std::vector<Token> tokens;
  while (!text.empty()) {
    if (text[0] == '#' || text[0] == '%' || text.starts_with("//")) {
      text.remove_prefix(rest_of_line(text, 0).size());
    } else if (text[0] != '\n' && is_space(text[0])) {
      text.remove_prefix(1);
    } else {
      Token token = first_token(text);
      // A v is a variable, except where only a connective can stand.
      const bool follows_name = !tokens.empty() && tokens.back().sign == Sign::Name;
      if (follows_name && (token.text == "v" || token.text == "V")) token.sign = Sign::Or;
      tokens.push_back(token);
      text.remove_prefix(token.text.size());
    }
  }
  tokens.push_back({Sign::End, text});
  return tokens;
}

class Parser {
 public:
  explicit Parser(std::string_view text) : text_(text), tokens_(tokens_of(text)) {
    for (const Token& token : tokens_) {
      if (token.sign == Sign::Name) variables_[token.text] = 0;
    }
    std::vector<std::string_view> names;
    for (const auto& entry : variables_) names.push_back(entry.first);
    std::sort(names.begin(), names.end(), comes_before);
    for (const std::string_view name : names)
      file_.names[variables_[name] = file_.cnf.new_variable()] = name;
  }

  DimacsFile run() && {
    read_clauses(0);
    if (peek() != Sign::End) fail(Code::UnexpectedToken, "a clause");
    if (file_.cnf.clause_count() == 0)
      throw InputError(Code::EmptyInput, {},
                       "there are no clauses here; a clause looks like \"p | !q\"");
    return std::move(file_);
  }

 private:
  Sign peek() const { return tokens_[at_].sign; }
  std::uint32_t offset(std::size_t token) const {
    return static_cast<std::uint32_t>(tokens_[token].text.data() - text_.data());
  }

  [[noreturn]] void refuse(Code code, const std::string& message) const {
    throw InputError(code, Locator(text_).at(offset(at_)), message);
  }

  [[noreturn]] void fail(Code code, const std::string& expected) const {
    const Token& token = tokens_[at_];
    const std::string found = token.sign == Sign::End ? "the end of the text"
                              : token.text == "\n"    ? "the end of the line"
                                                      : in_quotes(token.text);
    refuse(code,
           "expected " + expected + " but found " + found +
               (token.sign == Sign::Foreign ? "; a clause is names and their negations, joined by |"
                                            : ""));
  }

  /// Brackets with nothing but literals and commas in them are one clause, written as a set.
  bool is_set_of_literals() const {
    std::size_t inside = at_ + 1;
    for (const std::array plain = {Sign::Name, Sign::Not, Sign::Comma, Sign::Break, Sign::Foreign};
         std::count(plain.begin(), plain.end(), tokens_[inside].sign) > 0;) {
      ++inside;
    }
    return tokens_[inside].sign == Sign::Close || tokens_[inside].sign == Sign::End;
  }

  void read_clauses(int depth) {
    constexpr int kDeepest = 20;
    for (bool is_separated = true; peek() != Sign::End && peek() != Sign::Close;) {
      if (peek() == Sign::Break || peek() == Sign::Comma || peek() == Sign::And) {
        is_separated = true;
        ++at_;
        continue;
      }
      if (peek() == Sign::Or && at_ > 0 && tokens_[at_ - 1].sign == Sign::Close) {
        refuse(
            Code::NotAClause,
            "an \"or\" of bracketed parts is not a clause; write the formula in conjunctive normal "
            "form");
      }
      if (!is_separated && (peek() != Sign::Open || tokens_[at_ - 1].sign != Sign::Close))
        fail(Code::UnexpectedToken, "| or the end of the clause");
      is_separated = false;
      if (peek() != Sign::Open) {
        read_clause(Sign::Or);
        continue;
      }
      if (depth == kDeepest)
        refuse(Code::PastLimit,
               "brackets are nested more than " + std::to_string(kDeepest) + " deep");
      const bool is_set = is_set_of_literals();
      ++at_;
      if (is_set) {
        read_clause(Sign::Comma);
      } else {
        read_clauses(depth + 1);
      }
      if (peek() != Sign::Close)
        fail(peek() == Sign::End ? Code::UnclosedBracket : Code::UnexpectedToken,
             "a closing bracket");
      ++at_;
    }
  }

  void read_clause(Sign joint) {
    const std::size_t first = at_;
    const auto skip_breaks = [&] {
      while (joint == Sign::Comma && peek() == Sign::Break) ++at_;
    };
    std::vector<Lit> clause;
    skip_breaks();
    if (peek() == Sign::Empty) {
      ++at_;
    } else if (joint == Sign::Or || peek() != Sign::Close) {
      for (bool goes_on = true; goes_on;) {
        clause.push_back(read_literal());
        skip_breaks();
        goes_on = peek() == joint;
        at_ += goes_on ? 1 : 0;
        skip_breaks();
      }
    }
    // "And" binds tighter than "or", so `p & q | r` is not the two clauses that it looks like.
    const bool touches_and =
        peek() == Sign::And || (first > 0 && tokens_[first - 1].sign == Sign::And);
    if (joint == Sign::Or && clause.size() > 1 && touches_and) {
      at_ = first;
      refuse(Code::NotAClause,
             "put this clause in brackets, since \"and\" binds tighter than \"or\"");
    }
    file_.cnf.add(clause);
    file_.ranges.push_back(
        {offset(first),
         std::max(offset(first),
                  offset(at_ - 1) + static_cast<std::uint32_t>(tokens_[at_ - 1].text.size()))});
  }

  Lit read_literal() {
    bool is_positive = true;
    for (; peek() == Sign::Not; ++at_) is_positive = !is_positive;
    if (peek() == Sign::Open)
      refuse(Code::NotAClause,
             "only a variable can be negated or joined by | in a clause, not a bracket");
    if (peek() != Sign::Name) fail(Code::UnexpectedToken, "a variable");
    const std::string word = lower_case(tokens_[at_].text);
    if (word == "true" || word == "false")
      refuse(Code::NotAClause,
             in_quotes(tokens_[at_].text) + " is a constant, and a clause has only variables");
    return Lit::of(variables_[tokens_[at_++].text], is_positive);
  }

  std::string_view text_;
  std::vector<Token> tokens_;
  std::size_t at_ = 0;
  std::map<std::string_view, Var> variables_;
  DimacsFile file_;
};

}  // namespace

void require_named_clauses_size(std::string_view text) {
  constexpr std::size_t kMostMegabytes = 20;
  if (text.size() > kMostMegabytes * 1'000'000) {
    throw InputError(
        Code::PastLimit, {},
        "clauses with names are limited to " + std::to_string(kMostMegabytes) + " MB; use DIMACS");
  }
}

DimacsFile read_named_clauses(std::string_view text) {
  require_named_clauses_size(text);
  return Parser(text).run();
}

Naming naming_of(std::string_view text) {
  bool has_name = false;
  bool has_logic = false;
  for (const Token& token : tokens_of(text.substr(0, kSampleBytes))) {
    if (token.sign == Sign::Foreign && is_digit(token.text[0])) return Naming::None;
    has_name = has_name || token.sign == Sign::Name;
    has_logic = has_logic || token.sign == Sign::Not || token.sign == Sign::Or ||
                token.sign == Sign::And || token.text == "{";
  }
  if (!has_name) return Naming::None;
  return has_logic ? Naming::WithLogic : Naming::Bare;
}

std::string shown_clause(LitSpan clause, const VariableNames& names) {
  constexpr std::size_t kLongestLine = 600;
  std::string text;
  for (const Lit lit : clause) {
    if (text.size() > kLongestLine) return text + " …";
    const auto name = names.find(lit.var());
    text.append(text.empty() ? "" : " ∨ ").append(lit.is_positive() ? "" : "¬");
    text += name != names.end() ? name->second : "x" + std::to_string(lit.var() + 1);
  }
  return text.empty() ? "□" : text;
}

}  // namespace clausal
