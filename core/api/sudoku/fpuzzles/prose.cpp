// Notices well-known rules in a setter's words. A false alarm costs a warning, and a miss costs a
// verdict on another puzzle, so the signs are generous.

#include "api/sudoku/fpuzzles/format.hpp"

namespace clausal::api::fpuzzles {
namespace {

struct Sign {
  const char* rule;
  /// A sentence must have a phrase of each, and none of `unless`. Bars part the phrases. A phrase
  /// begins where a word does, and ends anywhere unless it ends in a space.
  std::string_view says;
  std::string_view and_says = {};
  std::string_view unless = {};
  /// Kinds of rule, any of which accounts for it.
  std::string_view kinds = {};
};

constexpr std::string_view kNot = "not |cannot|can t|never|no |non ";

constexpr Sign kSigns[] = {
    {"knight", "knight|antiknight", "", "", "anti-knight"},
    {"king", "king s move|kings move|anti king|antiking", "", "", "anti-king"},
    {"disjoint", "disjoint", "", "", "disjoint-groups"},
    {"non-consecutive", "non consecutive|nonconsecutive", "", "", "non-consecutive"},
    {"non-consecutive",
     "not contain consecutive|cannot contain consecutive|not be consecutive|cannot be consecutive",
     "", "line", "non-consecutive"},
    {"diagonal", "main diagonal|both diagonals|long diagonal|marked diagonal|sudoku x ", "", "",
     "rising-diagonal falling-diagonal little-killer"},
    {"all dots given", "all ", "dots are given|dots given|dots are shown", kNot,
     "non-consecutive all-ratios-given"},
    {"all X and V given", "all xs|all x |all possible x|all vs|all v ", "given|shown", kNot,
     "all-xv-given"},
    {"windoku", "windoku", "", "", "extra-region"},
    {"thermometer", "thermo", "", "", "thermometer"},
    {"sandwich", "sandwich", "", "", "sandwich"},
    {"renban", "renban", "", "", "renban"},
    {"palindrome", "palindrom", "", "", "palindrome"},
    {"repeats in cages", "may repeat|can repeat", "cage", "not |cannot|diagonal|arrow|line"},
    {"slow thermometer", "slow therm|stay the same"},
    {"product", "product|multiply to"},
    {"entropy", "entrop"},
    {"magic square", "magic square"},
    {"indexing", "index"},
    {"skyscraper", "skyscraper"},
    {"X-sums", "x sum", "", "to 10|to ten"},
    {"doublers", "doubler"},
    {"yin-yang", "yin "},
    {"snake", "snake"},
    {"taxicab", "taxicab"},
    {"anti-queen", "anti queen|antiqueen"},
    {"modular", "modular"},
};
/// It counts unless each whisper line has its own number.
constexpr Sign kDutchWhispers = {"Dutch whispers", "dutch whisper"};

/// In lower case, with one space around each word and no other sign.
std::vector<std::string> sentences_of(std::string_view prose) {
  std::vector<std::string> sentences = {" "};
  for (const char next : lower_case(prose)) {
    std::string& sentence = sentences.back();
    if (is_letter(next) || is_digit(next) || sentence.back() != ' ')
      sentence += is_letter(next) || is_digit(next) ? next : ' ';
    if (next == '.' || next == '\n' || next == ';') sentences.emplace_back(" ");
  }
  sentences.back() += ' ';
  return sentences;
}

bool has_phrase(const std::string& sentence, std::string_view phrases) {
  for (std::size_t start = 0; start < phrases.size();) {
    const std::size_t end = std::min(phrases.find('|', start), phrases.size());
    if (sentence.find(" " + std::string(phrases.substr(start, end - start))) != kNowhere)
      return true;
    start = end + 1;
  }
  return false;
}

}  // namespace

void look_for_rules_in_prose(Document& document) {
  const std::vector<std::string> sentences = sentences_of(document.variant.ruleset);
  const std::vector<sudoku::RuleSpec>& rules = document.variant.rules;
  const auto look_for = [&](const Sign& sign) {
    const auto shows_it = [&](const std::string& sentence) {
      return has_phrase(sentence, sign.says) && !has_phrase(sentence, sign.unless) &&
             (sign.and_says.empty() || has_phrase(sentence, sign.and_says));
    };
    const auto accounts = [&](const sudoku::RuleSpec& rule) {
      return is_among(rule.kind, sign.kinds);
    };
    if (std::none_of(sentences.begin(), sentences.end(), shows_it) ||
        std::any_of(rules.begin(), rules.end(), accounts))
      return;
    const std::string name = in_quotes(sign.rule);
    document.ignore(name + " in the prose",
                    "the prose seems to state the rule " + name + ", which the file does not have");
  };
  document.enter("ruleset");
  for (const Sign& sign : kSigns) look_for(sign);
  const auto is_german = [](const sudoku::RuleSpec& rule) {
    return rule.kind == "whispers" && !rule.value;
  };
  if (std::any_of(rules.begin(), rules.end(), is_german)) look_for(kDutchWhispers);
}

}  // namespace clausal::api::fpuzzles
