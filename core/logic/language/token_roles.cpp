#include "logic/language/token_roles.hpp"

#include <algorithm>
#include <set>
#include <span>

#include "formats/text.hpp"

namespace clausal::logic {
namespace {

/// Without digits, primes or a subscript.
std::string_view stem_of(std::string_view name) {
  return name.substr(0, name.find_first_of("0123456789_'\xE2\xCB", 1));
}

/// What stands to the right of `name =`.
struct RightSide {
  bool repeats_name = false;
  bool has_logic = false;
  bool has_capitals = false;
  bool has_arithmetic = false;
  bool has_generator = false;
};

RightSide right_side(const std::vector<Token>& tokens, std::size_t name) {
  RightSide side;
  for (std::size_t at = name + 2, end = statement_end(tokens, name); at < end; ++at) {
    const auto [sign, text] = tokens[at];
    side.repeats_name = side.repeats_name || text == tokens[name].text;
    side.has_logic = side.has_logic || is_logical(tokens, at);
    side.has_generator = side.has_generator || sign == Sign::For;
    side.has_capitals = side.has_capitals || (sign == Sign::Name && is_capital_name(text));
    side.has_arithmetic =
        side.has_arithmetic || sign == Sign::Number || (sign >= Sign::Plus && sign <= Sign::Modulo);
  }
  return side;
}

/// `a = b` is an equation, but `φ = p ∧ q` and `S = {…}` are not. The name is new.
bool names_by_equals(const std::vector<Token>& tokens, std::size_t index, Notation notation,
                     Dialect dialect) {
  const std::string_view name = tokens[index].text;
  const Token& first = tokens[index + 2];
  const RightSide side = right_side(tokens, index);
  if (side.repeats_name) return false;
  if (first.text == "{" || first.text == "[" || first.text == "□" || first.sign == Sign::Empty ||
      first.sign == Sign::Call)
    return true;
  if (is_among(stem_of(name), "φ ψ χ Φ Ψ Γ Δ Σ")) return side.has_logic || !side.has_arithmetic;
  if (dialect == Dialect::FirstOrder)
    return first.sign == Sign::ForAll || first.sign == Sign::Exists || first.sign == Sign::Not;
  if (!side.has_logic) return false;
  return notation == Notation::Algebra || is_among(stem_of(name), "α β γ δ θ σ F G H S") ||
         is_among(stem_of(lower_case(name)),
                  "f formula fórmula phi psi expr expression cnf dnf kb") ||
         (is_capital_name(name) && !side.has_capitals && name != "T");
}

bool starts_statement(const std::vector<Token>& tokens, std::size_t at) {
  return at == 0 || tokens[at - 1].sign == Sign::Break || tokens[at - 1].sign == Sign::Divider;
}

/// `let` defines numbers and lists, so `Let φ = p ∧ q` becomes `φ := p ∧ q`.
void drop_lets_of_formulas(std::vector<Token>& tokens) {
  std::set<const char*> lets;
  for (std::size_t at = 0; at + 3 < tokens.size(); ++at) {
    if (tokens[at].sign != Sign::Let || !starts_statement(tokens, at) ||
        tokens[at + 1].sign != Sign::Name ||
        (tokens[at + 2].text != "=" && tokens[at + 2].sign != Sign::Define))
      continue;
    const RightSide side = right_side(tokens, at + 1);
    if (!side.has_logic || side.has_generator) continue;
    tokens[at + 2].sign = Sign::Define;
    lets.insert(tokens[at].text.data());
  }
  std::erase_if(tokens, [&](const Token& token) {
    return token.sign == Sign::Let && lets.contains(token.text.data());
  });
}

}  // namespace

std::size_t statement_end(const std::vector<Token>& tokens, std::size_t from) {
  while (tokens[from].sign != Sign::Break && tokens[from].sign != Sign::Divider &&
         tokens[from].sign != Sign::End)
    ++from;
  return from;
}

bool is_capital_name(std::string_view name) {
  return stem_of(name).size() == 1 && name[0] >= 'A' && name[0] <= 'Z';
}

bool is_logical(const std::vector<Token>& tokens, std::size_t index) {
  const auto [sign, text] = tokens[index];
  if (sign == Sign::Name)
    return (text == "v" || text == "V") && index > 0 && ends_operand(tokens[index - 1].sign);
  return (is_connective(sign) && text != "=") || sign == Sign::Not || sign == Sign::Prime ||
         sign == Sign::Call || (sign >= Sign::ForAll && sign <= Sign::Exactly);
}

void mark_namings(std::vector<Token>& tokens, Notation notation, Dialect dialect) {
  drop_lets_of_formulas(tokens);
  std::set<std::string_view> used;
  for (std::size_t at = 0; at + 2 < tokens.size(); ++at) {
    if (tokens[at].sign != Sign::Name) continue;
    Token& next = tokens[at + 1];
    if (starts_statement(tokens, at) &&
        (next.sign == Sign::Colon || (next.text == "=" && !used.contains(tokens[at].text) &&
                                      names_by_equals(tokens, at, notation, dialect))))
      next.sign = Sign::Define;
    if (next.sign != Sign::Define) used.insert(tokens[at].text);
  }
}

bool is_call(std::string_view word, std::string_view rest) {
  constexpr std::string_view kFunctions =
      " and or xor nand nor xnor iff implies equivalent equiv ite if ";
  if (!rest.substr(word.size()).starts_with('(') ||
      kFunctions.find(" " + lower_case(word) + " ") == kNowhere)
    return false;
  // `p or(q)` is infix, and only a comma tells the two apart. Looking no further than this keeps
  // the work linear, and a first argument that is longer still is no slip for an operand.
  constexpr std::size_t kFarthest = 2000;
  const std::string_view arguments = rest.substr(word.size(), kFarthest);
  int depth = arguments.starts_with("([") ? -1 : 0;
  const int outside = depth;
  for (const char c : arguments) {
    if (c == '(' || c == '[') ++depth;
    if (c == ',' && depth == 1) return true;
    if ((c == ')' || c == ']') && --depth == outside) return false;
  }
  return word[0] < 'a';
}

}  // namespace clausal::logic
