#pragma once

// Small tools for the readers. All take text that decode_text has produced.

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "cnf/input_error.hpp"

namespace clausal {

constexpr std::size_t kNowhere = std::string_view::npos;

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
constexpr bool is_space(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
constexpr bool is_continuation_byte(char c) { return (c & 0xC0) == 0x80; }

std::string_view trimmed(std::string_view text);
std::string lower_case(std::string_view text);
/// From `offset` up to, and without, the next line end.
std::string_view rest_of_line(std::string_view text, std::size_t offset);
/// Removes the first word, and the space before it, from `text`. Empty when none is left.
std::string_view take_word(std::string_view& text);
/// Whether `wanted` is one of `words`, which have spaces between them.
bool is_among(std::string_view wanted, std::string_view words);
/// Digits, with or without a sign.
bool is_integer(std::string_view word);
/// The magnitude of such a word, or a huge one if it does not fit.
std::uint64_t saturated_number(std::string_view integer);

/// Alphabetical order, except that x2 comes before x10.
bool comes_before(std::string_view a, std::string_view b);

/// The user's text in quotes for a message, shortened and without control characters.
std::string in_quotes(std::string_view text);
/// "1,234"
std::string with_commas(std::uint64_t number);
/// "1 clause", "1,234 clauses"
std::string counted(std::uint64_t number, std::string_view noun);
/// "a", "a and b", "a, b and c", with `last` in place of "and".
std::string in_a_list(const std::vector<std::string>& items, std::string_view last = "and");

/// Finds the line and column of byte offsets. Rising offsets cost one pass in all.
class Locator {
 public:
  explicit Locator(std::string_view text) : text_(text) {}

  Position at(std::size_t offset);
  /// Where `part`, a view into the text, starts.
  Position of(std::string_view part) {
    return at(static_cast<std::size_t>(part.data() - text_.data()));
  }

 private:
  std::string_view text_;
  std::size_t offset_ = 0;
  Position position_;
};

}  // namespace clausal
