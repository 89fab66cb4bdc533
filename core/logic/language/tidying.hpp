#pragma once

// From logic as it is printed to logic as the tokeniser reads it. Lines and columns stay.

#include <string>
#include <string_view>

namespace clausal::logic {

/// Ends a line for the tokeniser, but not for positions. It stands for LaTeX's `\\`.
inline constexpr char kSoftLineEnd = '\f';

/// The negation that an overbar on one of several letters side by side stands for. Only algebra
/// says what such letters mean together.
inline constexpr std::string_view kBarAmongLetters = "⎺";

/// Whether another letter touches the one that `after` follows, or that one's subscript.
bool touches_next_letter(std::string_view after);

/// Spells LaTeX in Unicode, and drops what is only layout. A command that it does not know stays.
std::string without_latex(std::string_view text);
/// Spells overbars as ¬, and lookalike signs and letters in mathematical fonts as the usual ones.
/// Drops the quotes of listed names.
std::string with_usual_signs(std::string_view printed);
/// Drops bullets, numbers and words such as "Premise" from the starts of lines, and spells words
/// such as "Conclusion" as ∴.
std::string without_labels(std::string_view text);

/// All three, on the output of decode_text.
inline std::string tidied(std::string_view text) {
  return without_labels(with_usual_signs(without_latex(text)));
}

}  // namespace clausal::logic
