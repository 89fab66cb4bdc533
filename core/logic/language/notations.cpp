#include "logic/language/notations.hpp"

#include <algorithm>

#include "formats/text.hpp"

namespace clausal::logic {
namespace {

/// A full stop at the end of a line ends the statement.
bool is_product_dot(const Token& token, std::string_view rest) {
  if (token.text == "·" || token.text == "⋅" || token.text == "•") return true;
  const std::size_t next = rest.find_first_not_of(" \t", 1);
  return token.text == "." && next != kNowhere && rest[next] != '\n' && rest[next] != '#';
}

/// The length of a capital, or of p, q, r or s, with its digits; or 0.
std::size_t textbook_letter(std::string_view word) {
  if (word.empty() || !((word[0] >= 'A' && word[0] <= 'Z') || (word[0] >= 'p' && word[0] <= 's')))
    return 0;
  return std::min(word.find_first_not_of("0123456789", 1), word.size());
}

/// One letter of any alphabet, and its digits or subscript.
std::string_view algebra_name(std::string_view word) {
  std::size_t length = 1;
  while (length < word.size() && is_continuation_byte(word[length])) ++length;
  while (length < word.size()) {
    if (word[length] == '_' && length + 1 < word.size() && word[length + 1] != '\'') {
      for (length += 2; length < word.size() && is_continuation_byte(word[length]);) ++length;
    } else if (word.substr(length).starts_with("\xE2\x82")) {
      length += 3;
    } else if (is_digit(word[length])) {
      ++length;
    } else {
      break;
    }
  }
  return word.substr(0, length);
}

}  // namespace

bool has_glued_or(std::string_view word, std::string_view rest) {
  const std::string_view after = rest.substr(word.size());
  const bool goes_on = after.substr(0, 1).find_first_of("(~!-") == 0 || after.starts_with("¬");
  if (word.size() < 2 || word.find('v') == kNowhere) return false;
  if (word[0] == 'v') word.remove_prefix(1);
  while (textbook_letter(word) > 0) {
    word.remove_prefix(textbook_letter(word));
    if (word.empty()) return true;
    if (word[0] != 'v') return false;
    word.remove_prefix(1);
  }
  return word.empty() && goes_on && !after.starts_with("->");
}

Token in_textbook(Token token, std::string_view rest, Sign before, Dialect dialect) {
  const bool has_terms = dialect == Dialect::FirstOrder;
  if (token.sign == Sign::Name && has_glued_or(token.text, rest)) {
    if (token.text[0] != 'v') return {Sign::Name, rest.substr(0, textbook_letter(rest))};
    if (ends_operand(before)) return {Sign::Or, rest.substr(0, 1)};
  }
  // A full stop also follows a quantifier.
  if (token.text == "^" || (is_product_dot(token, rest) && !(has_terms && token.text == ".")))
    token.sign = Sign::And;
  if (token.text == ">") token.sign = Sign::Implies;
  if (token.text == "<>" || (token.sign == Sign::Equal && !has_terms)) token.sign = Sign::Iff;
  return token;
}

Token in_algebra(Token token, std::string_view rest) {
  const bool is_word = is_letter(token.text[0]);
  // Words for connectives stay, but "in" and "of" are products like any other.
  const bool is_keyword = is_connective(token.sign) || token.sign == Sign::Not ||
                          token.sign == Sign::True || token.sign == Sign::False ||
                          token.sign == Sign::Divider || token.sign == Sign::Define ||
                          (token.sign == Sign::Let && rest.substr(3).starts_with(' '));
  if (token.sign == Sign::Name || (is_word && !is_keyword))
    return {Sign::Name, algebra_name(token.text)};
  if (token.sign == Sign::Plus) token.sign = Sign::Or;
  if (token.sign == Sign::Times || is_product_dot(token, rest)) token.sign = Sign::And;
  if (token.sign == Sign::Divide) token.sign = Sign::Not;
  if (token.sign == Sign::Equal) token.sign = Sign::Iff;
  if (token.text == "'") token.sign = Sign::Prime;
  return token;
}

}  // namespace clausal::logic
