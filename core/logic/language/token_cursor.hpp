#pragma once

#include <algorithm>

#include "formats/text.hpp"
#include "logic/language/lettered_labels.hpp"
#include "logic/language/syntax.hpp"
#include "logic/language/tidying.hpp"

namespace clausal::logic {

/// The parser's place among the tokens, and its complaints about what stands there.
class TokenCursor {
 protected:
  TokenCursor(std::string_view text, std::vector<Token> tokens)
      : text_(text), tokens_(std::move(tokens)) {}

  const Token& token(std::size_t ahead = 0) const {
    return tokens_[std::min(at_ + ahead, tokens_.size() - 1)];
  }
  Sign peek(std::size_t ahead = 0) const { return token(ahead).sign; }
  bool accept(Sign sign) {
    if (peek() != sign) return false;
    ++at_;
    return true;
  }
  Token expect(Sign sign, const std::string& expected) {
    if (peek() != sign) fail(expected);
    return tokens_[at_++];
  }
  /// No space lies between this token and the one before it.
  bool touches(std::size_t ahead = 0) const {
    return tokens_[at_ + ahead - 1].text.end() == token(ahead).text.begin();
  }

  [[noreturn]] void refuse(Code code, const std::string& message) const {
    refuse_at(code, text_, token().text, message);
  }
  [[noreturn]] void fail(const std::string& expected) const {
    if (token().text == kBarAmongLetters)
      refuse(Code::AmbiguousText,
             "letters side by side are one name here, and an overbar cannot negate a part of it; "
             "put ∧ or ∨ between them");
    if (peek() == Sign::Open && peek(2) == Sign::Close && peek(3) < Sign::Close &&
        (peek(1) == Sign::Number || (peek(1) == Sign::Name && could_be_label(token(1).text))))
      refuse(Code::UnexpectedToken, "expected " + expected + " but found " +
                                        in_quotes(token().text) +
                                        "; if this is a label, start a new line with it");
    const std::string found = peek() == Sign::End    ? "the end of the text"
                              : is_line_end(token()) ? "the end of the line"
                                                     : in_quotes(token().text);
    refuse(Code::UnexpectedToken,
           "expected " + expected + " but found " + found + std::string(advice_on(token())));
  }

  /// Sets the node's text to reach from `first` through the last token taken.
  Syntax spanning(std::string_view first, Syntax node) const {
    const std::string_view last = tokens_[at_ - 1].text;
    node.text = {first.data(), static_cast<std::size_t>(last.data() - first.data()) + last.size()};
    return node;
  }

  std::string_view text_;
  std::vector<Token> tokens_;
  std::size_t at_ = 0;

 private:
  /// For signs that books print, and that have no meaning here.
  static std::string_view advice_on(const Token& token) {
    if (token.sign == Sign::Range || token.text.starts_with("\\big"))
      return "; write each part out, or use a range, as in exists i in 1..4: q[i]";
    if (token.text == "←" || token.text == "⇐" || token.text == "\\leftarrow")
      return "; an implication points to the right";
    if (token.text == "'") return "; write ¬ before what it negates";
    const std::string word = lower_case(token.text);
    if (word == "unless") return "; write \"p unless q\" as !q -> p";
    if (is_among(word, "if then only"))
      return "; write \"if p then q\" or \"p only if q\" as p -> q";
    if (is_among(word, "neither either but")) return "; use the connectives and, or and not";
    return "";
  }
};

}  // namespace clausal::logic
