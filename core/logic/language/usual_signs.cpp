#include <algorithm>
#include <array>

#include "logic/language/column_writer.hpp"
#include "logic/language/notations.hpp"
#include "logic/language/tidying.hpp"

namespace clausal::logic {
namespace {

constexpr std::array<std::pair<std::string_view, std::string_view>, 30> kLookalikes = {{
    {"￢", "¬"}, {"⌐", "¬"}, {"〜", "~"}, {"˜", "~"}, {"⋀", "∧"}, {"˄", "∧"},
    {"ᴧ", "∧"},  {"⋁", "∨"}, {"˅", "∨"},  {"￫", "→"}, {"➔", "→"}, {"➝", "→"},
    {"⇾", "→"},  {"⇨", "→"}, {"⊧", "⊨"},  {"├", "⊢"}, {"◻", "□"}, {"☐", "□"},
    {"⌀", "∅"},  {"’", "'"}, {"′", "'"},  {"´", "'"}, {"‘", "'"}, {"、", ","},
    {"。", "."}, {"∙", "•"}, {"・", "•"}, {"∣", "|"}, {"⋯", "…"}, {"ϕ", "φ"},
}};

/// Each of these has two bytes, and they stand for the letters of kUnbarred.
constexpr std::string_view kBarredLetters = "ĀāĒēĪīŌōŪūȲȳ";
constexpr std::string_view kUnbarred = "AaEeIiOoUuYy";

struct Letter {
  std::string_view plain;
  std::size_t length = 0;
  bool is_barred = false;
};

/// A letter or digit, with its bar if it has one. Its length is 0 for any other character.
Letter letter_at(std::string_view text) {
  if (text.empty()) return {};
  for (std::size_t place = 0; place < kUnbarred.size(); ++place) {
    if (text.starts_with(kBarredLetters.substr(2 * place, 2)))
      return {kUnbarred.substr(place, 1), 2, true};
  }
  if (text.starts_with("Ḡ") || text.starts_with("ḡ"))
    return {text.starts_with("Ḡ") ? "G" : "g", 3, true};
  const auto lead = static_cast<unsigned char>(text[0]);
  const bool is_wide = lead >= 0xC3 && lead <= 0xD4 && lead != 0xCC && text.size() > 1;
  if (!is_wide && !is_letter(text[0]) && !is_digit(text[0])) return {};
  const std::size_t length = is_wide ? 2 : 1;
  const std::string_view mark = text.substr(length, 2);
  const bool is_barred = mark == "\u0304" || mark == "\u0305";
  return {text.substr(0, length), length + (is_barred ? 2 : 0), is_barred};
}

/// A word such as "Rīga" has its bar by spelling. Up to three letters, or capitals, are variables.
void write_word(ColumnWriter& out, bool follows_subscript) {
  std::size_t length = 0;
  std::size_t letters = 0;
  std::size_t bars = 0;
  bool has_small = false;
  std::string plain;
  for (Letter next; (next = letter_at(out.rest().substr(length))).length > 0;) {
    length += next.length;
    plain += next.plain;
    if (is_digit(next.plain[0]) && letters > 0) continue;
    ++letters;
    bars += next.is_barred ? 1 : 0;
    has_small = has_small || next.plain[0] < 'A' || next.plain[0] > 'Z';
  }
  const std::string_view word = out.rest().substr(0, length);
  const bool has_own_bar = word.find("\u0304") != kNowhere || word.find("\u0305") != kNowhere;
  if (word == "Ø" || word == "ø") return out.replace(length, "∅");
  if (bars == 0 || (letters > 3 && has_small && !has_own_bar)) return out.replace(length, word);
  const std::string_view after = out.rest().substr(length);
  const bool is_one_name = letters == 1 || (bars == letters && has_small && letters > 3);
  const bool is_among_letters = is_one_name
                                    ? follows_subscript || touches_next_letter(after)
                                    : !has_glued_or(plain, plain + std::string(after.substr(0, 2)));
  const std::string sign(is_among_letters ? kBarAmongLetters : "¬");
  if (is_one_name) return out.replace(length, sign + plain);
  for (const std::size_t end = out.rest().size() - length; out.rest().size() > end;) {
    const Letter next = letter_at(out.rest());
    const bool negates = next.is_barred && !is_digit(next.plain[0]);
    out.replace(next.length, (negates ? sign : "") + std::string(next.plain));
  }
}

/// The length of `'p'` or `"~q"` where that is a whole item of a list, and otherwise 0.
std::size_t quoted_item(std::string_view text, char before) {
  constexpr std::size_t kLongest = 100;
  if ((text[0] != '\'' && text[0] != '"') || std::string_view("[({,").find(before) == kNowhere)
    return 0;
  const std::size_t end = text.substr(0, kLongest).find_first_of("'\" ,\n", 1);
  return end != kNowhere && end > 1 && text[end] == text[0] ? end + 1 : 0;
}

/// The plain form of a character from U+1D400 to U+1D7FF, or nothing.
std::string_view plain_form_of(std::string_view character) {
  constexpr std::string_view kLatin = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
  // Each font also has ∇ and ∂, which are no letters, in the places of the spaces.
  constexpr std::string_view kGreek =
      "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΘΣΤΥΦΧΨΩ  αβγδεζηθικλμνξοπρςστυφχψω  εθκφρπ";
  constexpr std::size_t kFirstGreek = 0x2A8;
  constexpr std::size_t kFirstDigit = 0x3CE;
  if (character.size() < 4 || !character.starts_with("\xF0\x9D") || (character[2] & 0xF0) != 0x90)
    return {};
  const auto place = static_cast<std::size_t>((character[2] & 0x0F) << 6 | (character[3] & 0x3F));
  if (place < 13 * kLatin.size()) return kLatin.substr(place % kLatin.size(), 1);
  if (place >= kFirstDigit)
    return std::string_view("0123456789").substr((place - kFirstDigit) % 10, 1);
  if (place < kFirstGreek || place >= kFirstGreek + 5 * kGreek.size() / 2) return {};
  return trimmed(kGreek.substr(2 * (place - kFirstGreek) % kGreek.size(), 2));
}

/// What is copied from a typeset page has `𝑝` for `p`.
std::string with_plain_letters(std::string_view text) {
  // These fill gaps in the fonts, and have three bytes each.
  constexpr std::string_view kOlderLetters = "ℎℬℰℱℋℐℒℳℛℯℊℴℓ";
  std::string plain;
  plain.reserve(text.size());
  while (!text.empty()) {
    const std::string_view letter = plain_form_of(text);
    const std::size_t older = text.size() > 2 && text.starts_with("\xE2\x84")
                                  ? kOlderLetters.find(text.substr(0, 3))
                                  : kNowhere;
    if (!letter.empty()) {
      plain += letter;
    } else {
      plain += older == kNowhere ? text[0] : "hBEFHILMRegol"[older / 3];
    }
    text.remove_prefix(!letter.empty() ? 4 : older == kNowhere ? 1 : 3);
  }
  return plain;
}

}  // namespace

bool touches_next_letter(std::string_view after) {
  // Subscripts are short, and looking no further keeps the work linear.
  after = after.substr(0, 100);
  if (after.starts_with("_{")) {
    after.remove_prefix(std::min(after.find('}'), after.size() - 1) + 1);
  } else if (after.size() > 1 && after[0] == '_' && is_digit(after[1])) {
    after.remove_prefix(1);
  }
  while (!after.empty() && is_digit(after[0])) after.remove_prefix(1);
  while (after.size() > 2 && after.starts_with("\xE2\x82")) after.remove_prefix(3);
  const bool is_glued_or =
      after.size() > 1 && after[0] == 'v' && (is_letter(after[1]) || after[1] == '\\');
  return (letter_at(after).length > 0 && !is_glued_or) || after.starts_with("\\bar{") ||
         after.starts_with("\\overline");
}

std::string with_usual_signs(std::string_view printed) {
  const std::string text = with_plain_letters(printed);
  ColumnWriter out(text);
  for (char before = '\n'; !out.rest().empty();) {
    const std::string_view rest = out.rest();
    const auto lookalike =
        (rest[0] & 0x80) == 0
            ? kLookalikes.end()
            : std::find_if(kLookalikes.begin(), kLookalikes.end(),
                           [&](const auto& pair) { return rest.starts_with(pair.first); });
    if (lookalike != kLookalikes.end()) {
      out.replace(lookalike->first.size(), lookalike->second);
    } else if (const std::size_t length = quoted_item(rest, before)) {
      out.replace(length, " " + std::string(rest.substr(1, length - 2)));
    } else if (letter_at(rest).length > 0) {
      const std::size_t offset = text.size() - rest.size();
      write_word(out, offset > 2 && text.compare(offset - 3, 2, "\xE2\x82") == 0);
    } else {
      out.copy();
    }
    if (!is_space(rest[0])) before = out.last();
  }
  return std::move(out).finish();
}

}  // namespace clausal::logic
