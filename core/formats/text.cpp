#include "formats/text.hpp"

#include <algorithm>

namespace clausal {

std::string_view trimmed(std::string_view text) {
  while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_space(text.back())) text.remove_suffix(1);
  return text;
}

std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) {
    if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
  }
  return lower;
}

std::string_view rest_of_line(std::string_view text, std::size_t offset) {
  text.remove_prefix(offset);
  return text.substr(0, text.find('\n'));
}

std::string_view take_word(std::string_view& text) {
  while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
  std::size_t length = 0;
  while (length < text.size() && !is_space(text[length])) ++length;
  const std::string_view word = text.substr(0, length);
  text.remove_prefix(length);
  return word;
}

bool is_among(std::string_view wanted, std::string_view words) {
  for (auto word = take_word(words); !word.empty(); word = take_word(words)) {
    if (word == wanted) return true;
  }
  return false;
}

bool is_integer(std::string_view word) {
  if (word.starts_with('-') || word.starts_with('+')) word.remove_prefix(1);
  return !word.empty() && std::all_of(word.begin(), word.end(), is_digit);
}

std::uint64_t saturated_number(std::string_view integer) {
  constexpr std::uint64_t kHuge = 1'000'000'000'000'000;
  std::uint64_t number = 0;
  for (const char c : integer) {
    if (is_digit(c)) number = std::min(kHuge, number * 10 + static_cast<std::uint64_t>(c - '0'));
  }
  return number;
}

bool comes_before(std::string_view a, std::string_view b) {
  const auto digits_at = [](std::string_view text, std::size_t at) {
    return std::min(text.find_first_not_of("0123456789", at), text.size()) - at;
  };
  const auto folded = [](char c) { return static_cast<unsigned char>(is_letter(c) ? c | ' ' : c); };
  for (std::size_t at = 0; at < a.size() && at < b.size(); ++at) {
    const bool starts_numbers =
        is_digit(a[at]) && is_digit(b[at]) && (at == 0 || !is_digit(a[at - 1]));
    if (starts_numbers && digits_at(a, at) != digits_at(b, at))
      return digits_at(a, at) < digits_at(b, at);
    if (folded(a[at]) != folded(b[at])) return folded(a[at]) < folded(b[at]);
  }
  return a.size() != b.size() ? a.size() < b.size() : a < b;
}

std::string in_quotes(std::string_view text) {
  constexpr std::size_t kMaxBytes = 32;
  std::size_t length = std::min(text.size(), kMaxBytes);
  while (length < text.size() && is_continuation_byte(text[length])) ++length;
  std::string shown = "\"";
  for (const char c : text.substr(0, length)) {
    shown += (static_cast<unsigned char>(c) < ' ' || c == '\x7F') ? '?' : c;
  }
  return shown + (length < text.size() ? "...\"" : "\"");
}

std::string with_commas(std::uint64_t number) {
  std::string text = std::to_string(number);
  for (std::size_t at = text.size(); at > 3; at -= 3) text.insert(at - 3, ",");
  return text;
}

std::string counted(std::uint64_t number, std::string_view noun) {
  return with_commas(number) + " " + std::string(noun) + (number == 1 ? "" : "s");
}

std::string in_a_list(const std::vector<std::string>& items, std::string_view last) {
  std::string text;
  for (std::size_t i = 0; i < items.size(); ++i) {
    if (i > 0) text += i + 1 < items.size() ? ", " : " " + std::string(last) + " ";
    text += items[i];
  }
  return text;
}

Position Locator::at(std::size_t offset) {
  if (offset < offset_) *this = Locator(text_);
  for (; offset_ < offset; ++offset_) {
    if (text_[offset_] == '\n') {
      position_ = {position_.line + 1, 1};
    } else if (!is_continuation_byte(text_[offset_])) {
      ++position_.column;
    }
  }
  return position_;
}

}  // namespace clausal
