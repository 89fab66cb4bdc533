#include "logic/language/doubts.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "formats/text.hpp"
#include "logic/language/lettered_labels.hpp"
#include "logic/language/lookalikes.hpp"
#include "logic/language/notations.hpp"
#include "logic/language/token_roles.hpp"

namespace clausal::logic {
namespace {

std::size_t letter_count(std::string_view name) {
  return static_cast<std::size_t>(std::count_if(name.begin(), name.end(), is_letter));
}

bool is_heading(std::string_view word) {
  return word[0] <= 'Z' &&
         is_among(lower_case(word),
                  "premise premises assumptions hypotheses given conclusion solution proof answer "
                  "argument exercise example problem question claim theorem");
}

bool is_arithmetic(Sign sign) {
  return sign == Sign::Number ||
         (sign >= Sign::Range && sign <= Sign::Modulo && sign != Sign::Minus) ||
         (sign >= Sign::ForAll && sign <= Sign::Exactly) || sign == Sign::For;
}

class Doubter {
 public:
  Doubter(const std::vector<Token>& tokens, std::string_view text, const Style& style,
          Account& account)
      : tokens_(tokens), text_(text), style_(style), account_(account) {
    for (std::size_t at = 0; at + 1 < tokens.size(); ++at) {
      signs_.insert(tokens[at].sign);
      if (tokens[at].sign != Sign::Name) continue;
      ++uses_[tokens[at].text];
      const bool is_word = letter_count(tokens[at].text) > 2;
      const bool is_alone = (at == 0 || tokens[at - 1].sign >= Sign::Divider) &&
                            (tokens[at + 1].sign >= Sign::Divider || tokens[at + 1].text == ".");
      has_letters_ = has_letters_ || !is_word;
      has_words_ = has_words_ || (is_word && !is_alone);
      if (tokens[at + 1].sign == Sign::Define) defined_.insert(tokens[at].text);
    }
  }

  void note_caret() {
    const Token* caret = first([](const Token& token) { return token.text == "^"; });
    if (caret != nullptr && !has(Sign::And))
      suggest(Notation::Textbook, *caret, "^ is read as exclusive or", "it means \"and\"");
  }

  /// A full stop that ends a sentence touches its last word, and has a space after it.
  void note_dots() {
    if (has(Sign::ForAll) || has(Sign::Exists)) return;
    const Token* dot = first([&](const Token& token) {
      if (token.sign != Sign::Dot) return false;
      const Token& next = (&token)[1];
      const bool touches_next = next.text.data() == token.text.data() + 1;
      return next.sign >= Sign::Not && next.sign <= Sign::Open &&
             (touches_next || before(token) == ' ');
    });
    if (dot != nullptr)
      suggest(Notation::Textbook, *dot, "this . ends a statement", "it means \"and\"");
  }

  void note_textbook_names() {
    if (const Token* constant = first_variable([](const Token& token, std::string_view rest) {
          return (token.text == "T" || token.text == "F") &&
                 rest.substr(1, 1).find_first_of("([") != 0;
        }))
      suggest(Notation::Textbook, *constant, std::string(constant->text) + " is read as a variable",
              "T and F are true and false");
    if (const Token* glued = first_variable([](const Token& token, std::string_view rest) {
          return has_glued_or(token.text, rest);
        }))
      suggest(Notation::Textbook, *glued, in_quotes(glued->text) + " is read as one name",
              "its v means \"or\"");
  }

  void note_algebra() {
    if (const Token* primed = first_variable([](const Token& token, std::string_view /*rest*/) {
          return token.text.find('\'') != kNowhere && letter_count(token.text) <= 4;
        }))
      return suggest(Notation::Algebra, *primed, in_quotes(primed->text) + " is read as one name",
                     "a ' means \"not\"");
    const Token* plus = first(
        [](const Token& token) { return token.sign == Sign::Plus || token.sign == Sign::Times; });
    if (plus == nullptr || first([](const Token& token) { return !fits_algebra(token); })) return;
    const bool has_capitals = first_variable(
        [](const Token& token, std::string_view /*rest*/) { return token.text[0] <= 'Z'; });
    const Token* product = first_variable(
        [](const Token& token, std::string_view /*rest*/) { return letter_count(token.text) > 1; });
    if (has(Sign::Equal) && (has_capitals || !has(Sign::Number))) {
      suggest(Notation::Algebra, *plus, std::string(plus->text) + " is read as arithmetic",
              "+ means \"or\", and a product \"and\"");
    } else if (!has(Sign::Equal) && product != nullptr) {
      suggest(Notation::Algebra, *product, in_quotes(product->text) + " is read as one name",
              "letters side by side mean \"and\"");
    } else if (!has(Sign::Equal) && plus->sign == Sign::Plus) {
      suggest(Notation::Algebra, *plus, "+ is read as \"or\" only in a list of clauses",
              "it always means that");
    }
  }

  /// In a statement about truth values, a sign that compares numbers may be a connective.
  void note_comparisons(std::size_t begin, std::size_t end) {
    const auto all = std::span(tokens_).subspan(begin, end - begin);
    if (has(Sign::Let) ||
        std::any_of(all.begin(), all.end(), [](const Token& t) { return is_arithmetic(t.sign); }))
      return;
    struct Level {
      const Token* equals = nullptr;
      bool has_connective = false;
    };
    std::vector<Level> levels(1);
    for (std::size_t at = begin; at < end; ++at) {
      const Token& token = tokens_[at];
      if (token.text == ">" || token.text == "<>")
        suggest(Notation::Textbook, token, std::string(token.text) + " compares 0 and 1 as numbers",
                token.text == ">" ? "it means \"implies\"" : "it means \"if and only if\"");
      if (token.sign == Sign::Open) levels.emplace_back();
      if (token.sign == Sign::Close && levels.size() > 1) levels.pop_back();
      Level& level = levels.back();
      if (token.sign == Sign::Comma) level = {};
      if (token.sign == Sign::Equal) level.equals = &token;
      if (is_logical(tokens_, at) && token.sign <= Sign::Name && token.sign != Sign::Not)
        level.has_connective = true;
      if (level.equals != nullptr && level.has_connective)
        suggest(Notation::Textbook, *level.equals, "= joins only its two neighbours",
                "it is an \"if and only if\" between the two whole sides");
    }
  }

  /// Doubts about one statement that arise in every notation.
  void note_statement(std::size_t begin, std::size_t end) {
    const Token& start = tokens_[begin];
    if (start.sign == Sign::Name && uses_[start.text] == 1) {
      note_title(begin, end);
      const bool is_equation = end > begin + 3 && tokens_[begin + 1].text == "=" &&
                               tokens_[begin + 1].sign != Sign::Define;
      for (std::size_t at = begin + 2; is_equation && at < end; ++at) {
        if (is_logical(tokens_, at))
          warn("name", start,
               in_quotes(start.text) +
                   " is read as a variable; to make it a name for the formula "
                   "after it, write := in place of =");
      }
    }
    std::vector<int> arrows(1);
    for (std::size_t at = begin; at < end; ++at) {
      const Token& token = tokens_[at];
      if (token.sign == Sign::Open) arrows.push_back(0);
      if (token.sign == Sign::Close && arrows.size() > 1) arrows.pop_back();
      if (token.sign == Sign::Comma) arrows.back() = 0;
      if ((token.text == "⇔" || token.text == "⟺" || token.text == "<=>") && ++arrows.back() == 2)
        warn("chain", token,
             "this groups as (A ↔ B) ↔ C; to say that all three are equivalent, write ≡");
    }
  }

  /// One that was beyond doubt has been dropped. In `a. b.` the full stops end statements.
  void note_label(std::size_t begin, std::size_t end) {
    const Token& start = tokens_[begin];
    if (start.sign != Sign::Name || end < begin + 3 || !could_be_label(start.text) ||
        !rest_at(start).substr(start.text.size()).starts_with(". "))
      return;
    bool has_logic = false;
    for (std::size_t at = begin + 2; at < end; ++at) has_logic |= is_logical(tokens_, at);
    if (tokens_[end - 1].sign != Sign::Dot || (has_logic && uses_[start.text] == 1))
      warn("label", start,
           in_quotes(start.text) + " is read as a variable; if it is a label, write " +
               in_quotes(std::string(start.text) + ")"));
  }

  /// Some books put the conclusion after `//`.
  void note_comments(Dialect dialect) {
    const auto is_own = [&](const Token& token) {
      return token.sign == Sign::Name ? uses_.contains(token.text) || token.text == "v"
                                      : token.sign != Sign::Unknown && token.sign != Sign::Number;
    };
    for (const Token& token : tokens_) {
      if (!ends_operand(token.sign)) continue;
      std::string_view after = rest_at(token).substr(token.text.size());
      after.remove_prefix(std::min(after.find_first_not_of(" \t."), after.size()));
      if (!after.starts_with("//")) continue;
      const auto inside = tokenise_in(rest_of_line(after, 2), style_.notation, dialect);
      if (std::all_of(inside.begin(), inside.end(), is_own) &&
          std::any_of(inside.begin(), inside.end(),
                      [](const Token& part) { return part.sign == Sign::Name; }))
        return warn("comment", {Sign::Unknown, after},
                    "what follows // is skipped as a comment; if it is the conclusion, write ∴ or "
                    "|= in place of //",
                    Code::SkippedText);
    }
  }

  void note_turnstiles() {
    if (const Token* denial = first([](const Token& t) { return t.text == "⊭" || t.text == "⊬"; }))
      warn("denial", *denial,
           "this sign marks the conclusion, and the question is still whether it follows");
    const auto is_or = [](const Token& token) { return token.text == "|"; };
    const Token* bar = first(is_or);
    if (bar != nullptr && bar[1].text == "-" && bar[1].text.data() == bar->text.data() + 1 &&
        !has(Sign::Divider) && std::count_if(tokens_.begin(), tokens_.end(), is_or) == 1)
      warn("turnstile", *bar, "|- is read as \"or not\"; for a turnstile, put a space after it");
  }

  /// A list in Markdown would otherwise negate each item.
  void note_dashes(const std::vector<std::size_t>& starts) {
    const auto is_dash = [&](std::size_t at) { return rest_at(tokens_[at]).starts_with("- "); };
    if (starts.size() > 1 && std::all_of(starts.begin(), starts.end(), is_dash))
      warn("dashes", tokens_[starts[0]],
           "the - at the start of each line is read as \"not\"; if it is a bullet, remove it");
  }

  void note_lookalikes() {
    std::map<std::string, std::string_view> names;
    for (const auto& [name, uses] : uses_) {
      const auto [other, is_new] = names.emplace(key_of(name), name);
      if (is_new) continue;
      const std::string_view later = name.data() > other->second.data() ? name : other->second;
      const bool is_foreign =
          in_latin_letters(name) != name || in_latin_letters(other->second) != other->second;
      return warn("lookalike", {Sign::Name, later},
                  in_quotes(other->second) + " and " + in_quotes(name) + " are two variables" +
                      (is_foreign ? ", since one has a Cyrillic or Greek letter" : ""),
                  Code::LookalikeNames);
    }
  }

  /// In algebra, a word falls into letters, and a v is a factor.
  void note_words() {
    for (std::size_t at = 0; at + 1 < tokens_.size(); ++at) {
      const Token& token = tokens_[at];
      if (token.sign != Sign::Name || defined_.contains(token.text)) continue;
      const std::string_view rest = rest_at(token);
      if (is_letter(before(token))) continue;
      if (rest.starts_with("v ") && at > 0 && tokens_[at - 1].text.empty())
        warn("v", token, "in algebra notation v is a variable; for \"or\", write +");
      const auto word =
          rest.substr(0, std::find_if_not(rest.begin(), rest.end(), is_letter) - rest.begin());
      if (word.size() > 2 && word[1] >= 'a' &&
          (word[0] < 'a' || !std::is_sorted(word.begin(), word.end())))
        suggest(Notation::Standard, token, in_quotes(word) + " is read as a product of its letters",
                "it is one name");
    }
  }

 private:
  bool has(Sign sign) const { return signs_.contains(sign); }
  std::string_view rest_at(const Token& token) const {
    return text_.substr(static_cast<std::size_t>(token.text.data() - text_.data()));
  }

  char before(const Token& token) const {
    const std::size_t offset = text_.size() - rest_at(token).size();
    return offset == 0 ? '\n' : text_[offset - 1];
  }

  template <typename Test>
  const Token* first(Test test) const {
    const auto found = std::find_if(tokens_.begin(), tokens_.end(), test);
    return found == tokens_.end() ? nullptr : &*found;
  }

  template <typename Test>
  const Token* first_variable(Test test) const {
    return first([&](const Token& token) {
      return token.sign == Sign::Name && test(token, rest_at(token)) &&
             !defined_.contains(token.text);
    });
  }

  static bool fits_algebra(const Token& token) {
    const Sign sign = token.sign;
    if (sign == Sign::Name) return letter_count(token.text) <= (token.text[0] <= 'Z' ? 5 : 3);
    if (sign == Sign::Number) return token.text == "0" || token.text == "1";
    return token.text != "[" &&
           (sign <= Sign::Equal || sign == Sign::Plus || sign == Sign::Times || sign == Sign::Not ||
            sign == Sign::Open || sign == Sign::Close || sign >= Sign::Define);
  }

  /// A usual heading, or a word alone on its line where formulas have only letters.
  void note_title(std::size_t begin, std::size_t end) {
    const Token& word = tokens_[begin];
    const bool has_dot = tokens_[begin + 1].text == ".";
    const bool is_alone = end == begin + (has_dot ? 2 : 1);
    const bool is_usual = (is_alone || has_dot) && uses_.size() > 1 && is_heading(word.text);
    if (!is_usual && !(is_alone && letter_count(word.text) > 3 && has_letters_ && !has_words_))
      return;
    const bool concludes = lower_case(word.text) == "conclusion";
    warn(concludes ? "conclusion" : "title", word,
         in_quotes(word.text) + " is read as a variable that must be true; " +
             (concludes ? "to mark the conclusion, put a colon after it"
                        : "if it is a title, put # before it"));
  }

  void warn(std::string_view kind, const Token& token, const std::string& message,
            Code code = Code::AmbiguousText) {
    if (kinds_.emplace(kind).second)
      account_.warnings.push_back({Locator(text_).of(token.text), message, code});
  }

  /// One warning for each notation is enough, as one choice settles all.
  void suggest(Notation other, const Token& token, const std::string& here,
               const std::string& there) {
    const std::string name(name_of(other));
    if (kinds_.contains(name)) return;
    warn(name, token, here + "; in " + name + " notation " + there, Code::OtherNotation);
    account_.other_styles.push_back({other, style_.braces});
  }

  const std::vector<Token>& tokens_;
  std::string_view text_;
  const Style& style_;
  Account& account_;
  std::set<Sign> signs_;
  std::map<std::string_view, std::size_t> uses_;
  std::set<std::string_view> defined_;
  std::set<std::string> kinds_;
  bool has_letters_ = false;
  /// As operands.
  bool has_words_ = false;
};

}  // namespace

void doubt_set(Position position, std::size_t literals, const Style& chosen, Account& account) {
  const bool is_separate = chosen.braces == Braces::Separate;
  const std::string clauses = counted(literals, "clause") + " of one literal";
  account.warnings.push_back({position,
                              "this set is read as " + (is_separate ? clauses : "one clause") +
                                  ", but some authors mean " +
                                  (is_separate ? "one clause" : clauses),
                              Code::AmbiguousText});
  account.other_styles.push_back(
      {chosen.notation, is_separate ? Braces::OneClause : Braces::Separate});
}

void note_doubts(const std::vector<Token>& tokens, std::string_view text, const Style& style,
                 Dialect dialect, Account& account) {
  Doubter doubter(tokens, text, style, account);
  const bool is_standard = style.notation == Notation::Standard;
  const bool has_terms = dialect == Dialect::FirstOrder;
  if (is_standard) doubter.note_caret();
  if (is_standard && !has_terms) {
    doubter.note_textbook_names();
    doubter.note_dots();
    doubter.note_algebra();
  }
  if (style.notation == Notation::Algebra) doubter.note_words();
  std::vector<std::size_t> starts;
  for (std::size_t begin = 0; begin < tokens.size();) {
    const std::size_t end = statement_end(tokens, begin);
    if (end > begin) starts.push_back(begin);
    doubter.note_label(begin, end);
    if (end > begin && !has_terms) doubter.note_statement(begin, end);
    if (is_standard && !has_terms) doubter.note_comparisons(begin, end);
    begin = end + 1;
  }
  doubter.note_comments(dialect);
  doubter.note_turnstiles();
  doubter.note_dashes(starts);
  doubter.note_lookalikes();
}

}  // namespace clausal::logic
