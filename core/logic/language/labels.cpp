#include <algorithm>

#include "logic/language/column_writer.hpp"
#include "logic/language/lettered_labels.hpp"
#include "logic/language/tidying.hpp"

namespace clausal::logic {
namespace {

constexpr std::string_view kPremiseWords =
    " premise premises premisa premisas prämisse hypothesis assumption given ";
constexpr std::string_view kConclusionWords = " conclusion conclusión konklusion goal ";
constexpr std::string_view kLeadingWords = " so thus hence ergo ";

std::size_t run_length(std::string_view text, std::string_view characters) {
  return std::min(text.find_first_not_of(characters), text.size());
}

std::string_view first_word(std::string_view line) {
  return line.substr(0, line.find_first_of(" \t:,.)0123456789"));
}

/// The length of `1.`, `2)`, `3:`, `(4)`, `[5]`, `a)` or `(b)`, or 0.
std::size_t numbering_length(std::string_view line) {
  const std::size_t open = line.starts_with('(') || line.starts_with('[') ? 1 : 0;
  std::size_t end = open + run_length(line.substr(open), "0123456789");
  const bool is_number = end > open;
  if (!is_number) end += run_length(line.substr(open, 1), "abcdefghijkl");
  if (end == open || end >= line.size()) return 0;
  const std::string_view closers = open == 1 ? ")]" : is_number ? ".):]" : ")]";
  // In algebra, (a)(b) is a product.
  const bool may_be_factor = open == 1 && !line.substr(end + 1).starts_with(' ');
  return closers.find(line[end]) == kNowhere || may_be_factor ? 0 : end + 1;
}

std::size_t bullet_length(std::string_view line) {
  for (const std::string_view bullet : {"•", "◦", "▪", "■ ", "* "}) {
    if (line.starts_with(bullet)) return bullet.size();
  }
  return 0;
}

/// The length of a word of `words`, any number, and a colon; or 0.
std::size_t heading_length(std::string_view line, std::string_view words) {
  const std::string_view word = first_word(line);
  if (!is_among(lower_case(word), words)) return 0;
  const std::size_t end = word.size() + run_length(line.substr(word.size()), " 0123456789");
  const bool is_numbered = is_digit(line[end - 1]) && line[word.size()] == ' ';
  const std::string_view after = line.substr(end);
  const bool has_colon = after.starts_with(':') && !after.starts_with(":=");
  return has_colon || (is_numbered && after.starts_with('.')) ? end + 1 : 0;
}

/// The length of the `(A, B, C) =` in `F(A, B, C) = …`, or 0.
std::size_t parameters_length(std::string_view text) {
  const std::size_t close = text.find(')');
  if (!text.starts_with('(') || close == kNowhere) return 0;
  std::string parameters(text.substr(1, close - 1));
  std::erase_if(parameters, [](char c) { return c == ' ' || is_digit(c); });
  for (std::size_t at = 0; at < parameters.size(); ++at) {
    if (at % 2 == 0 ? !is_letter(parameters[at]) : parameters[at] != ',') return 0;
  }
  const std::size_t sign = close + 1 + run_length(text.substr(close + 1), " ");
  return parameters.size() >= 3 && text.substr(sign).starts_with("= ") ? sign + 1 : 0;
}

/// The line that is drawn between premises and their conclusion.
bool is_inference_line(std::string_view line) {
  line = trimmed(line);
  for (const std::string_view stroke : {"_", "─", "━", "‾", "¯"}) {
    std::size_t length = 0;
    while (line.substr(length).starts_with(stroke)) length += stroke.size();
    if (length == line.size() && length >= 3 * stroke.size()) return true;
  }
  return false;
}

bool has_one_of(std::string_view text, std::initializer_list<std::string_view> parts) {
  return std::any_of(parts.begin(), parts.end(),
                     [&](std::string_view part) { return text.find(part) != kNowhere; });
}

class LabelReader {
 public:
  explicit LabelReader(std::string_view text)
      : out_(text),
        lettered_(lettered_labels_in(text)),
        may_bind_(has_one_of(text, {"∀", "∃", "forall", "exists", "let "})),
        may_divide_(has_one_of(lower_case(text), {"let ", "let\t", " in ", "∈", "abs(", "sum("})),
        is_like_argument_(has_one_of(text, {"⊃", "→", "->", "∨"})) {}

  std::string run() && {
    while (!out_.rest().empty()) {
      if (depth_ <= 0) read_labels();
      copy_line();
    }
    return std::move(out_).finish();
  }

 private:
  /// Labels are short, so a long line costs no more.
  std::string_view line() const { return rest_of_line(out_.rest().substr(0, 200), 0); }
  void skip_spaces() { out_.drop(run_length(out_.rest(), " \t")); }

  void drop_label(std::size_t length) {
    if (length > 0 && starts_formula(line().substr(length))) {
      out_.drop(length);
      is_like_argument_ = true;
    }
    skip_spaces();
  }

  void read_labels() {
    skip_spaces();
    if (line().starts_with("```")) return out_.drop(line().size());
    if (is_inference_line(line())) return out_.replace(line().size(), "---");
    if (const auto label = lettered_.find(out_.rest().data()); label != lettered_.end()) {
      if (label->second.marks_conclusion) return out_.replace(label->second.length, "∴");
      drop_label(label->second.length);
    }
    drop_label(bullet_length(line()));
    drop_label(numbering_length(line()));
    const std::string_view word = first_word(line());
    const std::string_view after = line().substr(word.size());
    const std::size_t mark = after.starts_with(',') || after.starts_with(':') ? 1 : 0;
    has_premise_labels_ = has_premise_labels_ || heading_length(line(), " p ") > 0;
    if (const std::size_t premise = heading_length(line(), kPremiseWords)) {
      out_.drop(premise);
    } else if (const std::size_t conclusion = conclusion_length()) {
      out_.replace(conclusion, "∴");
    } else if (is_among(lower_case(word), kLeadingWords) && after.substr(mark).starts_with(' ') &&
               starts_formula(after.substr(mark))) {
      out_.replace(word.size() + mark, "∴");
    } else if (!may_bind_ && line().find_first_of("fFgGhHYZ") == 0 &&
               parameters_length(line().substr(1)) > 0) {
      out_.copy();
      out_.replace(parameters_length(line()), " ≔");
    }
  }

  std::size_t conclusion_length() const {
    return std::max(heading_length(line(), kConclusionWords),
                    has_premise_labels_ ? heading_length(line(), " c ") : 0);
  }

  /// The slash of "P / Q". One in algebra follows no operand, or touches the next.
  bool sees_slash_before_conclusion() const {
    if (!out_.rest().starts_with("/ ") || depth_ > 0 || may_divide_ || !is_like_argument_ ||
        !follows_operand_ || !is_space(out_.last()))
      return false;
    const std::string_view after = line().substr(1);
    const auto first = std::find_if(after.begin(), after.end(),
                                    [](char c) { return is_letter(c) || is_digit(c); });
    return starts_formula(after) && (first == after.end() || is_letter(*first));
  }

  void copy_line() {
    follows_operand_ = true;
    for (bool is_comment = false; !out_.rest().empty();) {
      const std::string_view rest = out_.rest();
      is_comment = is_comment || rest[0] == '#' || rest.starts_with("//");
      if (!is_comment && std::string_view("([{").find(rest[0]) != kNowhere) ++depth_;
      if (!is_comment && std::string_view(")]}").find(rest[0]) != kNowhere) --depth_;
      // Books put the conclusion after the last premise, as "/ ∴ q".
      if (rest.starts_with("/∴") || rest.starts_with("/ ∴")) {
        out_.drop(1);
        continue;
      }
      if (!is_comment && sees_slash_before_conclusion()) {
        out_.replace(1, "∴");
        continue;
      }
      if (!is_space(rest[0]))
        follows_operand_ = std::string_view("+*^=>&|.").find(rest[0]) == kNowhere;
      out_.copy();
      if (rest[0] == '\n' || (rest[0] == kSoftLineEnd && !is_comment)) return;
    }
  }

  ColumnWriter out_;
  std::map<const char*, LetteredLabel> lettered_;
  /// Then `f(a, b) = …` may be about elements or indices.
  bool may_bind_;
  /// Only where names have numbers for values can a slash divide them.
  bool may_divide_;
  bool is_like_argument_;
  bool follows_operand_ = false;
  bool has_premise_labels_ = false;
  int depth_ = 0;
};

}  // namespace

std::string without_labels(std::string_view text) { return LabelReader(text).run(); }

}  // namespace clausal::logic
