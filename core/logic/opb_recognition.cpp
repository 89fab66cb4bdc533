#include <algorithm>

#include "formats/limits.hpp"
#include "formats/text.hpp"
#include "logic/opb_file.hpp"
#include "logic/opb_words.hpp"

namespace clausal::logic {
namespace {

bool is_opb_weight(std::string_view word) {
  if (word.starts_with('+') || word.starts_with('-')) word.remove_prefix(1);
  return !word.empty() && opb::numeral_at(word).size() == word.size();
}

}  // namespace

bool looks_like_opb(std::string_view text) {
  text = trimmed(text);
  if (text.starts_with('*') && text.substr(0, kSampleBytes).find_first_of("=;") != kNowhere)
    return true;
  // Without a comment on top: a first statement that has a weight before each variable, and a `;`.
  std::string_view line = trimmed(rest_of_line(text, 0));
  line = trimmed(line.substr(opb::label_at(line).size()));
  if (!line.ends_with(';') && !line.starts_with('+')) return false;
  if (line.starts_with('+'))
    return line.find_first_of("<>=") != kNowhere ||
           std::any_of(line.begin(), line.end(), is_letter);
  const std::string_view weight = take_word(line);
  const std::string_view name = take_word(line);
  const std::string_view next = take_word(line);
  const bool has_x = name.starts_with('x') || name.starts_with("~x");
  return (is_opb_weight(weight) && !is_integer(name) &&
          (is_opb_weight(next) || (has_x && next != "+" && next != "-"))) ||
         (weight.find("*x") != kNowhere && name.size() > 1 && name.find("*x") != kNowhere);
}

bool may_be_labelled_opb(std::string_view text) {
  const std::string_view line = trimmed(rest_of_line(trimmed(text), 0));
  return line.ends_with(';') && !opb::label_at(line).empty();
}

}  // namespace clausal::logic
