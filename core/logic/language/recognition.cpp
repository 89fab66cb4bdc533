// Which reader and which notation a text is for.

#include <algorithm>

#include "formats/text.hpp"
#include "logic/formula_file.hpp"
#include "logic/language/doubts.hpp"
#include "logic/language/notations.hpp"
#include "logic/language/tidying.hpp"

namespace clausal::logic {
namespace {

/// Almost any text of letters is a product in algebra, so reading without an error is not enough.
bool has_signs_of(Notation notation, std::string_view text) {
  const std::vector<Token> tokens = tokenise(text);
  const std::string_view signs =
      notation == Notation::Algebra ? " + ' * · ⋅ / ⎺ " : " ^ . · ⋅ • > <> = ";
  return notation == Notation::Standard ||
         std::any_of(tokens.begin(), tokens.end() - 1, [&](const Token& token) {
           if (token.sign != Sign::Name)
             return signs.find(" " + std::string(token.text) + " ") != kNowhere;
           const auto offset = static_cast<std::size_t>(token.text.data() - text.data());
           return notation == Notation::Algebra ? token.text.find('\'') != kNowhere
                                                : has_glued_or(token.text, text.substr(offset));
         });
}

/// The language lacks these, but its parser can say what to write for them.
bool is_prose_connective(const Token& token) {
  return is_among(lower_case(token.text), "if then unless only but");
}

}  // namespace

std::vector<Style> styles_that_read(std::string_view printed, const Style& style) {
  std::vector<Style> styles;
  if (printed.size() > kSampleBytes) return styles;
  const std::string tidy = tidied(printed);
  for (const Notation notation : {Notation::Standard, Notation::Textbook, Notation::Algebra}) {
    const Style other{notation, style.braces};
    if (other == style || !has_signs_of(notation, tidy)) continue;
    try {
      const Account account = read_formula_file(printed, other).account;
      const bool looks_foreign =
          std::any_of(account.warnings.begin(), account.warnings.end(),
                      [](const Warning& warning) { return warning.code == Code::OtherNotation; });
      if (!looks_foreign) styles.push_back(other);
    } catch (const InputError&) {
      continue;
    }
  }
  return styles;
}

ClauseLikeness likeness_to_clauses(std::string_view printed) {
  const std::string sample = tidied(printed.substr(0, kSampleBytes));
  const std::vector<Token> tokens = tokenise(sample);
  bool has_set = false;
  int depth = 0;
  for (std::size_t at = 0; at + 1 < tokens.size(); ++at) {
    const auto [sign, text] = tokens[at];
    if (sign == Sign::Define || sign == Sign::Divider || sign == Sign::Call ||
        text == kBarAmongLetters)
      return ClauseLikeness::None;
    const bool is_empty = sign == Sign::Empty || text == "□" ||
                          (sign == Sign::Open && tokens[at + 1].sign == Sign::Close);
    has_set = has_set || is_empty || (depth > 0 && sign == Sign::Comma);
    depth += sign == Sign::Open ? 1 : sign == Sign::Close ? -1 : 0;
  }
  return has_set ? ClauseLikeness::Sets : ClauseLikeness::Some;
}

Account doubts_about_clauses(std::string_view text) {
  Account account;
  const std::vector<Token> tokens = tokenise(text);
  note_doubts(tokens, text, {}, Dialect::Propositional, account);
  const auto count = [&](Sign sign) {
    return static_cast<std::size_t>(std::count_if(
        tokens.begin(), tokens.end(), [&](const Token& token) { return token.sign == sign; }));
  };
  const auto close = std::find_if(tokens.begin(), tokens.end(),
                                  [](const Token& token) { return token.sign == Sign::Close; });
  const bool is_one_set =
      tokens[0].text == "{" && count(Sign::Open) == 1 &&
      count(Sign::Or) + count(Sign::And) + count(Sign::Plus) + count(Sign::False) == 0 &&
      count(Sign::Name) == count(Sign::Comma) + 1 && count(Sign::Comma) > 0 &&
      std::all_of(close, tokens.end(), [](const Token& token) {
        return token.sign == Sign::Close || token.sign >= Sign::Break;
      });
  const auto dangling =
      std::adjacent_find(tokens.begin(), tokens.end(), [](const Token& a, const Token& b) {
        return a.sign == Sign::And && (b.sign == Sign::And || b.sign >= Sign::Close);
      });
  if (dangling != tokens.end())
    account.warnings.push_back({Locator(text).of(dangling->text),
                                "no clause follows this \"and\", so it is ignored",
                                Code::SkippedText});
  if (is_one_set)
    doubt_set(Locator(text).of(tokens[0].text), count(Sign::Name), {{}, Braces::OneClause},
              account);
  return account;
}

bool looks_like_formulas(std::string_view text) {
  const std::string sample = tidied(text.substr(0, kSampleBytes));
  const std::vector<Token> tokens = tokenise(sample);
  bool has_logic = false;
  for (std::size_t i = 0; i + 1 < tokens.size(); ++i) {
    const auto is_number = [&](std::size_t at) {
      return tokens[at].sign == Sign::Number ||
             (tokens[at].sign == Sign::Minus && tokens[at + 1].sign == Sign::Number &&
              tokens[at].text.end() == tokens[at + 1].text.begin());
    };
    // A header, or numbers side by side, is DIMACS with a fault, whatever its comments say.
    const bool is_header = lower_case(tokens[i].text) == "p" && tokens[i + 1].sign == Sign::Name &&
                           tokens[i + 1].text.size() > 1 && !is_prose_connective(tokens[i + 1]);
    const bool starts_line = i == 0 || tokens[i - 1].sign == Sign::Break;
    const std::size_t second = i + (tokens[i].sign == Sign::Minus ? 2 : 1);
    if (starts_line && (is_header || (is_number(i) && is_number(second)))) return false;
    const Sign sign = tokens[i].sign;
    has_logic =
        has_logic || is_among(tokens[i].text, "← ⇐ ⎺") || is_prose_connective(tokens[i]) ||
        (sign <= Sign::Exactly &&
         (sign < Sign::Range || sign == Sign::Not || sign > Sign::Number) && sign != Sign::Open) ||
        (sign >= Sign::Minimise && sign <= Sign::Divider);
  }
  return has_logic;
}

}  // namespace clausal::logic
