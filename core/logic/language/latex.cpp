#include <algorithm>
#include <map>
#include <vector>

#include "logic/language/column_writer.hpp"
#include "logic/language/tidying.hpp"

namespace clausal::logic {
namespace {

/// Each sign, and then its commands.
constexpr std::string_view kLatexSigns =
    "¬ \\neg \\lnot \\sim ∧ \\land \\wedge ∨ \\lor \\vee ⊕ \\oplus \\veebar ↑ \\uparrow \\barwedge "
    "↓ \\downarrow → \\to \\rightarrow \\longrightarrow \\supset ⇒ \\Rightarrow \\Longrightarrow "
    "\\implies ↔ \\leftrightarrow \\longleftrightarrow ⇔ \\Leftrightarrow \\Longleftrightarrow "
    "\\iff ≡ \\equiv ⊤ \\top ⊥ \\bot \\perp □ \\square \\Box ■ \\blacksquare ∅ \\emptyset "
    "\\varnothing ∪ \\cup ⊨ \\models \\vDash ⊢ \\vdash ⊭ \\nvDash ⊬ \\nvdash ∴ \\therefore "
    "∀ \\forall ∃ \\exists ∈ \\in ≠ \\neq \\ne ≤ \\leq \\le \\leqslant ≥ \\geq \\ge \\geqslant "
    "< \\lt > \\gt · \\cdot × \\times ∘ \\circ • \\bullet … \\dots \\ldots \\cdots \\vdots "
    "≔ \\coloneqq \\triangleq : \\colon ' \\prime { \\lbrace } \\rbrace [ \\lbrack ] \\rbrack "
    "l \\ell α \\alpha β \\beta γ \\gamma δ \\delta ε \\epsilon \\varepsilon ζ \\zeta η \\eta "
    "θ \\theta \\vartheta ι \\iota κ \\kappa λ \\lambda μ \\mu ν \\nu ξ \\xi π \\pi ρ \\rho "
    "σ \\sigma τ \\tau υ \\upsilon φ \\phi \\varphi χ \\chi ψ \\psi ω \\omega Γ \\Gamma Δ \\Delta "
    "Θ \\Theta Λ \\Lambda Ξ \\Xi Π \\Pi Σ \\Sigma Φ \\Phi Ψ \\Psi Ω \\Omega";
constexpr std::string_view kLatexSizes =
    "\\left \\right \\big \\Big \\bigg \\Bigg \\bigl \\bigr \\Bigl \\Bigr \\biggl \\biggr "
    "\\displaystyle \\textstyle \\nonumber \\notag \\item \\enspace";
constexpr std::string_view kLatexFonts =
    "\\text \\textrm \\textit \\textbf \\texttt \\textsf \\mathrm \\mathit \\mathbf \\mathsf "
    "\\mathtt \\mathcal \\mathscr \\mathfrak \\mathbb \\boldsymbol \\operatorname \\mbox \\emph "
    "\\mathrel \\mathbin \\mathord \\boxed \\underline";

const std::map<std::string_view, std::string_view>& latex_signs() {
  static const auto kSigns = [] {
    std::map<std::string_view, std::string_view> signs;
    std::string_view sign;
    for (std::string_view words = kLatexSigns; !words.empty();) {
      const std::string_view word = take_word(words);
      if (word[0] == '\\') {
        signs[word] = sign;
      } else {
        sign = word;
      }
    }
    return signs;
  }();
  return kSigns;
}

/// A backslash and its letters, or its one other character.
std::string_view command_at(std::string_view text) {
  std::size_t length = 1;
  while (length < text.size() && is_letter(text[length])) ++length;
  return text.substr(0, std::max<std::size_t>(length, 2));
}

/// With its braces. Empty unless `text` starts with a group that is short enough to be an argument.
std::string_view group_at(std::string_view text) {
  constexpr std::size_t kLongest = 100;
  if (!text.starts_with('{')) return {};
  int depth = 0;
  for (std::size_t at = 0; at < std::min(text.size(), kLongest) && text[at] != '\n'; ++at) {
    if (text[at] == '{') ++depth;
    if (text[at] == '}' && --depth == 0) return text.substr(0, at + 1);
  }
  return {};
}

bool is_alphanumeric(char c) { return is_letter(c) || is_digit(c); }

/// A subscript such as `i,j+1` as part of a name.
std::string as_word(std::string_view subscript) {
  std::string word;
  for (const char c : subscript)
    word += c == '+' ? "₊" : c == '-' ? "₋" : std::string(1, c == ',' || c == '^' ? '_' : c);
  return word;
}

class LatexReader {
 public:
  explicit LatexReader(std::string_view text)
      : out_(text), has_ranges_(text.find("\\in") != kNowhere || text.find(" in ") != kNowhere) {}

  std::string run() && {
    while (!rest().empty()) step();
    return std::move(out_).finish();
  }

 private:
  /// What a closing brace stands for.
  enum class Group { Kept, Dropped, Barred, Premises };

  std::string_view rest() const { return out_.rest(); }

  void step() {
    const char next = rest()[0];
    if (rest().starts_with("/\\") || rest().starts_with("\\/")) {
      out_.replace(2, rest().substr(0, 2));
    } else if (next == '#' || rest().starts_with("//")) {
      const std::string_view comment = rest_of_line(rest(), 0);
      out_.replace(comment.size(), comment);
    } else if (next == '\\') {
      read_command(command_at(rest()));
    } else if (next == '$' || (next == '&' && aligns()) ||
               (rest().starts_with("- $") && out_.last() == '\n')) {
      out_.replace(1, " ");
    } else if (rest().starts_with("=_{") &&
               group_at(rest().substr(2)).find("def") != std::string_view::npos) {
      out_.replace(2 + group_at(rest().substr(2)).size(), "≔");
    } else if (next == '_' || next == '^') {
      read_script();
    } else if (next == '}' && !groups_.empty()) {
      close_group();
    } else {
      if (next == '{') groups_.push_back(Group::Kept);
      out_.copy();
    }
  }

  bool aligns() const {
    return environments_ > 0 || rest().starts_with("&=") || rest().starts_with("&\\equiv");
  }

  void read_command(std::string_view command) {
    // Looking no further keeps the work linear.
    constexpr std::size_t kFarthest = 250;
    const std::string_view after = rest().substr(command.size(), kFarthest);
    const std::string_view argument = group_at(after);
    if (const auto sign = latex_signs().find(command); sign != latex_signs().end()) {
      out_.replace(command.size() + (after.starts_with("{}") ? 2 : 0), sign->second);
    } else if (command.size() == 2 && !is_letter(command[1])) {
      read_escape(command[1]);
    } else if (is_among(command, kLatexSizes)) {
      // Such a brace only groups rows, and has no partner.
      const bool is_ornament = after.starts_with("\\{") && opens_rows(after.substr(2));
      out_.drop(command.size() + (is_ornament ? 2 : after.starts_with('.') ? 1 : 0));
    } else if (is_among(command, kLatexFonts)) {
      open_group(command, "", Group::Dropped);
    } else if (command == "\\bar" || command == "\\overline") {
      read_bar(command, argument);
    } else if (command == "\\quad" || command == "\\qquad") {
      read_gap(command, after);
    } else if (command == "\\frac" || command == "\\dfrac") {
      open_group(command, "", Group::Premises);
    } else {
      read_structure(command, argument, after.substr(argument.size()));
    }
  }

  void read_structure(std::string_view command, std::string_view argument, std::string_view after) {
    const std::size_t length = command.size() + argument.size();
    if (command == "\\begin") {
      ++environments_;
      out_.replace(length + (argument == "{array}" ? group_at(after).size() : 0), " ");
    } else if (command == "\\end") {
      --environments_;
      out_.replace(length, " ");
    } else if (is_among(command, "\\tag \\label \\hspace")) {
      out_.replace(length, " ");
    } else if (is_among(command, "\\stackrel \\overset") && after.starts_with("{=}") &&
               argument.find("def") != std::string_view::npos) {
      out_.replace(length + 3, "≔");
    } else if (command == "\\not" && !after.empty() &&
               is_among(command_at(after), "\\models \\vDash \\vdash")) {
      out_.replace(length + command_at(after).size(), "⊭");
    } else {
      out_.replace(command.size(), command);
    }
  }

  static bool opens_rows(std::string_view text) { return take_word(text).starts_with("\\begin{"); }

  void read_escape(char c) {
    if (c == '\\') return out_.replace(2, std::string(1, kSoftLineEnd));
    if (c == '{' || c == '}' || c == '&' || c == '_') return out_.replace(2, std::string(1, c));
    if (std::string_view(" ,;:!()[]\n").find(c) != std::string_view::npos) return out_.drop(2);
    out_.copy();
  }

  /// A wide space parts the premises of a rule, or comes before the number of an equation.
  void read_gap(std::string_view command, std::string_view after) {
    if (!groups_.empty() && groups_.back() == Group::Premises)
      return out_.replace(command.size(), ";");
    const std::string_view word = take_word(after);
    const bool is_number = word.size() > 2 && word[0] == '(' && is_digit(word[1]) &&
                           word.find(')') != std::string_view::npos;
    const auto through_number =
        static_cast<std::size_t>(word.data() - rest().data()) + word.find(')');
    out_.replace(is_number ? through_number + 1 : command.size(), " ");
  }

  void read_bar(std::string_view command, std::string_view argument) {
    const std::string_view after = rest().substr(command.size());
    const bool has_braces = after.starts_with('{');
    const bool is_on_letter = argument.size() == 3 || !has_braces;
    const std::size_t start = after.starts_with(' ') ? 1 : 0;
    const std::size_t letter =
        after.substr(start).starts_with('\\') ? command_at(after.substr(start)).size() : 1;
    const std::size_t end = has_braces ? argument.size() : start + letter;
    const bool is_among_letters =
        (is_alphanumeric(out_.last()) && out_.last() != 'v') ||
        (is_on_letter && touches_next_letter(after.substr(std::min(end, after.size()))));
    const std::string sign(is_among_letters ? kBarAmongLetters : "¬");
    // Over one letter it needs no brackets, which would part that from its subscript.
    if (is_on_letter) return open_group(command, sign, Group::Dropped);
    open_group(command, sign + "(", Group::Barred);
  }

  /// The argument may also be one character without braces.
  void open_group(std::string_view command, std::string_view spelling, Group group) {
    const bool has_braces = rest().substr(command.size()).starts_with('{');
    out_.replace(command.size() + (has_braces ? 1 : 0), spelling);
    if (has_braces) groups_.push_back(group);
  }

  void close_group() {
    const Group group = groups_.back();
    groups_.pop_back();
    if (group == Group::Premises && rest().starts_with("}{")) {
      groups_.push_back(Group::Dropped);
      return out_.replace(2, "∴");
    }
    out_.replace(1, group == Group::Kept ? "}" : group == Group::Barred ? ")" : "");
    if (group == Group::Dropped) argument_end_ = rest().size();
  }

  /// Without braces, a ^ is also a connective. It raises only what could not be an operand, or
  /// what follows a font or a subscript.
  bool raises_one_character() const {
    if (rest().size() < 2) return false;
    const char next = rest()[1];
    const char after = rest().size() > 2 ? rest()[2] : ' ';
    if (next == '+' || next == '*') return true;
    if (next == '-') return after == '$' || is_space(after);
    return rest().size() == argument_end_ && is_alphanumeric(next);
  }

  /// A subscript or superscript becomes part of the name, or its indices.
  void read_script() {
    const bool is_raised = rest()[0] == '^';
    const std::string_view group = group_at(rest().substr(1));
    const bool follows_name = is_alphanumeric(out_.last()) || (out_.last() & 0x80) != 0;
    if (follows_name && rest().starts_with("^\\prime")) return out_.drop(1);
    const bool is_mark = is_raised && raises_one_character();
    if (!follows_name || (group.empty() && !is_mark)) return out_.copy();
    const std::size_t length = 1 + std::max<std::size_t>(group.size(), 1);
    std::string inside = without_latex(is_mark ? rest().substr(1, 1) : group.substr(1, length - 3));
    std::erase(inside, ' ');
    if (!is_raised && !has_ranges_) inside = as_word(inside);
    const bool is_word = !inside.empty() && std::all_of(inside.begin(), inside.end(), [](char c) {
      return is_alphanumeric(c) || c == '_' || c == '\'' || (c & 0x80) != 0;
    });
    if (!is_raised) {
      argument_end_ = rest().size() - length;
      return out_.replace(length, is_word ? "_" + inside : "[" + inside + "]");
    }
    if (inside == "+") return out_.replace(length, "⁺");
    if (inside == "-") return out_.replace(length, "⁻");
    if (inside == "*") return out_.replace(length, "ˣ");
    if (inside == "'") return out_.replace(length, inside);
    // A raised c is a complement to some and an index to others, so the parser gets it to refuse.
    if (!is_word || inside == "c") return out_.replace(length, "\\textsuperscript");
    out_.replace(length, "ˆ" + inside);
  }

  ColumnWriter out_;
  /// Only then can a subscript such as i+1 have a value.
  bool has_ranges_;
  /// What was left when the latest argument ended.
  std::size_t argument_end_ = 0;
  std::vector<Group> groups_;
  int environments_ = 0;
};

}  // namespace

std::string without_latex(std::string_view text) {
  const bool has_latex = text.find('\\') != kNowhere || text.find("_{") != kNowhere ||
                         text.find('$') != text.rfind('$');
  return has_latex ? LatexReader(text).run() : std::string(text);
}

}  // namespace clausal::logic
