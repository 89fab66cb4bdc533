#include "logic/language/lettered_labels.hpp"

#include <algorithm>
#include <array>
#include <set>
#include <vector>

#include "formats/text.hpp"
#include "logic/language/tidying.hpp"

namespace clausal::logic {
namespace {

/// From 1, or 0 for any other name.
std::size_t roman_value(std::string_view name) {
  constexpr std::array<std::string_view, 20> kNumerals = {
      "i",  "ii",  "iii",  "iv",  "v",  "vi",  "vii",  "viii",  "ix",  "x",
      "xi", "xii", "xiii", "xiv", "xv", "xvi", "xvii", "xviii", "xix", "xx"};
  const auto found = std::find(kNumerals.begin(), kNumerals.end(), lower_case(name));
  return found == kNumerals.end() ? 0 : static_cast<std::size_t>(found - kNumerals.begin()) + 1;
}

/// The `P` of `P1`. Empty unless the name is one or two letters and a number.
std::string_view letters_before_number(std::string_view name) {
  const std::size_t number = name.find_first_of("0123456789");
  return number <= 2 && is_integer(name.substr(number)) ? name.substr(0, number) : "";
}

std::string_view letters_and_digits_at(std::string_view text) {
  std::size_t length = 0;
  while (length < text.size() && (is_letter(text[length]) || is_digit(text[length]))) ++length;
  return text.substr(0, length);
}

bool is_next_label(std::string_view name, std::string_view next) {
  if (const std::string_view letters = letters_before_number(name); !letters.empty())
    return letters == letters_before_number(next) && name != next;
  return (name.size() == 1 && next.size() == 1 && next[0] == name[0] + 1) ||
         (roman_value(name) > 0 && roman_value(next) == roman_value(name) + 1);
}

struct LineStart {
  /// The name with its marks. Empty if the line starts in another way.
  std::string_view label;
  std::string_view name;

  bool has_dot() const { return label.ends_with('.'); }
  bool has_brackets() const { return label.size() == name.size() + 2; }
};

LineStart start_of(std::string_view line) {
  const std::size_t open = line.starts_with('(') || line.starts_with('[') ? 1 : 0;
  const std::string_view name = letters_and_digits_at(line.substr(open));
  const std::string_view after = line.substr(open + name.size());
  const std::string_view closers = open == 1 ? ")]" : ".)";
  if (after.size() < 3 || closers.find(after[0]) == kNowhere || !is_space(after[1]) ||
      name.empty() || !is_letter(name[0]) || (name.size() > 1 && !could_be_label(name)) ||
      !starts_formula(after.substr(1)))
    return {};
  return {line.substr(0, open + name.size() + 1), name};
}

class LabelJudge {
 public:
  explicit LabelJudge(std::string_view text) {
    std::vector<std::string_view> bodies;
    while (!text.empty()) {
      constexpr std::array kLineEnds = {'\n', kSoftLineEnd, '\0'};
      const std::size_t end = std::min(text.find_first_of(kLineEnds.data()), text.size());
      std::string_view line = text.substr(0, end);
      text.remove_prefix(std::min(end + 1, text.size()));
      line = trimmed(line.substr(0, std::min(line.find('#'), line.find("//"))));
      const LineStart start = start_of(line);
      if (!start.label.empty()) starts_.push_back(start);
      has_numbers_ = has_numbers_ || line.starts_with("1. ");
      bodies.push_back(line.substr(start.label.size()));
    }
    if (starts_.empty()) return;
    for (const std::string_view body : bodies) collect_words(body);
    are_dots_doubtful_ = std::any_of(starts_.begin(), starts_.end(), [&](const LineStart& start) {
      return start.has_dot() && words_.contains(start.name) &&
             (start.name != "C" || &start != &starts_.back());
    });
  }

  std::map<const char*, LetteredLabel> labels() const {
    std::map<const char*, LetteredLabel> labels;
    bool follows_premises = has_numbers_;
    for (std::size_t at = 0; at < starts_.size(); ++at) {
      const auto [label, name] = starts_[at];
      const bool continues = at > 0 && is_next_label(starts_[at - 1].name, name);
      const bool concludes =
          follows_premises && (name == "C" ? !continues : letters_before_number(name) == "C");
      if (!concludes && !is_label(at)) continue;
      // One sign serves for all the conclusions.
      labels[label.data()] = {label.size(), concludes && !continues};
      follows_premises = follows_premises || is_among(letters_before_number(name), "P H Pr") ||
                         roman_value(name) > 0;
    }
    return labels;
  }

 private:
  void collect_words(std::string_view body) {
    has_signs_ = has_signs_ || std::any_of(body.begin(), body.end(), [](char c) {
                   return !is_letter(c) && !is_digit(c) && !is_space(c) && c != '.';
                 });
    while (!body.empty()) {
      const std::string_view word = letters_and_digits_at(body);
      body.remove_prefix(std::max<std::size_t>(word.size(), 1));
      words_.insert(word);
      has_numbered_capitals_ =
          has_numbered_capitals_ || (!letters_before_number(word).empty() && word[0] <= 'Z');
    }
  }

  bool is_label(std::size_t at) const {
    const LineStart& start = starts_[at];
    if (!start.has_dot() && !start.has_brackets()) return true;
    if (start.has_dot() && are_dots_doubtful_) return false;
    if (is_among(letters_before_number(start.name), "P Q H Pr") && !has_numbered_capitals_)
      return true;
    if (start.has_brackets() && start.name[0] == 'i' && roman_value(start.name) > 0) return true;
    // A series of letters starts at the beginning, which `p. …` above `q. …` does not.
    const bool is_in_series =
        could_be_label(starts_[0].name) &&
        ((at > 0 && is_next_label(starts_[at - 1].name, start.name)) ||
         (at + 1 < starts_.size() && is_next_label(start.name, starts_[at + 1].name)));
    return is_in_series && (has_signs_ || !start.has_dot());
  }

  std::vector<LineStart> starts_;
  /// What stands outside the labels.
  std::set<std::string_view> words_;
  bool has_signs_ = false;
  bool has_numbered_capitals_ = false;
  bool has_numbers_ = false;
  /// A name before a full stop is also a variable somewhere.
  bool are_dots_doubtful_ = false;
};

}  // namespace

std::map<const char*, LetteredLabel> lettered_labels_in(std::string_view text) {
  return LabelJudge(text).labels();
}

bool could_be_label(std::string_view name) {
  if (name.size() == 1) return is_letter(name[0]) && (name[0] | ' ') <= 'l';
  return roman_value(name) > 0 || !letters_before_number(name).empty();
}

bool starts_formula(std::string_view text) {
  text = trimmed(text);
  if (text.empty() ||
      is_among(lower_case(text.substr(0, text.find(' '))), "v and or xor nand nor iff implies"))
    return false;
  const auto starts_with_one = [&](std::string_view signs) {
    while (!signs.empty()) {
      if (text.starts_with(take_word(signs))) return true;
    }
    return false;
  };
  const bool is_wide_letter = (text[0] & 0xE0) == 0xC0 && text[0] != '\xC2';
  return is_letter(text[0]) || is_wide_letter || (text[0] == '-' && !starts_with_one("-> --")) ||
         (starts_with_one("( [ { ~ ! ¬ ⎺ ∼ ∀ ∃ ∴ ⊢ ⊨ ⊤ ⊥ □") && !text.starts_with("!="));
}

}  // namespace clausal::logic
