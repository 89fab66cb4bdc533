#include "formats/edge_links.hpp"

#include "formats/text.hpp"

namespace clausal {

TableRow split_at_links(const Cell& cell) {
  if (cell.was_quoted) return {cell};
  const std::string_view text = cell.text;
  TableRow names;
  Locator locator(text);
  const auto add = [&](std::string_view piece) {
    piece = trimmed(piece);
    const bool is_quoted = piece.size() > 1 && piece[0] == '"' && piece.back() == '"';
    names.push_back({std::string(is_quoted ? piece.substr(1, piece.size() - 2) : piece),
                     {cell.position.line, cell.position.column + locator.of(piece).column - 1},
                     is_quoted});
  };
  std::size_t start = 0;
  bool is_in_quotes = false;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] == '"') is_in_quotes = !is_in_quotes;
    if (is_in_quotes || is_letter(text[at]) || is_digit(text[at])) continue;
    for (const std::string_view link :
         {"<-->", "<->", "<=>", "-->", "---", "--", "->", "<-", "=>", " - ", "↔", "→", "←"}) {
      if (!text.substr(at).starts_with(link)) continue;
      add(text.substr(start, at - start));
      start = at + link.size();
      at = start - 1;
      break;
    }
  }
  if (names.empty()) return {cell};
  add(text.substr(start));
  return names;
}

TableRow split_at_hyphen(const Cell& cell) {
  const std::size_t at = cell.text.find('-');
  if (cell.was_quoted || at == kNowhere || at == 0 || at + 1 == cell.text.size() ||
      at != cell.text.rfind('-'))
    return {cell};
  return {cell.part(0, at), cell.part(at + 1)};
}

}  // namespace clausal
