#include "logic/language/tokens.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <set>

#include "formats/text.hpp"
#include "logic/language/notations.hpp"
#include "logic/language/tidying.hpp"
#include "logic/language/token_roles.hpp"

namespace clausal::logic {
namespace {

using Spellings = std::map<std::string_view, Sign>;

const Spellings& spellings() {
  static const Spellings kAll = [] {
    const std::initializer_list<std::pair<Sign, std::string_view>> lists = {
        {Sign::Iff, "<-> <=> <--> <==> ↔ ⇔ ⟷ ⟺ ≡ iff xnor \\leftrightarrow \\iff"},
        {Sign::Implies, "-> => --> ==> → ⇒ ⟶ ⟹ ⊃ implies \\to \\rightarrow \\implies"},
        {Sign::Or, "| || ∨ \\/ or \\lor \\vee"},
        {Sign::Nor, "↓ ⊽ nor"},
        {Sign::Xor, "^ ⊕ ⊻ xor \\oplus"},
        {Sign::And, "& && ∧ ∪ /\\ and \\land \\wedge"},
        {Sign::Nand, "↑ ⊼ nand"},
        {Sign::Equal, "= =="},
        {Sign::Unequal, "!= <> ≠ \\neq"},
        {Sign::Less, "<"},
        {Sign::LessOrEqual, "<= =< ≤ ⩽ \\leq \\le"},
        {Sign::Greater, ">"},
        {Sign::GreaterOrEqual, ">= ≥ ⩾ \\geq \\ge"},
        {Sign::Range, ".. ... …"},
        {Sign::Plus, "+"},
        {Sign::Minus, "-"},
        {Sign::Times, "* × · ⋅ ∘"},
        {Sign::Divide, "/"},
        {Sign::Modulo, "% mod"},
        {Sign::Not, "! ~ ¬ ∼ not \\neg \\lnot"},
        {Sign::True, "⊤ ■ true \\top"},
        {Sign::False, "⊥ □ false \\bot"},
        {Sign::Empty, "∅"},
        {Sign::Open, "( [ {"},
        {Sign::Close, ") ] }"},
        {Sign::ForAll, "∀ forall \\forall"},
        {Sign::Exists, "∃ exists \\exists"},
        {Sign::AtMost, "atmost at_most"},
        {Sign::AtLeast, "atleast at_least"},
        {Sign::Exactly, "exactly"},
        {Sign::Comma, ","},
        {Sign::Colon, ":"},
        {Sign::Dot, "."},
        {Sign::In, "∈ in \\in"},
        {Sign::For, "for"},
        {Sign::Where, "where if"},
        {Sign::Of, "of"},
        {Sign::Let, "let"},
        {Sign::Minimise, "minimise minimize"},
        {Sign::Maximise, "maximise maximize"},
        {Sign::Define, ":= ≔ ≝ ≜ :≡"},
        {Sign::Divider, "∴ ⊢ ⊨ ⊭ ⊬ |= therefore"},
        {Sign::Break, ";"}};
    Spellings all;
    for (auto [sign, words] : lists) {
      while (!words.empty()) all[take_word(words)] = sign;
    }
    return all;
  }();
  return kAll;
}

/// The longest one that is not a word.
Token symbol_at(std::string_view text) {
  constexpr std::size_t kLongest = 4;
  for (std::size_t length = std::min(kLongest, text.size()); length > 0; --length) {
    const auto found = spellings().find(text.substr(0, length));
    if (found != spellings().end()) return {found->second, text.substr(0, length)};
  }
  std::size_t length = 1;
  while (length < text.size() && is_continuation_byte(text[length])) ++length;
  return {Sign::Unknown, text.substr(0, length)};
}

/// Beyond ASCII, a name may have anything but a known symbol, punctuation, or an arrow or operator.
bool is_name_character(std::string_view text) {
  const auto byte = [&](std::size_t at) { return static_cast<unsigned char>(text[at]); };
  if (byte(0) < 0x80) return is_letter(text[0]) || text[0] == '_';
  const bool is_script = byte(0) == 0xE2 && text.size() > 2 &&
                         (byte(1) == 0x82 || (byte(1) == 0x81 && byte(2) >= 0xB0));
  if (byte(0) == 0xE2 || byte(0) == 0xC2) return is_script;
  return symbol_at(text).sign == Sign::Unknown;
}

std::string_view word_at(std::string_view text) {
  std::size_t length = text.starts_with('\\') && text.size() > 1 && is_letter(text[1]) ? 1 : 0;
  while (length < text.size() && (is_name_character(text.substr(length)) ||
                                  (length > 0 && (is_digit(text[length]) || text[length] == '\'' ||
                                                  is_continuation_byte(text[length]))))) {
    ++length;
  }
  return text.substr(0, length);
}

Token word_token(std::string_view text, std::string_view word) {
  const std::string lower = lower_case(word);
  const std::size_t next = std::min(text.find_first_not_of(" \t", word.size()), text.size());
  if ((lower == "min" || lower == "max") && text.substr(next).starts_with(':'))
    return {lower == "min" ? Sign::Minimise : Sign::Maximise, word};
  if (lower == "at" || lower == "for" || lower == "there") {
    const std::string_view second = word_at(text.substr(next));
    const auto joined = spellings().find((lower == "there" ? "" : lower) + lower_case(second));
    if (!second.empty() && joined != spellings().end() && joined->second >= Sign::ForAll &&
        joined->second <= Sign::AtLeast) {
      return {joined->second, text.substr(0, next + second.size())};
    }
  }
  if (is_call(word, text)) return {Sign::Call, word};
  const auto keyword = spellings().find(lower);
  if (keyword != spellings().end()) return {keyword->second, word};
  return {word.starts_with('\\') ? Sign::Unknown : Sign::Name, word};
}

Token token_at(std::string_view text, bool starts_line) {
  const auto run_of = [&](const char* characters) {
    return text.substr(0, text.find_first_not_of(characters));
  };
  if (text[0] == '\n' || text[0] == kSoftLineEnd) return {Sign::Break, text.substr(0, 1)};
  // Without the space, `p |-q` is "p or not q".
  if (text.starts_with("|- ") || text.starts_with("|-- "))
    return {Sign::Divider, text.substr(0, text.find(' '))};
  for (const std::string_view defines : {"=def ", "=_def ", "=df "}) {
    if (text.starts_with(defines)) return {Sign::Define, text.substr(0, defines.size() - 1)};
  }
  if (starts_line && text.starts_with("---") && trimmed(rest_of_line(text, 0)).ends_with("--"))
    return {Sign::Divider, run_of("-")};
  if (is_digit(text[0])) return {Sign::Number, run_of("0123456789")};
  const std::string_view word = word_at(text);
  return word.empty() ? symbol_at(text) : word_token(text, word);
}

/// The length of the comment or the space that starts `text`.
std::size_t blank_length(std::string_view text, bool starts_line) {
  if (text[0] == '#' || text.starts_with("//") || (starts_line && text[0] == '%'))
    return rest_of_line(text, 0).size();
  if (text.starts_with("/*") && text.find("*/", 2) != kNowhere) return text.find("*/", 2) + 2;
  return text[0] != '\n' && text[0] != kSoftLineEnd && is_space(text[0]) ? 1 : 0;
}

class Tokeniser {
 public:
  Tokeniser(std::string_view text, Notation notation, Dialect dialect)
      : rest_(text), notation_(notation), dialect_(dialect) {}

  std::vector<Token> run() && {
    while (!rest_.empty()) {
      if (const std::size_t length = blank_length(rest_, starts_line_)) {
        rest_.remove_prefix(length);
        continue;
      }
      const Token token = next();
      rest_.remove_prefix(token.text.size());
      starts_line_ = is_line_end(token);
      add(token);
    }
    // At the last token rather than after the blank lines, where an error would be hard to see.
    const std::string_view last = tokens_.empty() ? rest_ : tokens_.back().text;
    tokens_.push_back({Sign::End, last.substr(last.size())});
    mark_namings(tokens_, notation_, dialect_);
    return std::move(tokens_);
  }

 private:
  Sign last() const { return tokens_.empty() ? Sign::Break : tokens_.back().sign; }

  Token next() {
    Token token = token_at(rest_, starts_line_);
    // Another notation may split a word, and reads what is left of it again for each piece.
    constexpr std::size_t kLongestWord = 200;
    if (notation_ != Notation::Standard && token.text.size() > kLongestWord)
      return {Sign::Unknown, token.text};
    if (token.text == kBarAmongLetters &&
        (notation_ == Notation::Algebra || dialect_ == Dialect::FirstOrder))
      return {Sign::Not, token.text};
    // Books print ∀xP(x) without a space.
    const bool follows_quantifier =
        !tokens_.empty() && (tokens_.back().text == "∀" || tokens_.back().text == "∃");
    if (follows_quantifier && token.sign == Sign::Name && token.text.size() > 1 &&
        token.text[0] >= 'a' && token.text[1] >= 'A' && token.text[1] <= 'Z')
      token.text = token.text.substr(0, 1);
    if (notation_ == Notation::Textbook) return in_textbook(token, rest_, last(), dialect_);
    if (notation_ == Notation::Standard || token.sign == Sign::Call) return token;
    // A name that is given to a formula may be a word.
    const std::string_view after = rest_.substr(token.text.size());
    const std::string_view sign =
        after.substr(std::min(after.find_first_not_of(' '), after.size()));
    if (token.sign == Sign::Name && (sign.starts_with(':') || sign.starts_with("≔")))
      words_.insert(token.text);
    const std::string_view word = token.text.substr(0, token.text.find('\''));
    return words_.contains(word) ? Token{Sign::Name, word} : in_algebra(token, rest_);
  }

  void add(const Token& token) {
    depth_ += token.sign == Sign::Open ? 1 : token.sign == Sign::Close ? -1 : 0;
    const bool follows_line_end = std::exchange(has_skipped_line_end_, false);
    if (is_line_end(token)) {
      const bool is_unfinished = depth_ > 0 || last() <= Sign::Not || last() == Sign::Comma ||
                                 last() == Sign::Colon || last() == Sign::Of ||
                                 last() == Sign::Define;
      has_skipped_line_end_ = is_unfinished;
      if (is_unfinished || last() == Sign::Break) return;
    }
    if (is_connective(token.sign) && !tokens_.empty()) {
      // Some books repeat the connective at which they break a line.
      if (follows_line_end && tokens_.back().text == token.text) return;
      if (is_line_end(tokens_.back())) tokens_.pop_back();
    }
    const bool starts_operand = token.sign >= Sign::Not && token.sign <= Sign::Open;
    if (notation_ == Notation::Algebra && ends_operand(last()) && starts_operand)
      tokens_.push_back({Sign::And, token.text.substr(0, 0)});
    tokens_.push_back(token);
  }

  std::string_view rest_;
  Notation notation_;
  Dialect dialect_;
  std::vector<Token> tokens_;
  std::set<std::string_view> words_;
  int depth_ = 0;
  bool starts_line_ = true;
  bool has_skipped_line_end_ = false;
};

}  // namespace

std::vector<Token> tokenise(std::string_view text) {
  return tokenise_in(text, Notation::Standard, Dialect::Propositional);
}

std::vector<Token> tokenise_in(std::string_view text, Notation notation, Dialect dialect) {
  return Tokeniser(text, notation, dialect).run();
}

bool is_line_end(const Token& token) { return token.sign == Sign::Break && token.text != ";"; }

int precedence_of(Sign sign) {
  constexpr std::array kLevels = {1, 1, 2, 3, 3, 4, 5, 5, 6, 6, 6, 6, 6, 6, 7, 8, 8, 9, 9, 9};
  return sign < Sign::Not ? kLevels[static_cast<std::size_t>(sign)] : 0;
}

void refuse_at(Code code, std::string_view text, std::string_view part,
               const std::string& message) {
  throw InputError(code, Locator(text).of(part), message);
}

void refuse_at(std::string_view text, std::string_view part, const std::string& message) {
  refuse_at(Code::BadInput, text, part, message);
}

}  // namespace clausal::logic
