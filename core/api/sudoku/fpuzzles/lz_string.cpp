#include "api/sudoku/fpuzzles/lz_string.hpp"

#include <bit>
#include <vector>

namespace clausal::api::fpuzzles {
namespace {

class Base64Bits {
 public:
  explicit Base64Bits(std::string_view text) : text_(text) {}

  /// The first bit is the lowest. Nothing at the end of the base64.
  std::optional<std::size_t> take(int count) {
    constexpr std::string_view kAlphabet =
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    std::size_t number = 0;
    for (int bit = 0; bit < count; ++bit, ++taken_) {
      if (taken_ % 6 == 0 && taken_ / 6 == text_.size()) return {};
      if (taken_ % 6 == 0) sextet_ = kAlphabet.find(text_[taken_ / 6]);
      if (sextet_ == std::string_view::npos) return {};
      number |= (sextet_ >> (5 - taken_ % 6) & 1) << bit;
    }
    return number;
  }

 private:
  std::string_view text_;
  std::size_t taken_ = 0;
  std::size_t sextet_ = 0;
};

/// It stands inside JSON, whose strings can spell any unit of UTF-16.
std::string with_escapes(const std::vector<char16_t>& units) {
  std::string text;
  for (const char16_t unit : units) {
    text += unit < 0x80 ? std::string(1, static_cast<char>(unit)) : "\\u";
    for (int shift = 12; unit >= 0x80 && shift >= 0; shift -= 4)
      text += "0123456789abcdef"[unit >> shift & 15];
  }
  return text;
}

}  // namespace

std::optional<std::string> decompress(std::string_view base64, std::size_t most) {
  // LZW, in which code 0 brings a new character of 8 bits, 1 one of 16, and 2 ends the data.
  constexpr std::size_t kEnd = 2;
  struct Stretch {
    std::size_t start;
    std::size_t length;
  };
  Base64Bits bits(base64);
  std::vector<char16_t> units;
  std::vector<Stretch> words(kEnd + 1);
  std::optional<Stretch> previous;
  while (units.size() <= most) {
    const std::optional<std::size_t> code =
        bits.take(static_cast<int>(std::bit_width(words.size())));
    if (!code || *code > words.size()) break;
    if (code == kEnd) return with_escapes(units);
    Stretch current{units.size(), 1};
    if (*code < kEnd) {
      const std::optional<std::size_t> unit = bits.take(code == 0 ? 8 : 16);
      if (!unit) break;
      units.push_back(static_cast<char16_t>(*unit));
      words.push_back(current);
    }
    if (previous) words.push_back({previous->start, previous->length + 1});
    if (*code >= words.size()) break;
    if (*code > kEnd) current.length = words[*code].length;
    for (std::size_t i = 0; *code > kEnd && i < current.length; ++i)
      units.push_back(units[words[*code].start + i]);
    previous = current;
  }
  return {};
}

}  // namespace clausal::api::fpuzzles
