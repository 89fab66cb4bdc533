// Mermaid's flowcharts. A vertex goes by its identifier, since labels need not differ.

#include <algorithm>
#include <array>

#include "formats/graph_forms/forms.hpp"
#include "formats/graph_forms/scanner.hpp"

namespace clausal::graph_forms {
namespace {

constexpr std::string_view kLinkStrokes = "-=.~";

/// A link with "|label|", or one beside a shape such as "A[Start]", which "x[i]" is too short for.
bool is_mermaid_statement(std::string_view line) {
  line = trimmed(line);
  if ((line.find("-->") == kNowhere && line.find("---") == kNowhere) ||
      !is_name_character(line[0]) || line.find("<!--") != kNowhere)
    return false;
  for (std::size_t at = 1; at + 3 < line.size(); ++at) {
    const std::string_view label = line.substr(at + 1, 3);
    if (is_name_character(line[at - 1]) && std::string_view("[({").find(line[at]) != kNowhere &&
        !is_digit(label[0]) && label.find_first_of("])},") == kNowhere)
      return true;
  }
  return line.find("-->|") != kNowhere;
}

class MermaidReader {
 public:
  MermaidReader(std::string_view text, Builder& builder)
      : scanner_(text, "%% #"), builder_(builder) {}

  bool read() {
    if (!take_heading()) return false;
    read_statements();
    return true;
  }

  bool read_without_heading() {
    const std::string_view text = scanner_.rest();
    for (std::size_t at = 0; at < text.size(); at += rest_of_line(text, at).size() + 1) {
      if (!is_mermaid_statement(rest_of_line(text, at))) continue;
      builder_.warn(Code::AmbiguousText, scanner_.position(),
                    "this was read as Mermaid, whose labels are no part of the names; to confirm "
                    "that, begin with the line \"graph TD\"");
      scanner_.keep_line_ends();
      read_statements();
      return true;
    }
    return false;
  }

 private:
  void read_statements() {
    builder_.reading().remark("in Mermaid");
    while (!scanner_.at_end()) {
      if (scanner_.take("\n") || scanner_.take(";") || skip_layout()) continue;
      read_chain();
      if (!sees_end_of_statement()) scanner_.refuse_expecting("a link such as --- or -->");
    }
  }

  bool sees_end_of_statement() { return scanner_.at_end() || scanner_.sees_any_of(";\n"); }

  bool take_heading() {
    if (scanner_.take("---")) {
      const std::size_t end_of_settings = scanner_.rest().find("\n---");
      if (end_of_settings == kNowhere) return false;
      scanner_.take_bytes(end_of_settings + 4);
    }
    if (!scanner_.take_keyword("graph") && !scanner_.take_keyword("flowchart")) return false;
    scanner_.keep_line_ends();
    const Cell direction = scanner_.take_name();
    if (!direction.text.empty()) return is_one_of(direction, "td tb bt lr rl");
    return sees_end_of_statement() &&
           (scanner_.rest().find("-->") != kNowhere || scanner_.rest().find("---") != kNowhere);
  }

  /// Statements that only group or style what the others draw.
  bool skip_layout() {
    constexpr std::array<std::string_view, 10> kKeywords = {
        "subgraph", "end",   "direction", "style",    "classDef",
        "class",    "click", "linkStyle", "accTitle", "accDescr"};
    Scanner ahead(scanner_.rest(), "%%");
    ahead.keep_line_ends();
    const std::string keyword = ahead.take_name().text;
    const bool is_keyword =
        std::find(kKeywords.begin(), kKeywords.end(), keyword) != kKeywords.end();
    // Before a link or a shape, the same word is a vertex.
    if (!is_keyword || ahead.sees_any_of("-=~<&[(")) return false;
    scanner_.take_name();
    if (keyword == "subgraph") groups_.insert(scanner_.take_name().text);
    if (scanner_.sees_any_of("{")) scanner_.take_bracketed('}');
    scanner_.take_bytes(scanner_.rest().find_first_of(";\n"));
    return true;
  }

  void read_chain() {
    const TableRow first = take_nodes();
    std::vector<Vertex> from;
    from.reserve(first.size());
    for (const Cell& name : first)
      from.push_back(sees_link() ? builder_.named(name) : builder_.declare(name));
    while (sees_link()) {
      const Position position = scanner_.position();
      const bool is_visible = take_link();
      std::vector<Vertex> to;
      for (const Cell& name : take_nodes()) to.push_back(builder_.named(name));
      if (is_visible) builder_.connect(from, to, position);
      from = std::move(to);
    }
  }

  TableRow take_nodes() {
    TableRow names;
    do {
      names.push_back(take_identifier());
      if (groups_.contains(names.back().text))
        builder_.warn_once(
            Code::AmbiguousText, names.back().position,
            "the subgraph " + in_quotes(names.back().text) + " was read as a vertex of its own");
      skip_shape();
      if (scanner_.take(":::")) take_identifier();
    } while (scanner_.take("&"));
    return names;
  }

  Cell take_identifier() {
    const std::string_view text = scanner_.rest();
    const auto is_inside = [&](std::size_t at) {
      return at < text.size() && is_name_character(text[at]);
    };
    std::size_t end = 0;
    while (is_inside(end) ||
           (end > 0 && is_inside(end + 1) && (text[end] == '-' || text[end] == '.')))
      ++end;
    if (end == 0) scanner_.refuse_expecting("a name");
    return scanner_.take_bytes(end);
  }

  void skip_shape() {
    scanner_.take("@");
    if (scanner_.sees_any_of("[>")) {
      scanner_.take_bracketed(']');
    } else if (scanner_.sees_any_of("(")) {
      scanner_.take_bracketed(')');
    } else if (scanner_.sees_any_of("{")) {
      scanner_.take_bracketed('}');
    }
  }

  bool sees_link() {
    const std::string_view text = scanner_.rest();
    const std::size_t tail = scanner_.sees_any_of("<ox") ? 1 : 0;
    return text.size() > tail + 1 && kLinkStrokes.find(text[tail]) != kNowhere &&
           (kLinkStrokes.find(text[tail + 1]) != kNowhere || text[tail + 1] == '>');
  }

  /// How much of `text` is a label, as in "-- label -->".
  static std::size_t length_of_label(std::string_view text) {
    constexpr std::size_t kLongestLabel = 400;
    const std::string_view line = rest_of_line(text.substr(0, kLongestLabel), 0);
    std::size_t end = kNowhere;
    for (const std::string_view closer : {"-->", "---", "--o", "--x", "==>", "===", ".-"})
      end = std::min(end, line.find(closer));
    return end < line.find(';') ? end : 0;
  }

  /// A circle or a cross, even if a name follows without a space.
  static bool starts_with_head(std::string_view text) {
    return text.size() > 1 && (text[0] == 'o' || text[0] == 'x');
  }

  /// Whether it is drawn. One of tildes only moves the nodes about.
  bool take_link() {
    const Position position = scanner_.position();
    const bool has_tail = scanner_.take("<") || scanner_.take("o") || scanner_.take("x");
    std::string_view text = scanner_.rest();
    std::size_t end = std::min(text.find_first_not_of(kLinkStrokes), text.size());
    const bool is_visible = text[0] != '~';
    if (end == 2 && !text.substr(end).starts_with('>')) {
      const bool is_head =
          starts_with_head(text.substr(end)) && (text[end + 1] < 'a' || text[end + 1] > 'z');
      end += is_head ? 0 : length_of_label(text.substr(end));
      end = std::min(text.find_first_not_of(kLinkStrokes, end), text.size());
    }
    text.remove_prefix(end);
    const bool has_head = text.starts_with('>') || (is_visible && starts_with_head(text));
    if (has_head && text[0] != '>' && text[1] >= 'a' && text[1] <= 'z')
      builder_.warn_once(
          Code::AmbiguousText, position,
          std::string("as in Mermaid, the ") + text[0] +
              " is the head of this link; if it begins a name, put a space before it");
    scanner_.take_bytes(end + (has_head ? 1 : 0));
    if (has_head != has_tail) builder_.drop_direction(position);
    if (!is_visible) builder_.reading().remark("invisible links are no edges");
    if (scanner_.take("|")) {
      const std::size_t bar = scanner_.rest().find_first_of("|\n");
      if (bar == kNowhere || scanner_.rest()[bar] != '|') refuse_unclosed('|', position);
      scanner_.take_bytes(bar + 1);
    }
    return is_visible;
  }

  Scanner scanner_;
  Builder& builder_;
  std::set<std::string> groups_;
};

}  // namespace

bool read_mermaid(std::string_view text, Builder& builder) {
  return MermaidReader(text, builder).read() || MermaidReader(text, builder).read_without_heading();
}

}  // namespace clausal::graph_forms
